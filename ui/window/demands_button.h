#pragma once

#include "ui/document/workspace.h"

#include <QPushButton>

namespace byway::ui {

/// Says whose traffic the findings count, and offers the other choices.
class DemandsButton : public QPushButton {
    Q_OBJECT

public:
    explicit DemandsButton(Workspace& workspace);

private:
    void fillMenu();
    void askForFile();
    void read(const io::ReadOptions& options);
    void change(const QString& what, const Loader::Amendment& amendment);

    Workspace& workspace_;
};

} // namespace byway::ui
