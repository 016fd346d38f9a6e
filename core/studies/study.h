#pragma once

#include "core/analysis/scenario_options.h"
#include "core/studies/harm_figures.h"
#include "core/studies/options.h"

namespace byway {

/// Keeps the intact network's equilibrium, from which each closure starts; see congestion.cpp.
class KeptEquilibrium;

/// All that a study is given.
struct StudyInput {
    Snapshot snapshot;
    Traffic traffic;
    /// Its ends count only for a study that declares them.
    Scenario scenario;
    Options options;
    /// This is the kind of oracle at hand.
    Method answerer = Method::Search;
    /// See ScenarioOptions::memoryBudget. It changes no figure.
    std::optional<std::size_t> memoryBudget;
    /// This may be null. It changes no figure either.
    std::shared_ptr<KeptEquilibrium> kept;

    /// Returns whether the lengths and the traffic are the same, on which every study depends.
    bool hasNetworkOf(const StudyInput& other) const;
};

/// What a study has worked out. It holds ids and exact figures, and no names.
class StudyResult {
public:
    virtual ~StudyResult() = default;

    /// `snapshot` may be later than the input's, as long as the result still holds.
    virtual Output describe(const Snapshot& snapshot) const = 0;
    /// Returns a line on the load of each direction of an edge, if the result has routed traffic.
    virtual QStringList trafficOn(const Snapshot& /*snapshot*/, EdgeId /*edge*/) const {
        return {};
    }

    HarmFigures figures;
    Method answeredBy = Method::Search;
    /// Is `answeredBy`, unless the traffic was routed with congestion.
    Value answerer() const {
        return figures.congestion ? Value(QString("equilibrium")) : answeredBy;
    }
    /// These say what in the input may be a mistake.
    QStringList warnings;

    /// Tells of slow work that was left out, which a run that may not estimate would do.
    struct Omission {
        QString sentence;
        QString action;
    };
    std::optional<Omission> omission;
};
using StudyResultPtr = std::shared_ptr<const StudyResult>;

/// Says how a study is to be run. Nothing here changes an exact result's figures.
struct StudyContext {
    Control control;
    /// A study that would take long may answer with an estimate.
    bool mayEstimate = false;
    /// Each of these may be empty. The first may return no oracle, and search then answers. With
    /// no workload, the oracle will be asked about everything.
    std::function<std::optional<Oracle>(const std::shared_ptr<const Graph>&,
                                        const std::optional<Workload>&)>
        oracleFor;
    std::function<void(StudyResultPtr)> onEstimate;
    std::function<void(const QString&)> announce;
};

/// One question about a whole network. The command line, the window and the report all run this.
struct Study {
    /// Every study depends on the lengths, the traffic, the scenario and its options. It must
    /// declare these others, or its result will outlive them.
    enum Input { Attributes = 1, SavedScenarios = 2, Answerer = 4, Ends = 8 };
    enum class Unasked { Never, ForReport, Always };

    /// A tab of the window's list.
    struct Listing {
        enum class Place { Network, Scenario };

        const char* title = "";
        const char* tip = "";
        /// These are the keys of its table, and of that for edges if each direction is taken alone.
        const char* table = "";
        const char* tableByDirection = table;
        /// The list may offer a choice of attribute, as pairs of a title and a value.
        const Option<QString>* attribute = nullptr;
        QList<std::pair<QString, QString>> (*choices)(const GraphData&) = nullptr;
        Place place = Place::Network;
    };

    const char* command = "";
    const char* purpose = "";
    /// A study that shares an earlier one's command runs only if this option is set.
    std::optional<AnyOption> askedBy;
    std::vector<AnyOption> options;
    int inputs = 0;
    /// The scenario is what it asks about, and not its starting point. So it needs one.
    bool isAboutScenario = false;
    /// The window gives it the open scenario. Any other study is of the intact network there.
    bool followsScenario = isAboutScenario;
    bool takesTraffic = true;
    /// It routes the traffic with congestion if kCongestion is set.
    bool takesCongestion = false;
    /// It is the window's second use of a command, with another input.
    bool isWindowOnly = false;
    std::vector<Listing> listings;
    /// Returns what is wrong with a combination of options, if anything.
    std::optional<QString> (*problemWith)(const Options&) = nullptr;
    /// Returns what the window's user must still choose, if anything. It must answer at once.
    std::optional<QString> (*whatIsLacking)(const StudyInput&) = [](const StudyInput&) {
        return std::optional<QString>();
    };
    /// Leaves out of a scenario whatever does not matter to it, so that its result lasts longer.
    void (*simplify)(Scenario&) = [](Scenario&) {};
    /// Says when the window runs it without being asked. It must answer at once.
    Unasked (*runsUnasked)(const StudyInput&) = [](const StudyInput&) { return Unasked::Never; };
    /// Throws InputError or Cancelled.
    StudyResultPtr (*compute)(const StudyInput&, const StudyContext&) = nullptr;

    /// Keeps only the options that it has declared.
    Options ownOf(const Options& given) const;
    /// Runs it, with only those options.
    StudyResultPtr run(StudyInput input, const StudyContext& context) const;
    /// Returns whether a result for one input holds for the other, if their networks are the same.
    bool hasSameInputs(const StudyInput& a, const StudyInput& b) const;
};

/// These are Study::whatIsLacking, for a study that needs a scenario, and one that needs two ends.
std::optional<QString> lacksChanges(const StudyInput& input);
std::optional<QString> lacksEnds(const StudyInput& input);

/// Returns the options for an exact analysis, unless the input asks for a sample.
ScenarioOptions analysisOptions(const StudyInput& input);
/// Does the same for the harm of `setCount` sets of failures in `graph`. Where the context allows,
/// it takes a sample that needs about a second, unless search is quick, or the hierarchy would take
/// under `mostSeconds` on one core.
ScenarioOptions quickOptions(const StudyInput& input, const StudyContext& context,
                             const Graph& graph, std::size_t setCount, double mostSeconds = 4);
/// Returns whether a search from every source takes only a few seconds.
bool isQuickToSearch(const StudyInput& input);
/// Returns a warning if the hierarchy was asked for, and search answered all the same.
QStringList hierarchyRefusal(const StudyInput& input, Method answeredBy);
/// Returns whether routing the traffic again under every failure takes only a few seconds.
bool isQuickToPlan(const StudyInput& input);

} // namespace byway
