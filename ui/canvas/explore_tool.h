#pragma once

#include "ui/canvas/tool.h"
#include "ui/document/workspace.h"

namespace byway::ui {

/// Successive clicks choose a source, a target, and then the failures.
class ExploreTool final : public Tool {
public:
    explicit ExploreTool(Workspace& workspace) : workspace_(workspace) {}

    QString hint() const override;
    QCursor cursor(const Pointer& pointer) const override;
    QKeySequence shortcut() const override { return {Qt::CTRL | Qt::Key_1}; }
    void hover(std::optional<Failure> element) override;
    void click(const Pointer& pointer) override;
    bool press(const QKeyEvent& key) override;

private:
    void markSite(const Pointer& pointer);
    void walk(int step);
    const Scenario& scenario() const { return workspace_.document.scenario(); }

    Workspace& workspace_;
};

} // namespace byway::ui
