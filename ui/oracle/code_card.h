#pragma once

#include "ui/document/workspace.h"
#include "ui/teaching/code_view.h"
#include "ui/teaching/glossary.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// Shows the builder's line of pseudocode at the player's moment, and says what it is doing.
class CodeCard : public Card {
    Q_OBJECT

public:
    explicit CodeCard(Workspace& workspace);

private:
    void refresh();

    Workspace& workspace_;
    QLabel* section_ = plainLabel({}, "muted");
    CodeView* code_ = new CodeView;
    Prose* sentence_ = new Prose;
};

} // namespace byway::ui
