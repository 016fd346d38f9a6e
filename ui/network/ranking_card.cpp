#include "ui/network/ranking_card.h"

#include "ui/network/rate_chooser.h"

#include <QToolButton>

namespace byway::ui {

RankingCard::RankingCard(Workspace& workspace)
    : workspace_(workspace),
      rows_(new StudyList(workspace, FindingsRunner::Place::Network, "ranking")) {
    for (const ListTab& tab : listTabs())
        subjects_->setTabToolTip(subjects_->addTab(byway::tr(tab.listing->title)),
                                 byway::tr(tab.listing->tip));
    auto* filter = new QToolButton;
    filter->setText(tr("Filter ▾"));
    filter->setMenu(new QMenu(filter));
    filter->setPopupMode(QToolButton::InstantPopup);
    setRole(filter, "chip");
    fillMenu(*filter->menu());

    auto* rates = new RateChooser(workspace, "risk");
    QLabel* heading = paragraph(tr("What hurts the intact network"), "heading");
    column()->addLayout(rowOf({heading, rows_->search, filter}, heading));
    add(subjects_);
    add(rates)->hide();
    add(rows_, 1);

    connect(subjects_, &QTabBar::currentChanged, this, [this, rates](int tab) {
        rows_->changeFilter([tab](RowFilter& next) { next.tab = listTabs().at(tab); });
        rates->setVisible(rows_->filter().tab.study == &riskStudy());
    });
    connect(rows_, &StudyList::chosen, this, [this](const ListRow& row) {
        workspace_.setChanges(row.changes);
        emit workspace_.view.revealWanted(row.shows.list());
    });
    connect(rows_, &StudyList::rowsChanged, this, &RankingCard::markFailedRow);
    connect(&workspace.document, &Document::scenarioChanged, this, &RankingCard::markFailedRow);
    connect(&workspace.document, &Document::replaced, this,
            [this] { subjects_->setCurrentIndex(0); });
}

void RankingCard::fillMenu(QMenu& menu) {
    using Order = RowFilter::Order;
    // Each item sets one member of the filter to `on`, or back to `off`.
    const auto add = [&]<class Value>(const QString& text, Value RowFilter::* member,
                                      std::type_identity_t<Value> on) {
        QAction* action = menu.addAction(text, this, [this, member, on](bool isOn) {
            rows_->changeFilter([&](RowFilter& next) { next.*member = isOn ? on : Value{}; });
        });
        action->setCheckable(true);
        connect(&menu, &QMenu::aboutToShow, action,
                [this, action, member, on] { action->setChecked(rows_->filter().*member == on); });
    };
    add(tr("Only Detours"), &RowFilter::onlyDetours, true);
    add(tr("Only Cuts"), &RowFilter::onlyCuts, true);
    add(tr("Only Those Improved by Edits"), &RowFilter::onlyImproved, true);
    add(tr("Each Direction Alone"), &RowFilter::byDirection, true);
    add(tr("Each Segment of a Road Alone"), &RowFilter::bySegment, true);
    add(tr("With the Connectors of Zones"), &RowFilter::withConnectors, true);
    menu.addSeparator();
    add(tr("The First 10"), &RowFilter::top, 10);
    add(tr("The First 100"), &RowFilter::top, 100);
    menu.addSeparator();
    add(tr("Sort by Cuts, then Added Travel"), &RowFilter::order, Order::Harm);
    add(tr("Sort by Added Travel"), &RowFilter::order, Order::Added);
    add(tr("Sort by Worst Stretch"), &RowFilter::order, Order::Stretch);
    add(tr("Sort by Name"), &RowFilter::order, Order::Name);
    menu.addSeparator();
    menu.addAction(tr("Compare Later Edits with This"), &workspace_.findings,
                   &FindingsRunner::compareFromHere);
}

void RankingCard::markFailedRow() {
    FindingList* list = rows_->list;
    const std::vector<ListRow>& rows = list->rows();
    const Scenario& scenario = workspace_.document.scenario();
    const auto isFailed = [&, failed = ElementSet(scenario.failures())](const ListRow& row) {
        return !row.changes.empty() && !scenario.slows() &&
               failed == Scenario{{}, {}, row.changes}.failures();
    };
    // Several arcs may share their worst failure, and the one that was clicked stays marked.
    const int current = list->currentRow();
    const auto failed = current >= 0 && isFailed(rows.at(static_cast<std::size_t>(current)))
                            ? rows.begin() + current
                            : std::ranges::find_if(rows, isFailed);
    list->mark(failed == rows.end() ? std::nullopt
                                    : std::optional<std::size_t>(failed - rows.begin()));
}

} // namespace byway::ui
