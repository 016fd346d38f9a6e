#pragma once

#include "core/support/control.h"

#include <QString>
#include <QStringList>

#include <thread>

namespace byway::app {

/// These write one line in UTF-8, to standard output and to standard error.
void print(const QString& line);
void printError(const QString& line);

/// Call this before Qt starts. Qt takes all text for UTF-8, and from 6.5 it warns of any locale
/// that does not, such as the C locale of a script or a container.
void useUtf8Locale();

void printWarnings(const QString& file, const QStringList& warnings);

/// Shows progress on standard error while it lives, if that is a terminal.
class TerminalProgress {
public:
    TerminalProgress();
    TerminalProgress(const TerminalProgress&) = delete;
    TerminalProgress& operator=(const TerminalProgress&) = delete;
    ~TerminalProgress();

    Control control;
};

/// While it lives, the first Ctrl+C asks the work to stop, and does not end the program.
class Interruption {
public:
    Interruption();
    ~Interruption();

    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread watcher_;
};

} // namespace byway::app
