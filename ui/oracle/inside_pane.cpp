#include "ui/oracle/inside_pane.h"

#include "core/report/stored_report.h"
#include "ui/oracle/timeline.h"

#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>

namespace byway::ui {

InsidePane::InsidePane(Workspace& workspace) : workspace_(workspace), player_(workspace.player) {
    runTo_->setObjectName("runTo");
    runTo_->setToolTip(tr("Click a cell, and then this, to go to the moment when it is filled"));
    limitation_->setObjectName("limitation");
    auto* card = new Card;
    card->column()->setContentsMargins(14, 3, 14, 7);
    controls_ = card->add(makeControls());
    card->add(limitation_);
    QVBoxLayout* column = columnIn(this);
    column->addWidget(strip_);
    column->addWidget(card);

    StripView* cells = &strip_->view();
    cells->setContextMenuPolicy(Qt::ActionsContextMenu);
    cells->addAction(tr("Copy the Finished Cells as Text"), this, [this] {
        if (const auto query = workspace_.document.scenario().query(); query && player_.record())
            QGuiApplication::clipboard()->setText(
                storedSummary(workspace_.document.snapshot(), *player_.record(), *query));
    });
    connect(runTo_, &QPushButton::clicked, this, &InsidePane::runToCell);
    connect(cells, &StripView::activated, this, &InsidePane::runToCell);
    connect(cells, &StripView::vertexClicked, this,
            [this](VertexId vertex) { workspace_.toggleFailure(Failure(vertex)); });
    connect(strip_, &StripCard::marksChanged, this, &InsidePane::showMarks);
    connect(&workspace.view, &ViewState::highlightChanged, this,
            [this, cells] { cells->setHighlighted(workspace_.view.highlight().elements); });
    connect(&player_, &BuildPlayer::changed, this, &InsidePane::refresh);
    connect(&player_, &BuildPlayer::moved, this, [this] {
        if (!std::exchange(followsBuild_, true))
            showMarks();
    });
    connect(&workspace.document, &Document::scenarioChanged, this, [this] {
        followsBuild_ = false;
        showMarks();
    });
    connect(&workspace.engine, &Engine::answerChanged, this, &InsidePane::showMarks);
    refresh();
}

QWidget* InsidePane::makeControls() {
    const auto stepper = [this](const QString& arrow, const QString& name, int steps) {
        return stepButton(arrow, name, [this, steps] {
            player_.setPlaying(false);
            player_.step(steps);
        });
    };
    play_->setObjectName("playBuild");
    connect(play_, &QPushButton::clicked, this,
            [this] { player_.setPlaying(!player_.isPlaying()); });

    auto* stride = new QComboBox;
    stride->setObjectName("stride");
    stride->setAccessibleName(tr("The size of a step"));
    stride->addItems({tr("by line"), tr("by cell"), tr("by phase")}); // This is Stride's order.
    stride->setCurrentIndex(static_cast<int>(player_.stride));
    connect(stride, &QComboBox::currentIndexChanged, this,
            [this](int row) { player_.stride = static_cast<BuildRecord::Stride>(row); });
    auto* speed = new QComboBox;
    speed->setObjectName("speed");
    speed->setAccessibleName(tr("Steps a second"));
    speed->setToolTip(tr("How many steps to play in a second"));
    for (const int steps : {1, 4, 25, 250, 5000})
        speed->addItem(tr("%1 a second").arg(steps), steps);
    connect(speed, &QComboBox::currentIndexChanged, this,
            [this, speed] { player_.setSpeed(speed->currentData().toInt()); });
    keepsToRoute_->setObjectName("keepsToRoute");
    keepsToRoute_->setChecked(player_.keepsToRoute);
    keepsToRoute_->setToolTip(tr("Step and play past the work on every other pair"));
    connect(keepsToRoute_, &QCheckBox::toggled, this,
            [this](bool keeps) { player_.keepsToRoute = keeps; });
    caption_->setObjectName("buildPart");
    caption_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    keepTwoLinesHigh(caption_);

    auto* controls = new QWidget;
    auto* grid = new QGridLayout(controls);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(0);
    grid->setHorizontalSpacing(12);
    grid->addLayout(rowOf({stride, speed}), 0, 0);
    grid->addLayout(rowOf({keepsToRoute_, caption_}, caption_), 0, 1);
    grid->addLayout(rowOf({stepper("◀", tr("Step back (Page Up)"), -1), play_,
                           stepper("▶", tr("Step forward (Page Down)"), 1)},
                          play_),
                    1, 0);
    grid->addWidget(new Timeline(player_), 1, 1);
    grid->setColumnStretch(1, 1);
    return controls;
}

void InsidePane::refresh() {
    const auto& record = player_.record();
    const bool isWatched = record && record->isWatched();
    // The pane stays through a rebuild, so that the graph keeps still under an edit.
    const bool isWaiting =
        !record && (player_.isBusy() || workspace_.engine.state() == Engine::State::Building);
    setVisible(player_.isActive() && (record || isWaiting));
    strip_->setStrip(isWaiting ? Strip{.summary = player_.limitation()} : player_.strip());
    controls_->setVisible(isWatched || isWaiting);
    controls_->setEnabled(isWatched);
    runTo_->setVisible(isWatched || isWaiting);
    limitation_->setVisible(record && !isWatched);
    limitation_->setText(player_.limitation());
    play_->setText(player_.isPlaying()    ? tr("Pause")
                   : player_.isMidBuild() ? tr("Play")
                                          : tr("Play the Build"));
    keepsToRoute_->setEnabled(!player_.strip().rows.empty() &&
                              workspace_.document.scenario().query());
    caption_->setText(!isWatched             ? QString()
                      : player_.isMidBuild() ? tr("Building: %1").arg(player_.part().description)
                      : std::ranges::any_of(player_.parts(), &BuildPart::isDiscarded)
                          ? tr("Numbers are radii; a cross is a failed check")
                          : tr("Each number is the radius of a level"));
    showMarks();
}

void InsidePane::showMarks() {
    runTo_->setEnabled(strip_->view().chosen() != nullptr);
    std::optional<Marks> marks = player_.isActive() ? strip_->marks() : std::nullopt;
    if (!marks && followsBuild_ && player_.isMidBuild() && player_.told())
        marks = player_.told()->steps.first().marks;
    if (std::exchange(ownsMarks_, marks.has_value()) || marks)
        workspace_.view.setMarks(std::move(marks));
}

void InsidePane::runToCell() {
    if (const Strip::Box* box = strip_->view().chosen()) {
        const Moment filling = player_.record()->fillingOf(box->place.cell);
        player_.setPlaying(false);
        player_.seek(filling);
    }
}

} // namespace byway::ui
