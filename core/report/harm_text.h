#pragma once

#include "core/analysis/harm.h"
#include "core/io/writer/json_writer.h"
#include "core/model/snapshot.h"
#include "core/model/traffic.h"

namespace byway {

using JsonMembers = QList<std::pair<QString, io::Json>>;

/// The true figure lies within this many standard errors about 19 times in 20.
inline constexpr double kMarginErrors = 2;

/// Writes the figures of Harms that were counted over one Scope. Its arguments must outlive it.
class HarmText {
public:
    HarmText(const Snapshot& snapshot, const Traffic& traffic, const Scope& scope);

    const Snapshot& snapshot() const { return snapshot_; }
    const Traffic& traffic() const { return traffic_; }
    /// Returns 2 where the figures count each pair both ways but people would count it once, or
    /// else 1.
    Total timesCounted() const { return timesCounted_; }
    const Scope& scope() const { return scope_; }
    bool hasDemands() const { return traffic_.demands.areListed(); }

    /// These are exact, for programs.
    QString exactVolume(Total volume) const;
    QString exactTravel(Total travel) const;
    /// These are rounded, for people. With no demands, a pair of an undirected graph counts once.
    QString volume(Total volume) const;
    QString travel(Total travel) const;

    /// These are "Pairs cut" and "Added distance (km)", or their like for demands.
    QStringList headings() const;
    /// Each has its share of the intact total and, in an estimate, its margin.
    QString cut(const Harm& harm) const;
    QString added(const Harm& harm) const;
    /// With negative lengths, neither a share of all travel nor a stretch means anything.
    bool hasRatios() const { return !snapshot_.graph().isReweighted(); }
    /// Returns "5.6%" or, where there are no ratios, the added travel itself.
    QString addedAmount(const Harm& harm) const;
    /// Returns text such as "×1.25" or "cut off", or an empty string.
    QString stretch(const Harm& harm) const;
    /// These are the shares alone, from 0.
    double cutShare(const Harm& harm) const;
    double addedShare(const Harm& harm) const;
    /// Returns "cuts 2.1%", or else "+5.6%". An estimate starts with "≈".
    QString brief(const Harm& harm) const;
    /// Says what was counted and, for an estimate, from how many sources.
    QStringList scopeLines() const;

    JsonMembers scopeJson() const;
    JsonMembers json(const Harm& harm) const;
    /// Both lists start with the columns of the first release.
    QStringList csvHeader() const;
    QStringList csv(const Harm& harm) const;

private:
    /// Lists, by name, the figures that demands or sampling add.
    QList<std::pair<QString, QString>> extraFigures(const Harm& harm) const;

    const Snapshot& snapshot_;
    const Traffic& traffic_;
    const Scope& scope_;
    Total timesCounted_;
};

/// These identify an edge, and the link that it is part of.
JsonMembers edgeJson(const GraphData& data, EdgeId edge);
JsonMembers linkJson(const GraphData& data, EdgeId edge);

/// Returns text such as "A to B", or an empty string.
QString worstPairText(const Snapshot& snapshot, const Harm& harm);
/// Returns text such as "4.2%". A share that is not zero never shows as zero.
QString percentText(double share);

} // namespace byway
