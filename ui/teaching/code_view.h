#pragma once

#include "core/teaching/walkthrough.h"

#include <QWidget>

namespace byway::ui {

/// Shows pseudocode, with one step's line lit and its variables beside their lines. It hides itself
/// if there is none. It paints its own text, since laying out rich text is too slow for playing.
class CodeView : public QWidget {
    Q_OBJECT

public:
    CodeView();

    void showStep(const QStringList& pseudocode, const Step& step);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QStringList pseudocode_;
    int line_ = 0;
    std::map<int, QString> variables_;
};

} // namespace byway::ui
