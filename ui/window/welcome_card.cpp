#include "ui/window/welcome_card.h"

#include <QPushButton>

namespace byway::ui {

WelcomeCard::WelcomeCard(Workspace& workspace, QAction& firstLesson, FileCommands& files) {
    setObjectName("welcome");
    setRole(this, "notice");
    column()->setContentsMargins(14, 5, 14, 5);
    auto* learn = new QPushButton(tr("Start the Lessons"));
    auto* flood = new QPushButton(tr("Study a Flood"));
    auto* open = new QPushButton(tr("Open a Network…"));
    for (QPushButton* button : {learn, flood, open}) {
        setRole(button, "link");
        button->setMinimumWidth(1);
    }
    column()->addLayout(rowOf({learn, nullptr, flood, nullptr, open}));
    hide();
    connect(learn, &QPushButton::clicked, &firstLesson, &QAction::trigger);
    connect(flood, &QPushButton::clicked, this, [&workspace] {
        workspace.loader.openExample(
            "region", {}, [&workspace] { workspace.addHazard(workspace.exampleHazard().value()); });
    });
    connect(open, &QPushButton::clicked, &files, &FileCommands::chooseFile);
    const Document& document = workspace.document;
    connect(&document, &Document::replaced, this, [this, &document] {
        const bool isExample =
            document.origin().path.isEmpty() && !document.data().vertices.isEmpty();
        setVisible(!std::exchange(hasSeenDocument_, true) && isExample);
    });
    connect(&document, &Document::edited, this, &QWidget::hide);
}

} // namespace byway::ui
