#include "ui/network/findings_panel.h"

#include "ui/widgets/widgets.h"

#include <QMenu>
#include <QPushButton>

namespace byway::ui {

FindingsPanel::FindingsPanel(Workspace& workspace, FindingsRunner::Place place,
                             const FindingExports& exports)
    : workspace_(workspace), place_(place), cards_(columnIn(new QWidget)) {
    auto* save = new QPushButton(tr("Save a Report…"));
    connect(save, &QPushButton::clicked, exports.report, &QAction::trigger);
    connect(exports.report, &QAction::enabledChanged, save, &QWidget::setEnabled);
    save->setEnabled(exports.report->isEnabled());
    auto* tables = new QPushButton(tr("Export"));
    tables->setObjectName("export");
    tables->setMenu(new QMenu(tables));
    tables->menu()->addActions(exports.tables);

    QVBoxLayout* whole = columnIn(this, 6);
    whole->addWidget(scrolling(cards_->parentWidget()), 1);
    buttons_ = rowOf({nullptr, tables, save});
    whole->addLayout(buttons_);

    connect(&workspace.findings, &FindingsRunner::changed, this, [this] {
        if (isVisible())
            workspace_.view.setHeat(workspace_.findings.shown().heat);
    });
}

void FindingsPanel::showEvent(QShowEvent* /*event*/) {
    workspace_.findings.setActive(place_);
}

void FindingsPanel::hideEvent(QHideEvent* /*event*/) {
    workspace_.findings.setActive(std::nullopt);
    workspace_.view.setHeat(nullptr);
}

} // namespace byway::ui
