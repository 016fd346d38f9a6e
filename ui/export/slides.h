#pragma once

#include "core/teaching/walkthrough.h"

namespace byway::ui {

/// Holds a walkthrough for export. It holds copies, so a worker can encode it.
struct Slides {
    Snapshot snapshot;
    Walkthrough walkthrough;
    QString title;
    bool isCertified = true;

    /// The extension of `path` selects the format: pdf for a page for each step, svg for an
    /// animation that shows each in turn, or html. Throws InputError.
    QByteArray encode(const QString& path, const Control& control) const;
    static bool canEncode(const QString& path);
};

} // namespace byway::ui
