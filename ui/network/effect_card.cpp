#include "ui/network/effect_card.h"

#include "ui/network/work_line.h"

namespace byway::ui {

EffectCard::EffectCard(Workspace& workspace)
    : workspace_(workspace), title_(paragraph({}, "heading")), figure_(plainLabel({}, "midFigure")),
      meaning_(paragraph({}, "muted")), lines_(new Sentences("effect")) {
    title_->setObjectName("effectTitle");
    figure_->setObjectName("effectFigure");
    column()->setSpacing(3);
    column()->addLayout(rowOf({title_, study_}, title_));
    QHBoxLayout* figures = rowOf({figure_, meaning_}, meaning_);
    figures->setSpacing(12);
    column()->addLayout(figures);
    add(lines_);
    add(new WorkLine(workspace.findings, "effect", [] { return &impactStudy(); }));
    meaning_->setObjectName("effectMeaning");
    study_->setObjectName("studyScenario");
    study_->setToolTip(tr("Everyone who is cut off, the pairs hit hardest, access and repair"));
    setRole(study_, "link");
    connect(study_, &QPushButton::clicked, this, [this] {
        workspace_.findings.adoptWorst();
        emit workspace_.view.scenarioWanted();
    });
    connect(&workspace.findings, &FindingsRunner::changed, this, &EffectCard::refresh);
    connect(&workspace.review, &Review::changed, this, &EffectCard::refresh);
    refresh();
}

void EffectCard::refresh() {
    const auto& shown = workspace_.findings.shown().effect;
    const EffectText text = shown.value_or(EffectText{});
    const bool hasFailed = !workspace_.document.scenario().changes.empty();
    title_->setText(shown       ? text.title
                    : hasFailed ? tr("Working out the scenario…")
                                : tr("Nothing has failed"));
    figure_->setText(text.figure);
    figure_->setVisible(shown.has_value());
    meaning_->setText(
        shown       ? text.meaning + ",\n" + text.credit
        : hasFailed ? QString()
        : workspace_.review.holdsRanking()
            ? tr("Click a link, type a name after Fails, or choose Fail Area.")
            : tr("Click a row or a link, type a name after Fails, or choose Fail Area."));
    lines_->setSentences(text.lines);
    study_->setVisible(hasFailed);
}

} // namespace byway::ui
