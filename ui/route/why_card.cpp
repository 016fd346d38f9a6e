#include "ui/route/why_card.h"

#include "core/report/answer_text.h"

#include <QEvent>

namespace byway::ui {

WhyCard::WhyCard(Workspace& workspace)
    : Card(tr("Why")), workspace_(workspace), sentence_(add(paragraph())) {
    sentence_->setObjectName("why");
    for (std::size_t term = 0; Row & row : rows_) {
        row = {add(new QFrame), paragraph(), plainLabel({}, "muted"), plainLabel({}, "strong")};
        row.frame->setLayout(rowOf({row.title, row.sum, row.total}, row.title));
        row.frame->layout()->setContentsMargins(10, 7, 10, 7);
        row.frame->setObjectName("term");
        onEvent(row.frame, QEvent::Enter,
                [this, term] { workspace_.view.setHighlight(highlightOf(term)); });
        onEvent(row.frame, QEvent::Leave, [this] { workspace_.view.setHighlight({}); });
        ++term;
    }
    connect(&workspace.engine, &Engine::answerChanged, this, &WhyCard::refresh);
    connect(&workspace.view, &ViewState::highlightChanged, this, &WhyCard::showHighlight);
    refresh();
}

void WhyCard::refresh() {
    const auto& answer = workspace_.engine.answer();
    setVisible(answer.has_value());
    if (!answer)
        return;
    const Snapshot& snapshot = workspace_.document.snapshot();
    const AnswerText wording(snapshot, *answer);
    sentence_->setText(wording.why());
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const Row& row = rows_.at(i);
        const auto kind = static_cast<TermKind>(i);
        row.frame->setVisible(answer->segment || i < answer->candidates.size());
        if (i < answer->candidates.size()) {
            const Candidate& candidate = answer->candidates[i];
            row.title->setText(wording.candidate(candidate));
            row.sum->clear();
            row.total->setText(snapshot.text(candidate.total));
            row.frame->setToolTip({});
            setRole(row.frame,
                    candidate.total && candidate.total == answer->distance() ? "winner" : "term");
        }
        if (!answer->segment)
            continue;
        row.title->setText(wording.termTitle(kind));
        row.sum->setText(wording.termSum(kind));
        row.total->setText(snapshot.text(answer->segment->term(kind).total()));
        row.frame->setToolTip(plainTip(wording.termNotation(kind)));
        setRole(row.frame, answer->segment->winner == kind ? "winner" : "term");
    }
}

Highlight WhyCard::highlightOf(std::size_t term) const {
    const auto& answer = workspace_.engine.answer();
    if (answer && term < answer->candidates.size())
        return {
            {answer->candidates[term].vertices.begin(), answer->candidates[term].vertices.end()},
            {}};
    if (!answer || !answer->segment)
        return {};
    const Segment& segment = *answer->segment;
    return {{segment.anchor(static_cast<TermKind>(term))}, segment.terms.at(term).route};
}

void WhyCard::showHighlight() {
    const Highlight& highlight = workspace_.view.highlight();
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const Highlight own = highlightOf(i);
        setStyleProperty(rows_.at(i).frame, "highlighted",
                         highlight.route
                             ? highlight == own
                             : !own.elements.empty() && highlight.elements == own.elements);
    }
}

} // namespace byway::ui
