#pragma once

#include "core/io/reader/import_context.h"

namespace byway::io {

/// Builds a graph from the lines and points of a map.
///
/// If the lines' properties name their ends, each line is one edge between those. Otherwise lines
/// join where they share a point, and are split there.
class LineNetwork {
public:
    enum class Direction { Both, Forward, Backward };

    explicit LineNetwork(ImportContext& context) : context_(context) {}

    /// A feature of several parts gives each of them its properties. `heights` count only if there
    /// is one for each point.
    void addLines(const QList<QList<QPointF>>& parts, const Attributes& properties, int line,
                  const QList<double>& heights = {});
    /// A point lends its properties to the vertex that has its id, or that lies at it.
    void addPoint(QPointF point, const Attributes& properties);

    /// These two are for a format that names its points, and whose lines join by those names.
    quint32 addNamedPoint(const QString& id, QPointF point);
    void addWay(std::vector<quint32> points, const Attributes& properties, Direction direction);

    /// `expectsDegrees` is for formats that have those, unless a system is stated.
    void build(bool expectsDegrees);

private:
    struct Way {
        std::vector<quint32> points;
        /// This is its position in `features_`.
        qsizetype feature = 0;
        Direction direction = Direction::Both;
    };
    struct Feature {
        Attributes properties;
        int line = 1;
        bool isLeftOut = false;
    };

    quint32 pointAt(QPointF point);
    QList<QPointF> lineOf(std::span<const quint32> points) const;
    bool findDegrees(bool expectsDegrees);
    void locate(VertexId vertex, QPointF point);
    void locateEnds(const QString& source, const QString& target);
    void describe(VertexId vertex, const Attributes& properties);
    void buildByEnds(const QString& source, const QString& target);
    void buildByPoints();
    void addPiece(const Way& way, std::span<const quint32> points, double share);
    void keepRoads();
    std::vector<quint8> countUses() const;
    void joinLooseEnds(double distance);

    ImportContext& context_;
    bool areDegrees_ = false;
    QList<QPointF> points_;
    QHash<std::pair<double, double>, quint32> pointNumbers_;
    QStringList pointIds_;
    QHash<quint32, VertexId> vertexAt_;
    /// These go by the feature, and then the point.
    QHash<std::pair<qsizetype, quint32>, double> heights_;
    QHash<quint32, Attributes> pointProperties_;
    QList<Feature> features_;
    std::vector<Way> ways_;
    /// The edges' lines go in this attribute, and their ids come from that one.
    QString lineName_ = "geometry";
    QString idName_;
    /// These attributes give the levels of a line's two ends, and so not those of its pieces.
    QStringList endLevelNames_;
    /// These attributes are lengths, which the pieces of a split line share.
    QStringList sharedNames_;
};

} // namespace byway::io
