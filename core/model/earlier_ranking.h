#pragma once

#include "core/model/graph_data.h"

namespace byway {

/// The figures that an earlier state of the network showed, which edits are compared with.
struct EarlierRanking {
    /// The demand that one failure cut, and the travel that it added.
    struct Figures {
        Total cut = 0;
        Total added = 0;
        bool operator==(const Figures&) const = default;
    };
    struct Totals {
        Total demand = 0;
        Total routedDemand = 0;
        Total travel = 0;
        Total singlePoints = 0;
        Figures worstLink;
        WeightScale lengthScale;
        WeightScale volumeScale;
        bool hasNegativeLengths = false;
        bool isUndirected = false;
        bool isAllDirected = false;
        bool operator==(const Totals&) const = default;
    };

    Totals totals;
    /// These are what `--weight` takes, and where the demands came from, if there were any.
    QString length;
    QString demandOrigin;
    /// No edit had been made yet.
    bool isOfImport = false;

    /// The figures go by the positions in these two.
    Column ids;
    QList<EdgeRecord> edges;
    IdVector<VertexId, std::optional<Figures>> ofVertex;
    IdVector<EdgeId, std::optional<Figures>> ofEdge;
    /// Each edge has the figures of its link.
    IdVector<EdgeId, std::optional<Figures>> ofLink;

    /// Makes the figures go by the positions of `data`, and leaves them all empty.
    void startOn(const GraphData& data);
    /// Returns the same, by the positions of `data`. What is new there has no figures.
    EarlierRanking carriedTo(const GraphData& data) const;
    bool hasFiguresOf(const EarlierRanking& other) const {
        return totals == other.totals && ofVertex == other.ofVertex && ofEdge == other.ofEdge &&
               ofLink == other.ofLink;
    }
};

} // namespace byway
