#pragma once

#include "ui/document/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QTableWidget>

namespace byway::ui {

/// Shows which builder ran and why, what it cost, and the levels of its ladder.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPanel(Workspace& workspace);

private:
    void refresh();
    void fillLadder(const std::vector<Level>& levels);

    Workspace& workspace_;
    QComboBox* builder_ = new QComboBox;
    QComboBox* products_ = new QComboBox;
    QCheckBox* fast_ = new QCheckBox(tr("Make it fast, by Observation 1.1"));
    QLabel* plan_;
    QLabel* cost_;
    QWidget* ladderCard_;
    QTableWidget* ladder_;
};

} // namespace byway::ui
