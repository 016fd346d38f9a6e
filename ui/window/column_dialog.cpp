#include "ui/window/column_dialog.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QFormLayout>
#include <QPushButton>

namespace byway::ui {

ColumnDialog::ColumnDialog(const io::ColumnError& error, QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Which Column Is Which?"));
    styleTable(preview_, tr("The first rows"));
    preview_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    preview_->setSelectionMode(QAbstractItemView::NoSelection);
    preview_->setMinimumSize(520, 220);
    preview_->setRowCount(static_cast<int>(error.preview.size()));
    preview_->setColumnCount(
        static_cast<int>(std::ranges::max(error.preview, {}, &QStringList::size).size()));
    length_->addItem(tr("None: each edge counts 1"));
    for (int column = 0; column < preview_->columnCount(); ++column) {
        for (int row = 0; row < preview_->rowCount(); ++row)
            preview_->setItem(row, column, new QTableWidgetItem(error.preview[row].value(column)));
        for (QComboBox* box : {source_, target_, length_})
            box->addItem(
                tr("Column %1: %2")
                    .arg(QString::number(column + 1), preview_->item(0, column)->text().left(30)));
    }
    target_->setCurrentIndex(1);
    length_->setObjectName("lengthColumn");
    header_->setChecked(error.hasHeader);

    auto* buttons = okOrCancel(this);
    accept_ = buttons->button(QDialogButtonBox::Ok);
    auto* form = new QFormLayout(this);
    form->addRow(
        paragraph(tr("Each row is an edge, but the table does not say which column is which.")));
    form->addRow(preview_);
    form->addRow(tr("&From"), source_);
    form->addRow(tr("&To"), target_);
    form->addRow(tr("&Length"), length_);
    form->addRow(header_);
    form->addRow(buttons);

    for (const QComboBox* box : {source_, target_, length_})
        connect(box, &QComboBox::currentIndexChanged, this, &ColumnDialog::refresh);
    refresh();
}

void ColumnDialog::refresh() {
    const QList<int> chosen{source_->currentIndex(), target_->currentIndex(),
                            length_->currentIndex() - 1};
    const QStringList roles{tr("From"), tr("To"), tr("Length")};
    QStringList titles;
    for (int column = 0; column < preview_->columnCount(); ++column) {
        titles << roles.value(chosen.indexOf(column), QString::number(column + 1));
        for (int row = 0; row < preview_->rowCount(); ++row)
            preview_->item(row, column)
                ->setBackground(chosen.contains(column) ? theme().accentFill : theme().card);
    }
    preview_->setHorizontalHeaderLabels(titles);
    accept_->setEnabled(QSet(chosen.begin(), chosen.end()).size() == chosen.size());
}

io::ReadOptions ColumnDialog::applyTo(io::ReadOptions options) const {
    options.columns = {source_->currentIndex(), target_->currentIndex(), std::nullopt};
    if (length_->currentIndex() > 0)
        options.columns->length = length_->currentIndex() - 1;
    options.weight = options.columns->length ? QString() : "hops";
    options.hasHeader = header_->isChecked();
    return options;
}

} // namespace byway::ui
