#pragma once

#include "ui/network/findings_panel.h"

namespace byway::ui {

/// Shows what the network is, what hurts most and what would help.
class NetworkPanel : public FindingsPanel {
    Q_OBJECT

public:
    NetworkPanel(Workspace& workspace, const FindingExports& exports);

private:
    QWidget* makeSummary();

    Workspace& workspace_;
};

} // namespace byway::ui
