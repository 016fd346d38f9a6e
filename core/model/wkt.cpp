#include "core/model/wkt.h"

#include "core/model/text.h"

#include <QRegularExpression>

namespace byway {

QList<QList<QPointF>> parseLines(QStringView text) {
    if (!text.endsWith(u')'))
        return {};
    // PostGIS puts its reference system first.
    if (text.startsWith(u"SRID=", Qt::CaseInsensitive))
        text = text.mid(text.indexOf(u';') + 1);
    if (!text.startsWith(u"LINESTRING", Qt::CaseInsensitive) &&
        !text.startsWith(u"MULTILINESTRING", Qt::CaseInsensitive))
        return {};
    QList<QList<QPointF>> parts;
    for (QStringView corner : text.tokenize(u',')) {
        if (corner.contains(u'(') || parts.isEmpty())
            parts.emplace_back();
        corner = corner.mid(corner.lastIndexOf(u'(') + 1);
        const QList<QStringView> words =
            wordsOf(corner.contains(u')') ? corner.left(corner.indexOf(u')')) : corner);
        const auto point = toPoint(words.value(0), words.value(1));
        if (!point)
            return {};
        parts.last() << *point;
    }
    parts.removeIf([](const QList<QPointF>& part) { return part.size() < 2; });
    return parts;
}

QList<double> parseHeights(QStringView text) {
    QList<double> heights;
    // A third number may be a measure along the line.
    if (const QStringView kind = text.left(text.indexOf(u'(')).trimmed();
        kind.endsWith(u'M', Qt::CaseInsensitive) && !kind.endsWith(u"ZM", Qt::CaseInsensitive))
        return heights;
    for (QStringView corner : text.tokenize(u',')) {
        corner = corner.mid(corner.lastIndexOf(u'(') + 1);
        const auto height = toReal(wordsOf(corner.left(corner.indexOf(u')'))).value(2));
        if (!height)
            return {};
        heights << *height;
    }
    return heights;
}

JoinedLine joinParts(QList<QList<QPointF>> parts) {
    // This bounds the time for a line of very many parts, which nearly always come in order.
    constexpr qsizetype kMostCompared = 64;
    JoinedLine line{parts.isEmpty() ? QList<QPointF>() : parts.takeFirst()};
    while (!parts.isEmpty()) {
        // The gap comes first, and then which part, which end of the line and which end of the
        // part.
        std::tuple best(std::numeric_limits<double>::infinity(), qsizetype{0}, false, false);
        for (qsizetype i = 0; i < std::min(parts.size(), kMostCompared); ++i)
            for (const bool atFront : {false, true})
                for (const bool byLast : {false, true})
                    best = std::min(
                        best, std::tuple(((atFront ? line.points.first() : line.points.last()) -
                                          (byLast ? parts[i].last() : parts[i].first()))
                                             .manhattanLength(),
                                         i, atFront, byLast));
        const auto [gap, which, atFront, byLast] = best;
        line.hasGap |= gap > 0;
        QList<QPointF> part = parts.takeAt(which);
        if (byLast)
            std::ranges::reverse(part);
        for (const QPointF point : std::as_const(part))
            atFront ? line.points.prepend(point) : line.points.append(point);
    }
    return line;
}

std::optional<QPointF> parsePoint(QStringView text) {
    static const QRegularExpression point(
        R"(\A(?:SRID=\d+;)?POINT\s*Z?\s*\(\s*([^\s,)]+)[\s,]+([^\s,)]+))",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = point.match(text.toString());
    return toPoint(match.capturedView(1), match.capturedView(2));
}

QString systemIn(QStringView text) {
    const QStringView prefix = u"SRID=";
    return text.startsWith(prefix, Qt::CaseInsensitive) &&
                   !text.mid(prefix.size()).startsWith(u"0;")
               ? text.left(text.indexOf(u';')).mid(prefix.size()).toString()
               : QString();
}

QString lineText(std::span<const QPointF> points) {
    QStringList corners;
    for (const QPointF point : points)
        corners << realText(point.x()) + u' ' + realText(point.y());
    return "LINESTRING (" + corners.join(", ") + u')';
}

} // namespace byway
