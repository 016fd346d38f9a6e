#include "ui/web/graph_page.h"

#include "core/model/input_error.h"
#include "core/report/answer_text.h"
#include "core/support/parallel.h"
#include "core/teaching/paper_oracle.h"
#include "ui/web/web_data.h"

namespace byway::ui {
namespace {

/// Asks the oracle every query from one source.
class SourceAnswers {
public:
    SourceAnswers(const Snapshot& snapshot, const Solver& solver,
                  std::shared_ptr<const BuildRecord> record)
        : snapshot_(snapshot), solver_(solver), record_(std::move(record)) {}

    QByteArray pack(VertexId source, const Stage& stage) {
        const std::vector<Failure> elements = data_.elements();
        QJsonArray pairs;
        for (const VertexId target : snapshot_.graph().vertexIds()) {
            stage.control.throwIfCancelled();
            if (stage.control.report)
                stage.control.report(
                    {stage.phase, 0,
                     double(index(target)) / double(snapshot_.graph().vertexCount())});
            const std::optional<Path> intact = solver_.path({source, target, {}});
            QJsonObject pair{{"intact", answerTo({source, target, {}})}};
            QJsonObject failures;
            for (const Failure failure : elements) {
                if (failure == Failure(source) || failure == Failure(target) ||
                    (intact && intact->contains(failure)))
                    failures[QString::number(data_.number(failure))] =
                        answerTo({source, target, {failure}});
                // The oracle gives one answer for every failure that is off the path.
                else if (!pair.contains(u"offPath"))
                    pair["offPath"] = answerTo({source, target, {failure}});
            }
            pair["failures"] = failures;
            pairs << pair;
        }
        return bundle_.pack(pairs);
    }

private:
    void addPieces(const Explanation& answer, const Piece& piece, int depth,
                   QJsonArray& pieces) const {
        const AnswerText wording(snapshot_, answer);
        Marks marks{.hidesQuery = true,
                    .otherRoute =
                        stretchOf(snapshot_.graph(), *answer.replacement, piece.first, piece.last),
                    .otherRouteName = tr("this piece")};
        QString note;
        if (const auto* hit = std::get_if<Piece::Bridged>(&piece.origin)) {
            marks.bridgingSet = answer.levels.at(hit->level).bridgingSet;
            marks.hits = {hit->element()};
            note = tr("Level %1 joined it. %2")
                       .arg(QString::number(hit->level), wording.bridgingSet(hit->level));
        }
        pieces << QJsonArray{depth, data_.share(QJsonObject{{"text", wording.piece(piece)},
                                                            {"note", data_.share(note)},
                                                            {"marks", data_.marks(marks)}})};
        for (const Piece& part : piece.parts)
            addPieces(answer, part, depth + 1, pieces);
    }

    QJsonArray termsOf(const Explanation& answer) const {
        const AnswerText wording(snapshot_, answer);
        QJsonArray terms;
        for (const TermKind kind : kTermKinds)
            if (const auto& segment = answer.segment)
                terms << data_.share(QJsonObject{
                    {"title", wording.termTitle(kind)},
                    {"sum", wording.termSum(kind)},
                    {"total", snapshot_.text(segment->term(kind).total())},
                    {"isLeast", segment->winner == kind},
                    {"marks", data_.marks({.highlighted = {segment->anchor(kind)},
                                           .hidesQuery = true,
                                           .otherRoute = segment->term(kind).route,
                                           .otherRouteName = tr("this term's path")})}});
        return terms;
    }

    QJsonValue answerTo(const Query& query) {
        const Explanation answer = solver_.explain(query);
        const AnswerText wording(snapshot_, answer);
        Marks marks = answerStep(snapshot_, answer).marks;
        marks.query.reset();
        marks.hidesQuery = true;
        QJsonArray pieces;
        if (answer.unfolding)
            addPieces(answer, answer.unfolding->storedPart(), 0, pieces);
        return data_.share(QJsonObject{
            {"distance", wording.quantity(answer.distance())},
            {"change", wording.change()},
            {"path", data_.share(answer.replacement ? wording.path(*answer.replacement)
                                                    : wording.cutOff())},
            {"credit", data_.share(wording.credit())},
            {"why", wording.why()},
            {"terms", termsOf(answer)},
            {"lead", answer.unfolding ? wording.unfoldingLead(answer.unfolding->storedPart().length)
                                      : QString()},
            {"pieces", data_.share(pieces)},
            {"marks", data_.marks(marks)},
            {"strip", data_.strip(stripOf(snapshot_, record_, query, record_->last()), cells_)}});
    }

    const Snapshot& snapshot_;
    const Solver& solver_;
    std::shared_ptr<const BuildRecord> record_;
    Bundle bundle_;
    WebData data_{bundle_, snapshot_};
    WebData::KnownCells cells_;
};

std::vector<VertexId> sourcesOnPage(const Snapshot& snapshot) {
    const Graph& graph = snapshot.graph();
    if (graph.vertexCount() == 0)
        throw InputError(tr("the graph has no vertices"));
    const PageFit fit = pageFitOf(snapshot);
    if (fit == PageFit::EverySource)
        return {graph.vertexIds().begin(), graph.vertexIds().end()};
    if (fit == PageFit::ChosenSource)
        return {*snapshot.data().scenario.source};
    throw InputError(tr("a web page takes up to %1 vertices, or up to %2 with a single source, and "
                        "this graph has %3")
                         .arg(kMostVerticesOnPage)
                         .arg(kMostVerticesForOneSource)
                         .arg(graph.vertexCount()),
                     std::nullopt,
                     fit == PageFit::NeedsSource ? tr("Choose that source with --from")
                                                 : QString());
}

} // namespace

PageFit pageFitOf(const Snapshot& snapshot) {
    const std::size_t count = snapshot.graph().vertexCount();
    return count <= kMostVerticesOnPage        ? PageFit::EverySource
           : count > kMostVerticesForOneSource ? PageFit::TooLarge
           : snapshot.data().scenario.source   ? PageFit::ChosenSource
                                               : PageFit::NeedsSource;
}

QByteArray graphPage(const Snapshot& snapshot, const QString& title, const Control& control) {
    const std::vector<VertexId> sources = sourcesOnPage(snapshot);
    const Solver solver = paperSolver(snapshot, control);
    const auto record = std::make_shared<const BuildRecord>(solver.oracle().value(), control);
    std::vector<QByteArray> answers(sources.size());
    // Only a lone source reports its own progress.
    const Stage each{sources.size() == 1 ? control : Control{control.stop, {}}, Phase::Exporting};
    parallelFor(sources.size(), {control, Phase::Exporting}, [&](std::size_t i) {
        answers[i] = SourceAnswers(snapshot, solver, record).pack(sources[i], each);
    });

    Bundle first;
    const WebData data(first, snapshot);
    const Scenario& scenario = snapshot.data().scenario;
    // A page takes one failure at a time, and a part of a larger scenario would mislead.
    Scenario opening{scenario.source, scenario.target, {}};
    if (scenario.failures().size() == 1 && !scenario.slows())
        opening.changes = scenario.changes;
    GraphData shown = snapshot.data();
    shown.scenario = opening;
    const QJsonObject index{{"kind", "graph"},
                            {"title", title},
                            {"graph", data.graph()},
                            {"sources", data.numbers(sources)},
                            {"opening", WebData(first, snapshot.rearranged(shown)).marks({})},
                            {"glossary", webGlossary()}};
    return webFile(title, QByteArrayList{first.pack(index)} +
                              QByteArrayList(answers.begin(), answers.end()));
}

} // namespace byway::ui
