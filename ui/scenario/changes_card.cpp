#include "ui/scenario/changes_card.h"

#include "core/report/wording.h"
#include "ui/scenario/hazard_controls.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>

namespace byway::ui {
namespace {

QString effectOf(const Change& change) {
    if (change.scales(Factor::Of::Capacity))
        return tr("has %1 of its capacity").arg(factorSign(*change.factor));
    if (change.factor)
        return tr("takes %1 times as long").arg(factorText(*change.factor));
    const std::size_t vertices = change.elements.all<VertexId>().size();
    return vertices > 0
               ? counted(vertices, tr("closes %1 vertex"), tr("closes %1 vertices"))
               : counted(change.elements.size(), tr("closes %1 edge"), tr("closes %1 edges"));
}

} // namespace

ChangesCard::ChangesCard(Workspace& workspace, const QList<QAction*>& waysToAdd,
                         const QList<QWidget*>& links)
    : workspace_(workspace),
      empty_(paragraph(tr("Nothing is closed. Click a link on the map, type a street after Fails, "
                          "or add a flood."),
                       "muted")) {
    QPushButton* adder =
        menuLink(tr("Add"), [this, waysToAdd](QMenu& menu) { fillAddMenu(menu, waysToAdd); });
    adder->setObjectName("addChange");
    clear_->setObjectName("clearChanges");
    clear_->setToolTip(tr("Remove all the changes"));
    setRole(clear_, "link");
    connect(clear_, &QPushButton::clicked, this, [this] {
        const Scenario& now = workspace_.document.scenario();
        workspace_.document.setScenario({now.source, now.target});
    });
    QHBoxLayout* heading = rowOf({title_, nullptr, adder, clear_});
    heading->setSpacing(14);
    for (QWidget* link : links)
        heading->addWidget(link);
    column()->addLayout(heading);

    table_->setObjectName("changes");
    styleTable(table_, tr("The scenario's changes"));
    table_->horizontalHeader()->hide();
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    table_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    table_->setMouseTracking(true);
    add(empty_);
    add(table_);
    add(new HazardControls(workspace));

    connect(table_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        replace(item->row(),
                {{entries_.at(item->row()).change, item->checkState() == Qt::Checked}});
    });
    connect(table_, &QTableWidget::cellClicked, this, [this](int row, int part) {
        if (part == 1)
            showMenuOf(row, table_->visualItemRect(table_->item(row, 1)).bottomLeft());
    });
    connect(table_, &QTableWidget::cellDoubleClicked, this, [this](int row) {
        emit workspace_.view.revealWanted(entries_.at(row).change.elements.list());
    });
    connect(table_, &QWidget::customContextMenuRequested, this, [this](QPoint where) {
        if (table_->currentRow() >= 0)
            showMenuOf(table_->currentRow(), where);
    });
    connect(table_, &QTableWidget::cellEntered, this, [this](int row) {
        workspace_.view.setHighlight({entries_.at(row).change.elements.list(), {}});
    });
    onEvent(this, QEvent::PaletteChange, [this] { refresh(); });
    onEvent(table_, QEvent::Leave, [this] { workspace_.view.setHighlight({}); });
    connect(&workspace.document, &Document::scenarioChanged, this, &ChangesCard::refresh);
    connect(&workspace.document, &Document::changed, this, &ChangesCard::refresh);
}

void ChangesCard::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ChangesCard::fillAddMenu(QMenu& menu, const QList<QAction*>& waysToAdd) {
    menu.addActions(waysToAdd);
    if (const auto path = workspace_.exampleHazard())
        menu.addAction(tr("This Example's Flood"), this,
                       [this, path] { workspace_.addHazard(*path); });
}

void ChangesCard::showMenuOf(int row, QPoint where) {
    auto* menu = selfDeleting(new QMenu(this));
    connect(&workspace_.document, &Document::scenarioChanged, menu, &QMenu::close);
    connect(&workspace_.document, &Document::changed, menu, &QMenu::close);
    const Scenario::Entry entry = entries_.at(row);
    const auto offer = [&](const QString& text, std::optional<Factor> factor) {
        Scenario::Entry next = entry;
        next.change.factor = factor;
        QAction* action = menu->addAction(text, this, [this, row, next] { replace(row, next); });
        action->setCheckable(true);
        action->setChecked(factor == entry.change.factor);
    };
    // A vertex has no length, and a hazard's curve is of what it closes.
    if (entry.change.elements.all<VertexId>().empty() && !entry.change.hazard()) {
        offer(tr("Closed"), std::nullopt);
        for (const auto& [title, factor] : usualFactors(Factor::Of::Lengths))
            offer(title, factor);
        if (workspace_.findings.offersCongestion())
            for (const auto& [title, factor] : usualFactors(Factor::Of::Capacity))
                offer(title, factor);
        menu->addSeparator();
    }
    menu->addAction(tr("Show on the Map"), this, [this, entry] {
        emit workspace_.view.revealWanted(entry.change.elements.list());
    });
    menu->addAction(tr("Remove"), this, [this, row] { replace(row, std::nullopt); });
    menu->popup(table_->viewport()->mapToGlobal(where));
}

void ChangesCard::replace(int row, const std::optional<Scenario::Entry>& entry) {
    Scenario next = workspace_.document.scenario();
    std::vector<Scenario::Entry> entries = entries_;
    if (entry)
        entries.at(row) = *entry;
    else
        entries.erase(entries.begin() + row);
    next.setAll(entries);
    if (workspace_.canSlow(next))
        workspace_.document.setScenario(next);
    refresh();
}

void ChangesCard::refresh() {
    constexpr int kMostRowsInView = 5;
    const QSignalBlocker quiet(table_);
    const int before = table_->rowCount();
    entries_ = isVisible() ? workspace_.document.scenario().all() : std::vector<Scenario::Entry>();
    table_->setRowCount(static_cast<int>(entries_.size()));
    for (int row = 0; auto [change, isOn] : entries_) {
        const QString effect = effectOf(change);
        const QColor colour = !isOn           ? theme().faint
                              : change.factor ? theme().muted
                                              : theme().failed;
        change.factor.reset();
        const QString name = changeName(workspace_.document.snapshot(), change).simplified();
        // The items are kept, since one of them may be delivering the signal that led here.
        for (const int part : {0, 1})
            if (!table_->item(row, part))
                table_->setItem(row, part, new QTableWidgetItem);
        table_->item(row, 0)->setText(name);
        table_->item(row, 0)->setToolTip(plainTip(name));
        table_->item(row, 0)->setCheckState(isOn ? Qt::Checked : Qt::Unchecked);
        table_->item(row, 1)->setText(effect + " ▾");
        table_->item(row, 1)->setFlags(Qt::ItemIsEnabled);
        table_->item(row, 1)->setForeground(colour);
        table_->item(row++, 1)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }
    table_->setFixedHeight(std::min(table_->rowCount(), kMostRowsInView) *
                               table_->verticalHeader()->defaultSectionSize() +
                           2);
    if (table_->rowCount() == before + 1)
        table_->scrollToBottom();
    table_->setVisible(!entries_.empty());
    empty_->setVisible(entries_.empty());
    clear_->setEnabled(!entries_.empty());
    title_->setText(entries_.size() > 1 ? tr("%1 changes").arg(entries_.size()) : tr("Changes"));
}

} // namespace byway::ui
