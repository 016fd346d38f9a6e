#pragma once

#include "core/studies/findings/report.h"
#include "ui/canvas/canvas.h"

namespace byway::ui {

/// Holds the findings and the map as the window shows them, so that a worker can write a report.
class Report {
public:
    Report(const Workspace& workspace, const Canvas& canvas);

    /// The extension of `path` selects HTML or PDF. This first runs any quick study that the window
    /// has not. Throws InputError, or Cancelled.
    QByteArray encode(const QString& path, const Control& control = {}) const;
    static bool canEncode(const QString& path);

private:
    ReportInput input_;
    std::optional<Oracle> oracle_;
    std::shared_ptr<const Drawing> drawing_;
    Overlay overlay_;
};

} // namespace byway::ui
