#include "core/analysis/equilibrium/bush.h"

namespace byway::assignment {

Bush::Bush(VertexId origin, std::vector<Trip> trips) : trips_(std::move(trips)), nodes_{{origin}} {}

void Bush::keepUsed(const LoadedArcs& loaded, Scratch& scratch) {
    auto& members = scratch.members;
    scratch.placeOf.assign(loaded.topology().graph.vertexCount(), std::nullopt);
    scratch.placeOf[nodes_[0].vertex] = 0;
    scratch.kept.clear();
    members = {{nodes_[0].vertex}};
    for (std::size_t node = 1; node < nodes_.size(); ++node) {
        const auto first = static_cast<std::uint32_t>(scratch.kept.size());
        double longest = 0;
        for (const BushArc& each : arcsInto(node)) {
            if (const auto tail = scratch.placeOf[nodes_[each.tail].vertex];
                tail && each.flow > 0 && !loaded.isClosed(each.arc)) {
                scratch.kept.push_back(each);
                longest = std::max(longest, members[*tail].longest + loaded[each.arc].time);
            }
        }
        if (const auto end = static_cast<std::uint32_t>(scratch.kept.size()); end > first) {
            scratch.placeOf[nodes_[node].vertex] = static_cast<std::uint32_t>(members.size());
            members.push_back({nodes_[node].vertex, longest, first, end});
        }
    }
}

void Bush::grow(const LoadedArcs& loaded, Scratch& scratch) {
    const auto& ends = loaded.topology().arcs;
    const RouteTree& tree = scratch.tree;
    auto& members = scratch.members;
    loaded.search(nodes_[0].vertex, searchOrder_, scratch.tree);
    keepUsed(loaded, scratch);

    // Follows the shortest route to `vertex` back to the bush, and adds that much of it.
    const auto join = [&](VertexId vertex) {
        for (; !scratch.placeOf[vertex]; vertex = ends[tree.parent[vertex]].tail)
            scratch.chain.push_back(vertex);
        double longest = members[*scratch.placeOf[vertex]].longest;
        for (const VertexId next : scratch.chain | std::views::reverse) {
            longest += loaded[tree.parent[next]].time;
            scratch.placeOf[next] = static_cast<std::uint32_t>(members.size());
            members.push_back({next, longest, 0, 0, true});
        }
        scratch.chain.clear();
        return longest;
    };
    for (std::size_t place = 1, used = members.size(); place < used; ++place) {
        const Scratch::Member member = members[place];
        const Arc last = tree.parent[member.vertex];
        if (std::ranges::find(scratch.kept.begin() + member.firstKept,
                              scratch.kept.begin() + member.endOfKept, last,
                              &BushArc::arc) != scratch.kept.begin() + member.endOfKept)
            continue;
        const bool isShorter = join(ends[last].tail) + loaded[last].time < member.longest;
        members[place].gainsArc = isShorter;
    }
    for (Trip& trip : trips_) {
        const double time = tree.time[trip.target];
        trip.time = time < kNever ? std::optional(time) : std::nullopt;
        if (trip.time)
            join(trip.target);
    }
    rebuild(loaded, scratch);
}

void Bush::rebuild(const LoadedArcs& loaded, Scratch& scratch) {
    // Of two members that tie, only the earlier can have an arc to the other.
    std::ranges::stable_sort(scratch.members, {}, &Scratch::Member::longest);
    nodes_.clear();
    arcs_.clear();
    const auto add = [&](Arc arc, double flow) {
        arcs_.push_back({arc, *scratch.placeOf[loaded.topology().arcs[arc].tail], flow});
    };
    for (const Scratch::Member& member : scratch.members) {
        for (std::size_t i = member.firstKept; i < member.endOfKept; ++i)
            add(scratch.kept[i].arc, scratch.kept[i].flow);
        if (member.gainsArc)
            add(scratch.tree.parent[member.vertex], 0);
        scratch.placeOf[member.vertex] = static_cast<std::uint32_t>(nodes_.size());
        nodes_.push_back({member.vertex, static_cast<std::uint32_t>(arcs_.size())});
    }
    for (const Trip& trip : trips_)
        if (trip.time)
            nodes_[*scratch.placeOf[trip.target]].demand = static_cast<double>(trip.volume);
}

void Bush::spread(Scratch& scratch) {
    scratch.passing.assign(nodes_.size(), 0);
    for (std::size_t node = nodes_.size() - 1; node > 0; --node) {
        const std::span<BushArc> into = arcsInto(node);
        const double through = scratch.passing[node] + nodes_[node].demand;
        double had = 0;
        for (const BushArc& each : into)
            had += std::max(each.flow, 0.0);
        for (BushArc& each : into) {
            each.flow = had > 0                  ? through * (std::max(each.flow, 0.0) / had)
                        : &each == &into.front() ? through
                                                 : 0;
            scratch.passing[each.tail] += each.flow;
        }
    }
}

double Bush::shift(LoadedArcs& loaded, SegmentPairs& found, Scratch& scratch) {
    if (arcs_.size() < nodes_.size())
        return 0;
    auto& labels = scratch.labels;
    labels.resize(nodes_.size());
    labels[0] = {};
    for (std::size_t node = 1; node < nodes_.size(); ++node) {
        Scratch::Label label{kNever, -kNever};
        for (BushArc& each : arcsInto(node)) {
            const Scratch::Label& tail = labels[each.tail];
            const double time = loaded[each.arc].time;
            if (tail.shortest + time < label.shortest) {
                label.shortest = tail.shortest + time;
                label.lastArcs[0] = &each;
            }
            if (each.flow > 0 && tail.longest + time > label.longest) {
                label.longest = tail.longest + time;
                label.lastArcs[1] = &each;
            }
        }
        labels[node] = label;
    }

    double lost = 0;
    for (auto node = static_cast<std::uint32_t>(nodes_.size() - 1); node > 0; --node) {
        if (const auto [quickest, slowest] = labels[node].lastArcs; !slowest || slowest == quickest)
            continue;
        for (auto& segment : scratch.segments)
            segment.clear();
        std::array at{node, node};
        do {
            const std::size_t side = at[0] >= at[1] ? 0 : 1;
            BushArc* last = labels[at.at(side)].lastArcs.at(side);
            scratch.segments.at(side).push_back(last);
            at.at(side) = last->tail;
        } while (at[0] != at[1]);
        const SegmentPair pair{scratch.segments[0], scratch.segments[1]};
        lost += shiftFlow(pair, loaded).lost;
        found.add(pair);
    }
    return lost;
}

} // namespace byway::assignment
