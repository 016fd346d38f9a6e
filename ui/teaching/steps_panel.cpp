#include "ui/teaching/steps_panel.h"

#include "ui/widgets/widgets.h"

namespace byway::ui {

StepsPanel::StepsPanel(Workspace& workspace)
    : workspace_(workspace), title_(paragraph({}, "heading")), count_(plainLabel({}, "muted")),
      notation_(paragraph({}, "muted")) {
    constexpr int kStepMilliseconds = 3000;
    sentence_->setObjectName("sentence");

    auto* step = new Card;
    step->column()->addLayout(rowOf({title_, count_}, title_));
    step->add(sentence_);
    step->add(notation_);
    step->add(bars_);
    step->column()->addStretch();
    auto* code = new Card;
    auto* save = new QPushButton(tr("Export…"));
    save->setToolTip(tr("Export these steps as a PDF, a web page or an animation"));
    code->add(pseudocode_);
    code->column()->addLayout(rowOf({wantsNotation_, save}, wantsNotation_));

    QVBoxLayout* column = columnIn(this);
    column->addWidget(makeControls());
    column->addWidget(step, 1);
    column->addWidget(code);

    making_.onFailure = [this](const std::exception_ptr& failure) {
        setWalkthrough(Walkthrough::message(messageOf(failure)));
    };
    player_.setInterval(kStepMilliseconds);
    connect(&player_, &QTimer::timeout, this, [this] {
        advance(1);
        play_->setChecked(scrubber_->value() < scrubber_->maximum());
    });
    connect(save, &QPushButton::clicked, this, &StepsPanel::exportWanted);
    connect(wantsNotation_, &QCheckBox::toggled, this, &StepsPanel::showStep);
    connect(bars_, &StepBars::chosen, this,
            [this](Failure element) { workspace_.toggleFailure(element); });
    connect(&bars_->chart(), &BarChart::clicked, this, [this](int bar) {
        if (kind_->currentData() != "query" &&
            bars_->chart().bars().size() == walkthrough_.steps.size())
            scrubber_->setValue(bar);
    });
    connect(&workspace.engine, &Engine::answerChanged, this, &StepsPanel::rebuild);
    connect(&workspace.document, &Document::edited, this, &StepsPanel::rebuild);
    connect(&workspace.view, &ViewState::selectionChanged, this, [this] {
        if (kind_->currentData() == "trees")
            rebuild();
    });
}

QWidget* StepsPanel::makeControls() {
    kind_->setObjectName("walkthrough");
    kind_->setAccessibleName(tr("What to step through"));
    for (const WalkthroughKind& kind : walkthroughKinds())
        kind_->addItem(kind.title, kind.key);

    scrubber_->setAccessibleName(tr("Step"));
    scrubber_->setPageStep(1);
    play_->setCheckable(true);
    const auto stepper = [this](const QString& arrow, const QString& name, int steps) {
        return stepButton(arrow, name, [this, steps] { advance(steps); });
    };

    connect(kind_, &QComboBox::currentIndexChanged, this, &StepsPanel::rebuild);
    connect(scrubber_, &QSlider::valueChanged, this, &StepsPanel::showStep);
    connect(play_, &QPushButton::toggled, this, [this](bool plays) {
        play_->setText(plays ? tr("Pause") : tr("Play"));
        if (plays && scrubber_->value() == scrubber_->maximum())
            scrubber_->setValue(0);
        plays ? player_.start() : player_.stop();
    });

    auto* card = new Card;
    card->add(kind_);
    card->column()->addLayout(rowOf({stepper("←", tr("Back (Page Up)"), -1),
                                     stepper("→", tr("Forward (Page Down)"), 1), scrubber_, play_},
                                    scrubber_));
    return card;
}

void StepsPanel::showEvent(QShowEvent* /*event*/) {
    rebuild();
}

void StepsPanel::hideEvent(QHideEvent* /*event*/) {
    making_.cancel();
    play_->setChecked(false);
    workspace_.view.setMarks(std::nullopt);
}

void StepsPanel::rebuild() {
    if (!isVisible())
        return;
    making_.cancel();
    const auto input = workspace_.walkthroughInput();
    const Scenario& scenario = workspace_.document.scenario();
    setWalkthrough(Walkthrough::message(
        !scenario.query()  ? tr("Choose a source and a target first.")
        : scenario.slows() ? tr("The oracle takes no slowed edges. Remove those to see its steps.")
                           : tr("Working it out…")));
    if (input)
        making_.start([input, make = kind().make](const Control&) { return make(*input); },
                      [this](Walkthrough walkthrough) { setWalkthrough(std::move(walkthrough)); });
}

void StepsPanel::setWalkthrough(Walkthrough walkthrough) {
    walkthrough_ = std::move(walkthrough);
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setRange(0, static_cast<int>(walkthrough_.steps.size()) - 1);
    scrubber_->setValue(0);
    showStep();
}

void StepsPanel::showStep() {
    if (walkthrough_.steps.isEmpty())
        return;
    const Step& step = walkthrough_.steps.at(scrubber_->value());
    title_->setText(step.title);
    count_->setText(tr("%1 of %2").arg(scrubber_->value() + 1).arg(walkthrough_.steps.size()));
    sentence_->setPlainText(step.sentence);
    notation_->setText(step.notation);
    notation_->setVisible(wantsNotation_->isChecked() && !step.notation.isEmpty());
    bars_->showStep(step);

    pseudocode_->parentWidget()->setVisible(!walkthrough_.pseudocode.isEmpty());
    pseudocode_->showStep(walkthrough_.pseudocode, step);
    workspace_.view.setMarks(walkthrough_.pseudocode.isEmpty() ? std::nullopt
                                                               : std::optional(step.marks));
}

} // namespace byway::ui
