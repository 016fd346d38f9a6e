#pragma once

#include "core/graph/generators.h"

#include <QComboBox>
#include <QDialog>
#include <QSpinBox>

namespace byway::ui {

class GeneratorDialog : public QDialog {
    Q_OBJECT

public:
    explicit GeneratorDialog(QWidget* parent);

    GeneratorOptions recipe() const;
    QString title() const { return family_->currentText(); }

private:
    QComboBox* family_ = new QComboBox;
    QSpinBox* vertices_ = new QSpinBox;
    QSpinBox* least_ = new QSpinBox;
    QSpinBox* most_ = new QSpinBox;
    QComboBox* joining_;
    QSpinBox* seed_ = new QSpinBox;
};

/// Returns a choice of one-way, two-way or undirected. Each item's data is its Joining.
QComboBox* joiningChooser();

} // namespace byway::ui
