#pragma once

#include "ui/widgets/widgets.h"
#include "ui/window/file_commands.h"

namespace byway::ui {

/// Points a student to the lessons, and a planner to a flood or to their own network. It shows with
/// the example that the window opens on, until that is edited or replaced.
class WelcomeCard : public Card {
    Q_OBJECT

public:
    WelcomeCard(Workspace& workspace, QAction& firstLesson, FileCommands& files);

private:
    bool hasSeenDocument_ = false;
};

} // namespace byway::ui
