#pragma once

#include "core/model/changed_network.h"
#include "core/routing/failure_profile.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

namespace byway::ui {

/// Keeps an oracle, an answer and a profile up to date with the document, all in the background.
/// Its results are always for the document's current graph.
class Engine : public QObject {
    Q_OBJECT

public:
    /// While Filling, the oracle already answers, and builds on demand whatever it still lacks.
    enum class State { Building, Filling, Ready, SearchOnly, Cancelled, Failed };

    explicit Engine(const Document& document);

    /// These belong to the machine, not to the document.
    void setLimits(std::optional<int> threads, std::optional<std::size_t> memoryBudget);
    /// The tuning applies to this document only: opening another resets it.
    void setTuning(const Tuning& tuning);
    const Tuning& tuning() const { return tuning_; }
    BuildOptions buildOptions() const;
    std::optional<std::size_t> memoryBudget() const { return memoryBudget_; }
    void rebuild();
    /// Queries are still answered, by search or on demand.
    void cancelBuild();

    State state() const { return state_; }
    const Progress& progress() const { return progress_; }
    /// This is empty until the build has finished.
    const std::optional<Build>& build() const { return build_; }
    /// Says what answers queries, and why.
    QString stateText() const;
    /// This is empty for a moment after each change of the graph.
    const std::optional<Solver>& solver() const { return solver_; }

    const std::optional<RouteAnswer>& answer() const { return answer_; }
    const std::optional<FailureProfile>& profile() const { return profile_; }

    /// Asks what the paths would be if `element` failed instead.
    void setPreview(std::optional<Failure> element);
    const std::optional<RouteAnswer>& preview() const { return preview_; }

    bool isIdle() const;

signals:
    void stateChanged();
    void progressed();
    void solverChanged();
    void answerChanged();
    void profileChanged();
    void previewChanged();

private:
    void followDocument();
    void followEdit();
    void startBuild();
    void startFilling();
    void startHierarchy();
    void adopt(Solver solver);
    void ask();
    void updateProfile();
    void setState(State state);

    const Document& document_;
    /// The solver was, or is being, made for this snapshot.
    std::optional<Snapshot> subject_;
    /// The limit applies to every job, and not only the build.
    std::shared_ptr<void> threadLimit_;
    std::optional<std::size_t> memoryBudget_;

    Tuning tuning_;

    State state_ = State::Building;
    Progress progress_;
    QString failure_;
    std::optional<Build> build_;
    std::optional<Solver> solver_;
    std::optional<RouteAnswer> answer_;
    std::optional<RouteAnswer> preview_;
    std::optional<FailureProfile> profile_;

    Job preparing_;
    Job building_;
    Job ordering_;
    Job answering_;
    Job previewing_;
    Job profiling_;
};

} // namespace byway::ui
