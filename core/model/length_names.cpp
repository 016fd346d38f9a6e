#include "core/model/length_names.h"

#include "core/model/text.h"
#include "core/model/units.h"

#include <QRegularExpression>

#include <algorithm>

namespace byway {
namespace {

bool isReverseWord(const QString& word) {
    return isOneOf(word, {u"reverse", u"reversed", u"rev", u"backward", u"backwards", u"back",
                          u"bwd", u"bw", u"ba", u"tf", u"return", u"inverse", u"opposite"});
}

bool isForwardWord(const QString& word) {
    return isOneOf(word, {u"forward", u"forwards", u"fwd", u"fw", u"ab"});
}

/// Returns wordsOfName(), with the short ways to say a direction spelled as one word each.
QStringList wordsOfLength(QStringView name) {
    static const QRegularExpression prefixed(
        R"(\b(?:r ?|rev|reverse)(cost|weight|dist\w*|len\w*|time)\b)");
    static const QRegularExpression suffixed(" r$");
    return wordsOfName(name)
        .join(u' ')
        .replace("from to", "ab")
        .replace("to from", "ba")
        .replace(prefixed, R"(reverse \1)")
        .replace(suffixed, " reverse")
        .split(u' ', Qt::SkipEmptyParts);
}

/// Returns the rank of one word, as lengthRank() does of a name.
std::optional<int> rankOfWord(const QString& word) {
    static const QRegularExpression length(
        "^(st|shape|edge|link|seg)?(length|leng|len)(km|m|mi|miles|ft|feet|meters)?$|^(l(ä|ae)nge|"
        "longitud|longueur|lengte|"
        "lunghezza|comprimento)$");
    static const QRegularExpression distance(
        "^(distance|dist)(km|m|mi|miles|ft|feet|meters)?$|^(dist[aâ]ncia|distanza|distanz|"
        "entfernung|afstand|mileage)$");
    if (length.match(word).hasMatch())
        return 0;
    if (distance.match(word).hasMatch())
        return 1;
    if (isOneOf(word, {u"cost", u"costs", u"impedance"}))
        return 3;
    return isOneOf(word, {u"weight", u"weights"}) ? std::optional(4) : std::nullopt;
}

} // namespace

QStringList wordsOfName(QStringView name) {
    static const QRegularExpression type(
        R"(:\s*(u?int\w*|long|short|byte|float\w*|double|real|number|numeric|decimal|string|bool\w*)(\(\w+\))?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression gap(
        R"([^\p{L}\p{N}\p{Sc}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}\p{Lu})(?=\p{Lu}\p{Ll}{2}))");
    QStringList words = name.left(200).toString().remove(type).split(gap, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = word.toLower();
    return words;
}

QString bareName(QStringView name) {
    return wordsOfName(name).join(QString());
}

std::optional<int> lengthRank(QStringView name) {
    int plain = 0;
    for (const QStringView usual :
         {QStringView(u"length"), QStringView(u"distance"), QStringView(u"dist"),
          QStringView(u"cost"), QStringView(u"weight")}) {
        if (isOneOf(name, {usual}))
            return plain;
        ++plain;
    }

    QStringList words = wordsOfLength(name);
    const auto has = [&](std::initializer_list<QStringView> some) {
        return std::ranges::any_of(words, [&](const QString& word) { return isOneOf(word, some); });
    };
    // Such a column is about a length, but is not one.
    if (std::ranges::any_of(words, isReverseWord) ||
        has({u"max", u"maximum", u"limit", u"per", u"unit", u"units", u"id", u"type", u"class",
             u"speed", u"capacity", u"setup", u"queue", u"label"}) ||
        (has({u"vehicle"}) && !has({u"distance"})) ||
        (name.contains(u'/') && has({u"cost", u"weight"})))
        return std::nullopt;
    const QString unit = unitInName(name);
    const bool hasUnit = !unit.isEmpty();
    words.removeIf([](const QString& word) {
        return unitNamed(word) || isForwardWord(word) ||
               isOneOf(word, {u"in", u"edge", u"link", u"total"});
    });
    for (const QString& word : std::as_const(words))
        if (const auto rank = rankOfWord(word))
            return kPlainLengthRanks * (words.size() == 1 ? 1 : 2) + *rank;
    // A bare "time" may be a date, and a bare "m" or "s" anything.
    const QString rest = words.join(QString());
    if ((rest.isEmpty() && hasUnit && name.size() > 1 &&
         !isOneOf(name, {u"min", u"day", u"hour"})) ||
        (hasUnit && rest == u"time") || isOneOf(rest, {u"traveltime", u"traveltim", u"duration"}))
        return 3 * kPlainLengthRanks;
    const bool isSpan = isOneOf(unit, {u"km", u"mi", u"nmi"}) &&
                        has({u"route", u"road", u"track", u"line", u"fiber", u"fibre", u"cable",
                             u"span", u"pipe", u"rail", u"circuit", u"segment"});
    const bool isTime = unitRatio(unit, "s") && (has({u"latency", u"delay", u"duration", u"rtt"}) ||
                                                 has({u"travel", u"drive", u"driving", u"walk",
                                                      u"walking", u"run", u"transit", u"journey"}));
    return isSpan || isTime ? std::optional(3 * kPlainLengthRanks + 1) : std::nullopt;
}

bool namesTravelTime(const QString& name) {
    static const QRegularExpression time("^(travel_?tim\\w*|free_?flow_?time|fftt|(drive_?)?time(_("
                                         "s|sec|min|h))?|minutes|duration|cost_s)$",
                                         QRegularExpression::CaseInsensitiveOption);
    return name.contains(time);
}

QString unitInName(QStringView name) {
    static const QRegularExpression joined("^(?:length|leng|len|distance|dist)(?=km|m|ft|feet)");
    QStringList words = wordsOfName(name);
    if (words.contains("nautical"))
        return "nmi";
    if (const auto unit = words.isEmpty() ? std::nullopt : unitNamed(words.last().remove(joined)))
        return *unit;
    // Elsewhere in a name, "min" or "m" may mean something else.
    for (const QString& word : std::as_const(words))
        if (isOneOf(word, {u"km", u"miles", u"meters", u"metres", u"minutes", u"seconds"}))
            return *unitNamed(word);
    return {};
}

QString flowUnitInName(QStringView name) {
    QStringList words = wordsOfName(name.toString().toLower());
    words.removeIf([](const QString& word) { return isOneOf(word, {u"per", u"lane", u"ln"}); });
    for (qsizetype count = std::min<qsizetype>(words.size(), 2); count > 0; --count)
        if (const auto unit = flowUnitNamed(words.last(count).join(u'/')))
            return *unit;
    if (const auto unit = flowUnitNamed(words.value(0)))
        return *unit;
    // A unit that is not known can still be seen to differ from another.
    static const QRegularExpression bracketed(R"([(\[]\s*([^()\[\]]+?)\s*[)\]]\s*$)");
    return bracketed.match(name.toString()).captured(1);
}

bool namesReverseOf(QStringView reverse, QStringView forward) {
    QStringList back = wordsOfLength(reverse);
    QStringList ahead = wordsOfLength(forward);
    const bool isFromTo = back.contains("tf");
    ahead.removeIf(
        [&](const QString& word) { return isForwardWord(word) || (isFromTo && word == u"ft"); });
    if (ahead.isEmpty() || reverse == forward)
        return false;
    const QString stem = ahead.join(QString());
    // A shapefile cuts reverse_cost to ten letters.
    return back.removeIf(isReverseWord) > 0 &&
           (back.join(QString()) == stem ||
            (reverse.size() == 10 && !back.isEmpty() && stem.startsWith(back.join(QString()))));
}

bool namesReverseLength(QStringView name) {
    QStringList words = wordsOfLength(name);
    return words.removeIf(isReverseWord) > 0 &&
           lengthRank(words.join(u' ')).value_or(3 * kPlainLengthRanks) < 2 * kPlainLengthRanks;
}

} // namespace byway
