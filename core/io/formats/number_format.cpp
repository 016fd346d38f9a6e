#include "core/io/formats/number_format.h"

#include "core/model/text.h"
#include "core/model/units.h"

#include <QRegularExpression>

#include <cmath>

namespace byway::io {

QString builtInNumberFormat(int id) {
    if ((id >= 14 && id <= 17) || id == 22)
        return "yyyy-mm-dd";
    return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? "h:mm:ss" : QString();
}

QString formattedNumber(const QString& number, const QString& code, QDate epoch) {
    constexpr double kLastDay = 2'958'465;
    // These are quoted text or a currency, an escaped letter, padding, a colour, and a symbol.
    static const QRegularExpression token(
        R"((?|\x22([^\x22]*)\x22|\[\$([^\]-]*)[^\]]*\])|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]|(.))",
        QRegularExpression::CaseInsensitiveOption);
    QString literal;
    QString symbols;
    for (const QRegularExpressionMatch& match : token.globalMatch(code)) {
        if (match.capturedView(3) == u";")
            break;
        literal += match.captured(1) + match.captured(2);
        symbols += match.captured(3).trimmed();
    }
    // A script may leave a unit unquoted after the digits. A last comma shows thousands, so the
    // unit beside it is not that of the number.
    static const QRegularExpression digits("^[#0][#0,.]*");
    if (const QString shown = digits.match(symbols).captured(); !shown.isEmpty())
        return shown.endsWith(u',')
                   ? number
                   : withUnit(number,
                              unitNamed(QString(literal + symbols.mid(shown.size())).trimmed())
                                  .value_or(QString()));
    symbols = symbols.toLower();
    const double days = toReal(number).value_or(0);
    if (symbols.contains(u'd') || symbols.contains(u'y'))
        return std::abs(days) <= kLastDay ? epoch.addDays(qint64(days)).toString(Qt::ISODate)
                                          : number;
    if (symbols.contains(u'h') || symbols.contains(u's') || symbols.contains(u"[m"))
        return withUnit(realText(std::round(days * 86'400'000) / 60'000), "min");
    return withUnit(number, unitNamed(literal.trimmed()).value_or(QString()));
}

QString isoMoment(const QString& text, const QString& code) {
    static const QRegularExpression time(
        R"(\A(?|()T?(\d+):(\d\d)(?::([\d.]+))?Z?|P(?:(\d+)D)?T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)\z)");
    // A time of day may stand on the day from which a spreadsheet counts.
    static const QRegularExpression dayZero(R"(\A(1899-12-3[01]|1900-01-00|1904-01-01)(?=T))");
    const bool showsDate = code.contains(u'y', Qt::CaseInsensitive);
    const auto match = time.match(showsDate ? text : QString(text).remove(dayZero));
    if (!match.hasMatch())
        return text.section(u'T', 0, 0);
    double minutes = 0;
    for (int part = 1; const double size : {1440.0, 60.0, 1.0, 1.0 / 60})
        minutes += size * match.capturedView(part++).toDouble();
    return withUnit(realText(minutes), "min");
}

} // namespace byway::io
