#include "core/model/road_delays.h"

#include "core/model/text.h"
#include "core/model/units.h"

#include <QRegularExpression>

namespace byway {
namespace {

// These match a name's words, joined. GMNS numbers its periods, and the first is taken.
constexpr auto kFreeFlowNames =
    "(vdf)?(freeflow(travel)?time|fftt?|ff?time|t0)1?(s|sec|seconds|min|mins|minutes|h)?";
constexpr auto kFreeSpeedNames = "free(flow)?speed(kmh|kph|mph)?|speed(kmh|kph|mph)";
constexpr auto kDelayFactorNames = "(vdf|bpr)?(b|alpha)1?";
constexpr auto kDelayPowerNames = "(vdf|bpr)?(power|beta)1?";

QStringList attributesLike(const GraphData& data, const char* pattern) {
    const QRegularExpression whole(QRegularExpression::anchoredPattern(QString(pattern)));
    QStringList names = data.edgeAttributes.names();
    names.removeIf([&](const QString& name) {
        return !bareName(name).contains(whole) || data.edgeAttributes[name].valueCount() == 0;
    });
    return names;
}

/// Returns an empty string if none is named, and none has a usual name.
QString delayAttribute(const GraphData& data, const QString& named, const QStringList& names,
                       const QString& what, const QString& flag) {
    if (!named.isEmpty())
        return attributeNamed(data.edgeAttributes.names(), named);
    if (names.size() > 1)
        throw InputError(tr("several attributes could be %1: %2").arg(what, names.join(", ")), {},
                         tr("Choose one with %1.").arg(flag));
    return names.value(0);
}

bool isLengthTravelTime(const GraphData& data) {
    return isOneOf(data.lengthUnit(), {u"s", u"min", u"h"}) || namesTravelTime(data.length.name());
}

/// Lists the attributes that could be the free-flow time, where no name says just that.
QStringList travelTimeNames(const GraphData& data) {
    QStringList names = attributesLike(data, ".*");
    names.removeIf([](const QString& name) { return !namesTravelTime(name); });
    return names;
}

/// Returns the attribute that a speed is to divide, or an empty string.
QString distanceName(const GraphData& data) {
    return attributesLike(data, "(length|distance)(km|m|mi|miles|ft)?").value(0);
}

bool hasFreeSpeeds(const GraphData& data) {
    return !attributesLike(data, kFreeSpeedNames).isEmpty() && !distanceName(data).isEmpty();
}

/// `lack` is what the message says that they lack.
void requireOfEdges(const Snapshot& snapshot, const QString& lack, const QString& advice,
                    const std::function<bool(EdgeId)>& has) {
    constexpr qsizetype kMostNamed = 8;
    QStringList names;
    qsizetype count = 0;
    for (const EdgeId edge : snapshot.graph().edgeIds())
        if (!has(edge) && ++count <= kMostNamed)
            names << snapshot.name(edge);
    if (count > kMostNamed)
        names << tr("and %1 more").arg(count - kMostNamed);
    if (count > 0)
        throw InputError(counted(count, tr("congestion cannot be worked out, since %1 edge has"),
                                 tr("congestion cannot be worked out, since %1 edges have")) +
                             tr(" %1: %2").arg(lack, names.join(", ")),
                         {}, advice);
}

void takeTimesFromLengths(const Snapshot& snapshot, RoadDelays& roads) {
    const Graph& graph = snapshot.graph();
    requireOfEdges(snapshot, tr("a negative time"), {},
                   [&](EdgeId edge) { return graph.ownWeight(edge) >= 0; });
    for (const EdgeId edge : graph.edgeIds())
        roads.edges[edge].freeFlowTime =
            static_cast<double>(graph.ownWeight(edge)) / snapshot.scaled().scale.unitsInOne();
    roads.unit = snapshot.data().lengthUnit();
    roads.notes
        << tr("Free-flow times are the lengths, %1.").arg(quoted(snapshot.data().length.name()));
}

void takeTimesFromColumn(const Snapshot& snapshot, const QString& name, RoadDelays& roads) {
    const Amounts times = edgeAmounts(snapshot.data(), name, unitInName);
    requireOfEdges(snapshot, tr("no %1").arg(quoted(name)),
                   tr("Fill those in, or name another attribute with --free-flow-time."),
                   [&](EdgeId edge) { return times.real(index(edge)).has_value(); });
    for (const EdgeId edge : snapshot.graph().edgeIds())
        roads.edges[edge].freeFlowTime = *times.real(index(edge));
    roads.unit = times.unit;
    roads.notes << tr("Free-flow times are %1.").arg(quoted(name));
}

void takeTimesFromSpeeds(const Snapshot& snapshot, RoadDelays& roads) {
    const GraphData& data = snapshot.data();
    const QString name = attributesLike(data, kFreeSpeedNames).first();
    const Amounts speeds = edgeAmounts(data, name, [](QStringView heading) {
        const QString last = wordsOfName(heading).last();
        return last.endsWith(u"speed") ? QString() : last == u"h" ? "kmh" : last;
    });
    const Amounts lengths = edgeAmounts(data, distanceName(data), unitInName);
    requireOfEdges(
        snapshot, tr("no length, or no %1 above 0").arg(quoted(name)),
        tr("Fill those in, or name an attribute of times with --free-flow-time."),
        [&](EdgeId edge) { return lengths.real(index(edge)) && speeds.real(index(edge)) > 0; });
    // MATSim states no unit, and its speeds are metres a second.
    const bool isPerSecond =
        speeds.unit == u"m/s" ||
        (speeds.unit.isEmpty() && name == u"freespeed" && lengths.unit == u"m");
    const auto ratio =
        unitRatio(lengths.unit, isPerSecond                                                ? "m"
                                : isOneOf(speeds.unit, {u"mph"})                           ? "mi"
                                : isOneOf(speeds.unit, {u"kph", u"kmph", u"kmh", u"km/h"}) ? "km"
                                                                                           : "");
    const bool isKnown = ratio && !lengths.unit.isEmpty();
    const double scale = isKnown ? *ratio * (isPerSecond ? 1 : 60) : 1;
    for (const EdgeId edge : data.edgeIds())
        roads.edges[edge].freeFlowTime =
            scale * *lengths.real(index(edge)) / *speeds.real(index(edge));
    roads.unit = !isKnown ? "" : isPerSecond ? "s" : "min";
    roads.notes
        << (isKnown ? tr("Free-flow times are %1 divided by %2.")
                    : tr("Free-flow times are %1 divided by %2, whose units are not both known."))
               .arg(quoted(distanceName(data)), quoted(name));
}

void takeDelayParameter(const GraphData& data, const QString& name, const QString& what,
                        double VolumeDelay::* member, RoadDelays& roads) {
    const double usual = VolumeDelay{}.*member;
    if (name.isEmpty()) {
        roads.notes << tr("The file gives no %1, so it is %2 on every edge.").arg(what).arg(usual);
        return;
    }
    const Amounts values = edgeAmounts(data, name);
    for (const EdgeId edge : data.edgeIds())
        roads.edges[edge].*member = values.real(index(edge)).value_or(usual);
    if (name != what)
        roads.notes << tr("%1 gives %2.").arg(quoted(name), what);
    if (const auto lacking = std::ranges::count(values.values, std::optional<Decimal>());
        lacking > 0)
        roads.notes
            << tr("Edges with no %1, for which it is %2: %3.").arg(what).arg(usual).arg(lacking);
}

} // namespace

RoadDelays::RoadDelays(const Snapshot& snapshot, const DelayColumns& columns,
                       const Capacities& capacities, double unitsInOne)
    : edges(snapshot.graph().edgeCount()) {
    const GraphData& data = snapshot.data();
    if (capacities.attribute.isEmpty())
        throw InputError(
            tr("congestion needs each edge's capacity, and the file gives none under a usual name"),
            {}, tr("Name it with --capacity."));
    requireOfEdges(snapshot, tr("a missing or zero %1").arg(quoted(capacities.attribute)),
                   tr("Give each a capacity, in the file or the Tables tab, or leave those rows "
                      "out with --drop-where."),
                   [&](EdgeId edge) { return capacities.utilisation(edge, 0).has_value(); });
    for (const EdgeId edge : data.edgeIds())
        edges[edge].capacity = *capacities.amounts.real(index(edge)) * unitsInOne;

    QStringList times = attributesLike(data, kFreeFlowNames);
    if (times.isEmpty() && !isLengthTravelTime(data) && !hasFreeSpeeds(data))
        times = travelTimeNames(data);
    const QString time = delayAttribute(data, columns.freeFlowTime, times, tr("the free-flow time"),
                                        "--free-flow-time");
    if (!time.isEmpty() && data.length != LengthChoice::of(time))
        takeTimesFromColumn(snapshot, time, *this);
    else if (time.isEmpty() && !isLengthTravelTime(data) && hasFreeSpeeds(data))
        takeTimesFromSpeeds(snapshot, *this);
    else
        takeTimesFromLengths(snapshot, *this);
    if (time.isEmpty() && !hasFreeFlowTimes(data)) {
        unit.clear();
        warnings << tr("No free-flow time was found, so the length stands in for it. Name one with "
                       "--free-flow-time.");
    }
    takeDelayParameter(
        data,
        delayAttribute(data, columns.b, attributesLike(data, kDelayFactorNames), "b", "--bpr-b"),
        "b", &VolumeDelay::b, *this);
    takeDelayParameter(data,
                       delayAttribute(data, columns.power, attributesLike(data, kDelayPowerNames),
                                      tr("the power"), "--bpr-power"),
                       "power", &VolumeDelay::power, *this);
    for (const QString& name : attributesLike(data, "(vdf)?toll1?"))
        if (std::ranges::any_of(data.edgeIds(), [&](EdgeId edge) {
                return data.edgeAttributes[name].real(index(edge)).value_or(0) != 0;
            }))
            warnings
                << tr("Some edges have a %1, which is not counted: traffic goes by time alone.")
                       .arg(quoted(name));
}

VolumeDelays RoadDelays::under(const Scenario& scenario) const {
    VolumeDelays changed = edges;
    for (const auto& [edge, factor] : scenario.factorsOn(Factor::Of::Lengths))
        changed[edge].freeFlowTime *= factor;
    for (const auto& [edge, factor] : scenario.factorsOn(Factor::Of::Capacity))
        changed[edge].capacity *= factor;
    return changed;
}

bool hasFreeFlowTimes(const GraphData& data) {
    return !attributesLike(data, kFreeFlowNames).isEmpty() || isLengthTravelTime(data) ||
           hasFreeSpeeds(data) || !travelTimeNames(data).isEmpty();
}

QString delayCapacityName(const GraphData& data) {
    return attributesLike(data, "vdfcap(acity)?1?").value(0);
}

} // namespace byway
