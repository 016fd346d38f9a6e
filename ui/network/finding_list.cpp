#include "ui/network/finding_list.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTextLayout>

namespace byway::ui {
namespace {

constexpr int kRowPadding = 12;

QFont strongFont(QFont font) {
    font.setWeight(QFont::DemiBold);
    return font;
}

/// Breaks a text into lines. Only what three lines cannot hold is left to the tooltip.
QStringList wrappedLines(const QString& text, const QFont& font, int width) {
    constexpr qsizetype kMostLines = 3;
    QTextLayout layout(text.simplified(), font);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(wrapping);
    QStringList lines;
    layout.beginLayout();
    while (!text.isEmpty() && lines.size() < kMostLines) {
        QTextLine line = layout.createLine();
        if (!line.isValid())
            break;
        line.setLineWidth(width);
        const QString rest = layout.text().mid(line.textStart());
        lines << (lines.size() + 1 < kMostLines
                      ? rest.left(line.textLength())
                      : QFontMetrics(font).elidedText(rest, Qt::ElideRight, width));
    }
    layout.endLayout();
    return lines;
}

class FindingDelegate : public QStyledItemDelegate {
public:
    FindingDelegate(FindingList& list, bool areGains)
        : QStyledItemDelegate(&list), list_(list), areGains_(areGains) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& cell) const override {
        const RowText text = textOf(rowOf(cell), option.font);
        const int lines = std::max(static_cast<int>(text.name.size() + text.detail.size()), 1);
        return {1, lines * option.fontMetrics.height() + kRowPadding / (lines > 1 ? 2 : 1)};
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

        const RowText text = textOf(row, option.font);
        QRect line = option.rect.adjusted(kInset, 3, -kInset, -3);
        if (text.name.size() + text.detail.size() > 1)
            line.setHeight(option.fontMetrics.height());
        const QRectF bar(line.right() - list_.figureWidth() - barWidth(), line.center().y() - 3,
                         std::max(row.share * barWidth(), 2.0), 8);
        painter->setBrush(areGains_ ? colours.bridge : row.isAlarm ? colours.failed : colours.heat);
        if (!row.figure.isEmpty())
            painter->drawRoundedRect(bar, 2.5, 2.5);

        painter->setPen(colours.text);
        painter->setFont(strongFont(option.font));
        painter->drawText(line, Qt::AlignRight | Qt::AlignVCenter, row.figure.simplified());
        const auto write = [&](const QStringList& lines, const QFont& font) {
            painter->setFont(font);
            for (const QString& each : lines) {
                painter->drawText(line, Qt::AlignLeft | Qt::AlignVCenter, each);
                line.translate(0, line.height());
            }
        };
        write(text.name, isChosen ? strongFont(option.font) : option.font);
        painter->setPen(colours.muted);
        write(text.detail, detailFont(option.font));
        painter->restore();
    }

private:
    static constexpr int kInset = 8;

    struct RowText {
        QStringList name;
        QStringList detail;
    };

    static QFont detailFont(QFont font) {
        font.setPointSizeF(0.9 * font.pointSizeF());
        return font;
    }
    int innerWidth() const { return list_.viewport()->width() - 2 * kInset; }
    int barWidth() const { return innerWidth() / 6; }

    /// A name is measured as it is when chosen, so that choosing a row leaves its height.
    RowText textOf(const ListRow& row, const QFont& font) const {
        return {wrappedLines(row.name, strongFont(font),
                             innerWidth() - list_.figureWidth() - barWidth() - kInset),
                wrappedLines(row.detail, detailFont(font), innerWidth())};
    }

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
    setResizeMode(Adjust);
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

void FindingList::doItemsLayout() {
    const QFontMetrics metrics(strongFont(font()));
    figureWidth_ = 0;
    for (const ListRow& row : rows_ | std::views::take(20))
        figureWidth_ = std::max(figureWidth_, metrics.horizontalAdvance(row.figure) + 10);
    QListWidget::doItemsLayout();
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
