#include "core/model/wkt.h"

#include "core/model/text.h"

namespace byway {

QList<QPointF> parseLineString(QStringView text) {
    if (!text.endsWith(u')'))
        return {};
    // PostGIS puts its reference system first.
    if (text.startsWith(u"SRID=", Qt::CaseInsensitive))
        text = text.mid(text.indexOf(u';') + 1);
    if (!text.startsWith(u"LINESTRING", Qt::CaseInsensitive) &&
        !text.startsWith(u"MULTILINESTRING", Qt::CaseInsensitive))
        return {};
    QList<QPointF> points;
    for (QStringView corner : text.tokenize(u',')) {
        corner = corner.mid(corner.lastIndexOf(u'(') + 1);
        const QList<QStringView> words =
            wordsOf(corner.contains(u')') ? corner.left(corner.indexOf(u')')) : corner);
        const auto point = toPoint(words.value(0), words.value(1));
        if (!point)
            return {};
        points << *point;
    }
    return points.size() < 2 ? QList<QPointF>() : points;
}

} // namespace byway
