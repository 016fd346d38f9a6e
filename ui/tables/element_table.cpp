#include "ui/tables/element_table.h"

#include "core/model/text.h"
#include "ui/document/edits.h"

namespace byway::ui {
namespace {

constexpr int kFixedColumns = 4;

} // namespace

ElementTable::ElementTable(Document& document, Rows rows, QObject* parent)
    : QAbstractTableModel(parent), document_(document), rows_(rows) {}

void ElementTable::refresh() {
    if (isCurrent())
        return;
    const GraphData& graph = document_.data();
    const bool ofVertices = rows_ == Rows::Vertices;
    QStringList attributes =
        ofVertices ? graph.vertexAttributes.names() : graph.edgeAttributes.names();
    if (!ofVertices)
        attributes.removeAll(graph.length.attribute);
    const bool sameShape = attributes == attributes_ &&
                           (ofVertices ? graph.vertices.size() : graph.edges.size()) == rowCount();
    if (!sameShape)
        beginResetModel();
    snapshot_ = document_.snapshot();
    attributes_ = attributes;
    if (!sameShape)
        endResetModel();
    else if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

Element ElementTable::elementAt(int row) const {
    return rows_ == Rows::Vertices ? Element(idAt<VertexId>(row)) : Element(idAt<EdgeId>(row));
}

std::optional<int> ElementTable::rowOf(Element element) const {
    const auto row = static_cast<int>(numberOf(element));
    return row < rowCount() && elementAt(row) == element ? std::optional(row) : std::nullopt;
}

int ElementTable::rowCount(const QModelIndex& parent) const {
    const GraphData& graph = snapshot_.data();
    return parent.isValid()
               ? 0
               : int(rows_ == Rows::Vertices ? graph.vertices.size() : graph.edges.size());
}

int ElementTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : kFixedColumns + int(attributes_.size());
}

ElementTable::Column ElementTable::kindOf(int column) const {
    if (column >= kFixedColumns)
        return Column::Attribute;
    return static_cast<Column>(column + (rows_ == Rows::Edges ? kFixedColumns : 0));
}

QString ElementTable::attributeOf(int column) const {
    return attributes_.value(column - kFixedColumns);
}

QVariant ElementTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    const QStringList titles{tr("Id"),     tr("Name"),    tr("Priority"),
                             tr("Zone"),   tr("From"),    tr("To"),
                             tr("Length"), tr("One-way"), attributeOf(section)};
    return titles.at(static_cast<int>(kindOf(section)));
}

QString ElementTable::textOf(const QModelIndex& cell) const {
    const GraphData& graph = snapshot_.data();
    const auto vertex = idAt<VertexId>(cell.row());
    const auto edge = idAt<EdgeId>(cell.row());
    switch (kindOf(cell.column())) {
    case Column::Id:
        return graph.id(vertex);
    case Column::Name:
        return graph.name(vertex);
    case Column::Priority:
        return QString::number(snapshot_.priorities()[vertex]);
    case Column::Zone:
        return graph.vertex(vertex).zone ? "1" : "0";
    case Column::Tail:
        return snapshot_.name(graph.edge(edge).tail);
    case Column::Head:
        return snapshot_.name(graph.edge(edge).head);
    case Column::Length:
        return snapshot_.text(snapshot_.graph().ownWeight(edge));
    case Column::Directed:
        return graph.edge(edge).directed ? "1" : "0";
    case Column::Attribute:
        break;
    }
    return graph.attribute(elementAt(cell.row()), attributeOf(cell.column())).value_or(QString());
}

QVariant ElementTable::data(const QModelIndex& cell, int role) const {
    if (!cell.isValid())
        return {};
    const bool isSwitch = flags(cell).testFlag(Qt::ItemIsUserCheckable);
    if (role == kSortRole) {
        const QString text = textOf(cell);
        return toReal(text) ? QVariant(*toReal(text)) : QVariant(text);
    }
    if (isSwitch && role == Qt::CheckStateRole)
        return textOf(cell) == u"1" ? Qt::Checked : Qt::Unchecked;
    if (!isSwitch && (role == Qt::DisplayRole || role == Qt::EditRole))
        return textOf(cell);
    return {};
}

Qt::ItemFlags ElementTable::flags(const QModelIndex& cell) const {
    if (!cell.isValid())
        return {};
    const Qt::ItemFlags plain = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    const Column column = kindOf(cell.column());
    if (column == Column::Zone || column == Column::Directed)
        return plain | Qt::ItemIsUserCheckable;
    if (column == Column::Name || column == Column::Priority || column == Column::Length ||
        column == Column::Attribute)
        return plain | Qt::ItemIsEditable;
    return plain;
}

Edit ElementTable::editFor(const QModelIndex& cell, const QVariant& value) const {
    const Element element = elementAt(cell.row());
    switch (kindOf(cell.column())) {
    case Column::Name:
        return edits::rename(std::get<VertexId>(element), value.toString());
    case Column::Priority:
        return edits::setPriority({element}, value.toString().isEmpty()
                                                 ? std::nullopt
                                                 : std::optional(static_cast<Priority>(
                                                       std::clamp(value.toInt(), 0, 255))));
    case Column::Zone:
        return edits::setZone({element}, value.toInt() == Qt::Checked);
    case Column::Length:
        return edits::setLength({element}, value.toString());
    case Column::Directed:
        return edits::setDirected({element}, value.toInt() == Qt::Checked);
    default:
        return edits::setAttribute(element, attributeOf(cell.column()), value.toString());
    }
}

bool ElementTable::setData(const QModelIndex& cell, const QVariant& value, int role) {
    const auto needed = role == Qt::CheckStateRole ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable;
    if (!isCurrent() || !flags(cell).testFlag(needed))
        return false;
    if (value == data(cell, role))
        return true;
    const auto reason = document_.apply(editFor(cell, value));
    if (reason)
        emit refused(*reason);
    return !reason;
}

} // namespace byway::ui
