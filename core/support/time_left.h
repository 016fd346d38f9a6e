#pragma once

#include "core/support/control.h"

#include <chrono>

namespace byway {

/// Returns `control`, with Progress::secondsLeft filled in from the rate since `start`.
inline Control
withTimeLeft(Control control,
             std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now()) {
    if (!control.report)
        return control;
    control.report = [report = control.report, start](Progress progress) {
        const double spent =
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        // The first moments say little about the rest.
        if (!progress.secondsLeft && spent > 1 && progress.fraction > 0 && progress.fraction < 1)
            progress.secondsLeft = spent * (1 - progress.fraction) / progress.fraction;
        report(progress);
    };
    return control;
}

} // namespace byway
