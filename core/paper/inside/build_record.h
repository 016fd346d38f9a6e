#pragma once

#include "core/paper/inside/cells.h"
#include "core/routing/builder.h"
#include "core/routing/oracle.h"

#include <deque>

namespace byway {

/// Numbers the events of a build. The state at a moment is that just after its event.
using Moment = std::size_t;

namespace cell {
struct Open {
    /// No path shorter than this has been found. It is 0 until a level has looked.
    Length below = 0;

    bool operator==(const Open&) const = default;
};
struct NoPath {
    bool operator==(const NoPath&) const = default;
};
struct Origin {
    std::size_t level = 0;
    /// For a segment, this is the y of that moment.
    Fault fault;
    Witness witness;

    bool operator==(const Origin&) const = default;
};
struct Filled {
    Length distance = 0;
    /// Only a ladder has this.
    std::optional<Origin> origin;

    bool operator==(const Filled&) const = default;
};
} // namespace cell
using CellState = std::variant<cell::Open, cell::NoPath, cell::Filled>;

namespace pair {
/// There is no path between the two, so the pair has no cells.
struct Unconnected {};
/// Every failure that the pair has a cell for leaves no path.
struct NoDetour {};
struct Unfinished {};
struct Finished {
    /// This is the level that filled its last cell, if there is a ladder.
    std::optional<std::size_t> level;
};
} // namespace pair
using PairState = std::variant<pair::Unconnected, pair::NoDetour, pair::Unfinished, pair::Finished>;

/// An oracle with the paper's tables, and the events of its build, from which the state of any
/// cell at any moment is read. Ids and lengths are the NormalizedGraph's. It is immutable.
class BuildRecord {
public:
    static constexpr std::size_t kMostVertices = 200;
    /// A record holds 48 bytes for each event.
    static constexpr std::size_t kMostEvents = 8'000'000;

    /// Runs the paper's builder, which planBuild() must allow. Returns null past `mostEvents`.
    static std::shared_ptr<const BuildRecord> watch(const std::shared_ptr<const Graph>& graph,
                                                    const BuildOptions& options,
                                                    const Control& control = {},
                                                    std::size_t mostEvents = kMostEvents);
    /// This record has only the last moment. `oracle` must hold the paper's tables.
    explicit BuildRecord(Oracle oracle, const Control& control = {});

    const Oracle& oracle() const { return oracle_; }
    const OracleParts& parts() const { return *parts_; }
    const CellCount& count() const { return count_; }
    bool isWatched() const { return !tries_.empty(); }
    Moment last() const { return events_.size() - 1; }
    const BuildEvent& event(Moment moment) const { return events_.at(moment); }

    /// One try at a level. It extends the radius `lo`, which is 0 at level 0.
    struct Try : event::LevelBegun {
        Length lo = 0;
        /// This counts the level's earlier tries.
        std::size_t redone = 0;
        Moment begin = 0;
        Moment fastBegin = 0;
        Moment checked = 0;
        bool isDiscarded = false;

        Moment end() const { return checked + (isDiscarded ? 1 : 0); }
    };
    const std::vector<Try>& tries() const { return tries_; }
    /// Returns null before the first try, and at the last moment.
    const Try* tryAt(Moment moment) const;

    /// Reads the events alone if the build was watched, and the tables if not.
    CellState stateOf(const Cell& cell, Moment moment) const;
    PairState stateOf(VertexId u, VertexId v, Moment moment) const;
    /// Returns when a cell got its lasting state.
    Moment fillingOf(const Cell& cell) const;
    /// Returns the cell that the builder is working on, or checking.
    std::optional<Cell> cellAt(Moment moment) const;
    /// Returns the latest event of a kind, which there must be, up to `moment`.
    template <class Event>
    const Event& latest(Moment moment) const {
        while (!std::holds_alternative<Event>(event(moment)))
            --moment;
        return std::get<Event>(event(moment));
    }

    /// Each stride also stops wherever a longer one does.
    enum class Stride { Line, Cell, Phase };
    using Pairs = std::vector<std::pair<VertexId, VertexId>>;
    /// Moves by `steps` in either direction, as far as the first or the last moment. Unless `only`
    /// is empty, work on other pairs is passed over.
    Moment stepped(Moment from, int steps, Stride stride, const Pairs& only = {}) const;

private:
    Stride strideOf(Moment moment) const;
    std::optional<std::pair<VertexId, VertexId>> pairAt(Moment moment) const;
    CellState finalStateOf(const Cell& cell) const;
    PairState stateOfCells(VertexId u, VertexId v, Moment moment) const;
    void indexEvents();
    void indexPairs();

    Oracle oracle_;
    const OracleParts* parts_;
    CellCount count_;
    std::deque<BuildEvent> events_{event::Finished{}};
    std::vector<Try> tries_;
    /// An event within a question, or a search for y, has the moment at which that began. Any
    /// other has its own.
    std::vector<std::uint32_t> subjects_;
    /// Each slot has the moments at which it was cut, filled or left open.
    std::vector<std::vector<std::uint32_t>> changes_;
    /// Each pair has its last state, and the moment from which that lasts. A frame reads them all.
    IdVector<VertexId, IdVector<VertexId, std::pair<PairState, Moment>>> outcomes_;
};

} // namespace byway
