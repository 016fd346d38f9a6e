#include "core/io/batch.h"
#include "core/io/import.h"
#include "core/io/save.h"
#include "core/report/summary.h"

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

void readAsGraph(const QByteArray& bytes, const QString& format) {
    constexpr qsizetype kLargestWritten = 300;
    const io::Import read = importBriefly(bytes, {.format = format});
    const GraphData& data = read.snapshot.data();
    summaryJson(read);
    if (data.vertices.size() + data.edges.size() <= kLargestWritten)
        for (const char* name : {"a.graphml", "a.dot", "a.json", "a.csv"})
            checkWriter(data, name);
}

void readAsBatch(const QString& text) {
    static const Snapshot graph =
        io::importText("graph { a -- b -- c -- a; b [label=x]; c [label=x] }", "a.dot").snapshot;
    for (const Query& query : io::readBatch(text, graph))
        io::batchLine(graph, graph.solver().path(query));
}

} // namespace
} // namespace byway::test

/// Any bytes give a result or an InputError. BYWAY_FUZZ_FORMAT is a word that --format takes, or
/// batch; without it, the content decides.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace byway;
    static const QString format = qEnvironmentVariable("BYWAY_FUZZ_FORMAT");
    try {
        const QByteArray bytes(data, static_cast<qsizetype>(size));
        format == u"batch" ? test::readAsBatch(io::decode(bytes).text)
                           : test::readAsGraph(bytes, format);
    } catch (const InputError&) {
        return 0;
    } catch (const Cancelled&) {
        return -1; // Not to be kept in the corpus.
    }
    return 0;
}
