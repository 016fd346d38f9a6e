#include "core/io/conventions/conventions.h"
#include "core/io/reader/end_names.h"
#include "core/io/reader/road_rules.h"
#include "core/model/amounts.h"
#include "core/model/coordinates.h"

namespace byway::io {
namespace {

/// Says on what level each end of each edge is.
struct Levels {
    QString source;
    std::function<std::optional<double>(EdgeId, bool isHead)> at;
    /// Levels that are no further apart than this are one.
    double slack = 0;
    /// Ends on different levels never join. Otherwise they do unless both levels go on, since a
    /// bridge meets the road at its foot.
    bool areOfEnds = false;
};

/// A lorry needs more than this many metres, or feet, to pass under anything.
constexpr double kLeastClearance = 3;

Levels levelsOfEnds(const GraphData& data, const QStringList& names) {
    constexpr double kHighestLevel = 9;
    const std::array columns{data.edgeAttributes[names[0]], data.edgeAttributes[names[1]]};
    const auto at = [columns](EdgeId edge, bool isHead) {
        // Some files letter their levels.
        const QString text = columns.at(isHead ? 1 : 0).text(index(edge));
        return text.size() == 1 && text[0].isLetter()
                   ? std::optional<double>(text[0].toUpper().unicode() - u'M')
                   : toReal(text);
    };
    const bool areHeights = std::ranges::any_of(data.edgeIds(), [&](EdgeId edge) {
        const double level = columns[0].real(index(edge)).value_or(0);
        return level != std::round(level) || std::abs(level) > kHighestLevel;
    });
    return {tr("%1 and %2").arg(quoted(names[0]), quoted(names[1])), at,
            areHeights ? kLeastClearance : 0, !areHeights};
}

Levels levelsOfLines(const GraphData& data, const QString& name) {
    // Words count as levels too, each by the number of its text.
    return {quoted(name), [column = data.edgeAttributes[name]](EdgeId edge, bool) {
                const QString text = column.text(index(edge));
                if (const auto isRaised = toBoolean(text))
                    return *isRaised ? 1.0 : 0.0;
                return meansMissing(text)
                           ? 0.0
                           : toReal(text).value_or(1e6 + column.texts().find(text).value_or(0));
            }};
}

Levels levelsByTags(const GraphData& data) {
    return {tr("“layer”, “bridge” or “tunnel”"),
            [data](EdgeId edge, bool) { return levelByTags(data.attributesOf(edge)); }};
}

/// Among lines far above the sea, a height of 0 is one that is not known.
Levels levelsByHeight(const ImportContext& context) {
    constexpr double kHighestBridge = 30;
    const bool isZeroUnknown = std::ranges::all_of(context.endHeights, [](const auto& ends) {
        return ends[0].value_or(0) == 0 || std::abs(*ends[0]) > kHighestBridge;
    });
    return {tr("their heights"),
            [&context, isZeroUnknown](EdgeId edge, bool isHead) {
                const auto height =
                    context.endHeights.value(context.data.edges.at(index(edge)).serial)
                        .at(isHead ? 1 : 0);
                return isZeroUnknown && height == 0.0 ? std::nullopt : height;
            },
            kLeastClearance};
}

struct Arm {
    EdgeId edge;
    bool isHead;
    std::optional<double> level;
};
using Arms = std::vector<Arm>;

/// Returns whether two of the arms leave their vertex in opposite directions, more or less.
bool goesOn(const GraphData& data, const Coordinates& map, const Arms& arms) {
    std::vector<QPointF> headings;
    for (const Arm& arm : arms) {
        QList<QPointF> line = polylineOf(data, map, arm.edge);
        if (line.size() < 2)
            return arms.size() > 1;
        if (arm.isHead)
            std::ranges::reverse(line);
        const QPointF heading = line[1] - line[0];
        if (std::ranges::any_of(
                headings, [&](QPointF other) { return QPointF::dotProduct(heading, other) < 0; }))
            return true;
        headings.push_back(heading);
    }
    return false;
}

/// Returns the arms of a vertex in groups that should not join.
std::vector<Arms> groupsAt(const GraphData& data, const Coordinates& map, const Levels& levels,
                           Arms arms) {
    for (Arm& arm : arms)
        arm.level = levels.at(arm.edge, arm.isHead);
    std::ranges::stable_sort(arms, {}, &Arm::level);
    std::vector<Arms> groups;
    Arms rest;
    for (const Arm& arm : arms) {
        if (arm.level &&
            (groups.empty() || *arm.level - *groups.back().back().level > levels.slack))
            groups.emplace_back();
        (arm.level ? groups.back() : rest).push_back(arm);
    }
    if (groups.size() < 2)
        return {};
    std::erase_if(groups, [&](const Arms& group) {
        const bool stops = !levels.areOfEnds && !goesOn(data, map, group);
        if (stops)
            rest.insert(rest.end(), group.begin(), group.end());
        return stops;
    });
    for (const Arm& arm : groups.empty() ? Arms() : rest)
        std::ranges::min_element(groups, {}, [&](const Arms& group) {
            return std::abs(*group.front().level - arm.level.value_or(0));
        })->push_back(arm);
    return groups;
}

/// Returns the vertices at which levels cross. If `parts`, the lowest level keeps each of them.
std::vector<Element> findCrossings(ImportContext& context, const Levels& levels, bool parts) {
    GraphData& data = context.data;
    const Coordinates map = coordinatesAsRead(data);
    IdVector<VertexId, Arms> arms(data.vertices.size());
    for (const EdgeId id : data.edgeIds()) {
        arms[std::as_const(data).edge(id).tail].push_back({id, false});
        arms[std::as_const(data).edge(id).head].push_back({id, true});
    }
    const GraphData before = data;
    ColumnIndex ids(data.ids);
    std::vector<Element> crossings;
    for (const VertexId vertex : before.vertexIds()) {
        context.throwIfCancelled();
        if (arms[vertex].size() < (levels.areOfEnds ? 2 : 4))
            continue;
        const std::vector<Arms> groups = groupsAt(before, map, levels, arms[vertex]);
        if (groups.size() > 1)
            crossings.emplace_back(vertex);
        for (std::size_t i = 1; parts && i < groups.size(); ++i) {
            QString id = data.id(vertex) + u'^';
            while (ids.find(data.ids, id))
                id += u'^';
            const VertexId above = data.addVertex(id, before.vertex(vertex));
            ids.add(data.ids.cell(index(above)), index(above));
            data.setAttributes(above, before.attributesOf(vertex));
            for (const Arm& arm : groups[i])
                (arm.isHead ? data.edge(arm.edge).head : data.edge(arm.edge).tail) = above;
        }
    }
    return crossings;
}

void part(ImportContext& context, const Levels& levels) {
    const std::vector<Element> crossings = findCrossings(context, levels, true);
    if (crossings.empty())
        return;
    const QString text = tr("Points where lines cross at different levels, by %1, and were not "
                            "joined: %2. The upper line has a vertex whose id ends in ^.")
                             .arg(levels.source, QString::number(crossings.size()));
    if (context.options.levelColumns.isEmpty())
        context.report(
            {text, {ReadChoice::without(Guess::Levels, tr("Join All Levels"))}, crossings});
    else
        context.note(text);
}

Levels levelsNamed(const GraphData& data, const QStringList& names) {
    return names.size() == 2 ? levelsOfEnds(data, names) : levelsOfLines(data, names.first());
}

} // namespace

void separateLevels(ImportContext& context) {
    const GraphData& data = context.data;
    const QStringList names = data.edgeAttributes.names();
    QStringList asked;
    for (const QString& name : context.options.levelColumns)
        asked << attributeNamed(names, name);
    context.usedColumns << asked;
    if (!asked.isEmpty())
        return part(context, levelsNamed(data, asked));
    // The junctions of OpenStreetMap's own graphs are certain.
    if (!context.options.allows(Guess::Levels) ||
        (!context.isJoinedByShape && names.contains("highway")))
        return;

    // Where a file names its junctions, or a column may mean something else, the user decides.
    const auto consider = [&](const QStringList& columns, bool isCertain) {
        context.usedColumns << columns;
        const Levels levels = levelsNamed(data, columns);
        if (isCertain && context.isJoinedByShape)
            return part(context, levels);
        if (const auto crossings = findCrossings(context, levels, false); !crossings.empty())
            context.report({tr("Vertices that join lines of different levels, by %1: %2.")
                                .arg(levels.source, QString::number(crossings.size())),
                            {ReadChoice::setting(tr("Keep the Levels Apart"),
                                                 flagWith("--level", columns.join(u',')),
                                                 &ReadOptions::levelColumns, columns)},
                            crossings});
    };
    if (const QStringList ends = findEndLevels(names, {}); !ends.isEmpty())
        return consider(ends, true);
    if (!context.endHeights.isEmpty())
        part(context, levelsByHeight(context));
    // A drawing numbers its layers too, but then no line is on the ground.
    const Column* layers = data.edgeAttributes.columnsNamed({u"layer"}).value(0);
    const bool hasGround = !layers || std::ranges::any_of(data.edgeIds(), [&](EdgeId edge) {
        return layers->real(index(edge)).value_or(0) == 0;
    });
    const bool followsTags = context.isJoinedByShape && hasGround;
    if (followsTags &&
        !data.edgeAttributes.columnsNamed({u"layer", u"bridge", u"tunnel", u"other_tags"})
             .isEmpty())
        part(context, levelsByTags(data));
    for (const QString& name : data.lines() ? names : QStringList())
        if (const bool isCertain = isOneOf(name, {u"zlev", u"z_lev", u"zlevel", u"z_level"});
            isCertain || isOneOf(name, {u"level"}) || (!followsTags && isOneOf(name, {u"layer"})))
            consider({name}, isCertain);
}

} // namespace byway::io
