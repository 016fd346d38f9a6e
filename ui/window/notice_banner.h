#pragma once

#include "ui/document/notices.h"

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QToolButton>

namespace byway::ui {

/// Shows the current notice until it is closed or replaced.
class NoticeBanner : public QFrame {
    Q_OBJECT

public:
    NoticeBanner(Notices& notices, const char* detailsName);

private:
    void refresh();
    void unfold(bool isOpen);

    Notices& notices_;
    QLabel* headline_;
    QLabel* details_;
    QToolButton* more_ = new QToolButton;
    QWidget* buttons_ = new QWidget;
    QHBoxLayout* choices_;
};

} // namespace byway::ui
