#include "ui/window/modes.h"

#include <QActionGroup>

namespace byway::ui {

Modes::Modes(Workspace& workspace, Canvas& canvas, QObject* parent)
    : QObject(parent), explore(new QAction(tr("Explore"), this)),
      draw(new QAction(tr("Draw"), this)), area(new QAction(tr("Fail Area"), this)),
      exploreTool_(workspace), drawTool_(workspace, canvas), areaTool_(workspace, canvas) {
    areaTool_.onFinished = [this] { explore->setChecked(true); };
    auto* group = new QActionGroup(this);
    const std::initializer_list<std::pair<QAction*, Tool*>> tools{
        {explore, &exploreTool_}, {draw, &drawTool_}, {area, &areaTool_}};
    for (const auto& [action, tool] : tools) {
        action->setCheckable(true);
        action->setActionGroup(group);
        action->setShortcut(tool->shortcut());
        action->setToolTip(action->text() + " (" +
                           tool->shortcut().toString(QKeySequence::NativeText) + u')');
        connect(action, &QAction::toggled, &canvas,
                [&workspace, &canvas, chosen = tool](bool isOn) {
                    if (isOn) {
                        workspace.view.select({});
                        canvas.setTool(chosen);
                        canvas.setFocus();
                    }
                });
    }
    explore->setChecked(true);
    connect(&workspace.document, &Document::replaced, this, [this, &workspace] {
        (workspace.document.data().vertices.isEmpty() ? draw : explore)->setChecked(true);
    });
}

} // namespace byway::ui
