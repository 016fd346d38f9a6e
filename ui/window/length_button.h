#pragma once

#include "ui/document/workspace.h"

#include <QPushButton>

namespace byway::ui {

/// Always says what counts as length; its menu switches to another.
class LengthButton : public QPushButton {
    Q_OBJECT

public:
    explicit LengthButton(Workspace& workspace);

private:
    void fillMenu();
    void askForUnit();
    void choose(const io::ReadOptions& options);

    Workspace& workspace_;
};

} // namespace byway::ui
