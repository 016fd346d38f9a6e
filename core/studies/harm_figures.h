#pragma once

#include "core/model/changed_network.h"
#include "core/model/earlier_ranking.h"
#include "core/model/traffic.h"
#include "core/report/table.h"

namespace byway {

/// The true figure lies within this many standard errors about 19 times in 20.
inline constexpr double kMarginErrors = 2;

/// Turns Harms that were counted over one Scope into values, shares and words.
struct HarmFigures {
    HarmFigures() = default;
    HarmFigures(const Snapshot& snapshot, const Traffic& traffic, const ChangedNetwork& network,
                const Scope& counted);
    explicit HarmFigures(const EarlierRanking& earlier);

    Scope scope;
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
    /// Returns "cuts 2.1%", or else "+5.6%". An estimate has a "≈".
    QString brief(const Harm& harm, bool isMadeExact = false) const;

    /// Adds the columns of `table.harm`.
    void addColumns(Table& table) const;
    /// Does the same for a table that has an order of its own, and so is no ranking by `harm`.
    /// People are not shown its worst pairs.
    void addColumns(Table& table, std::function<Harm(std::size_t row)> harm) const;
    /// Adds the totals, and says what was counted. If the totals are those of a changed network,
    /// `start` has its changes.
    void addScope(Output& output, const Snapshot& snapshot, const Scenario& start = {}) const;
};

} // namespace byway
