#pragma once

#include "ui/document/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

namespace byway::ui {

/// Chooses the builder, says which one ran and at what cost, and holds the experiments.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPanel(Workspace& workspace);

private:
    void refresh();

    Workspace& workspace_;
    QComboBox* builder_ = new QComboBox;
    QComboBox* products_ = new QComboBox;
    QCheckBox* fast_ = new QCheckBox(tr("Make it fast, by Observation 1.1"));
    QLabel* plan_;
    QLabel* cost_;
};

} // namespace byway::ui
