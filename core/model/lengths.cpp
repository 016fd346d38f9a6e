#include "core/model/lengths.h"

#include "core/graph/reweighting.h"
#include "core/model/coordinate_system.h"
#include "core/model/coordinates.h"
#include "core/model/missing_coordinates.h"
#include "core/model/numbers.h"
#include "core/model/text.h"
#include "core/model/units.h"

namespace byway {
namespace {

/// Great-circle lengths are kept to the metre. A line may be much shorter, and gets one more place.
constexpr int kGeoPlaces = 3;
constexpr int kShapePlaces = 4;

QString describeEdge(const GraphData& data, const EdgeRecord& edge) {
    return tr("from %1 to %2").arg(quoted(data.name(edge.tail)), quoted(data.name(edge.head)));
}

/// `lengthOf` gives an edge's length, or nothing if it has none. `lack` names what is missing.
std::vector<Decimal> collect(const GraphData& data, const QString& lack, auto lengthOf) {
    std::vector<Decimal> weights;
    const EdgeRecord* firstLacking = nullptr;
    weights.reserve(data.edges.size());
    for (const EdgeId id : data.edgeIds()) {
        if (const std::optional<Decimal> weight = lengthOf(id))
            weights.push_back(*weight);
        else if (!firstLacking)
            firstLacking = &data.edge(id);
    }
    if (firstLacking)
        throw LengthError(
            data,
            tr("%1 is missing on %2 of %3 edges, first on the one %4")
                .arg(lack, QString::number(data.edges.size() - std::ssize(weights)),
                     QString::number(data.edges.size()), describeEdge(data, *firstLacking)),
            firstLacking->line,
            data.length.kind == LengthChoice::Kind::Attribute ? LengthError::Missing::Lengths
            : hasCoordinates(data)                            ? LengthError::Missing::Coordinates
                                                              : LengthError::Missing::Nothing);
    return weights;
}

std::vector<Decimal> attributeLengths(const GraphData& data) {
    const QString& name = data.length.attribute;
    const Column& column = data.edgeAttributes[name];
    return collect(data, quoted(name), [&](EdgeId id) {
        if (const auto weight = column.decimal(index(id));
            weight ? weight->digits >= 0 || data.settings.allowsNegative : !column.has(index(id)))
            return weight;
        const EdgeRecord& edge = data.edge(id);
        throw LengthError(data,
                          tr("%1 on the edge %2: %3")
                              .arg(quoted(name), describeEdge(data, edge),
                                   *lengthProblem(column.text(index(id)))),
                          edge.line,
                          column.decimal(index(id)) ? LengthError::Missing::Permission
                                                    : LengthError::Missing::Nothing);
    });
}

/// Measuring is slow, so an edge keeps its earlier length if its ends and its line are as they
/// were.
std::vector<Decimal> measuredLengths(const GraphData& data, const EarlierLengths* earlier) {
    const bool isShape = data.length.kind == LengthChoice::Kind::Shape;
    const Coordinates map = coordinatesOf(data);
    // A projected layer is as exact as the ellipsoid, and keeps its own unit.
    const auto perMetre = isShape && map.areDegrees && data.attributes.find(kProjectedFrom)
                              ? unitRatio("m", data.lengthUnit())
                              : std::nullopt;
    const auto measure = [&](std::span<const QPointF> line) {
        return perMetre ? geodesicMetres(line) * *perMetre : map.length(line);
    };
    const Coordinates oldMap = earlier && earlier->data.length == data.length &&
                                       earlier->data.lengthUnit() == data.lengthUnit()
                                   ? coordinatesOf(earlier->data)
                                   : Coordinates();
    const qsizetype oldCount = oldMap.points.isEmpty() || oldMap.areDegrees != map.areDegrees
                                   ? 0
                                   : earlier->data.edges.size();
    const Column none;
    const auto linesIn = [&](const GraphData& in) -> const Column& {
        return isShape && in.lines() ? *in.lines() : none;
    };
    const Column& lines = linesIn(data);
    const Column& oldLines = oldCount > 0 ? linesIn(earlier->data) : none;
    qsizetype old = 0;
    const QString missing = isShape ? tr("a line, or the coordinates of an end,")
                                    : tr("the latitude or longitude of an end");
    return collect(data, missing, [&](EdgeId id) -> std::optional<Decimal> {
        const EdgeRecord& edge = data.edge(id);
        const auto& tail = map.points.at(index(edge.tail));
        const auto& head = map.points.at(index(edge.head));
        const std::span<const QPointF> line = lines.line(index(id));
        if (line.empty() && (!tail || !head || (!isShape && !map.areDegrees)))
            return std::nullopt;
        for (; old < oldCount && earlier->data.edges[old].serial <= edge.serial; ++old) {
            const EdgeRecord& was = earlier->data.edges[old];
            if (oldMap.points.at(index(was.tail)) == tail &&
                oldMap.points.at(index(was.head)) == head &&
                oldLines.cell(old) == lines.cell(index(id)))
                return Decimal::of(earlier->scaled.graph->edge(idAt<EdgeId>(old++)).weight,
                                   earlier->scaled.scale.places());
        }
        const double length = line.empty() ? measure(std::array{*tail, *head}) : measure(line);
        return toDecimal(QString::number(length, 'f', isShape ? kShapePlaces : kGeoPlaces));
    });
}

QString adviceOn(LengthError::Missing lack) {
    switch (lack) {
    case LengthError::Missing::Lengths:
        return tr("Give those a length (--missing-weight), or choose another (--weight): %1.");
    case LengthError::Missing::Coordinates:
        return tr("Estimate those from their neighbours (--estimate-places), or choose another "
                  "length (--weight): %1.");
    case LengthError::Missing::Permission:
        return tr("If it is meant, and does not stand for “closed”, give --allow-negative; if it "
                  "does, give it to --closed-at. Other "
                  "lengths to choose from (--weight): %1.");
    case LengthError::Missing::Nothing:
        break;
    }
    return tr("Other lengths to choose from (--weight): %1.");
}

/// Most files have plain lengths of ordinary size, which need no rounding and cannot overflow.
/// Returns nothing for any other.
std::optional<WeightScale> scalePlainLengths(const GraphData& data, std::vector<Edge>& edges) {
    constexpr std::array<Length, WeightScale::kMostExactPlaces + 1> kTens{
        1, 10, 100, 1'000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000, 1'000'000'000};
    const Column& column = data.edgeAttributes[data.length.attribute];
    int needed = 0;
    int written = 0;
    quint64 largest = 0;
    const bool isPlain = column.forEachNumber(data.edges.size(), [&](qint64 digits, int places) {
        largest = std::max(largest, quint64(digits));
        written = std::max(written, places);
        if (places > needed)
            needed = std::max(needed, -Decimal::of(digits, places).exponent);
    });
    if (!isPlain || written > WeightScale::kMostExactPlaces ||
        std::cmp_greater(largest, kLongestPath / kTens[needed]))
        return std::nullopt;
    Edge* edge = edges.data();
    column.forEachNumber(data.edges.size(), [&](qint64 digits, int places) {
        edge++->weight =
            places <= needed ? digits * kTens[needed - places] : digits / kTens[places - needed];
    });
    return WeightScale(needed);
}

LengthError cycleError(const GraphData& data, const NegativeCycle& cycle) {
    constexpr qsizetype kMostNamed = 30;
    QStringList ids;
    QStringList names;
    for (const VertexId vertex : cycle.vertices) {
        ids << data.id(vertex);
        if (names.size() <= kMostNamed)
            names << (names.size() < kMostNamed ? quoted(data.name(vertex)) : "…");
    }
    const bool isOneEdge = cycle.edges.size() == 2 && cycle.edges[0] == cycle.edges[1];
    LengthError error(
        data,
        (isOneEdge
             ? tr("a negative undirected edge is a negative cycle, so no path is shortest: %1")
             : tr("there is a negative cycle, so no path is shortest: %1"))
            .arg(names.join(" → ") + " → " + names.first()),
        data.edge(cycle.edges.front()).line);
    error.cycle = ids;
    return error;
}

std::vector<Decimal> chosenLengths(const GraphData& data, const EarlierLengths* earlier) {
    switch (data.length.kind) {
    case LengthChoice::Kind::Attribute:
        return attributeLengths(data);
    case LengthChoice::Kind::GreatCircle:
    case LengthChoice::Kind::Shape:
        return measuredLengths(data, earlier);
    case LengthChoice::Kind::Hops:
        break;
    }
    return {};
}

} // namespace

LengthError::LengthError(const GraphData& data, const QString& cause, std::optional<int> line,
                         Missing lacks)
    : LengthError(usableLengths(data), cause, line, lacks) {}

LengthError::LengthError(const QStringList& others, const QString& cause, std::optional<int> line,
                         Missing lacks)
    : InputError(cause, line, adviceOn(lacks).arg((others.mid(0, 12) << "hops").join(", "))),
      alternatives(others), lack(lacks) {}

qsizetype fillMissingLengths(GraphData& data, const QString& length) {
    if (length.isEmpty() || data.length.kind != LengthChoice::Kind::Attribute)
        return 0;
    Column& column = data.edgeAttributes.edit(data.length.attribute);
    const qsizetype missing = data.edges.size() - column.valueCount();
    for (qsizetype row = 0; row < data.edges.size(); ++row)
        if (!column.has(row))
            column.set(row, length);
    return missing;
}

ScaledGraph scaleWeights(const GraphData& data, const EarlierLengths* earlier) {
    std::vector<Edge> edges;
    edges.reserve(data.edges.size());
    prefault(edges.data(), edges.capacity() * sizeof(Edge));
    for (const EdgeRecord& record : data.edges) {
        Edge& edge = edges.emplace_back();
        edge.tail = record.tail;
        edge.head = record.head;
        edge.directed = record.directed;
    }
    const auto plain = data.length.kind == LengthChoice::Kind::Attribute
                           ? scalePlainLengths(data, edges)
                           : std::nullopt;
    const std::vector<Decimal> weights =
        plain ? std::vector<Decimal>() : chosenLengths(data, earlier);
    ScaledGraph result{nullptr, plain.value_or(WeightScale::fitting(weights))};
    const auto tooLarge = [&](const EdgeRecord& edge) {
        return LengthError(
            data,
            tr("the length of the edge %1 is too large to add up exactly at %2 decimal places")
                .arg(describeEdge(data, edge), QString::number(result.scale.places())),
            edge.line);
    };

    for (qsizetype i = 0; i < std::ssize(weights); ++i) {
        const auto units = result.scale.toUnits(weights[i]);
        if (!units)
            throw tooLarge(data.edges.at(i));
        result.rounded += result.scale.isExact(weights[i]) ? 0 : 1;
        edges[i].weight = *units;
    }
    std::vector<VertexId> zones;
    std::ranges::copy_if(data.vertexIds(), std::back_inserter(zones),
                         [&](VertexId vertex) { return data.vertex(vertex).zone; });

    try {
        result.graph = std::make_shared<const Graph>(
            reweighted(data.vertices.size(), std::move(edges), zones));
    } catch (const NegativeCycle& cycle) {
        throw cycleError(data, cycle);
    } catch (const std::invalid_argument&) {
        const std::vector<Decimal> all = chosenLengths(data, nullptr);
        throw tooLarge(data.edges.at(
            std::ranges::max_element(all, {},
                                     [&](const Decimal& weight) {
                                         return std::abs(result.scale.toUnits(weight).value_or(0));
                                     }) -
            all.begin()));
    }
    return result;
}

std::optional<QString> lengthProblem(QStringView text, bool allowsNegative) {
    const auto weight = toDecimal(text);
    if (!weight && toDecimal(text.toString().replace(u',', u'.')))
        return tr("%1 is not a number; write decimals with a point and no thousands mark, or for a "
                  "table give --decimal")
            .arg(quoted(text));
    if (!weight)
        return tr("%1 is not a number").arg(quoted(text));
    if (weight->digits < 0 && !allowsNegative)
        return tr("%1 is negative, which a length cannot be").arg(quoted(text));
    return std::nullopt;
}

LengthChoice namedLength(const GraphData& data, const QString& name) {
    if (name == u"hops")
        return {};
    if (name == u"geo")
        return {LengthChoice::Kind::GreatCircle, {}};
    if (name == u"shape" && !usableLengths(data).contains(name, Qt::CaseInsensitive))
        return {LengthChoice::Kind::Shape, {}};
    if (const auto found = findName(data.edgeAttributes.names(), name))
        return LengthChoice::of(*found);
    throw LengthError(data, tr("no edge has the attribute %1").arg(quoted(name)));
}

QStringList usableLengths(const GraphData& data) {
    QStringList names = data.edgeAttributes.names();
    names.removeIf([&](const QString& name) {
        bool allZero = true;
        const Column& column = data.edgeAttributes[name];
        const QChar mark = data.decimalMarks.value(name);
        for (qsizetype row = 0; row < data.edges.size(); ++row) {
            const QStringView number = splitUnit(column.textView(row)).number;
            const auto weight = !column.isText(row) ? column.decimal(row)
                                : mark.isNull()
                                    ? toDecimal(number)
                                    : toDecimal(plainNumber(number, mark).value_or(QString()));
            if (!weight || (weight->digits < 0 && !data.settings.allowsNegative))
                return true;
            allZero &= weight->digits == 0;
        }
        // NetworkX numbers parallel edges with a key.
        return allZero || name == u"key";
    });
    return names;
}

std::optional<QString> roundingText(const ScaledGraph& scaled) {
    if (scaled.rounded == 0)
        return std::nullopt;
    return tr("Lengths rounded to %1 decimal places: %2. Distances stay within one part in a "
              "million.")
        .arg(scaled.scale.places())
        .arg(scaled.rounded);
}

} // namespace byway
