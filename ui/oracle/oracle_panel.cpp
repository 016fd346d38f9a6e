#include "ui/oracle/oracle_panel.h"

#include "ui/oracle/code_card.h"
#include "ui/oracle/example_finder.h"
#include "ui/oracle/levels_card.h"
#include "ui/oracle/pairs_card.h"
#include "ui/oracle/settings_panel.h"

namespace byway::ui {

OraclePanel::OraclePanel(Workspace& workspace) {
    pages_->setAccessibleName(tr("Page"));
    pages_->setExpanding(false);
    pages_->addTab(tr("Inside"));
    pages_->addTab(tr("Levels"));
    pages_->addTab(tr("Settings"));

    auto* finder = new ExampleFinder(workspace);
    auto* cards = new QWidget;
    QVBoxLayout* inner = columnIn(cards);
    inner->addWidget(finder);
    inner->addWidget(new PairsCard(workspace), 1);
    auto* code = new CodeCard(workspace);
    inner->addWidget(code);
    connect(&workspace.player, &BuildPlayer::moved, code, [code] { scrollIntoView(code); });
    QWidget* inside = scrolling(cards);
    const QList<QWidget*> pages{inside, scrolling(new LevelsCard(workspace)),
                                scrolling(new SettingsPanel(workspace))};

    QVBoxLayout* column = columnIn(this, 6);
    column->addLayout(rowOf({pages_, nullptr, finder->button}));
    for (QWidget* page : pages) {
        column->addWidget(page, 1);
        page->setVisible(page == inside);
    }
    connect(pages_, &QTabBar::currentChanged, this, [=](int page) {
        for (QWidget* other : pages)
            other->hide();
        pages.at(page)->show();
        finder->button->setVisible(page == 0);
    });
    onEvent(inside, QEvent::Show, [&workspace] { workspace.player.setActive(true); });
    onEvent(inside, QEvent::Hide, [&workspace] { workspace.player.setActive(false); });
}

} // namespace byway::ui
