#include "core/io/batch.h"
#include "core/io/candidate_table.h"
#include "core/io/import.h"
#include "core/io/layers/exposure.h"
#include "core/io/layers/outlines.h"
#include "core/io/save.h"
#include "core/report/summary.h"
#include "core/teaching/lesson_file.h"
#include "core/teaching/page_choices.h"
#include "tests/files.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace byway::test {
namespace {

/// A few bytes may rightly ask for millions of vertices. Such a read is cancelled, so that only
/// one that cannot be cancelled counts as a hang.
io::Import importBriefly(const QByteArray& bytes, const io::ReadOptions& options) {
    std::stop_source stop;
    const std::jthread watchdog([&](const std::stop_token& finished) {
        std::mutex unshared;
        std::unique_lock lock(unshared);
        std::condition_variable_any().wait_for(lock, finished, std::chrono::milliseconds(50),
                                               [] { return false; });
        stop.request_stop();
    });
    return io::importBytes(bytes, "input", options, {stop.get_token(), {}});
}

QString firstDifference(const GraphData& before, const GraphData& after) {
    const QByteArrayList was = io::encodeGraph(before, "a.dot").split('\n');
    const QByteArrayList now = io::encodeGraph(after, "a.dot").split('\n');
    const qsizetype line = std::ranges::mismatch(was, now).in1 - was.begin();
    return QString::fromUtf8(was.value(line) + " became " + now.value(line));
}

/// A writer may refuse a graph. What it does write must be read back equal.
void checkWriter(const GraphData& data, const QString& name) {
    QByteArray written;
    try {
        written = io::encodeGraph(data, name);
    } catch (const InputError&) {
        return;
    }
    QString fault;
    try {
        const GraphData read = io::importBytes(written, name).snapshot.data();
        if (read == data)
            return;
        fault = firstDifference(data, read);
    } catch (const InputError& error) {
        fault = error.message();
    }
    qFatal("%s is not read back equal: %s", qPrintable(name), qPrintable(fault));
}

void checkWriters(const GraphData& data) {
    constexpr qsizetype kLargestWritten = 300;
    if (data.vertices.size() + data.edges.size() <= kLargestWritten)
        for (const char* name : {"a.graphml", "a.dot", "a.json", "a.csv"})
            checkWriter(data, name);
}

void readAsGraph(const QByteArray& bytes, const QString& format) {
    const io::Import read = importBriefly(bytes, {.format = format});
    summaryJson(read);
    checkWriters(read.snapshot.data());
}

/// Reads a file that goes with a graph. Returns false if `parser` names none of those.
bool readBesideGraph(const QByteArray& bytes, const QString& parser) {
    static const Scratch scratch;
    static const QString network =
        scratch.write("g.dot", "graph { edge [len=2]; A -- B -- C -- A -- 1 -- 2 -- 3; a -- b -- c "
                               "-- a; b [label=x]; c [label=x]; 1 [zone_id=1]; 2 [zone_id=1] }");
    static const Snapshot graph = io::importFile(network).snapshot;
    static const Snapshot onMap =
        io::importFile(
            scratch.write("m.dot",
                          "graph { a [lon=20, lat=52]; b [lon=21.001, lat=52.03]; a -- b }"))
            .snapshot;
    QStringList warnings;
    if (parser == u"batch")
        for (const Query& query : io::readBatch(io::decode(bytes).text, graph))
            io::batchLine(graph, graph.solver().path(query));
    else if (parser == u"demands")
        checkWriters(
            io::importFile(network, {.demands = scratch.write("input", bytes)}).snapshot.data());
    else if (parser == u"nodes")
        io::importFile(network, {.nodes = scratch.write("input", bytes)});
    else if (parser == u"candidates")
        withLengths(graph, io::readCandidates(scratch.write("input", bytes), graph, {}, warnings),
                    {});
    else if (parser == u"outlines")
        io::readOutlines(scratch.write("input", bytes), warnings);
    else if (parser == u"hazard")
        io::readExposure(onMap.data(), {scratch.write("input", bytes)});
    else if (parser == u"lesson")
        checkLesson(decodeLesson(bytes));
    else
        return false;
    return true;
}

} // namespace
} // namespace byway::test

/// Any bytes give a result or an InputError. BYWAY_FUZZ_FORMAT is a word that --format takes, or
/// batch, nodes, demands, candidates, outlines, hazard or lesson; without it, the content decides.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace byway;
    static const QString format = qEnvironmentVariable("BYWAY_FUZZ_FORMAT");
    try {
        const QByteArray bytes(data, static_cast<qsizetype>(size));
        if (!test::readBesideGraph(bytes, format))
            test::readAsGraph(bytes, format);
    } catch (const InputError&) {
        return 0;
    } catch (const Cancelled&) {
        return -1; // Not to be kept in the corpus.
    }
    return 0;
}
