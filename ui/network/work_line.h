#pragma once

#include "ui/document/findings_runner.h"

#include <QLabel>
#include <QPushButton>

namespace byway::ui {

/// Shows how far one study has got, with a button to stop it or to finish it, and then its
/// warnings. It takes no room once the result is exact and has none.
class WorkLine : public QWidget {
    Q_OBJECT

public:
    /// `study` is asked each time, since a card may show one study and then another.
    WorkLine(FindingsRunner& runner, const QString& name, std::function<const Study*()> study);

private:
    void refresh();

    FindingsRunner& runner_;
    std::function<const Study*()> study_;
    QLabel* text_;
    QPushButton* button_ = new QPushButton;
};

} // namespace byway::ui
