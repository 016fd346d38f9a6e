#include "ui/scenario/scenario_panel.h"

#include "ui/scenario/changes_card.h"
#include "ui/scenario/outcome_card.h"
#include "ui/scenario/scenarios_card.h"

namespace byway::ui {

ScenarioPanel::ScenarioPanel(Workspace& workspace, const FindingExports& exports,
                             const QList<QAction*>& waysToAdd)
    : FindingsPanel(workspace, FindingsRunner::Place::Scenario, exports) {
    auto* saved = new ScenariosCard(workspace);
    auto* outcome = new OutcomeCard(workspace);
    cards()->addWidget(
        new ChangesCard(workspace, waysToAdd, {saved->keepButton(), outcome->compareButton()}));
    cards()->addWidget(outcome, 1);
    cards()->addWidget(saved);
}

} // namespace byway::ui
