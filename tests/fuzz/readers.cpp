#include "core/io/import.h"
#include "core/io/save.h"

using namespace byway;

/// Any bytes give a graph or an InputError. What gives a
/// graph can be saved, and reads back with the same lengths.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    io::ReadOptions options;
    options.format = qEnvironmentVariable("BYWAY_FUZZ_FORMAT");
    std::optional<io::Import> read;
    QByteArray saved;
    try {
        read =
            io::importText(QString::fromUtf8(data, static_cast<qsizetype>(size)), "input", options);
        saved = io::encodeGraph(read->snapshot.data(), "saved.graphml");
    } catch (const io::InputError&) {
        return 0;
    }
    if (io::importText(QString::fromUtf8(saved), "saved.graphml").snapshot.graph() !=
        read->snapshot.graph())
        std::abort();
    return 0;
}
