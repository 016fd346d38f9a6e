#pragma once

#include "core/report/text_table.h"
#include "core/studies/findings/lists.h"
#include "core/studies/findings/sentences.h"
#include "ui/document/engine.h"
#include "ui/document/heat.h"
#include "ui/document/review.h"

namespace byway::ui {

/// Keeps the studies up to date with the document, all in the background. A result lasts for as
/// long as its study's inputs stay the same. New work starts only while the runner is active, and
/// work on the whole network only once the review allows it.
class FindingsRunner : public QObject {
    Q_OBJECT

public:
    using Place = Study::Listing::Place;

    struct Status {
        Job job;
        Progress progress;
        /// The user asked for this run, so it goes on whatever is shown.
        bool isAsked = false;
        bool isWatched = false;
        /// It was stopped, or failed, and starts again only when asked.
        bool isHalted = false;
        std::exception_ptr failure;
    };

    /// Holds the findings as the window shows them. They follow findings() by a moment.
    struct Shown {
        /// This is the list that `ranking`, `lines` and `measures` are of.
        ListTab tab;
        QString network;
        QList<Sentence> headlines;
        ListRows ranking;
        /// Each row has its link, and that link's exact length.
        ListRows suggestions;
        std::vector<std::pair<CandidateLink, QString>> suggested;
        std::optional<EffectText> effect;
        /// These are the saved scenarios that the table's rows answer.
        QList<SavedScenario> saved;
        TextTable scenarios;
        std::shared_ptr<const Heat> heat;
        /// A study of the Scenario tab says these, above its list.
        QList<Sentence> lines;
        TextTable measures;
        /// The map opens on this failure.
        ElementSet opening;
    };

    FindingsRunner(Document& document, const Engine& engine, Review& review);

    const Findings& findings() const { return findings_; }
    const Shown& shown() const { return shown_; }
    const Status& status(const Study& study) const { return statuses_.at(&study); }

    /// The runner is active while the tab of one of the places shows. Each place has its own
    /// filter.
    void setActive(std::optional<Place> place);
    bool isInScenarioTab() const {
        return isActive_ && findings_.filter.tab.listing->place == Place::Scenario;
    }
    const RowFilter& filterAt(Place place) const {
        return findings_.filter.tab.listing->place == place ? findings_.filter : otherFilter_;
    }
    void setFilter(const RowFilter& filter);
    /// A watched study is kept up to date whether or not the runner is active.
    void setWatched(const Study& study, bool isWatched);
    void changeOptions(const std::function<void(Options&)>& change);
    void setOption(const Option<QString>& option, const QString& value);
    /// The document's demands count unless they are switched off.
    bool usesDemands() const { return usesDemands_ && !document_.data().demands.isEmpty(); }
    void setUsesDemands(bool uses);
    /// Congestion counts where the file has what it needs, once it is switched on.
    bool offersCongestion() const { return offersCongestion_; }
    bool usesCongestion() const { return findings_.given.options[kCongestion]; }
    void setUsesCongestion(bool uses);
    void compareFromHere();

    /// Prices the links in a table, or else the nearest pairs. Any with no length gets `length`.
    void suggest(const QString& table, const QString& length);
    /// Works a study out exactly, however long that takes.
    void complete(const Study& study);
    /// An estimate is kept.
    void stop(const Study& study);

    /// Returns whether the scenario is only the worst failure, which the user has not chosen.
    bool isShowingWorst() const { return showsWorst_ && !worst_.empty(); }
    /// Takes that failure as the user's choice.
    void adoptWorst();
    /// Returns whether all work is done; `butSweep` accepts a ranking that is still firming up.
    bool isIdle(bool butSweep) const;

signals:
    void changed();
    void statusChanged();
    /// The lengths or the traffic have changed, and every result has gone.
    void startedOver();
    void congestionChanged();

private:
    /// Applies `change`, catches up with the document, and drops each result whose inputs differ.
    void update(const std::function<void(Findings&)>& change = {});
    void drop(const Study& study);
    void startWhatIsWanted();
    void start(const Study& study, bool isAsked);
    void adopt(const Study& study, StudyResultPtr result);
    void showWorst();
    bool isWanted(const Study& study) const;
    void refresh();

    Document& document_;
    const Engine& engine_;
    Review& review_;
    Findings findings_;
    RowFilter otherFilter_{listTabs(Place::Scenario).front()};
    Shown shown_;
    std::map<const Study*, Status> statuses_;
    Job showing_;
    std::vector<Change> worst_;
    bool showsWorst_ = false;
    bool isActive_ = false;
    bool usesDemands_ = true;
    bool offersCongestion_ = false;
};

} // namespace byway::ui
