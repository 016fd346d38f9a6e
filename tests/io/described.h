#pragma once

#include "core/io/import.h"
#include "core/io/layers/exposure.h"
#include "core/io/save.h"

namespace byway::test {

/// "a>b 3, b-c 0.5": each edge by the ids of its ends, with its direction and length.
inline QString edgesOf(const Snapshot& snapshot) {
    QStringList edges;
    for (const Edge& edge : snapshot.graph().edges())
        edges << snapshot.data().id(edge.tail) + (edge.directed ? u'>' : u'-') +
                     snapshot.data().id(edge.head) + u' ' + snapshot.text(edge.weight);
    return edges.join(", ");
}

/// The message of the InputError that `work` throws, or an empty string.
QString errorOf(auto work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.message();
    }
    return {};
}

/// The tests' small files are the fuzzer's seeds too, when it asks for them.
inline void addFuzzerSeed(const QByteArray& bytes, const QString& name) {
    if (const QString corpus = qEnvironmentVariable("BYWAY_FUZZ_CORPUS"); !corpus.isEmpty())
        io::writeAtomically(QString("%1/%2-%3").arg(corpus).arg(qHash(bytes)).arg(name), bytes);
}
inline void addFuzzerSeed(const QString& text, const QString& name) {
    addFuzzerSeed(text.toUtf8(), name);
}

/// Reads a text in which backticks stand for quotes.
inline io::Import importTyped(QString text, const QString& name,
                              const io::ReadOptions& options = {}) {
    addFuzzerSeed(text.replace(u'`', QChar(0x22)), name);
    return io::importText(text, name, options);
}

/// Returns GeoJSON with a line for each pair of properties and coordinates.
inline QString lineLayer(const QList<std::pair<QString, QString>>& lines,
                         const QString& system = {}) {
    QStringList features;
    for (const auto& [properties, points] : lines)
        features << "{`type`: `Feature`, `properties`: {" + properties +
                        "}, `geometry`: {`type`: `LineString`, `coordinates`: [" + points + "]}}";
    return "{`type`: `FeatureCollection`, " +
           (system.isEmpty()
                ? QString()
                : "`crs`: {`type`: `name`, `properties`: {`name`: `" + system + "`}}, ") +
           "`features`: [" + features.join(", ") + "]}";
}

inline QString graphMl(const QString& body, const QString& keys = {}) {
    return "<graphml>" + keys + "<graph edgedefault='directed'>\n" + body + "</graph></graphml>";
}

/// "0 2": the numbers of the edges that a hazard closes.
inline QString closedBy(const Snapshot& network, const Hazard& hazard) {
    QStringList numbers;
    for (const Element edge :
         io::readExposure(network.data(), hazard).closedBy(hazard, network.data()))
        numbers << QString::number(numberOf(edge));
    return numbers.join(u' ');
}

} // namespace byway::test
