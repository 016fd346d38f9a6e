#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QPushButton>
#include <QSpinBox>

namespace byway::ui {

/// Sets the parameters of the paper's builder, and searches for the wrong answers that they cause.
class ExperimentsCard : public Card {
    Q_OBJECT

public:
    explicit ExperimentsCard(Workspace& workspace);

private:
    void apply();
    void refresh();
    void findWrongAnswer();

    Workspace& workspace_;
    QLabel* seed_ = plainLabel();
    QSpinBox* base_ = new QSpinBox;
    QSpinBox* samples_ = new QSpinBox;
    QSpinBox* bridging_ = new QSpinBox;
    QCheckBox* paper_ = new QCheckBox(tr("The paper's own constants"));
    QCheckBox* certifies_ = new QCheckBox(tr("Check each level"));
    QPushButton* findWrong_ = new QPushButton;
    QLabel* outcome_ = paragraph({}, "muted");
    Job searchJob_;
};

} // namespace byway::ui
