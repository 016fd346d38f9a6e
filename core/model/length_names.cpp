#include "core/model/length_names.h"

#include "core/model/text.h"
#include "core/model/units.h"

#include <QRegularExpression>

#include <algorithm>

namespace byway {
namespace {

bool isReverseWord(const QString& word) {
    return isOneOf(word, {u"reverse", u"reversed", u"rev", u"backward", u"backwards", u"back",
                          u"bwd", u"ba", u"tf", u"return", u"inverse"});
}

bool isForwardWord(const QString& word) {
    return isOneOf(word, {u"forward", u"forwards", u"fwd", u"ab"});
}

/// Returns the rank of one word, as lengthRank() does of a name.
std::optional<int> rankOfWord(const QString& word) {
    static const QRegularExpression length(
        "^(st|shape|edge|link|seg)?(length|leng|len)(km|m|mi|ft)?$|^(l(ä|ae)nge|longueur|lengte|"
        "lunghezza|comprimento)$");
    static const QRegularExpression distance(
        "^(distance|dist)(km|m|mi|ft)?$|^(distancia|distanza|distanz|entfernung|afstand|mileage)$");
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
        R"(:\s*(u?int\w*|long|short|byte|float\w*|double|real|number|numeric|decimal|string)(\(\w+\))?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression gap(R"([^\p{L}\p{N}\p{Sc}]+|(?<=\p{Ll})(?=\p{Lu}))");
    QStringList words = name.left(200).toString().remove(type).split(gap, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = word.toLower();
    return words;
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

    QStringList words = wordsOfName(name);
    const auto has = [&](std::initializer_list<QStringView> some) {
        return std::ranges::any_of(words, [&](const QString& word) { return isOneOf(word, some); });
    };
    // Such a column is about a length, but is not one.
    if (std::ranges::any_of(words, isReverseWord) ||
        has({u"max", u"maximum", u"limit", u"per", u"unit", u"units", u"id", u"type", u"class",
             u"speed", u"capacity", u"setup", u"queue", u"vehicle", u"label"}))
        return std::nullopt;
    const bool hasUnit = !unitInName(name).isEmpty();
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
        (hasUnit && rest == u"time") || isOneOf(rest, {u"traveltime", u"duration"}))
        return 3 * kPlainLengthRanks;
    return std::nullopt;
}

QString unitInName(QStringView name) {
    static const QRegularExpression joined("^(?:length|leng|len|distance|dist)(km|m|mi|ft)$");
    const QString last = wordsOfName(name).value(wordsOfName(name).size() - 1);
    return unitNamed(last).value_or(joined.match(last).captured(1));
}

bool namesReverseOf(QStringView reverse, QStringView forward) {
    QStringList back = wordsOfName(reverse);
    QStringList ahead = wordsOfName(forward);
    const bool isFromTo = back.contains("tf");
    ahead.removeIf(
        [&](const QString& word) { return isForwardWord(word) || (isFromTo && word == u"ft"); });
    if (ahead.isEmpty() || reverse == forward)
        return false;
    const QString stem = ahead.join(QString());
    if (back.removeIf(isReverseWord) > 0)
        // A shapefile cuts reverse_cost to ten letters.
        return back.join(QString()) == stem ||
               (reverse.size() == 10 && !back.isEmpty() && stem.startsWith(back.join(QString())));
    return isLengthName(forward) &&
           isOneOf(back.join(QString()),
                   {QString(u'r' + stem), QString("rev" + stem), QString("reverse" + stem)});
}

} // namespace byway
