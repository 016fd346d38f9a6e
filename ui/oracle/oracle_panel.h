#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

#include <QTabBar>

namespace byway::ui {

/// The Oracle tab, whose pages are the inside of the oracle, its levels and the builder's settings.
class OraclePanel : public QWidget {
    Q_OBJECT

public:
    explicit OraclePanel(Workspace& workspace);

    void showInside() { pages_->setCurrentIndex(0); }

private:
    QTabBar* pages_ = segmentedTabs("oraclePages");
};

} // namespace byway::ui
