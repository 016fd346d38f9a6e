#include "core/io/save.h"
#include "core/model/generated.h"
#include "tests/bench/subjects.h"

namespace byway::bench {
namespace {

/// Returns a plain edge list for "txt", or else what Byway writes under that extension.
QByteArray fileWith(std::size_t edges, const QString& extension) {
    const GraphData data = generatedData(sparse(edges / 5));
    if (extension != u"txt")
        return io::encodeGraph(data, "a." + extension);
    QString text;
    for (const EdgeId id : data.edgeIds())
        text += data.id(data.edge(id).tail) + u' ' + data.id(data.edge(id).head) + u' ' +
                *data.attribute(id, "weight") + u'\n';
    return text.toUtf8();
}

/// Times reading a million edges, and compares the cost per edge with that of a tenth as many.
void reading(State& state, const char* extension) {
    const test::Scratch scratch;
    const auto secondsFor = [&](std::size_t edges) {
        const QString path = scratch.write(QString("a.") + extension, fileWith(edges, extension));
        return secondsTakenBy([&] { io::importFile(path); });
    };
    for ([[maybe_unused]] auto iteration : state) {
        const double small = secondsFor(100'000);
        const double large = secondsFor(1'000'000);
        state.SetIterationTime(large);
        state.counters["x_linear"] = large / (10 * small);
    }
}

BENCHMARK_CAPTURE(reading, txt, "txt")->Apply(timedOnce);
BENCHMARK_CAPTURE(reading, graphml, "graphml")->Apply(timedOnce);
BENCHMARK_CAPTURE(reading, dot, "dot")->Apply(timedOnce);
BENCHMARK_CAPTURE(reading, json, "json")->Apply(timedOnce);

} // namespace
} // namespace byway::bench
