#pragma once

#include "core/teaching/walkthrough.h"
#include "ui/canvas/drawing.h"

namespace byway::ui {

/// One step a page, as slides: the graph, the sentence, the bars and the lit pseudocode.
QByteArray stepsPdf(const std::shared_ptr<const Drawing>& drawing, const Walkthrough& walkthrough,
                    const Control& control);

} // namespace byway::ui
