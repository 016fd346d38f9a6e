#include "core/io/conventions/conventions.h"
#include "core/model/length_names.h"

#include <QRegularExpression>
#include <QSet>

namespace byway::io {
namespace {

enum class Way { Forward, Backward, Both, Closed, AsAssumed };

/// The same word means different things under different headings.
enum class Convention { Directed, Type, OneWay, TwoWay, Direction };

std::optional<Convention> conventionOf(const QString& name) {
    QString word = wordsOfName(name).join(QString());
    word = word.startsWith(u"is") ? word.mid(2) : word;
    if (isOneOf(word, {u"directed"}))
        return Convention::Directed;
    if (isOneOf(word, {u"oneway", u"onewaystreet", u"unidirectional", u"einbahn", u"sensunique"}))
        return Convention::OneWay;
    if (isOneOf(word, {u"bidirectional", u"bidirectio", u"bidir", u"bidirected", u"twoway",
                       u"bothways", u"undirected"}))
        return Convention::TwoWay;
    if (isOneOf(word, {u"direction", u"dir", u"directionality", u"traveldirection",
                       u"trafficdirection", u"dirtravel", u"trafdir"}))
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
    if (isOneOf(word, {u"mutual", u"both", u"bothways", u"twoway", u"bidirectional", u"<->", u"<>",
                       u"↔", u"--"}))
        return Way::Both;
    if (isOneOf(word, {u"oneway", u"unidirectional", u"forward", u"->", u"→"}))
        return Way::Forward;
    return isOneOf(word, {u"reverse", u"reversed", u"backward", u"<-", u"←"})
               ? std::optional(Way::Backward)
               : std::nullopt;
}

/// `all` holds every value of the column, since some letters are known only by their company.
std::optional<Way> wayOf(const QString& word, Convention convention, const QSet<QString>& all) {
    if (const auto way = wayInWords(word))
        return way;
    if (meansMissing(word))
        return convention == Convention::OneWay   ? Way::Both
               : convention == Convention::TwoWay ? Way::Forward
                                                  : Way::AsAssumed;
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
    const bool isYes =
        isOneOf(word, {u"yes", u"true", u"1", u"y", u"t", u"ja", u"oui", u"si", u"wahr", u"vrai"});
    const bool isNo =
        isOneOf(word, {u"no", u"false", u"0", u"n", u"f", u"nein", u"non", u"falsch", u"faux"});
    if (isYes == isNo || convention == Convention::Direction || convention == Convention::Type)
        return std::nullopt;
    return isYes == (convention == Convention::TwoWay) ? Way::Both : Way::Forward;
}

/// Most columns named "type" are about something else, such as the kind of road.
bool speaksOfDirection(const QSet<QString>& words) {
    static const QRegularExpression root(
        "direct[ei]|orient|dirig|gericht|kierowan|направлен|ориентир|有向|无向|無向");
    return std::ranges::any_of(words, [](const QString& word) {
        return word.contains(root) || isOneOf(word, {u"mutual", u"oneway", u"twoway"});
    });
}

/// Returns nothing if the column turns out to be about something else.
std::optional<QList<Way>> readWays(const ImportContext& context, const QString& name,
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

/// OSMnx and others list an arc each way beside `oneway`. Such a pair is left as it is, since
/// making both two-way would give each a twin that no failure touches. Returns how many arcs were
/// left.
qsizetype keepListedPairs(const GraphData& data, QList<Way>& ways) {
    std::multimap<std::pair<VertexId, VertexId>, qsizetype> waiting;
    QList<std::pair<qsizetype, qsizetype>> pairs;
    const Column& lengths = data.edgeAttributes[data.length.attribute];
    const auto isAlike = [&](qsizetype a, qsizetype b) {
        return std::abs(lengths.real(a).value_or(0) - lengths.real(b).value_or(0)) <=
               1e-6 * lengths.real(a).value_or(0);
    };
    for (qsizetype row = 0; row < ways.size(); ++row) {
        const EdgeRecord& edge = data.edges[row];
        if (ways[row] != Way::Both || !edge.directed || edge.tail == edge.head)
            continue;
        if (const auto opposite = waiting.find({edge.head, edge.tail}); opposite != waiting.end())
            pairs.append({waiting.extract(opposite).mapped(), row});
        else
            waiting.emplace(std::pair(edge.tail, edge.head), row);
    }
    const bool listsAll =
        !pairs.isEmpty() && (waiting.empty() || data.edgeAttributes["osmid"].valueCount() > 0);
    if (listsAll) {
        const qsizetype count = ways.count(Way::Both);
        std::ranges::replace(ways, Way::Both, Way::AsAssumed);
        return count;
    }
    pairs.removeIf([&](const auto& pair) { return !isAlike(pair.first, pair.second); });
    for (const auto& [first, second] : std::as_const(pairs))
        ways[first] = ways[second] = Way::AsAssumed;
    return 2 * pairs.size();
}

void applyWays(ImportContext& context, const QString& name, Convention convention, QList<Way> ways,
               std::vector<Failure>& closed) {
    GraphData& data = context.data;
    if (convention <= Convention::Type)
        data.edgeAttributes.take(name);
    else if (const qsizetype listed = keepListedPairs(data, ways))
        context.note(tr("Two-way edges that are already listed once each way, and stay so: %1.")
                         .arg(listed));
    for (const EdgeId id : data.edgeIds()) {
        EdgeRecord& edge = data.edge(id);
        const Way way = ways[index(id)];
        if (way == Way::Backward)
            std::swap(edge.tail, edge.head);
        if (way == Way::Closed)
            closed.emplace_back(id);
        edge.directed = way == Way::AsAssumed ? edge.directed : way != Way::Both;
    }
    const auto oneWay = std::ranges::count(std::as_const(data.edges), true, &EdgeRecord::directed);
    context.note(tr("Directions come from %1: %2 one-way, of which %3 reversed; %4 two-way.")
                     .arg(quoted(name), QString::number(oneWay),
                          QString::number(ways.count(Way::Backward)),
                          QString::number(data.edges.size() - oneWay)));
    if (!closed.empty())
        context.warn(tr("Edges closed both ways, which were left out: %1.").arg(closed.size()));
}

} // namespace

void applyDirections(ImportContext& context, std::vector<Failure>& closed) {
    const GraphData& data = context.data;
    std::multimap<Convention, QString> columns;
    for (const QString& name :
         context.isDirectionSettled ? QStringList() : data.edgeAttributes.names())
        if (const auto convention = conventionOf(name);
            convention && name != data.length.attribute && name != context.ownDirectionAttribute)
            columns.emplace(*convention, name);

    bool isApplied = false;
    for (const auto& [convention, name] : columns) {
        const bool isStatedUndirected = !context.isDirectionAssumed && !data.isDirected();
        if (context.options.directed ||
            (convention > Convention::Type && !context.options.allows(Guess::Direction))) {
            if (convention != Convention::Type)
                context.note(tr("%1 was not used for directions, as asked.").arg(quoted(name)));
        } else if (const auto ways = readWays(context, name, convention)) {
            // An undirected file may list an edge's ends in either order.
            if (isStatedUndirected && !isApplied && convention > Convention::Type) {
                if (ways->contains(Way::Forward) || ways->contains(Way::Backward))
                    context.warn(tr("%1 marks some edges as one-way, but the file is undirected, "
                                    "so it does not say which way. They were read as two-way.")
                                     .arg(quoted(name)));
                continue;
            }
            applyWays(context, name, convention, *ways, closed);
            isApplied = true;
        }
    }
    if (context.isDirectionAssumed && !isApplied && !context.options.directed)
        context.note(data.isDirected()
                         ? tr("The file gives no direction; edges were read as directed.")
                         : tr("The file gives no direction; edges were read as undirected, as is "
                              "usual in this format."));
}

} // namespace byway::io
