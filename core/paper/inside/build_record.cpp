#include "core/paper/inside/build_record.h"

#include "core/paper/builders/table_oracle.h"

#include <stdexcept>

namespace byway {
namespace {

template <class... Events>
bool isAnyOf(const BuildEvent& event) {
    return (std::holds_alternative<Events>(event) || ...);
}

std::optional<Cell> cellNamedBy(const BuildEvent& event) {
    return std::visit(
        [](const auto& each) -> std::optional<Cell> {
            if constexpr (requires { each.cell; })
                return each.cell;
            else
                return std::nullopt;
        },
        event);
}

} // namespace

std::shared_ptr<const BuildRecord> BuildRecord::watch(const std::shared_ptr<const Graph>& graph,
                                                      const BuildOptions& options,
                                                      const Control& control,
                                                      std::size_t mostEvents) {
    struct TooManyEvents : std::exception {};
    std::deque<BuildEvent> events;
    const auto keep = [&](const BuildEvent& event) {
        if (events.size() == mostEvents)
            throw TooManyEvents();
        events.push_back(event);
    };
    try {
        const auto record = std::make_shared<BuildRecord>(
            Oracle(buildByLadder(graph, options, control, keep).router), control);
        record->events_ = std::move(events);
        record->indexEvents();
        record->indexPairs();
        return record;
    } catch (const TooManyEvents&) {
        return nullptr;
    }
}

BuildRecord::BuildRecord(Oracle oracle, const Control& control)
    : oracle_(std::move(oracle)), parts_(tablesOf(oracle_)), subjects_{0} {
    if (!parts_)
        throw std::invalid_argument("this oracle does not hold the paper's tables");
    count_ = countCells(parts_->tables, control);
}

void BuildRecord::indexEvents() {
    using namespace event;
    changes_.resize(parts_->tables.keyIndex().slotCount());
    subjects_.clear();
    for (std::uint32_t moment = 0; const BuildEvent& each : events_) {
        subjects_.push_back(isAnyOf<YProbed, BridgeTried, BestImproved, Answered>(each)
                                ? subjects_.back()
                                : moment);
        if (isAnyOf<CutFound, CellFilled, CellLeftOpen>(each)) {
            changes_[cellNamedBy(each)->slot].push_back(moment);
        } else if (const auto* begun = std::get_if<LevelBegun>(&each)) {
            const Try before = tries_.empty() ? Try{} : tries_.back();
            tries_.push_back({*begun, before.isDiscarded ? before.lo : before.radius,
                              before.isDiscarded ? before.redone + 1 : 0, moment});
        } else if (isAnyOf<FastBegun>(each)) {
            tries_.back().fastBegin = moment;
        } else if (isAnyOf<LevelChecked>(each)) {
            tries_.back().checked = moment;
        } else if (isAnyOf<LevelDiscarded>(each)) {
            tries_.back().isDiscarded = true;
        }
        ++moment;
    }
}

void BuildRecord::indexPairs() {
    for (const VertexId u : parts_->network.vertexIds()) {
        auto& row = outcomes_.emplace_back();
        for (const VertexId v : parts_->network.vertexIds()) {
            const Slot first = parts_->tables.slotsOf(u, v).begin;
            Moment lasting = 0;
            for (Slot slot = first; slot < first + countCells(parts_->tables, u, v).cells; ++slot) {
                // An unchecked build may leave a cell open until its last moment.
                const Moment filling = fillingOf({u, v, slot});
                lasting = std::max(lasting,
                                   isAnyOf<event::CellLeftOpen>(event(filling)) ? last() : filling);
            }
            row.emplace_back(stateOfCells(u, v, last()), lasting);
        }
    }
}

const BuildRecord::Try* BuildRecord::tryAt(Moment moment) const {
    const auto next = std::ranges::upper_bound(tries_, moment, {}, &Try::begin);
    return next == tries_.begin() || moment == last() ? nullptr : &*std::prev(next);
}

CellState BuildRecord::finalStateOf(const Cell& cell) const {
    const Length excess = parts_->tables.excess(cell.slot);
    if (excess >= kInfinite)
        return cell::NoPath{};
    const Length distance = parts_->paths.distance(cell.source, cell.target) + excess;
    if (const auto& ladder = parts_->ladder)
        return cell::Filled{distance, cell::Origin{levelOf(ladder->levels, distance),
                                                   ladder->provenance.fault(cell.source, cell.slot),
                                                   ladder->provenance.witness(cell.slot)}};
    return cell::Filled{distance, std::nullopt};
}

CellState BuildRecord::stateOf(const Cell& cell, Moment moment) const {
    if (!isWatched())
        return finalStateOf(cell);
    const std::vector<std::uint32_t>& changes = changes_[cell.slot];
    const Try* now = tryAt(moment);
    Length below = !now ? 0 : moment >= now->checked && !now->isDiscarded ? now->radius : now->lo;
    if (const auto next = std::ranges::upper_bound(changes, moment); next != changes.begin()) {
        const Moment change = *std::prev(next);
        const Try* then = tryAt(change);
        if (!then)
            return cell::NoPath{};
        if (!then->isDiscarded || moment < then->end()) {
            // The event before a change belongs to its question.
            if (const auto* filled = std::get_if<event::CellFilled>(&event(change)))
                return cell::Filled{
                    filled->distance,
                    cell::Origin{then->level,
                                 std::get<event::CellAsked>(event(subjects_[change - 1])).fault,
                                 filled->witness}};
            below = std::max(below, then->radius);
        }
    }
    return moment == last() ? CellState(cell::NoPath{}) : cell::Open{below};
}

PairState BuildRecord::stateOf(VertexId u, VertexId v, Moment moment) const {
    if (!isWatched())
        return stateOfCells(u, v, moment);
    const auto& [state, lasting] = outcomes_[u][v];
    if (moment >= lasting)
        return state;
    // Before that, only a discarded try at its own level can have finished it.
    const Try* now = tryAt(moment);
    const auto* finished = std::get_if<pair::Finished>(&state);
    return now && now->isDiscarded && finished && finished->level == now->level
               ? stateOfCells(u, v, moment)
               : pair::Unfinished{};
}

PairState BuildRecord::stateOfCells(VertexId u, VertexId v, Moment moment) const {
    if (countCells(parts_->tables, u, v).cells == 0)
        return pair::Unconnected{};
    std::optional<pair::Finished> finished;
    const PairSlots slots = parts_->tables.slotsOf(u, v);
    for (Slot slot = slots.begin; slot < slots.end; ++slot) {
        const CellState state = stateOf({u, v, slot}, moment);
        if (std::holds_alternative<cell::Open>(state))
            return pair::Unfinished{};
        if (const auto* filled = std::get_if<cell::Filled>(&state))
            finished = {filled->origin ? std::max(std::optional(filled->origin->level),
                                                  finished.value_or(pair::Finished{}).level)
                                       : std::nullopt};
    }
    return finished ? PairState(*finished) : pair::NoDetour{};
}

Moment BuildRecord::fillingOf(const Cell& cell) const {
    return !isWatched() || changes_[cell.slot].empty() ? last() : changes_[cell.slot].back();
}

std::optional<Cell> BuildRecord::cellAt(Moment moment) const {
    return cellNamedBy(event(subjects_[moment]));
}

std::optional<std::pair<VertexId, VertexId>> BuildRecord::pairAt(Moment moment) const {
    if (const auto* found = std::get_if<event::KeysFound>(&event(moment)))
        return std::pair(found->source, found->target);
    const auto cell = cellAt(moment);
    return cell ? std::optional(std::pair(cell->source, cell->target)) : std::nullopt;
}

BuildRecord::Stride BuildRecord::strideOf(Moment moment) const {
    using namespace event;
    const BuildEvent& each = event(moment);
    const bool isFirstOfItsKind = moment == 0 || event(moment - 1).index() != each.index();
    if (isAnyOf<LevelBegun, FastBegun, LevelChecked, LevelDiscarded, Finished>(each) ||
        (isFirstOfItsKind && isAnyOf<TreeFound, PriorityDrawn>(each)))
        return Stride::Phase;
    return isAnyOf<CutFound, SearchBegun, YProbed, CellAsked, BridgeTried, BestImproved, Answered>(
               each)
               ? Stride::Line
               : Stride::Cell;
}

Moment BuildRecord::stepped(Moment from, int steps, Stride stride, const Pairs& only) const {
    const auto stopsAt = [&](Moment moment) {
        const Stride own = strideOf(moment);
        if (own < stride || own == Stride::Phase || only.empty())
            return own >= stride;
        const auto pair = pairAt(moment);
        return pair && std::ranges::count(only, *pair) != 0;
    };
    const Moment end = steps > 0 ? last() : 0;
    for (int left = std::abs(steps); left > 0 && from != end;) {
        from = steps > 0 ? from + 1 : from - 1;
        left -= stopsAt(from) ? 1 : 0;
    }
    return from;
}

} // namespace byway
