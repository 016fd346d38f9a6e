#include "core/model/snapshot.h"

#include "core/model/text.h"

#include <QSet>

#include <mutex>

namespace byway {
namespace {

/// Not qHash, which may change with Qt's version or the processor.
std::uint64_t stableKey(const QString& id) {
    std::uint64_t key = 0;
    for (const QChar c : id)
        key = deriveSeed(key, {c.unicode()});
    return key;
}

} // namespace

struct Snapshot::Incidence {
    std::once_flag built;
    IdVector<VertexId, std::vector<EdgeId>> leaving;
};

Snapshot::Snapshot(GraphData data)
    : data_(std::move(data)), scaled_(scaleWeights(data_)), names_(std::make_shared<Names>(data_)),
      incidence_(std::make_shared<Incidence>()) {
    Priorities priorities;
    for (const VertexRecord& vertex : std::as_const(data_.vertices))
        priorities.push_back(
            vertex.priority.value_or(drawPriority(data_.settings.seed, stableKey(vertex.id))));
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
    options.priorities = priorities();
    return options;
}

bool Snapshot::answersLike(const Snapshot& other) const {
    return scaled_.graph == other.scaled_.graph ||
           (graph() == other.graph() && scaled_.scale == other.scaled_.scale &&
            priorities() == other.priorities() && data_.settings == other.data_.settings);
}

EdgeId Snapshot::edgeBetween(VertexId tail, VertexId head) const {
    auto& leaving = incidence_->leaving;
    std::call_once(incidence_->built, [&] {
        leaving.resize(graph().vertexCount());
        for (const EdgeId id : graph().edgeIds()) {
            leaving[graph().edge(id).tail].push_back(id);
            if (!graph().edge(id).directed)
                leaving[graph().edge(id).head].push_back(id);
        }
    });
    std::optional<EdgeId> lightest;
    for (const EdgeId id : leaving[tail])
        if (graph().edge(id).leads(tail, head) &&
            (!lightest || graph().edge(id).weight <= graph().edge(*lightest).weight))
            lightest = id; // Of equals the last, which is the one that a shortest path takes.
    if (!lightest)
        throw InputError(
            tr("there is no edge from %1 to %2").arg(quoted(name(tail)), quoted(name(head))));
    return *lightest;
}

EdgeId Snapshot::edgeWithId(const QString& id) const {
    QHash<QString, EdgeId> byId;
    for (const EdgeId edge : data_.edgeIds())
        if (!data_.edge(edge).id.isEmpty())
            byId.insert(data_.edge(edge).id, edge);
    if (byId.size() == data_.edges.size()) {
        if (!byId.contains(id))
            throw InputError(tr("no edge has the id %1").arg(quoted(id)));
        return byId.value(id);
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

QString Snapshot::roughText(Total total) const {
    Total unit = 1;
    for (int place = 0; place < scaled_.scale.places() && total / unit >= 1000; ++place)
        unit *= 10;
    return totalText((total + unit / 2) / unit * unit);
}

QString Snapshot::name(EdgeId edge) const {
    const EdgeRecord& record = data_.edge(edge);
    return name(record.tail) + (record.directed ? u'→' : u'–') + name(record.head);
}

QString Snapshot::name(Failure element) const {
    return std::visit([&](auto id) { return name(id); }, element);
}

} // namespace byway
