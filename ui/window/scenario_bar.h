#pragma once

#include "ui/tables/element_field.h"
#include "ui/window/modes.h"

#include <QBoxLayout>

namespace byway::ui {

/// Shows the row above the canvas: the mode, the scenario as text, and switches for the main
/// overlays.
class ScenarioBar : public QWidget {
    Q_OBJECT

public:
    ScenarioBar(Workspace& workspace, Modes& modes);

signals:
    /// Signals that the user has finished typing, and the keys should go back to the canvas.
    void entered();

private:
    void showSwitches();
    ElementField*
    addField(const QString& caption, const char* name, ElementField::Takes takes,
             const std::function<void(Scenario&, const std::vector<Failure>&)>& apply);
    QWidget* addSwitch(const QString& caption, const std::vector<Layer>& layers);
    void refresh();

    Workspace& workspace_;
    const Modes& modes_;
    QHBoxLayout* row_;
    QList<QWidget*> switches_;
    QComboBox* links_;
    ElementField* source_ = nullptr;
    ElementField* target_ = nullptr;
    ElementField* failure_ = nullptr;
};

} // namespace byway::ui
