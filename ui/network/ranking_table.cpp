#include "ui/network/ranking_table.h"

#include "core/report/wording.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {
namespace {

/// Returns a key that identifies an element across edits.
QString identityOf(const GraphData& graph, Failure element) {
    const auto* vertex = std::get_if<VertexId>(&element);
    if (vertex)
        return u'v' + graph.id(*vertex);
    const EdgeRecord& edge = graph.edge(std::get<EdgeId>(element));
    return QString::number(edge.serial) + u' ' + std::min(graph.id(edge.tail), graph.id(edge.head));
}

QString withMargin(const Scope& scope, const QString& text, Total value, double error) {
    if (!scope.isEstimate())
        return text;
    const double percent =
        value > 0 ? std::ceil(100 * kMarginErrors * error / static_cast<double>(value)) : 0;
    return percent > 0 ? tr("≈%1 ±%2%").arg(text).arg(percent) : "≈" + text;
}

} // namespace

void RankingTable::setRankings(std::shared_ptr<const Ranking> now,
                               std::shared_ptr<const Ranking> before) {
    beginResetModel();
    now_ = std::move(now);
    before_ = before == now_ ? nullptr : std::move(before);
    listRows();
    endResetModel();
}

void RankingTable::setFilter(Filter filter) {
    beginResetModel();
    filter_ = filter;
    listRows();
    endResetModel();
}

bool RankingTable::passes(const Row& row) const {
    switch (filter_) {
    case Filter::Vertices:
        return std::holds_alternative<VertexId>(row.now->element);
    case Filter::Edges:
        return std::holds_alternative<EdgeId>(row.now->element);
    case Filter::Detours:
        return row.now->pairsCut == 0;
    case Filter::Fixed:
        return row.before && row.now->pairsCut < row.before->pairsCut;
    case Filter::All:
        break;
    }
    return true;
}

void RankingTable::listRows() {
    rows_.clear();
    QHash<QString, const Damage*> earlier;
    if (now_ && before_)
        for (const auto* ranking : {&before_->points.vertices, &before_->points.edges})
            for (const Damage& damage : *ranking)
                earlier.insert(identityOf(before_->snapshot.data(), damage.element), &damage);
    if (now_)
        for (const auto* ranking : {&now_->points.vertices, &now_->points.edges})
            for (const Damage& damage : *ranking)
                rows_.push_back({&damage, before_ ? earlier.value(identityOf(now_->snapshot.data(),
                                                                             damage.element))
                                                  : nullptr});
    std::erase_if(rows_, [this](const Row& row) { return !passes(row); });
    sortRows();
}

int RankingTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int RankingTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant RankingTable::alignmentOf(int column) {
    const bool isFigure = column != Element && column != AffectedPair;
    return (Qt::AlignVCenter | (isFigure ? Qt::AlignRight : Qt::AlignLeft)).toInt();
}

QVariant RankingTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
        return alignmentOf(section);
    if (role == Qt::InitialSortOrderRole)
        return section == Element || section == AffectedPair ? Qt::AscendingOrder
                                                             : Qt::DescendingOrder;
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    const QString arrow = section != sortColumn_             ? ""
                          : sortOrder_ == Qt::AscendingOrder ? "↑ "
                                                             : "↓ ";
    return arrow + QStringList{tr("If this fails"), tr("Pairs cut"),
                               now_ && !now_->snapshot.data().lengthUnit().isEmpty()
                                   ? tr("Added (%1)").arg(now_->snapshot.data().lengthUnit())
                                   : tr("Added"),
                               tr("Stretch"), tr("Worst for")}
                       .value(section);
}

QString RankingTable::textOf(const Row& row, int column) const {
    const auto compared = [&](auto figure) {
        const QString text = figure(now_->figures, *row.now);
        const QString was = row.before ? figure(before_->figures, *row.before) : text;
        return was == text ? text : tr("%1\nwas %2").arg(text, was);
    };
    switch (column) {
    case Element:
        return (row.now->pairsCut > 0 ? "▲ " : "") + now_->snapshot.name(row.now->element);
    case Cut:
        return compared([](const HarmText& figures, const Damage& damage) {
            return withMargin(figures.scope(), figures.volume(damage.demandCut), damage.demandCut,
                              damage.cutError);
        });
    case Added:
        return compared([](const HarmText& figures, const Damage& damage) {
            return withMargin(figures.scope(), figures.travel(damage.addedTravel),
                              damage.addedTravel, damage.addedError);
        });
    case Stretch:
        return stretchText(*row.now);
    default:
        return worstPairText(now_->snapshot, *row.now);
    }
}

QVariant RankingTable::data(const QModelIndex& cell, int role) const {
    if (!cell.isValid())
        return {};
    const Row& row = rows_.at(static_cast<std::size_t>(cell.row()));
    if (role == Qt::DisplayRole)
        return textOf(row, cell.column());
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(cell.column());
    if (role == Qt::ToolTipRole)
        return rowTip(cell);
    if (role == Qt::ForegroundRole && row.before &&
        (cell.column() == Cut || cell.column() == Added)) {
        const auto severity = [&](const Ranking& sweep, const Damage& damage) {
            return cell.column() == Cut ? static_cast<double>(damage.pairsCut)
                                        : sweep.snapshot.totalText(damage.addedDistance).toDouble();
        };
        if (const auto change = severity(*now_, *row.now) <=> severity(*before_, *row.before);
            std::is_neq(change))
            return std::is_lt(change) ? theme().bridgeText : theme().failed;
    }
    return {};
}

void RankingTable::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    sortColumn_ = column;
    sortOrder_ = order;
    sortRows();
    endResetModel();
}

void RankingTable::sortRows() {
    const auto by = [&](auto key) {
        std::ranges::stable_sort(rows_, [&](const Row& a, const Row& b) {
            return sortOrder_ == Qt::AscendingOrder ? key(*a.now) < key(*b.now)
                                                    : key(*b.now) < key(*a.now);
        });
    };
    if (sortColumn_ == Element)
        by([&](const Damage& damage) { return now_->snapshot.name(damage.element); });
    else if (sortColumn_ == AffectedPair)
        by([&](const Damage& damage) { return worstPairText(now_->snapshot, damage); });
    else if (sortColumn_ == Added)
        by([](const Damage& damage) { return damage.addedDistance; });
    else if (sortColumn_ == Stretch)
        by([](const Damage& damage) { return damage.worst ? damage.worst->stretch() : 1; });
    else
        by([](const Damage& damage) { return std::pair(damage.pairsCut, damage.addedDistance); });
}

} // namespace byway::ui
