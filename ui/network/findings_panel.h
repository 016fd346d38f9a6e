#pragma once

#include "ui/document/workspace.h"

#include <QAction>
#include <QVBoxLayout>
#include <QWidget>

namespace byway::ui {

/// The actions that write what a tab of findings shows.
struct FindingExports {
    QAction* report = nullptr;
    QList<QAction*> tables;
};

/// A tab of cards about the whole network, above the buttons that export them. While it shows, the
/// findings keep up with the document and colour the canvas.
class FindingsPanel : public QWidget {
    Q_OBJECT

protected:
    FindingsPanel(Workspace& workspace, FindingsRunner::Place place, const FindingExports& exports);

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    QVBoxLayout* cards() const { return cards_; }
    void addButton(QWidget* button) { buttons_->insertWidget(0, button); }

private:
    Workspace& workspace_;
    FindingsRunner::Place place_;
    QVBoxLayout* cards_;
    QHBoxLayout* buttons_;
};

} // namespace byway::ui
