#include "core/io/conventions/direction_words.h"

#include "core/model/amounts.h"
#include "core/model/length_names.h"
#include "core/model/text.h"

#include <QRegularExpression>
#include <QSet>

namespace byway::io {
namespace {

std::optional<Convention> conventionOf(const QString& name) {
    QString word = bareName(name);
    word = word.startsWith(u"is") ? word.mid(2) : word;
    if (isOneOf(word, {u"directed"}))
        return Convention::Directed;
    // Other one-way columns are about a fare, or about bicycles.
    static const QRegularExpression oneWay(
        "^((r|e|tags|osm|edge|link|road|properties)?oneway(street|road|flag|ind|code|dir|yn|\\dyes|"
        "yesno)?|unidirectional|einbahn(strasse)?|sensunique)$");
    static const QRegularExpression twoWay(
        "^(bidir(ec\\w*)?|(two|2)way(flag|yn)?|both(ways|directions)|undirected|symmetric)$");
    static const QRegularExpression direction(
        "^((link|edge|flow|travel|traffic|traf)?dir(ection(a|al|ality)?)?(of)?(travel|flow|traffic)"
        "?|(fahrt)?richtung)$");
    if (word.contains(oneWay))
        return Convention::OneWay;
    if (word.contains(twoWay))
        return Convention::TwoWay;
    if (word.contains(direction))
        return Convention::Direction;
    return isOneOf(word, {u"type", u"edgetype"}) ? std::optional(Convention::Type) : std::nullopt;
}

QString folded(const QString& value) {
    static const QRegularExpression noise(R"(\p{M}|(?<=\p{L})[\s_-]+(?=\p{L}))");
    const auto number = toReal(value);
    return number
               ? QString::number(*number)
               : value.trimmed().toLower().normalized(QString::NormalizationForm_D).remove(noise);
}

/// These words mean the same under any heading.
std::optional<Way> wayInWords(const QString& word) {
    static const QRegularExpression graphWord("^(un|non|no|not|nao|in)?(directed|oriented?e?|"
                                              "dirigee?|gerichtet|dirigid[oa]|diretto|orientato)$");
    if (const auto match = graphWord.match(word); match.hasMatch())
        return match.hasCaptured(1) ? Way::Both : Way::Forward;
    if (isOneOf(word, {u"mutual", u"both", u"bothways", u"bothdirections", u"tw", u"twoway",
                       u"bidirectional", u"<->", u"<>", u"↔", u"--"}))
        return Way::Both;
    if (isOneOf(word, {u"oneway", u"unidirectional", u"forward", u"indirection", u"->", u"→"}))
        return Way::Forward;
    return isOneOf(word,
                   {u"reverse", u"reversed", u"backward", u"inoppositedirection", u"<-", u"←"})
               ? std::optional(Way::Backward)
               : std::nullopt;
}

/// `all` holds every value of the column, since some letters are known only by their company.
std::optional<Way> wayOf(const QString& word, Convention convention, const QSet<QString>& all) {
    if (const auto way = wayInWords(word))
        return way;
    if (meansMissing(word) || (word == u"unknown" && convention == Convention::OneWay))
        return convention == Convention::OneWay ? Way::Both : Way::AsAssumed;
    // OSMnx lists the values of the streets that it merged into one arc.
    if (word == u"[false, true]" || word == u"[true, false]")
        return Way::AsAssumed;
    if (convention == Convention::OneWay || convention == Convention::Direction) {
        // Geofabrik writes B, F and T, and ArcGIS writes FT, TF and N.
        if (isOneOf(word, {u"b", u"reversible", u"alternating"}) ||
            (word == u"2" && convention == Convention::OneWay) || word == u"0")
            return Way::Both;
        if (isOneOf(word, {u"1", u"ft", u"ab", u">"}) || (word == u"f" && all.contains("b")))
            return Way::Forward;
        if (isOneOf(word, {u"-1", u"tf", u"ba", u"<"}) || (word == u"t" && all.contains("b")))
            return Way::Backward;
        if (word == u"n" && (all.contains("ft") || all.contains("tf")))
            return Way::Closed;
    }
    const auto isYes = toYesOrNo(word);
    if (!isYes || convention == Convention::Direction || convention == Convention::Type)
        return std::nullopt;
    return *isYes == (convention == Convention::TwoWay) ? Way::Both : Way::Forward;
}

/// Most columns named "type" are about something else, such as the kind of road.
bool speaksOfDirection(const QSet<QString>& words) {
    static const QRegularExpression root(
        "direct[ei]|orient|dirig|gericht|kierowan|направлен|ориентир|有向|无向|無向");
    return std::ranges::any_of(words, [](const QString& word) {
        return word.contains(root) || isOneOf(word, {u"mutual", u"oneway", u"twoway"});
    });
}

/// Some words have a second common meaning, which the file does not rule out.
void warnOfDoubt(ImportContext& context, const QString& name, Convention convention,
                 const QSet<QString>& all) {
    const TextPool& texts = context.data.edgeAttributes[name].texts();
    if (convention == Convention::OneWay && !all.contains("b") &&
        (texts.find(u"T") || texts.find(u"F")))
        context.warn(tr("In %1, T and F were read as true and false, and not as to and from.")
                         .arg(quoted(name)));
    if (convention == Convention::Direction && all == QSet<QString>{"0", "1"})
        context.warn(tr("In %1, 0 was read as two-way and 1 as one-way.").arg(quoted(name)));
    if (all.contains("reversible") || all.contains("alternating"))
        context.warn(
            tr("Edges whose %1 changes with the time were read as two-way.").arg(quoted(name)));
}

} // namespace

std::multimap<Convention, QString> directionColumns(const ImportContext& context) {
    const GraphData& data = context.data;
    std::multimap<Convention, QString> columns;
    if (!context.options.directionColumn.isEmpty()) {
        const QString name =
            attributeNamed(data.edgeAttributes.names(), context.options.directionColumn);
        const Convention own = conventionOf(name).value_or(Convention::OneWay);
        return {{own == Convention::Type ? Convention::OneWay : own, name}};
    }
    for (const QString& name :
         context.isDirectionSettled ? QStringList() : data.edgeAttributes.names())
        if (const auto convention = conventionOf(name);
            convention && name != data.length.attribute && name != context.ownDirectionAttribute)
            columns.emplace(*convention, name);
    return columns;
}

std::optional<QList<Way>> readWays(ImportContext& context, const QString& name,
                                   Convention convention) {
    const GraphData& data = context.data;
    const Column& column = data.edgeAttributes[name];
    QHash<quint64, QString> words;
    QSet<QString> all;
    for (qsizetype row = 0; row < data.edges.size(); ++row)
        if (const auto cell = quint64(column.cell(row)); !words.contains(cell))
            all.insert(words[cell] = folded(column.text(row)));
    if (convention == Convention::Type && !speaksOfDirection(all))
        return std::nullopt;

    // A small extract from Geofabrik may have no B.
    if (data.edgeAttributes["fclass"].valueCount() > 0)
        all.insert("b");
    warnOfDoubt(context, name, convention, all);

    QHash<quint64, Way> known;
    QList<Way> ways;
    for (qsizetype row = 0; row < data.edges.size(); ++row) {
        const auto cell = quint64(column.cell(row));
        const auto way =
            known.contains(cell) ? known.value(cell) : wayOf(words.value(cell), convention, all);
        if (!way) {
            QStringList preview;
            for (qsizetype shown = row; shown < std::min(row + 4, data.edges.size()); ++shown)
                preview << QString("%1, %2: %3")
                               .arg(data.name(data.edges[shown].tail),
                                    data.name(data.edges[shown].head), column.text(shown).left(60));
            throw ImportQuestion(
                tr("it is not clear which way an edge leads whose %1 is %2")
                    .arg(quoted(name), quoted(column.text(row))),
                data.edges[row].line,
                {ReadChoice::setting(tr("All One-Way"), "--directed", &ReadOptions::directed, true),
                 ReadChoice::setting(tr("All Two-Way"), "--undirected", &ReadOptions::directed,
                                     false)},
                preview);
        }
        ways << (known[cell] = *way);
    }
    return ways;
}

} // namespace byway::io
