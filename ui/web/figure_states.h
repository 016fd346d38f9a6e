#pragma once

#include "ui/web/web_data.h"

namespace byway::ui {

/// Draws a figure in each state that its controls lead to. A button that rolls dice gets a few
/// rolls, each at a sample of the slider's values.
QJsonObject figureStates(const WebData& data, const FigureKind& kind,
                         const WalkthroughInput& input);

/// Returns the same form for a row of frames, which the reader steps through or plays.
QJsonObject framesAsFigure(const QJsonArray& views);

} // namespace byway::ui
