#include "core/io/writer/json_writer.h"

#include <cmath>

namespace byway::io {
namespace {

/// The items go on one line if that is short, and else on a line each.
Json enclose(QChar open, const QStringList& items, QChar close) {
    constexpr qsizetype kLongestLine = 90;
    qsizetype length = 0;
    for (const QString& item : items)
        length += item.size() + 2;
    if (length <= kLongestLine)
        return {open + items.join(", ") + close};
    QString body = u'\n' + items.join(",\n");
    return {open + body.replace(u'\n', QLatin1String("\n  ")) + u'\n' + close};
}

} // namespace

Json Json::string(QStringView value) {
    QString escaped(u'"');
    for (const QChar c : value) {
        if (c == u'"' || c == u'\\')
            escaped += u'\\';
        if (c < u' ')
            escaped += QString("\\u%1").arg(int{c.unicode()}, 4, 16, QChar(u'0'));
        else
            escaped += c;
    }
    return {escaped + u'"'};
}

Json Json::strings(const QStringList& values) {
    QList<Json> items;
    for (const QString& value : values)
        items << string(value);
    return array(items);
}

Json Json::real(double value) {
    return std::isfinite(value) ? Json{QString::number(value, 'g', 6)} : Json{};
}

Json Json::array(const QList<Json>& items) {
    QStringList texts;
    for (const Json& item : items)
        texts << item.text;
    return enclose(u'[', texts, u']');
}

Json Json::object(const QList<std::pair<QString, Json>>& members) {
    QStringList texts;
    for (const auto& [name, value] : members)
        texts << string(name).text + ": " + value.text;
    return enclose(u'{', texts, u'}');
}

} // namespace byway::io
