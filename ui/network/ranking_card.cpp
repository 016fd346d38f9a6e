#include "ui/network/ranking_card.h"

#include "ui/network/work_line.h"

#include <QToolButton>

namespace byway::ui {

RankingCard::RankingCard(Workspace& workspace)
    : workspace_(workspace), caption_(paragraph({}, "muted")),
      list_(new FindingList(tr("Failures, worst first"), 4)) {
    FindingsRunner& runner = workspace.findings;
    for (const ListTab& tab : listTabs())
        subjects_->setTabToolTip(subjects_->addTab(byway::tr(tab.listing->title)),
                                 byway::tr(tab.listing->tip));
    subjects_->setObjectName("subjects");
    subjects_->setDrawBase(false);
    subjects_->setUsesScrollButtons(false);
    setRole(subjects_, "segments");
    text_->setObjectName("rowText");
    text_->setPlaceholderText(tr("Name…"));
    text_->setAccessibleName(tr("List only the names that hold this"));
    text_->setClearButtonEnabled(true);
    text_->setMaximumWidth(110);
    attribute_->setAccessibleName(tr("The attribute that makes the groups, or gives the capacity"));
    list_->setObjectName("ranking");
    caption_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* filter = new QToolButton;
    filter->setText(tr("Filter ▾"));
    filter->setMenu(new QMenu(filter));
    filter->setPopupMode(QToolButton::InstantPopup);
    setRole(filter, "chip");
    fillMenu(*filter->menu());

    column()->addLayout(
        rowOf({plainLabel(tr("What hurts most"), "heading"), nullptr, text_, filter}));
    add(subjects_);
    add(attribute_);
    add(new WorkLine(runner, "ranking", [&runner] { return runner.findings().filter.tab.study; }));
    add(caption_);
    add(list_, 1);

    connect(subjects_, &QTabBar::currentChanged, this, [this](int tab) {
        changeFilter([tab](RowFilter& next) { next.tab = listTabs().at(tab); });
    });
    connect(text_, &QLineEdit::textChanged, this, [this](const QString& text) {
        changeFilter([&](RowFilter& next) { next.text = text.trimmed(); });
    });
    connect(attribute_, &QComboBox::activated, this, [this] {
        list_->scrollToTop();
        workspace_.findings.setOption(*workspace_.findings.findings().filter.tab.listing->attribute,
                                      attribute_->currentData().toString());
    });
    connect(list_, &FindingList::chosen, this, [this](std::size_t i) {
        const ListRow row = list_->rows().at(i);
        workspace_.setChanges(row.changes);
        emit workspace_.view.revealWanted(row.shows.list());
    });
    connect(list_, &FindingList::hovered, this, [this](std::optional<std::size_t> i) {
        workspace_.view.setHighlight(i ? Highlight{list_->rows().at(*i).shows.list(), {}}
                                       : Highlight{});
    });
    connect(&runner, &FindingsRunner::changed, this, &RankingCard::showRows);
    connect(&workspace.document, &Document::scenarioChanged, this, &RankingCard::showRows);
    connect(&workspace.document, &Document::replaced, this, [this] {
        text_->clear();
        subjects_->setCurrentIndex(0);
        showFilter();
    });
    connect(&runner, &FindingsRunner::startedOver, this, &RankingCard::showFilter);
    showFilter();
}

void RankingCard::fillMenu(QMenu& menu) {
    using Order = RowFilter::Order;
    // Each item sets one member of the filter to `on`, or back to `off`.
    const auto add = [&]<class Value>(const QString& text, Value RowFilter::* member,
                                      std::type_identity_t<Value> on) {
        QAction* action = menu.addAction(text, this, [this, member, on](bool isOn) {
            changeFilter([&](RowFilter& next) { next.*member = isOn ? on : Value{}; });
        });
        action->setCheckable(true);
        connect(&menu, &QMenu::aboutToShow, action, [this, action, member, on] {
            action->setChecked(workspace_.findings.findings().filter.*member == on);
        });
    };
    add(tr("Only Detours"), &RowFilter::onlyDetours, true);
    add(tr("Only Cuts"), &RowFilter::onlyCuts, true);
    add(tr("Only Those Improved by Edits"), &RowFilter::onlyImproved, true);
    add(tr("Each Direction Alone"), &RowFilter::byDirection, true);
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

void RankingCard::changeFilter(const std::function<void(RowFilter&)>& change) {
    RowFilter next = workspace_.findings.findings().filter;
    change(next);
    list_->scrollToTop();
    workspace_.findings.setFilter(next);
    showFilter();
}

void RankingCard::showFilter() {
    const Findings& findings = workspace_.findings.findings();
    attribute_->clear();
    if (const Study::Listing& listing = *findings.filter.tab.listing; listing.attribute) {
        for (const auto& [title, value] : listing.choices(workspace_.document.data()))
            attribute_->addItem(title, value);
        attribute_->setCurrentIndex(
            std::max(0, attribute_->findData(findings.given.options[*listing.attribute])));
    }
    attribute_->setVisible(attribute_->count() > 0);
}

void RankingCard::showRows() {
    const ListRows& ranking = workspace_.findings.shown().ranking;
    caption_->setText(ranking.caption);
    list_->setRows(ranking.rows);
    const Scenario& scenario = workspace_.document.scenario();
    const auto isFailed = [&, failed = ElementSet(scenario.failures())](const ListRow& row) {
        return !row.changes.empty() && !scenario.slows() &&
               failed == Scenario{{}, {}, row.changes}.failures();
    };
    // Several arcs may share their worst failure, and the one that was clicked stays marked.
    const int current = list_->currentRow();
    const auto failed = current >= 0 && isFailed(ranking.rows.at(static_cast<std::size_t>(current)))
                            ? ranking.rows.begin() + current
                            : std::ranges::find_if(ranking.rows, isFailed);
    list_->mark(failed == ranking.rows.end()
                    ? std::nullopt
                    : std::optional<std::size_t>(failed - ranking.rows.begin()));
}

} // namespace byway::ui
