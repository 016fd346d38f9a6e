#pragma once

#include "ui/widgets/widgets.h"
#include "ui/window/file_commands.h"

namespace byway::ui {

/// Points a newcomer to the lessons, and to opening a network. It shows with the example that the
/// window opens on, until that is edited or replaced.
class WelcomeCard : public Card {
    Q_OBJECT

public:
    WelcomeCard(const Document& document, QAction& firstLesson, FileCommands& files);

private:
    bool hasSeenDocument_ = false;
};

} // namespace byway::ui
