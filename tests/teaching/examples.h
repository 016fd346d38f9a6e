#pragma once

#include "core/io/import.h"

namespace byway::test {

inline Snapshot exampleSnapshot(const QString& name) {
    return io::importFile(BYWAY_SOURCE_DIR "/resources/examples/" + name + ".graphml").snapshot;
}

} // namespace byway::test
