#include "core/model/text.h"

#include <QLocale>

#include <cmath>

namespace byway {

QList<Line> linesOf(QStringView text) {
    QList<Line> lines;
    int number = 0;
    for (const QStringView line : text.tokenize(u'\n')) {
        ++number;
        if (const QStringView trimmed = line.trimmed(); !trimmed.isEmpty())
            lines.append({number, trimmed});
    }
    return lines;
}

QList<QStringView> wordsOf(QStringView line) {
    QList<QStringView> words;
    words.reserve(4);
    const auto isBlank = [](QChar c) { return c.isSpace(); };
    for (const auto* at = line.begin(); at != line.end();) {
        const auto* first = std::find_if_not(at, line.end(), isBlank);
        at = std::find_if(first, line.end(), isBlank);
        if (first != at)
            words.append(QStringView(first, at));
    }
    return words;
}

QString storable(QString text) {
    text.removeIf([](QChar c) { return (c < u' ' && !c.isSpace()) || c >= u'\ufffe'; });
    return text.simplified();
}

QString withDirectionClosed(QString text) {
    constexpr QChar kEndEmbedding = u'\x202c';
    constexpr QChar kEndIsolate = u'\x2069';
    QString ends;
    for (const QChar c : std::as_const(text)) {
        if (ends.startsWith(c))
            ends.remove(0, 1);
        else if (c >= u'\x202a' && c <= u'\x202e' && c != kEndEmbedding)
            ends.prepend(kEndEmbedding);
        else if (c >= u'\x2066' && c < kEndIsolate)
            ends.prepend(kEndIsolate);
    }
    return ends.isEmpty() ? text : text.append(ends);
}

std::optional<Decimal> toDecimal(QStringView text) {
    std::string ascii;
    for (const QChar c : text.trimmed())
        ascii += c == u'−' ? '-' : c.toLatin1();
    return Decimal::parse(ascii);
}

std::optional<double> toReal(QStringView text) {
    bool ok = false;
    const double value = text.toDouble(&ok);
    return ok && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<qint64> toCount(QStringView text) {
    const auto number = toDecimal(text);
    if (!number || number->digits < 0 || number->exponent < 0)
        return std::nullopt;
    return WeightScale().toUnits(*number).value_or(kLongestPath);
}

std::optional<bool> toBoolean(QStringView text) {
    if (isOneOf(text.trimmed(), {u"true", u"yes", u"1"}))
        return true;
    if (isOneOf(text.trimmed(), {u"false", u"no", u"0"}))
        return false;
    return std::nullopt;
}

std::optional<bool> toYesOrNo(QStringView text) {
    if (toReal(text) == 1.0 || isOneOf(text, {u"y", u"t", u"ja", u"oui", u"si", u"wahr", u"vrai"}))
        return true;
    if (toReal(text) == 0.0 || isOneOf(text, {u"n", u"f", u"nein", u"non", u"falsch", u"faux"}))
        return false;
    return toBoolean(text);
}

bool meansMissing(QStringView text) {
    return isOneOf(text.trimmed(), {u"", u"na", u"n/a", u"#n/a", u"<na>", u"n.a.", u"nan", u"null",
                                    u"[null]", u"none", u"nil", u"\\N", u"-", u"–", u"—", u"?"});
}

bool meansInfinite(QStringView text) {
    return isOneOf(text.trimmed(), {u"inf", u"+inf", u"infinity", u"+infinity", u"∞"});
}

QString realText(double value) {
    return QString::number(QString::number(value, 'g', 15).toDouble(), 'f',
                           QLocale::FloatingPointShortest);
}

std::optional<QPointF> toPoint(QStringView x, QStringView y, YAxis axis) {
    const auto across = toReal(x);
    const auto down = toReal(y);
    return across && down ? std::optional(QPointF(*across, axis == YAxis::Up ? -*down : *down))
                          : std::nullopt;
}

bool isOneOf(QStringView text, std::initializer_list<QStringView> words) {
    return std::ranges::any_of(
        words, [&](QStringView word) { return text.compare(word, Qt::CaseInsensitive) == 0; });
}

std::optional<QString> findName(const QStringList& names, const QString& wanted) {
    for (const Qt::CaseSensitivity cs : {Qt::CaseSensitive, Qt::CaseInsensitive})
        for (const QString& name : names)
            if (name.compare(wanted, cs) == 0)
                return name;
    return std::nullopt;
}

} // namespace byway
