#pragma once

#include "core/io/import.h"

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

inline QString graphMl(const QString& body, const QString& keys = {}) {
    return "<graphml>" + keys + "<graph edgedefault='directed'>\n" + body + "</graph></graphml>";
}

} // namespace byway::test
