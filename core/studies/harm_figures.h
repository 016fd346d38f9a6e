#pragma once

#include "core/model/changed_network.h"
#include "core/model/earlier_ranking.h"
#include "core/model/tr.h"
#include "core/model/traffic.h"
#include "core/report/table.h"

namespace byway {

/// The true figure lies within this many standard errors about 19 times in 20.
inline constexpr double kMarginErrors = 2;

/// Says how closely the traffic settled, where it was routed with congestion.
struct CongestionFigures {
    /// This is the widest gap of the solutions that the figures rest on.
    double gap = 0;
    double gapWanted = 0;
    /// These two are of the network that the totals are of. The objective is in the file's units.
    std::size_t iterations = 0;
    double objective = 0;
    /// A change in the total travel below this share of it counts as none.
    double error = 0;
    /// These say where the volume-delay functions came from.
    QStringList notes;

    /// Of the failures that a result is about, only the likeliest may have been tried.
    struct Tried {
        QString kind;
        std::size_t count = 0;
        std::size_t of = 0;
    };
    std::vector<Tried> tried;

    bool isRough() const { return gap > gapWanted; }
    /// Returns text such as "40 of 634 links and 10 of 416 vertices", or nothing if all were tried.
    QString triedText() const;
    /// Returns text such as "with congestion, gap 8.1e-08".
    QString brief() const;
    /// Says the same in full.
    QString sentence() const;
};

/// Turns Harms that were counted over one SampleTotals into values, shares and words.
struct HarmFigures {
    HarmFigures() = default;
    HarmFigures(const Snapshot& snapshot, const Traffic& traffic, const ChangedNetwork& network,
                const SampleTotals& counted);
    explicit HarmFigures(const EarlierRanking& earlier);

    SampleTotals sampleTotals;
    WeightScale lengthScale;
    WeightScale volumeScale;
    QString unit;
    bool hasDemands = false;
    QString demandOrigin;
    Total totalDemand = 0;
    /// With negative lengths, neither a share of all travel nor a stretch means anything.
    bool hasRatios = true;
    /// People count a pair of an undirected graph once, where the figures count it each way.
    int timesCounted = 1;
    /// With this, the lengths are travel times, and added travel may be negative.
    std::optional<CongestionFigures> congestion;

    bool isRough() const { return congestion && congestion->isRough(); }
    bool hasTriedAll() const { return !congestion || congestion->triedText().isEmpty(); }
    Amount volume(Total units) const { return {units, volumeScale, timesCounted}; }
    Amount travel(Total units) const {
        return {units, WeightScale(volumeScale.places() + lengthScale.places()), timesCounted};
    }
    /// This is "km", or "demand × km".
    QString travelUnit() const;

    double cutShare(const Harm& harm) const;
    double addedShare(const Harm& harm) const;
    /// Each has its share of the whole and, in an estimate, its margin.
    Amount cut(const Harm& harm) const;
    Amount added(const Harm& harm) const;
    /// Gives the demand that starts or ends at failed vertices its share of all demand.
    Amount ownTraffic(Total units) const;
    /// Returns "5.6%" or, where there are no ratios, the added travel itself.
    QString addedText(const Harm& harm) const;
    /// Does the same with its sign and, in an estimate, a "≈". With congestion, 0 is "no change".
    QString changeText(const Harm& harm, bool isMadeExact = false) const;
    /// Returns "cuts 2.1%", or else changeText().
    QString brief(const Harm& harm, bool isMadeExact = false) const;

    /// Adds the columns of `table.harm`.
    void addColumns(Table& table) const;
    /// Does the same for a table that has an order of its own, and so is no ranking by `harm`.
    /// People are not shown its worst pairs.
    void addColumns(Table& table, std::function<Harm(std::size_t row)> harm) const;
    /// Tells a spreadsheet's reader of congestion and its gap. addColumns() does this too.
    void addRouting(Table& table) const;
    /// Adds the totals, and says what was counted. If the totals are those of a changed network,
    /// `start` has its changes. An estimate gets the caution `ifEstimate`, with %1 for the sources
    /// that were sampled and %2 for all.
    void addScope(Output& output, const Snapshot& snapshot, const Scenario& start = {},
                  const QString& ifEstimate = tr(
                      "These are estimates, from %1 of %2 sources. Each ± is two standard "
                      "errors, and a count of pairs cut with no ≈ is exact.")) const;
};

} // namespace byway
