#pragma once

#include "ui/document/workspace.h"

#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace byway::ui {

/// Chooses the sites, the limit and the people of the study of access.
class AccessControls : public QWidget {
    Q_OBJECT

public:
    explicit AccessControls(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void fillSitesMenu(QMenu& menu);
    void fillPeopleMenu(QMenu& menu);
    void markSites(const QString& choice, const QString& name);
    void useTravelTime();
    /// Returns whether the edges have travel times, or could, and those are not the length already.
    bool offersTravelTime() const;
    void refresh();

    Workspace& workspace_;
    QPushButton* mark_ = new QPushButton(tr("Mark Sites"));
    QLineEdit* within_ = new QLineEdit;
    QLabel* unit_;
    QPushButton* time_ = new QPushButton;
};

} // namespace byway::ui
