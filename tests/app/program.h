#pragma once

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

} // namespace byway::test
