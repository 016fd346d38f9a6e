#pragma once

#include "ui/document/findings_runner.h"

#include <QLabel>
#include <QPushButton>

namespace byway::ui {

/// Shows how far one part of the findings has got, with a button to stop it or to finish it. It
/// takes no room once that part is exact.
class WorkLine : public QWidget {
    Q_OBJECT

public:
    /// `part` is asked each time, since a card may show one part and then another.
    WorkLine(FindingsRunner& runner, const QString& name,
             std::function<FindingsRunner::Part()> part);

private:
    void refresh();

    FindingsRunner& runner_;
    std::function<FindingsRunner::Part()> part_;
    QLabel* text_;
    QPushButton* button_ = new QPushButton;
};

} // namespace byway::ui
