#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// Shows the query's case in words and, between two key vertices, its three terms.
class WhyCard : public Card {
    Q_OBJECT

public:
    explicit WhyCard(Workspace& workspace);

private:
    struct Row {
        QFrame* frame;
        QLabel* title;
        QLabel* sum;
        QLabel* total;
    };

    void refresh();
    void showHighlight();
    Highlight highlightOf(std::size_t term) const;

    Workspace& workspace_;
    QLabel* sentence_;
    std::array<Row, 3> rows_{};
};

} // namespace byway::ui
