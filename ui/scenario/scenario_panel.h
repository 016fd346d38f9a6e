#pragma once

#include "ui/network/findings_panel.h"

namespace byway::ui {

/// Shows the scenario's changes, what they do, and the saved scenarios.
class ScenarioPanel : public FindingsPanel {
    Q_OBJECT

public:
    /// `waysToAdd` start a change somewhere else in the window.
    ScenarioPanel(Workspace& workspace, const FindingExports& exports,
                  const QList<QAction*>& waysToAdd);
};

} // namespace byway::ui
