#include "ui/route/hits_card.h"

#include "core/report/answer_text.h"
#include "ui/widgets/theme.h"

#include <QEvent>
#include <QHeaderView>
#include <QStyledItemDelegate>

namespace byway::ui {
namespace {

/// QTreeView wraps text, but does not make a row tall enough for it.
class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView* tree) : QStyledItemDelegate(tree), tree_(tree) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int kTextMargins = 10;
        int width = tree_->columnWidth(0) - kTextMargins;
        for (QModelIndex at = index; at.isValid(); at = at.parent())
            width -= tree_->indentation();
        QStyleOptionViewItem styled = option;
        initStyleOption(&styled, index);
        return styled.fontMetrics
                   .boundingRect(0, 0, std::max(width, 60), 0, Qt::TextWordWrap, styled.text)
                   .size() +
               QSize(0, 5);
    }

private:
    QTreeView* tree_;
};

/// Asks for a few rows, and grows into whatever room there is.
class CompactTree : public QTreeWidget {
public:
    CompactTree() { setSizePolicy(QSizePolicy::Ignored, QSizePolicy::MinimumExpanding); }
    QSize sizeHint() const override { return {0, 5 * fontMetrics().height()}; }
};

} // namespace

HitsCard::HitsCard(Workspace& workspace)
    : Card(tr("Bridging hits")), workspace_(workspace), lead_(add(paragraph())),
      levels_(add(new QTabBar)), note_(add(paragraph({}, "muted"))),
      tree_(add(new CompactTree, 1)) {
    lead_->setObjectName("unfolding");
    setRole(levels_, "levels");
    levels_->setToolTip(tr("Each level's radius, r. A dot marks a level with a hit on this path."));
    levels_->setDrawBase(false);
    levels_->setExpanding(false);
    levels_->setAccessibleName(tr("Level"));
    tree_->setAccessibleName(tr("How the path unfolds"));
    tree_->setHeaderHidden(true);
    tree_->setIndentation(13);
    tree_->setMouseTracking(true);
    tree_->setWordWrap(true);
    tree_->setItemDelegate(new WrappingDelegate(tree_));
    tree_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    connect(tree_->header(), &QHeaderView::sectionResized, tree_, &QTreeView::doItemsLayout,
            Qt::QueuedConnection);
    onEvent(tree_, QEvent::FontChange, [this] { showLevel(); });
    onEvent(tree_, QEvent::Leave, [this] { workspace_.view.setHighlight({}); });

    connect(levels_, &QTabBar::currentChanged, this,
            [this](int level) { workspace_.view.setLevel(static_cast<std::size_t>(level)); });
    connect(tree_, &QTreeWidget::itemEntered, this, [this](QTreeWidgetItem* item) {
        workspace_.view.setHighlight(highlightOf(*pieces_[item]));
    });
    connect(tree_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (const auto* hit = item ? std::get_if<Piece::Bridged>(&pieces_[item]->origin) : nullptr)
            workspace_.view.setLevel(hit->level);
    });
    connect(&workspace.engine, &Engine::answerChanged, this, &HitsCard::refresh);
    connect(&workspace.view, &ViewState::levelChanged, this, &HitsCard::showLevel);
    connect(&workspace.view, &ViewState::highlightChanged, this, &HitsCard::showHighlight);
    refresh();
}

void HitsCard::refresh() {
    const QSignalBlocker quiet(tree_);
    pieces_.clear();
    tree_->clear();
    const auto& answer = workspace_.engine.answer();
    setVisible(answer && answer->unfolding);
    if (!answer || !answer->unfolding)
        return;
    stored_ = answer->unfolding->storedPart();
    lead_->setText(
        AnswerText(workspace_.document.snapshot(), *answer).unfoldingLead(stored_.length));
    fillLevels(*answer);
    addPiece(stored_, tree_->invisibleRootItem());
    tree_->topLevelItem(0)->setExpanded(true);
    showLevel();
}

void HitsCard::fillLevels(const Explanation& answer) {
    const QSignalBlocker quiet(levels_);
    const Snapshot& snapshot = workspace_.document.snapshot();
    const auto hits = answer.bridgingHits();
    const int count = static_cast<int>(answer.levels.size());
    while (levels_->count() > count)
        levels_->removeTab(levels_->count() - 1);
    for (int i = 0; i < count; ++i) {
        const auto level = static_cast<std::size_t>(i);
        const Length radius = answer.levels[level].radius;
        const auto here = std::ranges::count(hits, level, &Piece::Bridged::level);
        const QString text =
            (here > 0 ? "• r=" : "r=") + roughText(radius, snapshot.scaled().scale);
        if (i == levels_->count())
            levels_->addTab(text);
        else if (levels_->tabText(i) != text)
            levels_->setTabText(i, text);
        levels_->setTabToolTip(
            i, tr("Level %1 knows every distance below %2. Hits on this path: %3.")
                   .arg(QString::number(i), snapshot.text(radius), QString::number(here)));
    }
    // A hidden tab bar does not tell its layout that its tabs have changed.
    levels_->updateGeometry();
}

void HitsCard::addPiece(const Piece& piece, QTreeWidgetItem* parent) {
    const QString text =
        AnswerText(workspace_.document.snapshot(), *workspace_.engine.answer()).piece(piece);
    auto* item = new QTreeWidgetItem(parent, {text.simplified()});
    pieces_.insert(item, &piece);
    for (const Piece& part : piece.parts)
        addPiece(part, item);
}

void HitsCard::showLevel() {
    const auto& answer = workspace_.engine.answer();
    if (!answer || !answer->unfolding)
        return;
    const std::size_t level = workspace_.view.level().value_or(0);
    const QSignalBlocker quiet(levels_);
    levels_->setCurrentIndex(static_cast<int>(level));
    note_->setText(AnswerText(workspace_.document.snapshot(), *answer).bridgingSet(level));
    for (const auto& [item, piece] : pieces_.asKeyValueRange()) {
        const auto* hit = std::get_if<Piece::Bridged>(&piece->origin);
        QFont font = tree_->font();
        font.setWeight(hit && hit->level == level ? QFont::DemiBold : QFont::Normal);
        item->setFont(0, font);
    }
}

Highlight HitsCard::highlightOf(const Piece& piece) const {
    Highlight highlight{{},
                        stretchOf(workspace_.document.snapshot().graph(),
                                  *workspace_.engine.answer()->replacement, piece.first,
                                  piece.last)};
    if (const auto* hit = std::get_if<Piece::Bridged>(&piece.origin))
        highlight.elements = {hit->element()};
    return highlight;
}

void HitsCard::showHighlight() {
    for (const auto& [item, piece] : pieces_.asKeyValueRange()) {
        const auto* hit = std::get_if<Piece::Bridged>(&piece->origin);
        item->setBackground(0, hit && workspace_.view.highlight().holds(hit->element())
                                   ? QBrush(theme().bridgeFill)
                                   : QBrush());
    }
}

} // namespace byway::ui
