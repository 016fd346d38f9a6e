#include "core/model/names.h"

#include "core/model/input_error.h"

#include <numeric>

namespace byway {
namespace {

constexpr qsizetype kMostSuggestions = 5;

qsizetype editDistance(QStringView a, QStringView b) {
    QVarLengthArray<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar c : a) {
        qsizetype diagonal = row[0]++;
        for (qsizetype j = 1; j <= b.size(); ++j) {
            const qsizetype swap = diagonal + (c.toCaseFolded() == b[j - 1].toCaseFolded() ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({swap, row[j] + 1, row[j - 1] + 1}));
        }
    }
    return row.last();
}

} // namespace

Names::Names(const GraphData& data) {
    byId_.reserve(data.vertices.size());
    for (const VertexId id : data.vertexIds()) {
        const VertexRecord& vertex = data.vertex(id);
        entries_.push_back({vertex.id, vertex.label});
        byId_.insert(vertex.id, id);
        if (!vertex.label.isEmpty())
            byLabel_.insert(vertex.label,
                            byLabel_.contains(vertex.label) ? std::nullopt : std::optional(id));
    }
}

std::optional<VertexId> Names::find(const QString& name) const {
    if (const auto found = byId_.constFind(name); found != byId_.constEnd())
        return *found;
    if (const auto only = byLabel_.value(name))
        return only;
    const auto shown = byId_.constFind(name.section(" (", -1).chopped(name.endsWith(u')') ? 1 : 0));
    if (shown != byId_.constEnd() && shownName(*shown) == name)
        return *shown;
    return std::nullopt;
}

VertexId Names::vertex(const QString& name) const {
    if (const auto found = find(name))
        return *found;
    if (byLabel_.contains(name)) {
        QStringList ids;
        for (const Entry& entry : entries_)
            if (entry.label == name && ids.size() < 2 * kMostSuggestions)
                ids << quoted(entry.id);
        throw InputError(tr("several vertices have the label %1; give an id: %2")
                             .arg(quoted(name), ids.join(", ")));
    }
    const QStringList near = nearNames(name);
    if (near.isEmpty())
        throw InputError(tr("there is no vertex %1").arg(quoted(name)));
    throw InputError(
        tr("there is no vertex %1; did you mean %2?").arg(quoted(name), near.join(", ")));
}

QString Names::shownName(VertexId vertex) const {
    const auto& [id, label] = entries_[vertex];
    if (label.isEmpty() || label == id)
        return id;
    if (byLabel_.value(label) == vertex && !byId_.contains(label))
        return label;
    return label + " (" + id + u')';
}

QStringList Names::nearNames(const QString& name) const {
    const qsizetype allowed = std::min<qsizetype>(1 + name.size() / 4, 4);
    std::vector<std::pair<qsizetype, const QString*>> scored;
    for (const Entry& entry : entries_) {
        for (const QString* known : {&entry.id, &entry.label}) {
            if (known->isEmpty())
                continue;
            const bool comparable = std::abs(known->size() - name.size()) <= allowed;
            const qsizetype distance = comparable ? editDistance(name, *known) : allowed + 1;
            if (distance <= allowed ||
                (name.size() > 1 && known->contains(name, Qt::CaseInsensitive)))
                scored.emplace_back(distance, known);
        }
    }
    std::ranges::stable_sort(scored, {}, &decltype(scored)::value_type::first);
    QStringList near;
    for (const auto& [distance, known] : scored)
        if (near.size() < kMostSuggestions && !near.contains(quoted(*known)))
            near << quoted(*known);
    return near;
}

} // namespace byway
