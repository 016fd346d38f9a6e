#include "core/studies/outages.h"

#include "core/graph/links.h"
#include "core/model/amounts.h"
#include "core/model/text.h"
#include "core/model/units.h"
#include "core/report/wording.h"

namespace byway {
namespace {

using EdgeShares = IdVector<EdgeId, std::optional<double>>;

double lengthInOwnUnits(const Snapshot& snapshot, EdgeId edge) {
    return double(snapshot.graph().ownWeight(edge)) / snapshot.scaled().scale.unitsInOne();
}

/// `choice` is an attribute, or one time for every edge.
Amounts timesOf(const GraphData& data, const QString& choice) {
    const auto [number, unit] = splitUnit(choice);
    if (findName(data.edgeAttributes.names(), choice) || !(toReal(number) >= 0))
        return edgeAmounts(data, choice, unitInName);
    return {{std::size_t(data.edges.size()), toDecimal(number)}, unit};
}

EdgeShares sharesByTimes(const GraphData& data, const Options& options, QStringList& warnings) {
    const Amounts up = timesOf(data, options[kTimeBetweenFailures]);
    const Amounts down = timesOf(data, options[kTimeToRepair]);
    const auto ratio = up.unit.isEmpty() || down.unit.isEmpty() ? 1 : unitRatio(down.unit, up.unit);
    if (!ratio)
        throw InputError(tr("the times between failures are in %1, and those to repair in %2")
                             .arg(up.unit, down.unit));
    if (up.unit.isEmpty() != down.unit.isEmpty())
        warnings << tr("Only one of the two times has a unit, so both were taken to be in %1.")
                        .arg(up.unit + down.unit);
    EdgeShares shares(data.edges.size());
    for (const EdgeId edge : data.edgeIds())
        if (const auto between = up.real(index(edge)), repair = down.real(index(edge));
            between && repair)
            shares[edge] = *repair == 0 ? 0 : *repair * *ratio / (*between + *repair * *ratio);
    return shares;
}

EdgeShares sharesByAttribute(const GraphData& data, const QString& attribute,
                             QStringList& warnings) {
    const Amounts amounts = edgeAmounts(data, attribute);
    if (!amounts.unit.isEmpty() && amounts.unit != u"%")
        throw InputError(tr("%1 is in %2, but an unavailability is a share of the time")
                             .arg(quoted(attribute), amounts.unit));
    EdgeShares shares(data.edges.size());
    for (const EdgeId edge : data.edgeIds())
        if (const auto value = amounts.real(index(edge)))
            shares[edge] = amounts.unit.isEmpty() ? *value : *value / 100;
    if (2 * std::ranges::count_if(shares, [](auto share) { return share > 0.5; }) >
        data.edges.size())
        warnings << tr("By %1, most edges are down for over half of the time. It may be their "
                       "availability.")
                        .arg(quoted(attribute));
    return shares;
}

} // namespace

Outages::Outages(const StudyInput& input, const ChangedNetwork& network) {
    const Snapshot& snapshot = input.snapshot;
    const GraphData& data = snapshot.data();
    const Options& options = input.options;
    EdgeShares shares(data.edges.size());
    if (options.has(&kUnavailability)) {
        shares = sharesByAttribute(data, options[kUnavailability], warnings);
        assumption = tr("The share of the time down is %1.").arg(quoted(options[kUnavailability]));
    } else if (options.has(&kTimeBetweenFailures)) {
        shares = sharesByTimes(data, options, warnings);
        assumption =
            tr("The time between failures is %1, and that to repair %2.")
                .arg(quoted(options[kTimeBetweenFailures]), quoted(options[kTimeToRepair]));
    } else {
        const bool isGiven = options.has(&kUnavailabilityPerLength);
        const QString unit = data.lengthUnit();
        const QString rate =
            isGiven ? options[kUnavailabilityPerLength] : usualRatePerLength(snapshot);
        if (!(toReal(rate) >= 0))
            throw InputError(
                tr("the rate must be a number, 0 or more, and not %1").arg(quoted(rate)));
        for (const EdgeId edge : data.edgeIds())
            shares[edge] = *toReal(rate) * lengthInOwnUnits(snapshot, edge);
        assumption = (isGiven ? tr("The share of the time down is %1 for each %2.")
                              : tr("The share of the time down is only assumed: %1 for each %2."))
                         .arg(rate, unit.isEmpty() ? tr("unit of length") : singularUnit(unit));
    }
    assumption +=
        u' ' + (options[kOverLinks]
                    ? tr("Links are taken to fail independently, each in both directions at once.")
                    : tr("Edges are taken to fail independently."));

    qsizetype lacking = 0;
    for (const std::vector<Failure>& failure : singleFailures(*network.left, options[kOverLinks])) {
        if (!network.isLeft(failure[0]))
            continue;
        Outage& outage = all.emplace_back(Outage{ElementSet(failure).all<EdgeId>()});
        for (const EdgeId edge : outage.edges) {
            if (shares[edge].value_or(0) < 0 || shares[edge] > 1)
                throw InputError(
                    tr("%1 would be down for a share of %2 of the time, which is not from 0 to 1")
                        .arg(quoted(snapshot.name(edge)), realText(*shares[edge])));
            outage.unavailability = std::max(outage.unavailability, shares[edge].value_or(0));
            lacking += shares[edge] ? 0 : 1;
        }
    }
    if (lacking > 0)
        warnings
            << tr("Edges with no figure for how often they are down, which counts as never: %1.")
                   .arg(lacking);
}

QString usualRatePerLength(const Snapshot& snapshot) {
    double total = 0;
    double longest = 0;
    for (const EdgeId edge : snapshot.graph().edgeIds()) {
        total += lengthInOwnUnits(snapshot, edge);
        longest = std::max(longest, lengthInOwnUnits(snapshot, edge));
    }
    const double rate =
        total > 0 ? std::min(1e-3 * double(snapshot.graph().edgeCount()) / total, 0.3 / longest)
                  : 1e-3;
    return roughText(QString::number(rate, 'g', 1).toDouble());
}

std::optional<QString> problemWithOutages(const Options& options) {
    if (options.has(&kTimeBetweenFailures) != options.has(&kTimeToRepair))
        return tr("--mtbf and --mttr go together");
    const std::array given{options.has(&kUnavailability), options.has(&kUnavailabilityPerLength),
                           options.has(&kTimeBetweenFailures)};
    if (std::ranges::count(given, true) != 1)
        return tr(
            "risk needs just one of --unavailability, --unavailability-per-length and --mtbf");
    if (options.has(&kUnavailabilityPerLength) && !(toReal(options[kUnavailabilityPerLength]) >= 0))
        return tr("--unavailability-per-length takes a number, 0 or more");
    return std::nullopt;
}

} // namespace byway
