#pragma once

#include "core/teaching/example_search.h"
#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

#include <QPushButton>

namespace byway::ui {

/// Goes to a query of the kind that is chosen from its button. The card tells the outcome, and is
/// hidden while there is none.
class ExampleFinder : public Card {
    Q_OBJECT

public:
    explicit ExampleFinder(Workspace& workspace);

    /// The caller gives this a place.
    QPushButton* const button = new QPushButton(tr("Find an Example"));
    bool isBusy() const { return search_.isRunning(); }

private:
    void find(ExampleKind kind);
    void tell(ExampleOutcome outcome);
    void dismiss();

    Workspace& workspace_;
    QLabel* sentence_ = paragraph();
    QPushButton* useSeed_ = new QPushButton;
    QPushButton* close_ = new QPushButton;
    ExampleOutcome outcome_;
    Job search_;
};

} // namespace byway::ui
