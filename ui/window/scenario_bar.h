#pragma once

#include "ui/tables/element_field.h"
#include "ui/window/modes.h"

#include <QBoxLayout>
#include <QComboBox>

namespace byway::ui {

/// Shows the row above the canvas: the mode, and the scenario.
class ScenarioBar : public QWidget {
    Q_OBJECT

public:
    ScenarioBar(Workspace& workspace, Modes& modes);

signals:
    /// Signals that the user has finished typing, and the keys should go back to the canvas.
    void entered();

private:
    void addField(const QString& caption, QWidget* holder, ElementField* field, int stretch);
    void refresh();

    Workspace& workspace_;

    QHBoxLayout* row_;

    QComboBox* joining_;
    ElementField* source_;
    ElementField* target_;
};

} // namespace byway::ui
