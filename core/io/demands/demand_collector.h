#pragma once

#include "core/io/reader/import_context.h"
#include "core/model/names.h"

namespace byway::io {

/// Takes demands in a file's own words, and turns them into a graph's vertices and exact volumes.
class DemandCollector {
public:
    /// `context` holds the graph, and takes the notes and warnings.
    explicit DemandCollector(ImportContext& context) : context_(context), names_(context.data) {}

    /// From now on a name is a value of the vertex attribute zone_id, if there is one. A zone's
    /// demand is shared evenly among its centroids or, if it has none, all its vertices.
    void useZones();
    bool knows(QStringView name) { return !places_[placeOf(name)].vertices.empty(); }

    void add(QStringView source, QStringView target, QStringView volume, int line);
    /// Throws InputError: for names that are unknown, it lists them, and the volume at stake.
    DemandList finish(const QString& origin);

    /// This separates the cells of the table, which bears on its decimal mark.
    QChar delimiter = u' ';
    /// A heading, or a row of units, gives this one to the volumes.
    QString unit;

private:
    struct Place {
        QString name;
        std::vector<VertexId> vertices;
    };
    struct Entry {
        quint32 source;
        quint32 target;
        int line;
    };

    quint32 placeOf(QStringView name);
    /// Quotes a name, with any vertex's that differs from it only in letter case.
    QString withNearMiss(const QString& name) const;
    void refuseUnknownNames(const std::vector<Volume>& volumes, const WeightScale& scale) const;

    ImportContext& context_;
    Names names_;
    std::optional<QHash<QString, std::vector<VertexId>>> zones_;
    TextPool spellings_;
    std::vector<Place> places_;
    std::vector<Entry> entries_;
    Column volumes_;
};

} // namespace byway::io
