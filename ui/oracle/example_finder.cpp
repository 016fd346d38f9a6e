#include "ui/oracle/example_finder.h"

#include "ui/document/edits.h"

#include <QMenu>

namespace byway::ui {

ExampleFinder::ExampleFinder(Workspace& workspace) : workspace_(workspace) {
    button->setObjectName("findExample");
    auto* menu = new QMenu(button);
    for (int kind = 0; const QString& title : exampleTitles())
        menu->addAction(title, this,
                        [this, chosen = static_cast<ExampleKind>(kind++)] { find(chosen); });
    button->setMenu(menu);
    sentence_->setObjectName("example");
    useSeed_->setObjectName("useSeed");
    setRole(useSeed_, "link");
    setRole(close_, "link");
    add(sentence_);
    column()->addLayout(rowOf({useSeed_, nullptr, close_}));
    hide();

    search_.isLong = true;
    search_.onFailure = [this](const std::exception_ptr& failure) {
        tell({.sentence = messageOf(failure)});
    };
    connect(close_, &QPushButton::clicked, this, &ExampleFinder::dismiss);
    connect(useSeed_, &QPushButton::clicked, this, [this] {
        const ExampleOutcome offer = outcome_;
        if (workspace_.edit(
                edits::changeSetting(tr("Change the Seed"), &Settings::seed, *offer.seed)))
            workspace_.document.setScenario(Scenario::of(*offer.query));
    });
    const auto dismissIfIdle = [this] {
        if (!isBusy())
            dismiss();
    };
    connect(&workspace.document, &Document::scenarioChanged, this, dismissIfIdle);
    connect(&workspace.player, &BuildPlayer::moved, this, dismissIfIdle);
    connect(&workspace.document, &Document::edited, this, &ExampleFinder::dismiss);
    connect(&workspace.player, &BuildPlayer::changed, this, [this] {
        button->setEnabled(workspace_.player.record() != nullptr);
        if (!button->isEnabled())
            dismiss();
    });
}

void ExampleFinder::find(ExampleKind kind) {
    if (!workspace_.player.record())
        return;
    search_.start(
        [snapshot = workspace_.document.snapshot(), oracle = workspace_.player.record()->oracle(),
         options = workspace_.engine.buildOptions(), kind](const Control& control) {
            return searchForExample(snapshot, oracle, options, kind, control);
        },
        [this](ExampleOutcome outcome) {
            if (outcome.query && !outcome.seed) {
                workspace_.document.setScenario(Scenario::of(*outcome.query));
                workspace_.view.setShowsReasons(true);
                workspace_.player.seek(workspace_.player.record()->last());
                const auto& [source, target, failures] = *outcome.query;
                emit workspace_.view.revealWanted({source, target, failures.front()});
            }
            tell(std::move(outcome));
        });
    tell({.sentence = tr("Looking for an example…")});
}

void ExampleFinder::tell(ExampleOutcome outcome) {
    outcome_ = std::move(outcome);
    sentence_->setText(outcome_.sentence);
    useSeed_->setVisible(outcome_.seed.has_value());
    useSeed_->setText(tr("Use seed %1, and go to its example").arg(outcome_.seed.value_or(0)));
    close_->setText(isBusy() ? tr("Stop") : tr("Close"));
    show();
}

void ExampleFinder::dismiss() {
    search_.cancel();
    hide();
}

} // namespace byway::ui
