#include "ui/tables/tables_panel.h"

#include "ui/tables/element_field.h"

#include <QCollator>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace byway::ui {
namespace {

/// Sorts numbers by value, before text. Numbers within text also sort by value, so A9 precedes
/// A10.
class NaturalOrder : public QSortFilterProxyModel {
public:
    explicit NaturalOrder(QObject* parent) : QSortFilterProxyModel(parent) {
        collator_.setNumericMode(true);
    }

protected:
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override {
        const QVariant a = left.data(ElementTable::kSortRole);
        const QVariant b = right.data(ElementTable::kSortRole);
        if (a.typeId() != b.typeId())
            return a.typeId() == QMetaType::Double;
        return a.typeId() == QMetaType::Double ? a.toDouble() < b.toDouble()
                                               : collator_.compare(a.toString(), b.toString()) < 0;
    }

private:
    QCollator collator_{QLocale::system() == QLocale::c() ? QLocale(QLocale::English) : QLocale()};
};

/// Keeps a cell's editor open, with the reason, when Enter offers a value that is refused.
class ValidatingDelegate : public QStyledItemDelegate {
public:
    ValidatingDelegate(const ElementTable& model, QTableView* view) : QStyledItemDelegate(view) {
        connect(&model, &ElementTable::refused, this, [this, view](const QString& reason) {
            wasRefused_ = true;
            if (QWidget* editor = view->indexWidget(view->currentIndex()))
                showFieldError(editor, reason);
        });
    }

protected:
    bool eventFilter(QObject* editor, QEvent* event) override {
        const int key =
            event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key != Qt::Key_Return && key != Qt::Key_Enter)
            return QStyledItemDelegate::eventFilter(editor, event);
        wasRefused_ = false;
        emit commitData(static_cast<QWidget*>(editor));
        if (!wasRefused_)
            emit closeEditor(static_cast<QWidget*>(editor));
        return true;
    }

private:
    bool wasRefused_ = false;
};

} // namespace

TablesPanel::TablesPanel(Workspace& workspace) : workspace_(workspace), tabs_(new QTabWidget) {
    auto* find = add(new ElementField(workspace.document, ElementField::Takes::VerticesAndEdges));
    find->setObjectName("find");
    find->setPlaceholderText(tr("Find a vertex, a street or a group"));
    find->setAccessibleName(find->placeholderText());
    add(tabs_, 1);
    tables_ = {addTable(ElementTable::Rows::Vertices, tr("Vertices")),
               addTable(ElementTable::Rows::Edges, tr("Edges"))};

    connect(find, &ElementField::chosen, this, [this](const Change& found) {
        if (const std::vector<Element>& elements = found.elements.list(); !elements.empty()) {
            workspace_.view.select(elements);
            emit workspace_.view.centreWanted(elements);
        }
    });
    connect(&workspace.document, &Document::changed, this, &TablesPanel::refresh);
    connect(&workspace.view, &ViewState::selectionChanged, this, &TablesPanel::refresh);
}

TablesPanel::Table TablesPanel::addTable(ElementTable::Rows rows, const QString& title) {
    const Table table{new ElementTable(workspace_.document, rows, this), new NaturalOrder(this),
                      new QTableView};
    QTableView* view = table.view;
    table.sorted->setSourceModel(table.model);
    view->setModel(table.sorted);
    view->setObjectName(rows == ElementTable::Rows::Vertices ? "vertices" : "edges");
    view->setItemDelegate(new ValidatingDelegate(*table.model, view));
    styleTable(view, title);
    view->horizontalHeader()->setResizeContentsPrecision(60);
    connect(table.sorted, &QAbstractItemModel::modelReset, view, [view] {
        constexpr int kWidestAtFirst = 150;
        for (int column = 0; column < view->model()->columnCount(); ++column) {
            view->resizeColumnToContents(column);
            view->setColumnWidth(column, std::min(view->columnWidth(column), kWidestAtFirst));
        }
    });
    view->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    view->horizontalHeader()->setSortIndicatorClearable(true);
    view->setSortingEnabled(true);
    tabs_->addTab(view, title);

    connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, table] { takeSelection(table); });
    connect(view, &QTableView::clicked, this, [this, table](const QModelIndex& cell) {
        emit workspace_.view.revealWanted(
            {table.model->elementAt(table.sorted->mapToSource(cell).row())});
    });
    return table;
}

void TablesPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void TablesPanel::refresh() {
    if (!isVisible() || isSyncing_)
        return;
    const QScopedValueRollback syncing(isSyncing_, true);
    for (const Table& table : tables_)
        table.model->refresh();
    // Beside a place's name, the oracle's random number would look like a rank.
    tables_.front().view->setColumnHidden(ElementTable::kPriorityColumn,
                                          !workspace_.view.showsReasons());
    showSelection();
}

void TablesPanel::showSelection() {
    const std::vector<Element>& selection = workspace_.view.selection();
    for (const Table& table : tables_) {
        std::vector<int> rows;
        for (const Element element : selection)
            if (const auto row = table.model->rowOf(element))
                rows.push_back(table.sorted->mapFromSource(table.model->index(*row, 0)).row());
        std::ranges::sort(rows);
        QItemSelection ranges;
        for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
            while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1)
                ++last;
            ranges.select(table.sorted->index(rows[first], 0),
                          table.sorted->index(rows[last], table.sorted->columnCount() - 1));
        }
        table.view->selectionModel()->select(ranges, QItemSelectionModel::ClearAndSelect);
        if (!rows.empty() && rows.size() == selection.size() && !table.view->hasFocus()) {
            tabs_->setCurrentWidget(table.view);
            table.view->scrollTo(
                table.sorted->index(rows.front(), std::max(0, table.view->columnAt(0))));
        }
    }
}

void TablesPanel::takeSelection(const Table& table) {
    if (isSyncing_)
        return;
    const QScopedValueRollback syncing(isSyncing_, true);
    std::vector<Element> elements;
    for (const QItemSelectionRange& range : table.view->selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row)
            elements.push_back(table.model->elementAt(
                table.sorted->mapToSource(table.sorted->index(row, 0)).row()));
    workspace_.view.select(std::move(elements));
    for (const Table& other : tables_)
        if (other.view != table.view)
            other.view->clearSelection();
}

} // namespace byway::ui
