#pragma once

#include "core/paper/builders/find_y.h"
#include "core/paper/tables/provenance.h"

namespace byway {

/// A slot of the tables, with the pair that it belongs to.
struct Cell {
    VertexId source{};
    VertexId target{};
    Slot slot = 0;

    bool operator==(const Cell&) const = default;
};

/// What the paper's builder does, in the order in which it first does each. Ids and lengths are
/// the NormalizedGraph's.
namespace event {

// The builder does these four for all sources at once, and reports them when it has finished.
struct TreeFound {
    VertexId source{};
};
struct PriorityDrawn {
    VertexId vertex{};
};
struct KeysFound {
    VertexId source{};
    VertexId target{};
};
struct CutFound {
    Cell cell;
};

/// One try at a level begins. Level 0 has samples in place of a bridging set.
struct LevelBegun {
    std::size_t level = 0;
    Length radius = 0;
    BridgingSet bridgingSet;
};
struct SampleSolved {
    SampleId sample{};
};
struct FastBegun {};

/// The search for y, which precedes the question for a segment's cell.
struct SearchBegun {
    Cell cell;
};
using YProbed = YProbe;

struct CellAsked {
    Cell cell;
    Fault fault;
};
/// Extend tried a bridging vertex or a heavy arc. Each part is what the level below answered.
struct BridgeTried {
    Witness bridge;
    Length before = 0;
    /// This is not asked for if `before` rules the bridge out.
    Distance after;
};
struct BestImproved {
    Length total = 0;
};
struct Answered {
    /// This is the radius if nothing shorter was found.
    Length distance = 0;
};
struct CellFilled {
    Cell cell;
    Length distance = 0;
    Witness witness;
};
struct CellLeftOpen {
    Cell cell;
};

/// The oracle's own path to the tail of `arc`, with the arc, has `length`, which beats the cell.
struct MissFound {
    Cell cell;
    Fault fault;
    ArcId arc{};
    Length length = 0;
};
struct LevelChecked {
    std::size_t misses = 0;
    std::size_t settled = 0;
};
/// All that this try filled is emptied, and another try follows.
struct LevelDiscarded {};
struct Finished {};

} // namespace event

using BuildEvent =
    std::variant<event::TreeFound, event::PriorityDrawn, event::KeysFound, event::CutFound,
                 event::LevelBegun, event::SampleSolved, event::FastBegun, event::SearchBegun,
                 event::YProbed, event::CellAsked, event::BridgeTried, event::BestImproved,
                 event::Answered, event::CellFilled, event::CellLeftOpen, event::MissFound,
                 event::LevelChecked, event::LevelDiscarded, event::Finished>;

/// An empty observer is off. Any other is called on the building thread, and may throw to stop the
/// build. It changes nothing in the oracle.
using BuildObserver = std::function<void(const BuildEvent&)>;

/// Runs `body` for every source: on all threads, or in order on this one if it is observed.
void forEachSource(std::size_t count, const Stage& stage, const BuildObserver& observer,
                   const std::function<void(VertexId)>& body);

/// Reports the trees, the priorities, the keys and the cells that have no path.
void reportLayout(const Tables& tables, const Provenance& provenance,
                  const BuildObserver& observer);

} // namespace byway
