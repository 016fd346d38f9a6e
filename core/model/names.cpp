#include "core/model/names.h"

#include "core/model/input_error.h"
#include "core/model/streets.h"
#include "core/model/text.h"
#include "core/model/units.h"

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

std::optional<Names::Position> Names::positionOf(const QString& name) const {
    constexpr double kLeastKilometresOff = 50;
    const auto point = name.startsWith(u'@')
                           ? toPoint(name.mid(1).section(u',', 0, 0), name.section(u',', 1))
                           : std::nullopt;
    if (!point)
        return std::nullopt;
    const Coordinates map = data_.attributes.find(kProjectedFrom) && isOnGlobe(*point)
                                ? coordinatesFor(data_, *point)
                                : coordinates_.get([this] { return coordinatesAsRead(data_); });
    Position position{map.nearest(*point)};
    if (!position.nearest)
        return position;
    const double gap = map.distance(*point, *map.points[index(*position.nearest)]);
    const QRectF box = *boundsOf(map.points);
    // A point is far if it is well outside the room that each vertex has.
    const double across = map.distance(box.topLeft(), box.center()) * 2;
    if (gap > across * std::max(0.1, 1 / std::sqrt(static_cast<double>(map.points.size()))))
        position.farBy = withUnit(realText(QString::number(gap, 'g', 3).toDouble()),
                                  map.areDegrees ? "km" : tr("units"));
    if (map.areDegrees && position.farBy && gap > kLeastKilometresOff) {
        const QPointF swapped = point->transposed();
        const auto other = isOnGlobe(swapped) ? map.nearest(swapped) : std::nullopt;
        position.isMistaken = other && map.distance(swapped, *map.points[index(*other)]) < gap / 20;
    }
    position.isMistaken |= map.areDegrees && !isOnGlobe(*point);
    return position;
}

std::optional<QString> Names::doubtAbout(const QString& name) const {
    const auto position = byId().find(data_.ids, name) ? std::nullopt : positionOf(name);
    if (!position || !position->farBy)
        return std::nullopt;
    return tr("%1 is far from every vertex. The nearest, %2, is %3 away, and was taken for it.")
        .arg(quoted(name), quoted(shownName(*position->nearest)), *position->farBy);
}

Names::Names(const GraphData& data, const Names* earlier) : data_(data) {
    if (earlier && data.ids.isCopyOf(earlier->data_.ids))
        byId_ = earlier->byId_;
    if (earlier && data.labels.isCopyOf(earlier->data_.labels))
        byLabel_ = earlier->byLabel_;
}

std::optional<VertexId> Names::withUniqueLabel(QStringView label) const {
    const auto row = byLabel().find(data_.labels, label);
    return row && !byLabel().isRepeated(*row) ? std::optional(VertexId{*row}) : std::nullopt;
}

std::optional<VertexId> Names::find(const QString& name) const {
    if (const auto row = byId().find(data_.ids, name))
        return VertexId{*row};
    if (const auto only = withUniqueLabel(name))
        return only;
    if (name.count(kBetweenStreets) == 1)
        if (const auto junction =
                withUniqueLabel(QString(name.section(kBetweenStreets, 1) + kBetweenStreets +
                                        name.section(kBetweenStreets, 0, 0))))
            return junction;
    if (const auto position = positionOf(name);
        position && position->nearest && !position->isMistaken)
        return position->nearest;
    // An id that went through floating point is known by both spellings.
    if (const auto row =
            toCount(name)
                ? byId().find(data_.ids, name.endsWith(u".0") ? name.chopped(2) : name + ".0")
                : std::nullopt)
        return VertexId{*row};
    // shownName() may have closed a change of direction.
    if (!name.isEmpty() && name.back().category() == QChar::Other_Format &&
        withDirectionClosed(name.chopped(1)).startsWith(name))
        return find(name.chopped(1));
    const auto shown =
        byId().find(data_.ids, name.section(" (", -1).chopped(name.endsWith(u')') ? 1 : 0));
    return shown && shownName(VertexId{*shown}) == withDirectionClosed(name)
               ? std::optional(VertexId{*shown})
               : std::nullopt;
}

VertexId Names::vertex(const QString& name) const {
    if (const auto found = find(name))
        return *found;
    if (byLabel().find(data_.labels, name)) {
        QStringList ids;
        for (qsizetype row = 0; row < data_.vertices.size() && ids.size() < 2 * kMostSuggestions;
             ++row)
            if (data_.labels.text(row) == name)
                ids << quoted(data_.ids.text(row));
        throw InputError(tr("several vertices have the label %1; give an id: %2")
                             .arg(quoted(name), ids.join(", ")));
    }
    if (const auto position = positionOf(name))
        throw InputError((position->isMistaken
                              ? tr("%1 is far from every vertex; on a map, give the longitude "
                                   "first, and then the latitude")
                              : tr("%1 is a position, but no vertex has coordinates"))
                             .arg(quoted(name)));
    const QStringList near = nearNames(name);
    if (near.isEmpty())
        throw InputError(tr("there is no vertex %1").arg(quoted(name)), {},
                         data_.labels.valueCount() == 0 && hasStreetNames(data_)
                             ? tr("--street-names names the junctions after their streets.")
                             : QString());
    throw InputError(
        tr("there is no vertex %1; did you mean %2?").arg(quoted(name), near.join(", ")));
}

QString Names::shownName(VertexId vertex) const {
    QString id = data_.ids.text(index(vertex));
    QString label = data_.labels.text(index(vertex));
    if (label.isEmpty() || label == id)
        return withDirectionClosed(id);
    if (withUniqueLabel(label) == vertex && !byId().find(data_.ids, label))
        return withDirectionClosed(label);
    return withDirectionClosed(label + " (" + id + u')');
}

QStringList Names::nearNames(const QString& name) const {
    const qsizetype allowed = std::min<qsizetype>(1 + name.size() / 4, 4);
    const QStringList words = QString(name).replace(u'&', u' ').split(u' ', Qt::SkipEmptyParts);
    std::vector<std::pair<qsizetype, QString>> scored;
    for (qsizetype row = 0; row < data_.vertices.size(); ++row) {
        for (const QString& known : {data_.ids.text(row), data_.labels.text(row)}) {
            if (known.isEmpty())
                continue;
            const bool comparable = std::abs(known.size() - name.size()) <= allowed;
            const qsizetype distance = comparable ? editDistance(name, known) : allowed + 1;
            if (distance <= allowed ||
                (name.size() > 1 && std::ranges::all_of(words, [&](const QString& word) {
                     return known.contains(word, Qt::CaseInsensitive);
                 })))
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
