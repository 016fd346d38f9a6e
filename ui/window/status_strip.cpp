#include "ui/window/status_strip.h"

#include "core/report/wording.h"
#include "ui/widgets/widgets.h"
#include "ui/window/demands_button.h"
#include "ui/window/length_button.h"

#include <QCheckBox>
#include <QFileInfo>

namespace byway::ui {
namespace {

/// The status bar shows whatever it holds again after a message, so the box hides inside a holder.
QWidget* congestionSwitch(FindingsRunner& findings) {
    auto* box = new QCheckBox(tr("congestion"));
    box->setObjectName("congestion");
    box->setToolTip(
        tr("Let traffic avoid full roads, until nobody gains by changing route. It "
           "changes the loads, the ranking and a scenario's figures, and never a single route"));
    auto* holder = new QWidget;
    holder->setLayout(rowOf({box}));
    box->hide();
    QObject::connect(box, &QCheckBox::clicked, &findings, &FindingsRunner::setUsesCongestion);
    QObject::connect(&findings, &FindingsRunner::congestionChanged, box, [box, &findings] {
        box->setVisible(findings.offersCongestion());
        box->setChecked(findings.usesCongestion());
    });
    return holder;
}

} // namespace

StatusStrip::StatusStrip(Workspace& workspace)
    : workspace_(workspace), graph_(plainLabel({}, "muted")), work_(plainLabel({}, "muted")),
      progress_(new QProgressBar), cancel_(new QPushButton(tr("Cancel"))) {
    setSizeGripEnabled(false);
    setContentsMargins(8, 0, 8, 0);
    // The strip is as tall with the button as without it, so that the canvas keeps still.
    setMinimumHeight(fontMetrics().height() + 14);
    work_->setObjectName("work");
    graph_->setMinimumWidth(1);
    work_->setMinimumWidth(1); // A long reason must not widen the window.
    cancel_->setObjectName("cancel");
    progress_->setTextVisible(false);
    progress_->setFixedWidth(140);
    progress_->setAccessibleName(tr("Progress"));
    addWidget(graph_);
    addWidget(new LengthButton(workspace));
    addWidget(new DemandsButton(workspace));
    addWidget(congestionSwitch(workspace.findings));
    for (QWidget* widget : std::initializer_list<QWidget*>{work_, progress_, cancel_})
        addPermanentWidget(widget);

    connect(cancel_, &QPushButton::clicked, this, &StatusStrip::cancelWork);
    connect(&workspace.document, &Document::changed, this, &StatusStrip::describeGraph);
    // A progress bar repaints the window at once, and the engine hears of an edit before the views.
    connect(&workspace.engine, &Engine::stateChanged, this, &StatusStrip::describeWork,
            Qt::QueuedConnection);
    connect(&workspace.engine, &Engine::progressed, this, &StatusStrip::describeWork);
    connect(&workspace.player, &BuildPlayer::changed, this, &StatusStrip::describeWork,
            Qt::QueuedConnection);
    connect(&workspace.loader, &Loader::busyChanged, this, &StatusStrip::describeWork);
    connect(&workspace.layouts, &LayoutRunner::busyChanged, this, &StatusStrip::describeWork);
    connect(&workspace.saver, &Saver::busyChanged, this, &StatusStrip::describeWork);
    connect(&workspace.saver, &Saver::progressed, this, &StatusStrip::describeWork);
    connect(&workspace.saver, &Saver::written, this, [this](const QString& path) {
        constexpr int kMilliseconds = 4000;
        showMessage(tr("Wrote %1.").arg(quoted(QFileInfo(path).fileName())), kMilliseconds);
    });
    describeGraph();
    describeWork();
}

void StatusStrip::describeGraph() {
    graph_->setText(sizeText(workspace_.document.data()));
}

void StatusStrip::describeWork() {
    const Engine& engine = workspace_.engine;
    const bool isBuilding =
        engine.state() == Engine::State::Building || engine.state() == Engine::State::Filling;
    const QString other = workspace_.loader.isBusy()    ? tr("Reading the file")
                          : workspace_.layouts.isBusy() ? tr("Laying out the graph")
                          : workspace_.saver.isBusy()   ? tr("Writing the file")
                          : workspace_.player.isBusy()  ? tr("Recording the build")
                                                        : QString();
    work_->setText(other.isEmpty() ? oracleText() : other);
    work_->setToolTip(plainTip(engine.stateText()));
    const std::optional<Progress> known = other.isEmpty()             ? engine.progress()
                                          : workspace_.saver.isBusy() ? workspace_.saver.progress()
                                                                      : std::nullopt;
    progress_->setRange(0, known ? 100 : 0);
    progress_->setValue(qRound(100 * known.value_or(Progress{}).fraction));
    progress_->setVisible(isBuilding || !other.isEmpty());
    cancel_->setVisible(!workspace_.saver.isSaving() && (isBuilding || !other.isEmpty()));
}

QString StatusStrip::oracleText() const {
    const Engine& engine = workspace_.engine;
    if (const BuildPlayer& player = workspace_.player; player.isActive() && player.isMidBuild())
        return tr("Watching the build · Ren · %1").arg(player.part().description);
    const QString ladder = engine.build() && engine.build()->plan.method == Method::GuRen
                               ? tr("Gu and Ren")
                               : tr("Ren");
    switch (engine.state()) {
    case Engine::State::Building:
        return tr("Building the oracle · %1").arg(progressText(engine.progress()));
    case Engine::State::Filling:
        return tr("Oracle answering · %1")
            .arg(progressText({Phase::Rows, 0, 0, engine.progress().secondsLeft}));
    case Engine::State::Ready:
        if (!engine.build()->oracle->isFull())
            return tr("Oracle ready · %1 · on demand").arg(methodName(engine.build()->plan.method));
        if (!engine.build()->oracle->isCertified())
            return tr("Oracle ready · %1 · NOT CHECKED").arg(ladder);
        if (engine.build()->oracle->levels().empty())
            return tr("Oracle ready · %1 · %2")
                .arg(methodName(engine.build()->plan.method),
                     bytesText(engine.build()->oracle->bytes()));
        return tr("Oracle ready · %1 · %2 · checked")
            .arg(ladder,
                 counted(engine.build()->oracle->levels().size(), tr("%1 level"), tr("%1 levels")));
    case Engine::State::SearchOnly:
    case Engine::State::Cancelled:
    case Engine::State::Failed:
        break;
    }
    return engine.stateText();
}

void StatusStrip::cancelWork() {
    if (workspace_.loader.isBusy())
        workspace_.loader.cancel();
    else if (workspace_.layouts.isBusy())
        workspace_.layouts.cancel();
    else if (workspace_.saver.isBusy())
        workspace_.saver.cancelExport();
    else if (workspace_.player.isBusy())
        workspace_.player.cancel();
    else
        workspace_.engine.cancelBuild();
}

} // namespace byway::ui
