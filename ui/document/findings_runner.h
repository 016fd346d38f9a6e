#pragma once

#include "core/report/finding_rows.h"
#include "core/report/finding_text.h"
#include "ui/document/engine.h"
#include "ui/document/heat.h"

namespace byway::ui {

/// Keeps the findings up to date with the document, all in the background. It starts work only
/// while it is active, and its results are always for the document's current graph.
class FindingsRunner : public QObject {
    Q_OBJECT

public:
    enum class Part { Traffic, Ranking, Pairs, Groups, Loads, Effect, Suggestions };
    struct Status {
        Job job;
        Progress progress;
        /// It was stopped, or failed, and starts again only when asked.
        bool isHalted = false;
        std::exception_ptr failure;
    };
    /// Holds the findings as the window shows them. They follow findings() by a moment.
    struct Shown {
        QString network;
        QList<Sentence> headlines;
        FindingRows ranking;
        FindingRows suggestions;
        std::shared_ptr<const Suggestions> suggested;
        std::optional<EffectText> effect;
        std::shared_ptr<const Heat> heat;
    };

    FindingsRunner(Document& document, const Engine& engine);

    const Findings& findings() const { return findings_; }
    const Shown& shown() const { return shown_; }
    const Status& status(Part part) const { return parts_.at(static_cast<std::size_t>(part)); }
    /// Returns the part that the filter's subject is listed from.
    Part listedPart() const;

    void setActive(bool isActive);
    void setFilter(const RowFilter& filter);
    /// The document's demands count unless they are switched off.
    bool usesDemands() const { return usesDemands_ && !document_.data().demands.entries.isEmpty(); }
    void setUsesDemands(bool uses);
    void compareFromHere();

    void suggest(const io::CandidateChoice& choice);
    /// Works a part out exactly, however long that takes.
    void complete(Part part);
    /// An estimate is kept.
    void stop(Part part);

    /// Returns whether the scenario is only the worst failure, which the user has not chosen.
    bool isShowingWorst() const { return showsWorst_ && !worst_.empty(); }
    /// Returns whether all work is done; `butSweep` accepts a ranking that is still firming up.
    bool isIdle(bool butSweep) const;

signals:
    void changed();
    void statusChanged();
    void trafficChanged();

private:
    Status& at(Part part) { return parts_.at(static_cast<std::size_t>(part)); }
    void followDocument();
    void followScenario();
    void startOver();
    void drop(Part part);
    bool isWanted(Part part) const;
    void startWhatIsWanted();
    void start(Part part, bool isExact);
    void startSweep();
    template <class Result>
    void run(Part part, std::shared_ptr<const Result> Findings::* member,
             std::function<Result(const Findings&, const Control&)> work);
    void adoptRanking(WeakPoints points);
    void showWorst();
    void refresh();

    Document& document_;
    const Engine& engine_;
    Findings findings_;
    Shown shown_;
    std::array<Status, 7> parts_;
    Job showing_;
    io::CandidateChoice candidates_;
    std::vector<Change> worst_;
    bool showsWorst_ = false;
    bool isActive_ = false;
    bool usesDemands_ = true;
    bool hasTraffic_ = false;
};

} // namespace byway::ui
