#pragma once

#include "core/teaching/walkthrough.h"

#include <QLabel>

namespace byway::ui {

/// Shows pseudocode, with one step's line lit and its variables beside their lines. It hides itself
/// if there is none.
class CodeView : public QLabel {
    Q_OBJECT

public:
    CodeView();

    void showStep(const QStringList& pseudocode, const Step& step);

private:
    void refresh();

    QStringList pseudocode_;
    int line_ = 0;
    std::map<int, QString> variables_;
};

} // namespace byway::ui
