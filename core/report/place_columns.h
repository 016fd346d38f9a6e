#pragma once

#include "core/io/tables/csv.h"
#include "core/model/coordinates.h"
#include "core/model/snapshot.h"

#include <QLocale>

namespace byway {

/// Writes the CSV columns that name and locate a vertex, or the two ends of an edge. `snapshot`
/// must outlive it.
class PlaceColumns {
public:
    explicit PlaceColumns(const Snapshot& snapshot)
        : snapshot_(snapshot), map_(coordinatesOf(snapshot.data())) {}

    QStringList header() const {
        const QString x = map_.areDegrees ? "longitude" : "x";
        const QString y = map_.areDegrees ? "latitude" : "y";
        return {"place", x, y, "head_place", "head_" + x, "head_" + y};
    }
    QStringList cellsOf(VertexId vertex) const {
        const auto text = [](double value) {
            return QString::number(value, 'g', QLocale::FloatingPointShortest);
        };
        const auto& point = map_.points.at(index(vertex));
        return {io::csvText(snapshot_.name(vertex)), point ? text(point->x()) : QString(),
                point ? text(point->y()) : QString()};
    }
    QStringList cells(std::optional<Failure> element) const {
        if (!element)
            return QStringList(6);
        if (const auto* vertex = std::get_if<VertexId>(&*element))
            return cellsOf(*vertex) + QStringList(3);
        const EdgeRecord& edge = snapshot_.data().edge(std::get<EdgeId>(*element));
        return cellsOf(edge.tail) + cellsOf(edge.head);
    }

private:
    const Snapshot& snapshot_;
    Coordinates map_;
};

} // namespace byway
