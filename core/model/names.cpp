#include "core/model/names.h"

#include "core/model/coordinates.h"
#include "core/model/input_error.h"
#include "core/model/text.h"

#include <mutex>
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

struct Names::Locator {
    explicit Locator(GraphData source) : data(std::move(source)) {}

    GraphData data;
    std::once_flag isReady;
    Coordinates coordinates;
};

std::optional<VertexId> Names::nearestTo(const QString& position) const {
    const auto point = toPoint(position.section(u',', 0, 0), position.section(u',', 1));
    if (!point)
        return std::nullopt;
    std::call_once(locator_->isReady,
                   [this] { locator_->coordinates = coordinatesOf(locator_->data); });
    return locator_->coordinates.nearest(*point);
}

Names::Names(const GraphData& data, const Names* earlier)
    : locator_(std::make_shared<Locator>(data)), count_(data.vertices.size()), ids_(data.ids),
      labels_(data.labels),
      byId_(earlier && ids_.isCopyOf(earlier->ids_) ? earlier->byId_ : ColumnIndex(ids_)),
      byLabel_(earlier && labels_.isCopyOf(earlier->labels_) ? earlier->byLabel_
                                                             : ColumnIndex(labels_)) {}

std::optional<VertexId> Names::withUniqueLabel(QStringView label) const {
    const auto row = byLabel_.find(labels_, label);
    return row && !byLabel_.isRepeated(*row) ? std::optional(VertexId{*row}) : std::nullopt;
}

std::optional<VertexId> Names::find(const QString& name) const {
    if (const auto row = byId_.find(ids_, name))
        return VertexId{*row};
    if (const auto only = withUniqueLabel(name))
        return only;
    if (name.startsWith(u'@'))
        if (const auto nearest = nearestTo(name.mid(1)))
            return nearest;
    // An id that went through floating point is known by both spellings.
    if (const auto row =
            toCount(name) ? byId_.find(ids_, name.endsWith(u".0") ? name.chopped(2) : name + ".0")
                          : std::nullopt)
        return VertexId{*row};
    const auto shown =
        byId_.find(ids_, name.section(" (", -1).chopped(name.endsWith(u')') ? 1 : 0));
    return shown && shownName(VertexId{*shown}) == name ? std::optional(VertexId{*shown})
                                                        : std::nullopt;
}

VertexId Names::vertex(const QString& name) const {
    if (const auto found = find(name))
        return *found;
    if (byLabel_.find(labels_, name)) {
        QStringList ids;
        for (qsizetype row = 0; row < count_ && ids.size() < 2 * kMostSuggestions; ++row)
            if (labels_.text(row) == name)
                ids << quoted(ids_.text(row));
        throw InputError(tr("several vertices have the label %1; give an id: %2")
                             .arg(quoted(name), ids.join(", ")));
    }
    if (name.startsWith(u'@') && toPoint(name.mid(1).section(u',', 0, 0), name.section(u',', 1)))
        throw InputError(tr("%1 is a position, but no vertex has coordinates").arg(quoted(name)));
    const QStringList near = nearNames(name);
    if (near.isEmpty())
        throw InputError(tr("there is no vertex %1").arg(quoted(name)));
    throw InputError(
        tr("there is no vertex %1; did you mean %2?").arg(quoted(name), near.join(", ")));
}

QString Names::shownName(VertexId vertex) const {
    QString id = ids_.text(index(vertex));
    QString label = labels_.text(index(vertex));
    if (label.isEmpty() || label == id)
        return id;
    if (withUniqueLabel(label) == vertex && !byId_.find(ids_, label))
        return label;
    return label + " (" + id + u')';
}

QStringList Names::nearNames(const QString& name) const {
    const qsizetype allowed = std::min<qsizetype>(1 + name.size() / 4, 4);
    std::vector<std::pair<qsizetype, QString>> scored;
    for (qsizetype row = 0; row < count_; ++row) {
        for (const QString& known : {ids_.text(row), labels_.text(row)}) {
            if (known.isEmpty())
                continue;
            const bool comparable = std::abs(known.size() - name.size()) <= allowed;
            const qsizetype distance = comparable ? editDistance(name, known) : allowed + 1;
            if (distance <= allowed ||
                (name.size() > 1 && known.contains(name, Qt::CaseInsensitive)))
                scored.emplace_back(distance, known);
        }
    }
    std::ranges::stable_sort(scored, {}, &decltype(scored)::value_type::first);
    QStringList near;
    for (const auto& [distance, known] : scored)
        if (near.size() < kMostSuggestions && !near.contains(quoted(known)))
            near << quoted(known);
    return near;
}

} // namespace byway
