#include "ui/oracle/experiments_card.h"

#include "core/measure/experiments.h"
#include "ui/document/edits.h"

#include <QFormLayout>

namespace byway::ui {

ExperimentsCard::ExperimentsCard(Workspace& workspace)
    : Card(tr("Experiments")), workspace_(workspace) {
    auto* roll = new QPushButton(tr("Re-roll"));
    auto* reset = new QPushButton(tr("Reset"));
    base_->setRange(1, 30);
    base_->setSpecialValueText(tr("automatic"));
    base_->setSuffix(tr(" × the lightest edge"));
    for (QSpinBox* rate : {samples_, bridging_}) {
        rate->setRange(1, 1000);
        rate->setSingleStep(10);
        rate->setSuffix(tr("% of the usual"));
    }
    samples_->setObjectName("samples");
    bridging_->setObjectName("bridging");
    certifies_->setObjectName("certifies");
    findWrong_->setObjectName("findWrong");

    const std::initializer_list<std::pair<QWidget*, QString>> tips{
        {roll, tr("Draw new priorities, samples and bridging sets. The answers stay the same")},
        {base_, tr("Samples find the distances below this radius, and bridging finds the rest")},
        {samples_, tr("How many random subgraphs the lowest level solves")},
        {bridging_, tr("How many vertices each level tries as the middle of a path")},
        {paper_, tr("Use the rates that the paper's proof needs, which are far higher")},
        {certifies_, tr("Check each level, and redo it if it missed a path. Without this, answers "
                        "can be wrong")},
        {findWrong_, tr("With the check off, go to a query that the oracle gets wrong")},
        {reset, tr("Go back to the usual radius and rates, with the check on")}};
    for (const auto& [control, tip] : tips)
        control->setToolTip(tip);

    auto* form = new QFormLayout;
    form->addRow(tr("Seed"), rowOf({seed_, roll}, seed_));
    form->addRow(tr("Base radius"), base_);
    form->addRow(tr("Samples"), samples_);
    form->addRow(tr("Bridging rate"), bridging_);
    column()->addLayout(form);
    add(paper_);
    add(certifies_);
    column()->addLayout(rowOf({findWrong_, reset}, findWrong_));
    add(outcome_);

    for (QSpinBox* box : {base_, samples_, bridging_}) {
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this, &ExperimentsCard::apply);
    }
    for (const QCheckBox* box : {paper_, certifies_})
        connect(box, &QCheckBox::clicked, this, &ExperimentsCard::apply);
    searchJob_.isLong = true;
    searchJob_.onFailure = [this](const std::exception_ptr& failure) {
        refresh();
        outcome_->setText(messageOf(failure));
    };
    connect(roll, &QPushButton::clicked, this, [this] { workspace_.edit(edits::reroll()); });
    connect(reset, &QPushButton::clicked, this, [this] { workspace_.engine.setTuning({}); });
    connect(findWrong_, &QPushButton::clicked, this, &ExperimentsCard::findWrongAnswer);
    connect(&workspace.engine, &Engine::stateChanged, this, &ExperimentsCard::refresh);
    refresh();
}

void ExperimentsCard::apply() {
    workspace_.engine.setTuning(
        {base_->value() > 1 ? std::optional<Length>(base_->value()) : std::nullopt,
         samples_->value() / 100.0, bridging_->value() / 100.0, paper_->isChecked(),
         certifies_->isChecked()});
}

void ExperimentsCard::refresh() {
    const Engine& engine = workspace_.engine;
    const Tuning& tuning = engine.tuning();
    const bool isOther = engine.build() && engine.build()->plan.method != Method::Ren;
    const std::array quiet{QSignalBlocker(base_), QSignalBlocker(samples_),
                           QSignalBlocker(bridging_)};
    searchJob_.cancel();
    seed_->setText(QString::number(workspace_.document.data().settings.seed));
    base_->setValue(static_cast<int>(tuning.baseHops.value_or(1)));
    samples_->setValue(qRound(100 * tuning.sampleFactor));
    bridging_->setValue(qRound(100 * tuning.bridgingFactor));
    paper_->setChecked(tuning.paperConstants);
    certifies_->setChecked(tuning.certifies);
    findWrong_->setText(tr("Find a Wrong Answer"));
    findWrong_->setEnabled(!tuning.certifies && !isOther && engine.state() == Engine::State::Ready);
    outcome_->setText(
        isOther ? tr("The rates and the check belong to Ren's builder; choose it above.")
        : tuning.certifies
            ? tr("Lower the rates and switch the check off, to make the oracle miss. To set a "
                 "priority by hand, right-click a vertex while the Route tab shows the priorities.")
            : QString());
}

void ExperimentsCard::findWrongAnswer() {
    if (searchJob_.isRunning())
        return refresh();
    findWrong_->setText(tr("Stop Looking"));
    searchJob_.start(
        [oracle = *workspace_.engine.build()->oracle](const Control& control) {
            return byway::findWrongAnswer(oracle, control);
        },
        [this](const std::optional<Query>& query) {
            refresh();
            outcome_->setText(
                query ? tr("Found one. The dashed red path is the true one, which no sample or "
                           "bridge caught.")
                      : tr("Every distance is right this time. Lower the rates, or re-roll."));
            if (query)
                workspace_.document.setScenario(Scenario::of(*query));
        });
}

} // namespace byway::ui
