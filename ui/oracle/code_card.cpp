#include "ui/oracle/code_card.h"

#include "core/model/setting_names.h"
#include "ui/widgets/theme.h"

namespace byway::ui {

CodeCard::CodeCard(Workspace& workspace) : workspace_(workspace) {
    sentence_->setObjectName("buildSentence");
    code_->setObjectName("buildCode");
    column()->addLayout(rowOf({plainLabel(tr("The code"), "heading"), nullptr, section_}));
    add(sentence_);
    add(code_);
    column()->insertStretch(2, 1);
    connect(&workspace.player, &BuildPlayer::changed, this, &CodeCard::refresh);
    refresh();
}

void CodeCard::refresh() {
    const BuildPlayer& player = workspace_.player;
    setVisible(player.told().has_value());
    if (!player.told())
        return;
    const Walkthrough& told = *player.told();
    const Step& step = told.steps.first();
    section_->setText(step.notation.isEmpty() ? tr("not in the paper")
                                              : tr("paper, %1").arg(step.notation));
    code_->showStep(told.pseudocode, step);
    const auto& build = workspace_.engine.build();
    const Method answering = build ? build->plan.method : Method::Search;
    sentence_->setPlainText(player.isMidBuild() ? step.sentence
                            : answering == Method::Ren
                                ? step.title + u' ' + step.sentence
                                : tr("This is Ren's builder, run for this view. The Route tab's "
                                     "answers come from the builder “%1”. %2")
                                      .arg(methodName(answering), step.sentence));
    // The card keeps one height through the build, so that the matrix above it keeps still.
    setMinimumHeight(player.isMidBuild() ? qRound(350 * typeScale()) : 0);
}

} // namespace byway::ui
