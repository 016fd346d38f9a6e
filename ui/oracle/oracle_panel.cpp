#include "ui/oracle/oracle_panel.h"

#include "ui/oracle/code_card.h"
#include "ui/oracle/example_finder.h"
#include "ui/oracle/pairs_card.h"
#include "ui/oracle/settings_panel.h"

namespace byway::ui {

OraclePanel::OraclePanel(Workspace& workspace) {
    pages_->setAccessibleName(tr("Page"));
    pages_->setExpanding(false);
    pages_->addTab(tr("Inside"));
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
    QWidget* settings = scrolling(new SettingsPanel(workspace));
    settings->hide();

    QVBoxLayout* column = columnIn(this, 6);
    column->addLayout(rowOf({pages_, nullptr, finder->button}));
    column->addWidget(inside, 1);
    column->addWidget(settings, 1);
    connect(pages_, &QTabBar::currentChanged, this, [=](int page) {
        (page == 0 ? settings : inside)->hide();
        (page == 0 ? inside : settings)->show();
        finder->button->setVisible(page == 0);
    });
    onEvent(inside, QEvent::Show, [&workspace] { workspace.player.setActive(true); });
    onEvent(inside, QEvent::Hide, [&workspace] { workspace.player.setActive(false); });
}

} // namespace byway::ui
