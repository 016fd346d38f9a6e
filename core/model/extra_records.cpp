#include "core/model/extra_records.h"

namespace byway {
namespace {

/// Lists in `extra` each row that does not match the next of `smallerCount` rows. Returns whether
/// all of those were matched. It gives up if the list would outgrow them, as it would save no
/// memory.
template <class Record>
bool findExtra(const QList<Record>& larger, qsizetype smallerCount, auto matches,
               std::vector<std::pair<qsizetype, Record>>& extra) {
    if (larger.size() > 2 * smallerCount)
        return false;
    for (qsizetype row = 0, next = 0; row < larger.size(); ++row) {
        if (next < smallerCount && matches(row, next))
            ++next;
        else if (std::ssize(extra) < larger.size() - smallerCount)
            extra.emplace_back(row, larger[row]);
        else
            return false;
    }
    return larger.size() >= smallerCount;
}

template <class Record>
QList<Record> withExtra(const QList<Record>& smaller,
                        const std::vector<std::pair<qsizetype, Record>>& extra) {
    QList<Record> all;
    all.reserve(smaller.size() + std::ssize(extra));
    auto next = smaller.begin();
    for (const auto& [row, record] : extra) {
        const auto last = next + (row - all.size());
        all.append(std::exchange(next, last), last);
        all.append(record);
    }
    all.append(next, smaller.end());
    return all;
}

template <class Record>
QList<Record> withoutExtra(const QList<Record>& larger,
                           const std::vector<std::pair<qsizetype, Record>>& extra) {
    QList<Record> rest;
    rest.reserve(larger.size() - std::ssize(extra));
    auto next = larger.begin();
    for (const auto& [row, record] : extra)
        rest.append(std::exchange(next, larger.begin() + row + 1), larger.begin() + row);
    rest.append(next, larger.end());
    return rest;
}

} // namespace

std::optional<ExtraRecords> ExtraRecords::between(const GraphData& larger,
                                                  const GraphData& smaller) {
    if (larger.vertices.size() + larger.edges.size() <=
        smaller.vertices.size() + smaller.edges.size())
        return std::nullopt;
    ExtraRecords extra;
    const auto sameVertex = [&](qsizetype row, qsizetype other) {
        return larger.ids.cell(row) == smaller.ids.cell(other) &&
               larger.vertices[row] == smaller.vertices[other];
    };
    if (!larger.vertices.isSharedWith(smaller.vertices) &&
        !findExtra(larger.vertices, smaller.vertices.size(), sameVertex, extra.vertices_))
        return std::nullopt;
    const auto ids = extra.largerIds(smaller.vertices.size());
    const auto sameEdge = [&](qsizetype row, qsizetype other) {
        const EdgeRecord& a = larger.edges[row];
        const EdgeRecord& b = smaller.edges[other];
        return a.serial == b.serial && a == EdgeRecord{ids[b.tail], ids[b.head], b.directed};
    };
    if (!larger.edges.isSharedWith(smaller.edges) &&
        !findExtra(larger.edges, smaller.edges.size(), sameEdge, extra.edges_))
        return std::nullopt;
    return extra;
}

IdVector<VertexId, VertexId> ExtraRecords::largerIds(qsizetype smallerCount) const {
    IdVector<VertexId, VertexId> ids;
    ids.reserve(smallerCount);
    auto extra = vertices_.begin();
    for (qsizetype row = 0; std::ssize(ids) < smallerCount; ++row) {
        if (extra != vertices_.end() && extra->first == row)
            ++extra;
        else
            ids.push_back(idAt<VertexId>(row));
    }
    return ids;
}

void ExtraRecords::addTo(const GraphData& smaller, GraphData& data) const {
    const auto ids = largerIds(smaller.vertices.size());
    data.vertices = withExtra(smaller.vertices, vertices_);
    data.edges = withExtra(smaller.edges, edges_);
    auto extra = edges_.begin();
    for (qsizetype row = 0; EdgeRecord & edge : data.edges) {
        if (extra != edges_.end() && extra->first == row) {
            ++extra;
        } else {
            edge.tail = ids[edge.tail];
            edge.head = ids[edge.head];
        }
        ++row;
    }
}

void ExtraRecords::takeFrom(const GraphData& larger, GraphData& data) const {
    data.vertices = withoutExtra(larger.vertices, vertices_);
    data.edges = withoutExtra(larger.edges, edges_);
    IdVector<VertexId, VertexId> ids(larger.vertices.size());
    for (std::uint32_t next = 0; const VertexId id : largerIds(data.vertices.size()))
        ids[id] = VertexId{next++};
    for (EdgeRecord& edge : data.edges) {
        edge.tail = ids[edge.tail];
        edge.head = ids[edge.head];
    }
}

} // namespace byway
