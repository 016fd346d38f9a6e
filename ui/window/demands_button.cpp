#include "ui/window/demands_button.h"

#include "core/io/amend.h"
#include "core/io/demands/find_demands.h"
#include "core/model/demand_models.h"
#include "ui/widgets/widgets.h"

#include <QFileInfo>
#include <QMenu>

namespace byway::ui {

DemandsButton::DemandsButton(Workspace& workspace) : workspace_(workspace) {
    setObjectName("demands");
    setAccessibleName(tr("Whose traffic counts"));
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &DemandsButton::fillMenu);
    const auto retitle = [this] {
        setText(plainMenuText(tr("demands: %1")
                                  .arg(workspace_.findings.usesDemands()
                                           ? workspace_.document.data().demands.origin.left(30)
                                           : tr("all pairs alike"))));
    };
    connect(&workspace.findings, &FindingsRunner::changed, this, retitle);
    retitle();
}

void DemandsButton::fillMenu() {
    const GraphData& graph = workspace_.document.data();
    const bool hasDemands = !graph.demands.isEmpty();
    menu()->clear();
    const auto addSwitch = [this](const QString& text, bool uses) {
        QAction* action = menu()->addAction(
            plainMenuText(text), this, [this, uses] { workspace_.findings.setUsesDemands(uses); });
        action->setCheckable(true);
        action->setChecked(workspace_.findings.usesDemands() == uses);
    };
    if (hasDemands)
        addSwitch(tr("Demands: %1").arg(graph.demands.origin), true);
    addSwitch(tr("All Pairs Alike"), false);
    menu()->addSeparator();
    menu()->addAction(tr("Read Demands from a File…"), this, &DemandsButton::askForFile);
    QMenu* gravity = menu()->addMenu(tr("Model Them from an Attribute"));
    connect(menu(), &QMenu::aboutToHide, gravity, &QObject::deleteLater);
    for (const auto& [name, values] : graph.vertexAttributes) {
        if (values.valueCount() > 0 &&
            (values.texts().size() == 0 || graph.decimalMarks.contains(kVertexPrefix + name))) {
            gravity->addAction(plainMenuText(name), this, [this, attribute = name] {
                change(tr("a gravity model of %1").arg(attribute),
                       [attribute](GraphData& edited, const Control&) {
                           edited.demands = gravityDemands(edited, attribute);
                           return QStringList();
                       });
            });
        }
    }
    gravity->setEnabled(!gravity->isEmpty());
    menu()
        ->addAction(tr("Send Each Demand Back as Well"), this,
                    [this] {
                        change(tr("sent both ways"), [](GraphData& edited, const Control&) {
                            io::sendBothWays(edited.demands);
                            return QStringList();
                        });
                    })
        ->setEnabled(hasDemands);
}

void DemandsButton::askForFile() {
    askWhatToRead(this, tr("Read Demands"), workspace_.document.origin().path,
                  [this](const QString& path) { read({.demands = path}); });
}

void DemandsButton::read(const io::ReadOptions& options) {
    workspace_.findings.setUsesDemands(true);
    workspace_.loader.amend(
        tr("Change Demands"), QFileInfo(options.demands).fileName(),
        [options](GraphData& edited, const Control& control) {
            return io::changeDemands(edited, options, control).allWarnings();
        },
        options, [this](const io::ReadOptions& next) { read(next); });
}

void DemandsButton::change(const QString& what, const Loader::Amendment& amendment) {
    workspace_.findings.setUsesDemands(true);
    workspace_.loader.amend(tr("Change Demands"), what, amendment);
}

} // namespace byway::ui
