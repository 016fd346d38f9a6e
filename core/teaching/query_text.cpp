#include "core/report/answer_text.h"
#include "core/teaching/walkthrough.h"

namespace byway {
namespace {

void describePiece(const AnswerText& wording, const Piece& piece, int depth, QStringList& lines) {
    QString line = QString(2 * qsizetype{depth}, u' ') + wording.piece(piece);
    if (const auto* hit = std::get_if<Piece::Bridged>(&piece.origin))
        line += tr(" (level %1)").arg(hit->level);
    lines << line;
    for (const Piece& part : piece.parts)
        describePiece(wording, part, depth + 1, lines);
}

} // namespace

QString replacementNameOf(const Explanation& answer) {
    return answer.answeredBy == Method::Search || answer.answeredBy == Method::Hierarchy
               ? tr("replacement path, not from the oracle")
               : QString();
}

Step answerStep(const Snapshot& snapshot, const Explanation& answer) {
    const AnswerText wording(snapshot, answer);
    Step step{.key = "answer",
              .title = wording.question(),
              .sentence = wording.caption(),
              .marks = {.shortest = answer.intact,
                        .keys = answer.keyVertices,
                        .priorities = true,
                        .query = answer.query}};
    if (answer.replacement != answer.intact)
        step.marks.route = answer.replacement;
    step.marks.routeName = replacementNameOf(answer);
    const std::vector<Piece::Bridged> hits = answer.bridgingHits();
    for (const Piece::Bridged& hit : hits)
        step.marks.hits.push_back(hit.element());
    if (!hits.empty())
        step.marks.bridgingSet = answer.levels.at(hits.front().level).bridgingSet;
    return step;
}

QString explanationText(const WalkthroughInput& input) {
    QStringList lines;
    for (int number = 1; const Step& step : queryWalkthrough(input).steps) {
        lines << QString("%1. %2").arg(QString::number(number++), step.title)
              << "   " + step.sentence;
        QStringList bars;
        for (const StepBar& bar : step.bars)
            bars << bar.name + " [" + bar.figure + u']';
        if (step.key == u"keys")
            lines << "   " + bars.join(u' ');
    }
    if (const auto& whole = input.answer.unfolding) {
        lines << QString()
              << (input.answer.isReplayed ? tr("How the path unfolds (replayed, not stored):")
                                          : tr("How the path unfolds:"));
        describePiece(AnswerText(input.snapshot, input.answer), *whole, 1, lines);
    }
    return lines.join(u'\n');
}

} // namespace byway
