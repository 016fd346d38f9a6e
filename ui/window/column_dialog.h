#pragma once

#include "core/io/tables/columns.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QTableWidget>

namespace byway::ui {

/// Shows the first rows of a table, and asks which column is which.
class ColumnDialog : public QDialog {
    Q_OBJECT

public:
    ColumnDialog(const io::ColumnError& error, QWidget* parent);

    io::ReadOptions applyTo(io::ReadOptions options) const;

private:
    void refresh();

    QTableWidget* preview_ = new QTableWidget;
    QComboBox* source_ = new QComboBox;
    QComboBox* target_ = new QComboBox;
    QComboBox* length_ = new QComboBox;
    QCheckBox* header_ = new QCheckBox(tr("The first row is a &header"));
    QPushButton* accept_ = nullptr;
};

} // namespace byway::ui
