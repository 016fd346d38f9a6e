#pragma once

#include "tests/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace byway::test {

struct Outcome {
    int status = 0;
    QString out;
    QString error;

    QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
};

/// Runs one of the built programs, with no display. A crash gives the status -1.
/// `shellPrefix` can set a limit or a variable first.
inline Outcome runProgram(const QString& name, const QStringList& arguments,
                          const QByteArray& shellPrefix = {}) {
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(variable);
    process.setProcessEnvironment(environment);
    process.start("/bin/sh", QStringList{"-c", shellPrefix + R"( exec "$0" "$@")",
                                         BYWAY_PROGRAM_DIR "/" + name} +
                                 arguments);
    const bool ended =
        process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

/// Runs byway-cli. The words are split at blanks. REGION stands for the example, FLOOD for its
/// hazard, FILE for the ferry fixture, and SHARED for the public networks.
inline Outcome cli(const QString& line, const QStringList& more = {}) {
    return runProgram(
        "byway-cli",
        line.split(u' ', Qt::SkipEmptyParts)
                .replaceInStrings("REGION", BYWAY_SOURCE_DIR "/resources/examples/region.graphml")
                .replaceInStrings("FLOOD",
                                  BYWAY_SOURCE_DIR "/resources/examples/region-flood.geojson")
                .replaceInStrings("FILE", fixture("ferry.graphml"))
                .replaceInStrings("SHARED", sharedNetworks()) +
            more);
}

} // namespace byway::test
