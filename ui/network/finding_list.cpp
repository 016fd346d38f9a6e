#include "ui/network/finding_list.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace byway::ui {
namespace {

constexpr int kRowPadding = 12;

class FindingDelegate : public QStyledItemDelegate {
public:
    FindingDelegate(FindingList& list, bool areGains)
        : QStyledItemDelegate(&list), list_(list), areGains_(areGains) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& cell) const override {
        const int line = option.fontMetrics.height();
        return {1, rowOf(cell).detail.isEmpty() ? line + kRowPadding : 2 * line + kRowPadding / 2};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& cell) const override {
        const ListRow& row = rowOf(cell);
        const Theme& colours = theme();
        const bool isChosen = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(!isChosen   ? colours.chip
                          : areGains_ ? colours.bridgeFill
                                      : colours.failedFill);
        if (isChosen || option.state.testFlag(QStyle::State_MouseOver))
            painter->drawRoundedRect(option.rect, 6, 6);

        QFont strong = option.font;
        strong.setWeight(QFont::DemiBold);
        const QRect box = option.rect.adjusted(8, 3, -8, -3);
        const int height = row.detail.isEmpty() ? box.height() : box.height() / 2;
        int figureWidth = 0;
        for (const ListRow& each : list_.rows() | std::views::take(20))
            figureWidth =
                std::max(figureWidth, QFontMetrics(strong).horizontalAdvance(each.figure) + 10);
        const int barWidth = box.width() / 5;
        const QRect first(box.topLeft(), QSize(box.width(), height));
        const QRectF bar(box.right() - figureWidth - barWidth, first.center().y() - 3,
                         std::max(row.share * barWidth, 2.0), 8);
        painter->setBrush(areGains_ ? colours.bridge : row.isAlarm ? colours.failed : colours.heat);
        if (!row.figure.isEmpty())
            painter->drawRoundedRect(bar, 2.5, 2.5);

        const auto write = [&](const QRect& place, const QString& text, const QFont& font,
                               const QColor& colour, Qt::Alignment side) {
            painter->setFont(font);
            painter->setPen(colour);
            painter->drawText(
                place, (side | Qt::AlignVCenter).toInt(),
                QFontMetrics(font).elidedText(text.simplified(), Qt::ElideRight, place.width()));
        };
        write(first.adjusted(0, 0, -figureWidth - barWidth - 8, 0), row.name,
              isChosen ? strong : option.font, colours.text, Qt::AlignLeft);
        write(first, row.figure, strong, colours.text, Qt::AlignRight);
        QFont small = option.font;
        small.setPointSizeF(0.9 * small.pointSizeF());
        write(first.translated(0, height), row.detail, small, colours.muted, Qt::AlignLeft);
        painter->restore();
    }

private:
    const ListRow& rowOf(const QModelIndex& cell) const {
        return list_.rows().at(static_cast<std::size_t>(cell.row()));
    }

    const FindingList& list_;
    bool areGains_;
};

} // namespace

FindingList::FindingList(const QString& accessibleName, int leastRows, bool areGains)
    : leastRows_(leastRows) {
    setAccessibleName(accessibleName);
    setItemDelegate(new FindingDelegate(*this, areGains));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    setMouseTracking(true);
    connect(this, &QListWidget::itemSelectionChanged, this, [this] {
        if (const QList<QListWidgetItem*> items = selectedItems(); !isMarking_ && !items.isEmpty())
            emit chosen(static_cast<std::size_t>(row(items.first())));
    });
    // A click on the row that is marked already still asks to see it.
    connect(this, &QListWidget::clicked, this,
            [this](const QModelIndex& cell) { emit chosen(static_cast<std::size_t>(cell.row())); });
    connect(this, &QListWidget::entered, this, [this](const QModelIndex& cell) {
        emit hovered(static_cast<std::size_t>(cell.row()));
    });
    onEvent(this, QEvent::Leave, [this] { emit hovered(std::nullopt); });
}

void FindingList::setRows(const std::vector<ListRow>& rows) {
    if (rows == rows_)
        return;
    const QScopedValueRollback marking(isMarking_, true);
    const int scrolled = verticalScrollBar()->value();
    clear();
    rows_ = rows;
    for (const ListRow& row : rows_) {
        auto* item = new QListWidgetItem(row.name + ", " + row.figure);
        item->setToolTip(plainTip(row.tip));
        addItem(item);
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    updateGeometry();
}

void FindingList::mark(std::optional<std::size_t> row) {
    const QScopedValueRollback marking(isMarking_, true);
    setAutoScroll(false);
    row ? setCurrentRow(static_cast<int>(*row), QItemSelectionModel::ClearAndSelect)
        : clearSelection();
    setAutoScroll(true);
}

QSize FindingList::sizeHint() const {
    return {200, leastRows_ * (fontMetrics().height() + kRowPadding) + 2};
}

} // namespace byway::ui
