#include "core/io/layers/places.h"

#include "core/io/formats/feature_layer.h"
#include "core/io/layers/placement.h"
#include "core/model/failure_sets.h"
#include "core/model/segment_index.h"
#include "core/model/units.h"

#include <QFileInfo>

namespace byway::io {
namespace {

/// Takes points to their nearest vertices, and remembers how far they went.
class Snapper {
public:
    Snapper(const GraphData& data, Coordinates map)
        : map_(std::move(map)), index_(pointsAsLines(map_), map_.areDegrees) {
        constexpr double kLeastFarKilometres = 0.5;
        std::vector<double> lengths;
        for (const EdgeRecord& edge : data.edges)
            if (const auto &a = map_.points.at(index(edge.tail)),
                &b = map_.points.at(index(edge.head));
                a && b)
                lengths.push_back(map_.distance(*a, *b));
        std::ranges::sort(lengths);
        usual_ = lengths.empty() ? 0 : lengths[lengths.size() / 2];
        far_ = std::max(2 * usual_, map_.areDegrees ? kLeastFarKilometres : 0);
    }

    VertexId snap(QPointF point) {
        std::vector<SegmentIndex::Hit> hits;
        for (const double reach : {usual_, 4 * usual_, 32 * usual_})
            if (hits.empty())
                hits = index_.within(reach, point);
        const VertexId vertex =
            hits.empty() ? map_.nearest(point).value() : idAt<VertexId>(hits[0].line);
        const double gap = map_.distance(point, *map_.points.at(index(vertex)));
        farCount_ += gap > far_ ? 1 : 0;
        farthest_ = std::max(farthest_, gap);
        return vertex;
    }

    QStringList warnings(const QString& path) const {
        if (farCount_ == 0)
            return {};
        return {
            tr("Places in %1 that are far from their nearest vertex: %2. The farthest is %3 away, "
               "which is not counted.")
                .arg(QFileInfo(path).fileName(), QString::number(farCount_),
                     withUnit(QString::number(farthest_, 'f', 1), map_.areDegrees ? "km" : ""))};
    }

private:
    static QList<QList<QPointF>> pointsAsLines(const Coordinates& map) {
        QList<QList<QPointF>> lines;
        for (const auto& point : map.points)
            lines << (point ? QList{*point, *point} : QList<QPointF>());
        return lines;
    }

    Coordinates map_;
    SegmentIndex index_;
    double usual_ = 0;
    double far_ = 0;
    qsizetype farCount_ = 0;
    double farthest_ = 0;
};

std::optional<QPointF> middleOf(const Shapes& shapes) {
    Points points(shapes.points.begin(), shapes.points.end());
    for (const QList<QPointF>& ring : shapes.rings)
        std::ranges::copy(ring, std::back_inserter(points));
    const auto box = boundsOf(points);
    return box ? std::optional(box->center()) : std::nullopt;
}

/// A feature of several points is a place at each if `isEachPoint`, and otherwise one place.
QList<Place> placesIn(const Snapshot& snapshot, const QString& path, bool isEachPoint,
                      QStringList& warnings, const Control& control) {
    QList<FeatureLayer> layers = readFeatureLayers(path, control);
    layers.removeIf([](const FeatureLayer& layer) {
        return std::ranges::all_of(layer.features, [](const MapFeature& feature) {
            return !feature.shapes.lines.isEmpty();
        });
    });
    if (layers.size() != 1)
        throw InputError(layers.isEmpty()
                             ? tr("the file has no points")
                             : tr("several layers could hold the places, such as %1 and %2")
                                   .arg(quoted(layers[0].name), quoted(layers[1].name)));
    FeatureLayer& layer = layers.first();
    warnings << layer.warnings;
    if (coordinatesOf(snapshot.data()).areDegrees)
        layer.moveToDegrees();
    Points middles;
    for (const MapFeature& feature : std::as_const(layer.features))
        middles << middleOf(feature.shapes);
    std::optional<Snapper> snapper;
    if (const auto box = boundsOf(middles))
        snapper.emplace(snapshot.data(),
                        Placement(snapshot.data(), layer.system, *box, warnings).map());

    QList<Place> places;
    for (qsizetype i = 0; const auto& [properties, shapes] : std::as_const(layer.features)) {
        control.throwIfCancelled();
        const auto name = properties.findAny({u"id", u"vertex", u"node", u"node_id", u"name"});
        if (const auto middle = middles.at(i++))
            for (const QPointF point :
                 isEachPoint && !shapes.points.isEmpty() ? shapes.points : QList{*middle})
                places.append({snapper->snap(point), properties});
        else if (name)
            places.append({snapshot.names().vertex(*name), properties});
        else
            throw InputError(
                tr("place number %1 has no point, and no id or name of a vertex").arg(i));
    }
    if (snapper)
        warnings << snapper->warnings(path);
    return places;
}

} // namespace

QList<Place> readPlaces(const Snapshot& snapshot, const QString& path, QStringList& warnings,
                        const Control& control) {
    return withFileName(path, [&] { return placesIn(snapshot, path, false, warnings, control); });
}

std::vector<VertexId> readSites(const Snapshot& snapshot, const QString& choice,
                                QStringList& warnings, const Control& control) {
    std::vector<Element> sites;
    if (choice.indexOf(u'=') > 0 && !QFileInfo(choice).isFile())
        sites = elementsWhere(snapshot.data(), choice.section(u'=', 0, 0), choice.section(u'=', 1))
                    .list();
    else
        for (const Place& place : withFileName(
                 choice, [&] { return placesIn(snapshot, choice, true, warnings, control); }))
            sites.emplace_back(place.vertex);
    std::vector<VertexId> vertices = ElementSet(sites).all<VertexId>();
    if (vertices.empty())
        throw InputError(tr("only edges have %1, and a site is a vertex").arg(quoted(choice)));
    return vertices;
}

} // namespace byway::io
