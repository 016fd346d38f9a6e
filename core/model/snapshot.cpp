#include "core/model/snapshot.h"

#include "core/model/text.h"
#include "core/model/units.h"

#include <QSet>

#include <numeric>

namespace byway {
namespace {

/// qHash would not do, since it may change with Qt's version or the processor.
std::uint64_t stableKey(const QString& id) {
    std::uint64_t key = 0;
    for (const QChar c : id)
        key = deriveSeed(key, {c.unicode()});
    return key;
}

} // namespace

Snapshot::Snapshot(GraphData data) : Snapshot(std::move(data), nullptr) {}

Snapshot::Snapshot(GraphData data, const Snapshot* earlier)
    : data_(std::move(data)),
      names_(std::make_shared<Names>(data_, earlier ? earlier->names_.get() : nullptr)) {
    const auto lengths =
        earlier ? std::optional(EarlierLengths{earlier->data_, earlier->scaled_}) : std::nullopt;
    scaled_ = scaleWeights(data_, lengths ? &*lengths : nullptr);
    hierarchy_ = earlier ? earlier->hierarchy().on(scaled_.graph) : Hierarchy(scaled_.graph);

    // Edits only remove vertices or add them at the end, so one pass finds those that were there.
    const bool canReuse = earlier && earlier->data_.settings.seed == data_.settings.seed;
    const qsizetype oldCount = canReuse ? earlier->data_.vertices.size() : 0;
    Priorities priorities;
    priorities.reserve(data_.vertices.size());
    for (qsizetype row = 0, old = 0; row < data_.vertices.size(); ++row, ++old) {
        while (old < oldCount && earlier->data_.ids.cell(old) != data_.ids.cell(row))
            ++old;
        if (const auto chosen = data_.vertices.at(row).priority)
            priorities.push_back(*chosen);
        else if (old < oldCount && !earlier->data_.vertices[old].priority)
            priorities.push_back(earlier->priorities()[idAt<VertexId>(old)]);
        else
            priorities.push_back(drawPriority(data_.settings.seed, stableKey(data_.ids.text(row))));
    }
    priorities_ = std::make_shared<const Priorities>(std::move(priorities));
}

Snapshot Snapshot::rearranged(GraphData data) const {
    Snapshot result = *this;
    result.data_ = std::move(data);
    return result;
}

BuildOptions Snapshot::buildOptions() const {
    BuildOptions options;
    options.builder = data_.settings.builder;
    options.products = data_.settings.products;
    options.seed = data_.settings.seed;
    options.fast = data_.settings.fast;
    options.priorities = priorities();
    return options;
}

bool Snapshot::answersLike(const Snapshot& other) const {
    return scaled_.graph == other.scaled_.graph ||
           (graph() == other.graph() && scaled_.scale == other.scaled_.scale &&
            priorities() == other.priorities() && data_.settings == other.data_.settings);
}

EdgeId Snapshot::edgeBetween(VertexId tail, VertexId head) const {
    const LeavingEdges& leaving = leaving_.get([&] {
        LeavingEdges lookup;
        const auto forEachArc = [&](auto visit) {
            for (const EdgeId id : graph().edgeIds()) {
                visit(index(graph().edge(id).tail), id);
                if (!graph().edge(id).directed)
                    visit(index(graph().edge(id).head), id);
            }
        };
        lookup.first.resize(graph().vertexCount() + 2);
        forEachArc([&](quint32 from, EdgeId) { ++lookup.first[from + 2]; });
        std::partial_sum(lookup.first.begin(), lookup.first.end(), lookup.first.begin());
        lookup.edges.resize(lookup.first.back());
        forEachArc([&](quint32 from, EdgeId id) { lookup.edges[lookup.first[from + 1]++] = id; });
        return lookup;
    });
    std::optional<EdgeId> lightest;
    for (const EdgeId id : std::span(leaving.edges.data() + leaving.first[index(tail)],
                                     leaving.edges.data() + leaving.first[index(tail) + 1]))
        if (graph().edge(id).leads(tail, head) &&
            (!lightest || graph().ownWeight(id) <= graph().ownWeight(*lightest)))
            lightest = id; // Of equals the last, which is the one that a shortest path takes.
    if (!lightest)
        throw InputError(
            tr("there is no edge from %1 to %2").arg(quoted(name(tail)), quoted(name(head))));
    return *lightest;
}

std::vector<EdgeId> Snapshot::edgesWithId(const QString& id) const {
    std::vector<EdgeId> edges{edgeWithId(id)};
    if (const auto row =
            edgesById().find(data_.fileEdgeIds, data_.id(edges.front()) + kReverseIdSuffix))
        edges.push_back(EdgeId{*row});
    return edges;
}

EdgeId Snapshot::edgeWithId(const QString& id) const {
    const Column& ids = data_.fileEdgeIds;

    if (ids.valueCount() == data_.edges.size() && !edgesById().hasRepeats()) {
        if (const auto row = edgesById().find(ids, id))
            return EdgeId{*row};
        throw InputError(tr("no edge has the id %1").arg(quoted(id)));
    }
    const auto position = toCount(id);
    if (!position || *position >= data_.edges.size())
        throw InputError(tr("there is no edge %1; this file's edges are numbered from 0 to %2")
                             .arg(quoted(id), QString::number(data_.edges.size() - 1)));
    return idAt<EdgeId>(*position);
}

QString Snapshot::totalText(Total total) const {
    return QString::fromStdString(scaled_.scale.format(total));
}

QString Snapshot::quantity(Distance distance) const {
    return distance ? withUnit(text(*distance), data_.lengthUnit()) : text(distance);
}

QString Snapshot::name(EdgeId edge) const {
    const EdgeRecord& record = data_.edge(edge);
    return name(record.tail) + (record.directed ? u'→' : u'–') + name(record.head);
}

QString Snapshot::name(Failure element) const {
    return std::visit([&](auto id) { return name(id); }, element);
}

} // namespace byway
