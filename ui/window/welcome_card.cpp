#include "ui/window/welcome_card.h"

#include <QPushButton>

namespace byway::ui {

WelcomeCard::WelcomeCard(const Document& document, QAction& firstLesson, FileCommands& files) {
    setObjectName("welcome");
    setRole(this, "notice");
    column()->setContentsMargins(14, 8, 14, 8);
    add(paragraph(tr("This is an example. The lessons explain its keys, priorities and radii.")));
    auto* learn = new QPushButton(tr("Start the Lessons"));
    auto* open = new QPushButton(tr("Open Your Network…"));
    column()->addLayout(rowOf({learn, open, nullptr}));
    hide();
    connect(learn, &QPushButton::clicked, &firstLesson, &QAction::trigger);
    connect(open, &QPushButton::clicked, &files, &FileCommands::chooseFile);
    connect(&document, &Document::replaced, this, [this, &document] {
        const bool isExample =
            document.origin().path.isEmpty() && !document.data().vertices.isEmpty();
        setVisible(!std::exchange(hasSeenDocument_, true) && isExample);
    });
    connect(&document, &Document::edited, this, &QWidget::hide);
}

} // namespace byway::ui
