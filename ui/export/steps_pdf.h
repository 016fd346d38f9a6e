#pragma once

#include "core/teaching/walkthrough.h"
#include "ui/canvas/drawing.h"

namespace byway::ui {

/// Returns slides, one for each step, with the graph, the sentence, the bars and the highlighted
/// pseudocode.
QByteArray stepsPdf(const std::shared_ptr<const Drawing>& drawing, const Walkthrough& walkthrough,
                    bool isCertified, const Control& control);

} // namespace byway::ui
