#pragma once

#include "core/studies/impact.h"
#include "core/studies/ranking.h"
#include "core/studies/studies.h"

namespace byway {

/// One tab of the window's list.
struct ListTab {
    const Study* study = nullptr;
    const Study::Listing* listing = nullptr;
    bool operator==(const ListTab&) const = default;
};
std::vector<ListTab> listTabs(Study::Listing::Place place = Study::Listing::Place::Network);

/// Says which rows are listed, and in what order. The conditions combine.
struct RowFilter {
    enum class Order { Harm, Added, Stretch, Name };

    ListTab tab = listTabs().front();
    /// Each edge fails by itself, and not with the rest of its link.
    bool byDirection = false;
    bool onlyDetours = false;
    bool onlyCuts = false;
    /// This keeps those that do less harm than in the earlier ranking.
    bool onlyImproved = false;
    /// These two count only where the network has roads; see RoadListing.
    bool bySegment = false;
    bool withConnectors = false;
    /// A row's name must hold this.
    QString text;
    Order order = Order::Harm;
    std::optional<std::size_t> top;

    bool operator==(const RowFilter&) const = default;
};

/// All that is known of one network, for the window and its report. It is cheap to copy, so a
/// worker can hold one.
struct Findings {
    /// The scenario here is the open one, and the options are those that the user chose.
    StudyInput given;
    /// The scenario is only the worst failure, on show. The user has not chosen it.
    bool isOnlyShown = false;
    RowFilter filter;
    std::map<const Study*, StudyResultPtr> results;

    const Snapshot& snapshot() const { return given.snapshot; }
    StudyInput inputFor(const Study& study) const;

    /// Each of these is null until it has been worked out.
    const StudyResult* resultOf(const Study& study) const;
    const Ranking* ranking() const { return resultAs<Ranking>(rankingStudy()); }
    const ScenarioImpact* impact() const { return resultAs<ScenarioImpact>(impactStudy()); }

    /// `Result` must be the type that the study gives.
    template <class Result>
    const Result* resultAs(const Study& study) const {
        return static_cast<const Result*>(resultOf(study));
    }
    /// Returns how the result routed the traffic, such as "by fixed lengths", if there is a choice.
    QString routingOf(const StudyResult& result) const;
    /// Returns a sentence of the result, with word that it leaves out congestion if that is on.
    QString labelled(const StudyResult& result, const QString& sentence) const;
    /// Runs the study here and now, unless its result is known.
    const StudyResult& complete(const Study& study, const StudyContext& context);
};

/// Returns a context that offers `oracle` for its own graph, and that lets studies estimate.
StudyContext contextWith(const std::optional<Oracle>& oracle, const Control& control);

} // namespace byway
