#pragma once

#include "app/arguments.h"
#include "ui/export/picture.h"
#include "ui/window/main_window.h"

namespace byway::app {

/// Holds the files that a command line asks the window to write, and their options.
struct Outputs {
    QString screenshot;
    QString picture;
    ui::PictureSize pictureSize;
    QString report;
    QString steps;
    QString walkthrough = "query";
    QString homework;
    QString solutions;
    std::optional<std::size_t> variant;
    bool explains = false;

    void addTo(Arguments& arguments);
    /// Throws UsageError.
    void check() const;
    /// Returns the files that were asked for.
    QStringList paths() const;
    /// The window must have settled. Throws InputError.
    void write(const ui::Workspace& workspace, ui::MainWindow& window) const;
};

} // namespace byway::app
