#include "ui/network/ranking_card.h"

#include "core/model/failure_sets.h"
#include "ui/network/work_line.h"

#include <QToolButton>

namespace byway::ui {

RankingCard::RankingCard(Workspace& workspace)
    : workspace_(workspace), caption_(paragraph({}, "muted")),
      list_(new FindingList(tr("Failures, worst first"), 4)) {
    FindingsRunner& runner = workspace.findings;
    // The tabs are in the order of RowFilter::Subject.
    for (const QString& subject :
         {tr("Links"), tr("Vertices"), tr("Pairs"), tr("Groups"), tr("Load")})
        subjects_->addTab(subject);
    subjects_->setTabToolTip(2, tr("The worst two links together"));
    subjects_->setTabToolTip(3, tr("What fails together, such as a duct or a street"));
    subjects_->setTabToolTip(4, tr("The fullest links, and the failure that fills each most"));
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
    add(new WorkLine(runner, "ranking", [&runner] { return runner.listedPart(); }));
    add(caption_);
    add(list_, 1);

    connect(subjects_, &QTabBar::currentChanged, this, [this](int tab) {
        changeFilter(
            [tab](RowFilter& next) { next.subject = static_cast<RowFilter::Subject>(tab); });
    });
    connect(text_, &QLineEdit::textChanged, this, [this](const QString& text) {
        changeFilter([&](RowFilter& next) { next.text = text.trimmed(); });
    });
    connect(attribute_, &QComboBox::activated, this, [this] {
        changeFilter([this](RowFilter& next) {
            (next.subject == RowFilter::Subject::Groups ? next.groupAttribute
                                                        : next.capacityAttribute) =
                attribute_->currentData().toString();
        });
    });
    connect(list_, &FindingList::chosen, this, [this](std::size_t i) {
        const FindingRow row = list_->rows().at(i);
        workspace_.setChanges(workspace_.findings.findings().filter.subject ==
                                      RowFilter::Subject::Groups
                                  ? std::vector{Change(row.fails, row.name)}
                                  : changesFailing(workspace_.document.data(), row.fails));
        emit workspace_.view.revealWanted(row.shows);
    });
    connect(list_, &FindingList::hovered, this, [this](std::optional<std::size_t> i) {
        workspace_.view.setHighlight(i ? Highlight{list_->rows().at(*i).shows, {}} : Highlight{});
    });
    connect(&runner, &FindingsRunner::changed, this, &RankingCard::showRows);
    connect(&workspace.document, &Document::scenarioChanged, this, &RankingCard::showRows);
    connect(&workspace.document, &Document::replaced, this, [this] {
        text_->clear();
        subjects_->setCurrentIndex(0);
    });
    connect(&runner, &FindingsRunner::trafficChanged, this, &RankingCard::showFilter);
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
    const GraphData& graph = workspace_.document.data();
    const RowFilter& filter = workspace_.findings.findings().filter;
    attribute_->clear();
    if (filter.subject == RowFilter::Subject::Groups) {
        for (const QString& name : groupAttributes(graph))
            attribute_->addItem(tr("grouped by %1").arg(name), name);
    } else if (filter.subject == RowFilter::Subject::Load && workspace_.findings.usesDemands()) {
        attribute_->addItem(tr("capacity: automatic"), QString());
        for (const auto& [name, values] : graph.edgeAttributes)
            if (values.valueCount() > 0 && !values.texts().hasLines())
                attribute_->addItem(tr("capacity: %1").arg(name), name);
    }
    attribute_->setCurrentIndex(
        std::max(0, attribute_->findData(filter.subject == RowFilter::Subject::Groups
                                             ? filter.groupAttribute
                                             : filter.capacityAttribute)));
    attribute_->setVisible(attribute_->count() > 0);
}

void RankingCard::showRows() {
    const FindingRows& ranking = workspace_.findings.shown().ranking;
    caption_->setText(ranking.caption);
    list_->setRows(ranking.rows);
    const auto isFailed = [this](const FindingRow& row) {
        return !row.fails.empty() && row.fails == workspace_.document.scenario().failures();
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
