#pragma once

#include "core/analysis/advice.h"
#include "core/analysis/damage.h"
#include "core/analysis/link_pairs.h"
#include "core/analysis/load.h"
#include "core/io/candidate_table.h"
#include "core/model/capacities.h"
#include "core/model/traffic.h"
#include "core/report/wording.h"

#include <map>

namespace byway {

/// Holds the ranking of an earlier state of the network, which later ones are compared with.
struct Baseline {
    Snapshot snapshot;
    Traffic traffic;
    std::shared_ptr<const WeakPoints> points;
};

struct GroupHarms {
    std::map<QString, ElementSet> groups;
    SetHarms harms;
};

/// Holds each arc's load, intact and under its worst single failure.
struct Loads {
    Capacities capacities;
    Impact intact;
    LoadOptions::Worst worst = LoadOptions::Worst::OverLinks;
    std::vector<ArcLoad> arcs;
};

struct Suggestions {
    Candidates candidates;
    Advice advice;
    bool isOverLinks = true;
};

/// Describes what one set of failures does to the whole network.
struct FailureEffect {
    FailureList failures;
    Impact impact;
    std::vector<VertexId> cutOff;
    /// These have the same arcs. They are empty in an estimate.
    std::vector<ArcLoad> before;
    std::vector<ArcLoad> after;
};

/// Says which failures are listed, and in what order. The conditions combine.
struct RowFilter {
    enum class Subject { Links, Vertices, Pairs, Groups, Load };
    enum class Order { Harm, Added, Stretch, Name };

    Subject subject = Subject::Links;
    /// Each edge fails by itself, and not with the rest of its link.
    bool byDirection = false;
    bool onlyDetours = false;
    bool onlyCuts = false;
    /// This keeps those that do less harm than in the baseline.
    bool onlyImproved = false;
    /// A row's name must hold this.
    QString text;
    Order order = Order::Harm;
    std::optional<std::size_t> top;
    QString groupAttribute;
    /// If this is empty, the capacity is found by its name.
    QString capacityAttribute;

    bool operator==(const RowFilter&) const = default;
};

/// Holds all that is known of one network, for the window and its report. A part is null until it
/// has been worked out. It is cheap to copy, so a worker can hold one.
struct Findings {
    Snapshot snapshot;
    Traffic traffic;
    RowFilter filter;

    std::shared_ptr<const WeakPoints> points;
    std::shared_ptr<const Baseline> baseline;
    std::shared_ptr<const LinkPairs> pairs;
    std::shared_ptr<const GroupHarms> groups;
    std::shared_ptr<const Loads> loads;
    std::shared_ptr<const Suggestions> suggestions;
    std::shared_ptr<const FailureEffect> effect;

    /// Returns whether there is an exact ranking, and a baseline from before some edit.
    bool isCompared() const {
        return points && !points->isEstimate() && baseline && baseline->points != points;
    }
};

/// Returns the options for an exact analysis, and for one that takes about a second: an estimate,
/// on a large network.
AnalysisOptions exactOptions(const Snapshot& snapshot, const Traffic& traffic);
AnalysisOptions quickOptions(const Snapshot& snapshot, const Traffic& traffic);
/// Returns whether the network is small enough for loads and suggestions to be worked out unasked.
bool isQuickToPlan(const Snapshot& snapshot, const Traffic& traffic);

// These throw Cancelled, or InputError.

/// Unless `isExact`, a large network gets an estimate.
LinkPairs findPairs(const Findings& findings, bool isExact, const Control& control);
GroupHarms findGroupHarms(const Findings& findings, bool isExact, const Control& control);
FailureEffect findEffect(const Findings& findings, bool isExact, const Control& control);
Loads findLoads(const Findings& findings, const Control& control);

Suggestions findSuggestions(const Findings& findings, const io::CandidateChoice& choice,
                            const std::optional<Oracle>& oracle, const Control& control);

} // namespace byway
