#include "core/io/demands/demand_collector.h"

#include "core/io/reader/limits.h"
#include "core/io/tables/decimal_marks.h"
#include "core/model/amounts.h"

namespace byway::io {
namespace {

/// A number that went through floating point, or was padded with zeros, still names the same thing.
QString plainId(QStringView name) {
    return toCount(name) ? QString::number(*toCount(name)) : name.toString();
}

/// Returns the finest scale, up to `wanted`, at which the volumes leave room to be sent both ways.
WeightScale scaleFor(const Amounts& amounts, int wanted) {
    double total = 0;
    for (qsizetype row = 0; row < std::ssize(amounts.values); ++row)
        total += amounts.real(row).value_or(0);
    const double room =
        std::log10(static_cast<double>(Demands::kMostVolume) / 4 / std::max(total, 1e-3));
    if (!(room >= 0))
        throw InputError(
            tr("the volumes are too large to add up exactly; give them in a larger unit"));
    return WeightScale(std::min(wanted, static_cast<int>(room)));
}

} // namespace

void DemandCollector::useZones() {
    const AttributeTable& table = context_.data.vertexAttributes;
    const Column* zoneIds = table.columnsNamed({u"zone_id"}).value(0);
    const Column* types = table.columnsNamed({u"node_type"}).value(0);
    if (!zoneIds)
        return;
    QHash<QString, std::vector<VertexId>> centroids;
    zones_.emplace();
    for (const VertexId v : context_.data.vertexIds())
        if (zoneIds->has(index(v)))
            (types && isOneOf(types->text(index(v)), {u"centroid"})
                 ? centroids
                 : *zones_)[plainId(zoneIds->text(index(v)))]
                .push_back(v);
    zones_->insert(centroids);
    spellings_ = {};
    places_.clear();
}

quint32 DemandCollector::placeOf(QStringView name) {
    const quint32 number = spellings_.intern(name);
    if (number < places_.size())
        return number;
    Place& place = places_.emplace_back(Place{name.toString(), {}});
    if (zones_) {
        place.vertices = zones_->value(plainId(name));
    } else {
        const auto exact = names_.find(place.name.normalized(QString::NormalizationForm_C));
        if (const auto vertex = exact ? exact : names_.find(plainId(name)))
            place.vertices = {*vertex};
    }
    return number;
}

void DemandCollector::add(QStringView source, QStringView target, QStringView volume, int line) {
    context_.throwIfCancelled();
    if (std::ssize(entries_) >= kMostEdges)
        throw InputError(tr("there are more than %1 demands").arg(kMostEdges), line);
    volumes_.set(std::ssize(entries_), volume);
    entries_.push_back({placeOf(source), placeOf(target), line});
}

QString DemandCollector::withNearMiss(const QString& name) const {
    const GraphData& data = context_.data;
    for (const VertexId vertex : data.vertexIds())
        for (const QString& known : {data.id(vertex), data.label(vertex)})
            if (!zones_ && known != name && isOneOf(known, {name}))
                return tr("%1 (it has %2)").arg(quoted(name), quoted(known));
    return quoted(name);
}

void DemandCollector::refuseUnknownNames(const std::vector<Volume>& volumes,
                                         const WeightScale& scale) const {
    std::vector<quint32> unknown;
    std::vector<bool> isListed(places_.size());
    std::optional<int> firstLine;
    Total atStake = 0;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        bool isLost = false;
        for (const quint32 place : {entries_[i].source, entries_[i].target}) {
            if (places_[place].vertices.empty()) {
                if (!isListed[place])
                    unknown.push_back(place);
                isListed[place] = true;
                isLost = true;
            }
        }
        atStake += isLost ? volumes[i] : 0;
        firstLine = isLost ? firstLine.value_or(entries_[i].line) : firstLine;
    }
    if (unknown.empty())
        return;
    constexpr std::size_t kMostListed = 20;
    QStringList names;
    for (const quint32 place : unknown | std::views::take(kMostListed))
        names << withNearMiss(places_[place].name);
    if (unknown.size() > kMostListed)
        names << tr("and %1 more").arg(unknown.size() - kMostListed);
    const QString cause =
        (zones_ ? tr("no vertex has the zone_id %1; a volume of %2, out of %3, is at stake")
                : tr("the demands name vertices that the graph lacks, or has several of: %1; a "
                     "volume of %2, out of %3, is at stake"))
            .arg(names.join(", "), QString::fromStdString(scale.format(atStake)),
                 QString::fromStdString(
                     scale.format(std::accumulate(volumes.begin(), volumes.end(), Total{0}))));
    if (atStake > 0)
        throw InputError(cause, firstLine);
    context_.warn(
        tr("Demands of no volume name vertices that the graph lacks: %1.").arg(names.join(", ")));
}

DemandList DemandCollector::finish(const QString& origin) {
    constexpr int kSharedPlaces = 6;
    const Amounts amounts = readAmounts(
        volumes_, std::ssize(entries_), decimalMarkOf(context_, volumes_, delimiter), unit,
        [&](qsizetype row) { return tr("the volume on line %1").arg(entries_[row].line); });
    std::vector<Decimal> values;
    std::ranges::transform(amounts.values, std::back_inserter(values),
                           [](const auto& value) { return value.value_or(Decimal{}); });
    const bool isShared =
        std::ranges::any_of(places_, [](const Place& place) { return place.vertices.size() > 1; });
    DemandList list{{},
                    scaleFor(amounts, std::max(WeightScale::fitting(values).places(),
                                               isShared ? kSharedPlaces : 0)),
                    origin};
    std::vector<Volume> volumes;
    std::ranges::transform(values, std::back_inserter(volumes),
                           [&](const Decimal& value) { return list.scale.toUnits(value).value(); });
    refuseUnknownNames(volumes, list.scale);

    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const std::vector<VertexId>& sources = places_[entries_[i].source].vertices;
        const std::vector<VertexId>& targets = places_[entries_[i].target].vertices;
        auto ways = volumes[i] > 0 ? std::ssize(sources) * std::ssize(targets) : 0;
        if (list.entries.size() + ways > kMostEdges)
            throw InputError(
                tr("shared among the vertices of their zones, these are more than %1 demands")
                    .arg(kMostEdges));
        for (; ways > 0; --ways) {
            list.entries.append({sources[(ways - 1) / targets.size()],
                                 targets[(ways - 1) % targets.size()], volumes[i] / ways});
            volumes[i] -= list.entries.last().volume;
        }
    }
    if (list.entries.isEmpty())
        throw InputError(tr("there is no demand with a volume above 0"));
    if (isShared)
        context_.warn(tr(
            "Some zones have several vertices, and their demand was shared evenly among those."));
    if (const auto blank =
            std::ranges::count(amounts.values, false, &std::optional<Decimal>::has_value);
        blank > 0)
        context_.warn(tr("Demands with no finite volume, which count as 0: %1.").arg(blank));
    if (!std::ranges::all_of(values,
                             [&](const Decimal& value) { return list.scale.isExact(value); }))
        context_.warn(tr("Volumes were rounded to %1 decimal places.").arg(list.scale.places()));
    list.unit = amounts.unit;
    if (!amounts.unit.isEmpty())
        list.origin = tr("%1, in %2").arg(origin, amounts.unit);
    return list;
}

} // namespace byway::io
