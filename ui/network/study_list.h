#pragma once

#include "ui/document/workspace.h"
#include "ui/network/finding_list.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>

namespace byway::ui {

/// Lists the rows of whichever study a tab has chosen, under its progress and its caption.
class StudyList : public QWidget {
    Q_OBJECT

public:
    /// The list is known by `name`, and its other parts by names that start so.
    StudyList(Workspace& workspace, FindingsRunner::Place place, const QString& name);

    /// The owner places this.
    QLineEdit* const search = new QLineEdit;
    FindingList* const list;

    const RowFilter& filter() const { return workspace_.findings.filterAt(place_); }
    void changeFilter(const std::function<void(RowFilter&)>& change);
    /// Puts `widget` before the caption, on its line.
    void addBeforeCaption(QWidget* widget);

signals:
    void chosen(const byway::ListRow& row);
    void rowsChanged();

private:
    void showChoices();
    void showRows();

    Workspace& workspace_;
    FindingsRunner::Place place_;
    QComboBox* attribute_ = new QComboBox;
    QLabel* caption_;
    QHBoxLayout* captionRow_;
};

} // namespace byway::ui
