#pragma once

#include "core/teaching/build_steps.h"
#include "core/teaching/strip.h"
#include "ui/document/engine.h"

#include <QTimer>

namespace byway::ui {

/// Records the paper's builder on the document's graph, and keeps the moment of it that is on
/// show. It does no work until it is active.
class BuildPlayer : public QObject {
    Q_OBJECT

public:
    BuildPlayer(const Document& document, const Engine& engine);

    bool isActive() const { return isActive_; }
    void setActive(bool isActive);
    bool isBusy() const { return recording_.isRunning(); }
    void cancel();

    /// This is null if there are no tables to look into. It is always of the current graph.
    const std::shared_ptr<const BuildRecord>& record() const { return shown_.record; }
    /// Says why there is no record, or why it has only its last moment. It is empty otherwise.
    QString limitation() const;
    /// There is no record, but the direct builder would give one.
    bool needsDirectBuilder() const { return shown_.needsDirectBuilder; }

    Moment moment() const { return moment_; }
    bool isMidBuild() const { return record() && moment_ != record()->last(); }
    const std::vector<BuildPart>& parts() const { return parts_; }
    /// Returns the part that the moment is in. The build must have been watched.
    const BuildPart& part() const;
    /// This is of the route on screen or, with none, of the pair that the builder is working on.
    const Strip& strip() const { return strip_; }

    /// Tells the moment, in one step. It is empty unless a watched build is on show.
    const std::optional<Walkthrough>& told() const { return told_; }

    void seek(Moment moment);
    void step(int steps);
    void setPlaying(bool plays);
    bool isPlaying() const { return clock_.isActive(); }
    void setSpeed(int stepsPerSecond);

    BuildRecord::Stride stride = BuildRecord::Stride::Cell;
    /// Steps pass over the pairs that the route's query does not read.
    bool keepsToRoute = true;

signals:
    /// Anything above may have changed. The second follows the first if the moment was moved.
    void changed();
    void moved();

private:
    struct Recording {
        std::shared_ptr<const BuildRecord> record;
        QString limitation;
        bool needsDirectBuilder = false;
    };
    static Recording recordingOf(const Snapshot& snapshot, BuildOptions options,
                                 std::optional<Oracle> built, const Control& control);
    void followEngine();
    void adopt(Recording recording);
    void refresh();

    const Document& document_;
    const Engine& engine_;
    bool isActive_ = false;
    /// The job has run, or is running, for the engine's current build.
    bool isCurrent_ = false;
    Recording shown_;
    std::vector<BuildPart> parts_;
    Strip strip_;
    std::optional<Walkthrough> told_;
    Moment moment_ = 0;
    int stepsPerTick_ = 1;
    QTimer clock_;
    Job recording_;
};

} // namespace byway::ui
