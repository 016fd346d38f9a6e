#include "core/model/streets.h"

#include "core/model/failure_sets.h"
#include "core/model/tr.h"

#include <QRegularExpression>

namespace byway {

bool hasStreetNames(const GraphData& data) {
    const QList<const Column*> columns = data.edgeNameColumns();
    if (columns.isEmpty())
        return false;
    const qsizetype distinct = columns.first()->texts().size();
    const qsizetype named = columns.first()->valueCount();
    return distinct > 1 && 3 * distinct <= named && 4 * named >= data.edges.size();
}

QString streetOf(const GraphData& data, EdgeId edge) {
    const QString name = data.name(edge);
    return name.startsWith(u'[') ? valuesIn(name).join(" / ") : name;
}

QString abbreviatedJunction(QString name) {
    static const QRegularExpression word(R"( (?|(St)reet|(Ave)nue|(Dr)ive|(Pl)ace)\b)");
    return name.contains(kBetweenStreets)
               ? name.replace(word, R"( \1)").replace(" Road", " Rd").replace(" Boulevard", " Blvd")
               : name;
}

bool nameJunctions(GraphData& data) {
    if (data.labels.valueCount() > 0 || data.ids.texts().size() > 0 || !hasStreetNames(data))
        return false;
    IdVector<VertexId, QStringList> streets(data.vertices.size());
    IdVector<VertexId, QList<VertexId>> neighbours(data.vertices.size());
    for (const EdgeId id : data.edgeIds()) {
        const EdgeRecord& edge = data.edge(id);
        const QString street = valuesIn(data.name(id)).value(0).simplified();
        for (const auto& [end, other] :
             {std::pair(edge.tail, edge.head), std::pair(edge.head, edge.tail)}) {
            if (!street.isEmpty() && !streets[end].contains(street))
                streets[end] << street;
            if (neighbours[end].size() < 8 && !neighbours[end].contains(other))
                neighbours[end] << other;
        }
    }

    IdVector<VertexId, QString> names(data.vertices.size());
    QList<VertexId> named;
    for (const VertexId vertex : data.vertexIds()) {
        if (streets[vertex].isEmpty())
            continue;
        streets[vertex].sort();
        names[vertex] =
            neighbours[vertex].size() == 1 ? tr("end of %1").arg(streets[vertex].first())
            : streets[vertex].size() == 1  ? tr("on %1").arg(streets[vertex].first())
                                           : streets[vertex].mid(0, 2).join(kBetweenStreets);
        named << vertex;
    }
    // A junction of unnamed roads takes the nearest street, in a search outwards from the others.
    for (qsizetype i = 0; i < named.size(); ++i) {
        for (const VertexId next : std::as_const(neighbours[named[i]])) {
            if (streets[next].isEmpty()) {
                streets[next] = streets[named[i]];
                names[next] = tr("off %1").arg(streets[next].first());
                named << next;
            }
        }
    }

    QHash<QString, int> uses;
    for (const VertexId vertex : data.vertexIds()) {
        const QString name = names[vertex].isEmpty() ? tr("unnamed road") : names[vertex];
        const int use = ++uses[name];
        data.labels.set(index(vertex), use == 1 ? name : name + " #" + QString::number(use));
    }
    return true;
}

} // namespace byway
