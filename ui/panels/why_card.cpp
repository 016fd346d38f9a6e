#include "ui/panels/why_card.h"

#include "core/io/words/narrator.h"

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
        onEvent(row.frame, QEvent::Enter, [this, term] { workspace_.view.setSpot(spotOf(term)); });
        onEvent(row.frame, QEvent::Leave, [this] { workspace_.view.setSpot({}); });
        ++term;
    }
    connect(&workspace.engine, &Engine::answerChanged, this, &WhyCard::refresh);
    connect(&workspace.view, &ViewState::spotChanged, this, &WhyCard::light);
    refresh();
}

void WhyCard::refresh() {
    const auto& answer = workspace_.engine.answer();
    setVisible(answer.has_value());
    if (!answer)
        return;
    const io::Snapshot& snapshot = workspace_.document.snapshot();
    const io::Narrator narrator(snapshot, *answer);
    sentence_->setText(narrator.why());
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const Row& row = rows_.at(i);
        const auto kind = static_cast<TermKind>(i);
        row.frame->setVisible(answer->segment.has_value());
        if (!answer->segment)
            continue;
        row.title->setText(narrator.termTitle(kind));
        row.sum->setText(narrator.termSum(kind));
        row.total->setText(snapshot.text(answer->segment->term(kind).total()));
        row.frame->setToolTip(plainTip(narrator.termNotation(kind)));
        setRole(row.frame, answer->segment->winner == kind ? "winner" : "term");
    }
}

Spot WhyCard::spotOf(std::size_t term) const {
    const auto& answer = workspace_.engine.answer();
    if (!answer || !answer->segment)
        return {};
    const Segment& segment = *answer->segment;
    return {{segment.anchor(static_cast<TermKind>(term))}, segment.terms.at(term).route};
}

void WhyCard::light() {
    const Spot& spot = workspace_.view.spot();
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const Spot own = spotOf(i);
        setStyleProperty(rows_.at(i).frame, "lit",
                         spot.route ? spot == own
                                    : !own.elements.empty() && spot.elements == own.elements);
    }
}

} // namespace byway::ui
