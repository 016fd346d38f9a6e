#include "ui/document/document.h"

#include "core/model/extra_records.h"
#include "core/model/removal.h"
#include "core/report/wording.h"

namespace byway::ui {

namespace {

void addToEditLog(QStringList& log, const Snapshot& before, const Edit& edit) {
    constexpr qsizetype kMostLines = 500;
    constexpr qsizetype kMostNamed = 5;
    const GraphData& data = before.data();
    const auto nameOf = [&](Element subject) {
        const auto* edge = std::get_if<EdgeId>(&subject);
        return edge ? elementName(before, *edge) : data.name(std::get<VertexId>(subject));
    };
    QString line = edit.verb;
    if (!edit.subjects.empty())
        line += ": " + listText(edit.subjects, kMostNamed, nameOf);
    if (!edit.value.isEmpty())
        line += " (" + edit.value.left(100) + u')';
    if (log.size() <= kMostLines)
        log << (log.size() < kMostLines ? line.replace(kBetweenEdits, u' ').simplified()
                                        : tr("More edits followed, which are not listed."));
}

} // namespace

/// Holds the data before and after an edit, which share whatever it left alone. The weighted graph
/// is not kept: making it again takes less time than finding fresh memory for one on each edit.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const Edit& edit, Snapshot result)
        : QUndoCommand(edit.verb), document_(document), series_(edit.series),
          onlyRearranges_(edit.onlyRearranges), before_{document.data(), document.revision_},
          after_{result.data(), ++document.latest_}, firstResult_(std::move(result)) {
        const bool grows = after_.data.vertices.size() > before_.data.vertices.size() ||
                           after_.data.edges.size() > before_.data.edges.size();
        (grows ? after_ : before_).isLarger = true;
        extra_ = grows ? ExtraRecords::between(after_.data, before_.data)
                       : ExtraRecords::between(before_.data, after_.data);
        if (extra_) {
            before_.data.vertices = after_.data.vertices = {};
            before_.data.edges = after_.data.edges = {};
        }
    }

    void undo() override { go(after_, before_); }
    void redo() override { go(before_, after_); }

    int id() const override { return series_ == 0 ? -1 : series_; }
    bool mergeWith(const QUndoCommand* next) override {
        if (after_.revision == document_.saved_)
            return false;
        after_ = static_cast<const Step*>(next)->after_;
        return true;
    }

private:
    struct State {
        /// Its records are left out if the step has `extra_`.
        GraphData data;
        Revision revision;
        bool isLarger = false;
    };

    /// A scenario chosen since is kept; otherwise the one that goes with `to` comes back.
    Snapshot restored(const State& from, const State& to) const {
        const Snapshot& current = document_.snapshot_;
        GraphData data = to.data;
        data.earlierRanking = current.data().earlierRanking;
        data.wantsCongestion = current.data().wantsCongestion;
        if (extra_ && to.isLarger)
            extra_->addTo(current.data(), data);
        else if (extra_)
            extra_->takeFrom(current.data(), data);
        if (document_.scenario() != from.data.scenario)
            data.scenario = carryOver(document_.scenario(), document_.data(), data);
        return onlyRearranges_ ? current.rearranged(std::move(data))
                               : current.edited(std::move(data));
    }

    void go(const State& from, const State& to) {
        const Scenario earlier = document_.scenario();
        Snapshot& current = document_.snapshot_;
        current = firstResult_ ? *std::exchange(firstResult_, std::nullopt) : restored(from, to);
        document_.revision_ = to.revision;
        emit document_.changed();
        emit document_.edited();
        emit document_.statusChanged();
        if (document_.scenario() != earlier)
            emit document_.scenarioChanged();
    }

    Document& document_;
    int series_;
    bool onlyRearranges_;
    State before_;
    State after_;
    std::optional<ExtraRecords> extra_;
    std::optional<Snapshot> firstResult_;
};

Document::Document() : snapshot_(blankGraph()), origin_{tr("Untitled"), {}} {}

void Document::replace(Snapshot snapshot, Origin origin) {
    // Each step may hold a copy of the graph, so a large one gets a shorter history.
    constexpr qsizetype kElementsRemembered = 10'000'000;
    snapshot_ = std::move(snapshot);
    origin_ = std::move(origin);
    saved_ = revision_ = ++latest_;
    history_.clear();
    history_.setUndoLimit(static_cast<int>(std::max<qsizetype>(
        5, kElementsRemembered / (data().vertices.size() + data().edges.size() + 1))));
    emit changed();
    emit replaced();
    emit scenarioChanged();
    emit statusChanged();
}

std::optional<QString> Document::apply(const Edit& edit) {
    try {
        applyOrThrow(edit);
    } catch (const InputError& error) {
        if (const auto* length = dynamic_cast<const LengthError*>(&error);
            length && !length->cycle.isEmpty())
            emit cycleRefused(length->cycle);
        return error.cause();
    }
    return std::nullopt;
}

void Document::applyOrThrow(const Edit& edit) {

    GraphData next = data();
    edit.change(next);
    if (next == data())
        return;
    if (!edit.onlyRearranges && next.settings == data().settings)
        addToEditLog(next.editLog, snapshot_, edit);
    history_.push(new Step(
        *this, edit, edit.onlyRearranges ? snapshot_.rearranged(next) : snapshot_.edited(next)));
}

void Document::setScenario(const Scenario& scenario) {
    if (scenario == data().scenario)
        return;
    GraphData next = data();
    next.scenario = scenario;
    snapshot_ = snapshot_.rearranged(std::move(next));
    emit scenarioChanged();
}

void Document::setEarlierRanking(std::shared_ptr<const EarlierRanking> ranking) {
    GraphData next = data();
    next.earlierRanking = std::move(ranking);
    snapshot_ = snapshot_.rearranged(std::move(next));
}

void Document::setWantsCongestion(bool wants) {
    GraphData next = data();
    next.wantsCongestion = wants;
    snapshot_ = snapshot_.rearranged(std::move(next));
}

void Document::setMissingPositions(const QList<QPointF>& positions) {
    GraphData next = data();
    for (qsizetype i = 0; i < positions.size(); ++i)
        next.vertices[i].position = next.vertices[i].position.value_or(positions[i]);
    snapshot_ = snapshot_.rearranged(std::move(next));
    emit changed();
}

void Document::markSaved(std::optional<Revision> revision, Origin origin) {
    saved_ = revision;
    origin_ = std::move(origin);
    emit statusChanged();
}

GraphData blankGraph() {
    GraphData data;
    data.length = LengthChoice::of("weight");
    return data;
}

} // namespace byway::ui
