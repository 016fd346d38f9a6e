#include "ui/layout/graphviz.h"

#include "core/model/input_error.h"
#include "core/model/text.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QStandardPaths>

#include <set>

namespace byway::ui {
namespace {

/// Vertices go by number, so no text of the user's reaches Graphviz.
QByteArray bareDot(const GraphData& data, bool directed) {
    QByteArray dot = directed ? "digraph { rankdir=LR; nodesep=0.7; ranksep=0.9; "
                              : "graph { pack=true; overlap=true; ";
    dot += "splines=none; node [shape=point, width=0.1];\n";
    for (const VertexId vertex : data.vertexIds())
        dot += QByteArray::number(index(vertex)) + '\n';
    std::set<std::pair<VertexId, VertexId>> joined;
    for (const EdgeRecord& edge : data.edges)
        if (edge.tail != edge.head && joined.insert(std::minmax(edge.tail, edge.head)).second)
            dot += QByteArray::number(index(edge.tail)) + (directed ? "->" : "--") +
                   QByteArray::number(index(edge.head)) + '\n';
    return dot + "}\n";
}

} // namespace

std::optional<Points> runGraphviz(const QString& program, const GraphData& data,
                                  const Control& control, std::chrono::seconds timeLimit) {
    constexpr int kPollMilliseconds = 20;
    const QString executable = QStandardPaths::findExecutable(program);
    if (executable.isEmpty())
        return std::nullopt;
    QProcess process;
    process.start(executable, {"-Tplain"});
    process.write(bareDot(data, program == u"dot"));
    process.closeWriteChannel();
    const QDeadlineTimer deadline(timeLimit);
    while (process.state() != QProcess::NotRunning && !deadline.hasExpired() &&
           !control.stop.stop_requested())
        process.waitForFinished(kPollMilliseconds);
    const bool isStuck = process.state() != QProcess::NotRunning;
    process.kill();
    process.waitForFinished();
    control.throwIfCancelled();

    const auto failure = [&](const QString& what) {
        return InputError(
            tr("Graphviz's %1 %2. %3")
                .arg(program, what, QString::fromUtf8(process.readAllStandardError().left(300)))
                .trimmed());
    };
    if (isStuck)
        throw failure(tr("did not finish in %1 s, and was stopped").arg(timeLimit.count()));
    if (process.exitStatus() != QProcess::NormalExit)
        throw failure(tr("crashed"));

    Points points(data.vertices.size());
    const QString output = QString::fromLatin1(process.readAllStandardOutput());
    for (const Line& line : linesOf(output)) {
        const auto words = wordsOf(line.text);
        if (words.size() > 3 && words[0] == u"node" && words[1].toUInt() < points.size())
            points[words[1].toUInt()] = QPointF(words[2].toDouble(), -words[3].toDouble());
    }
    if (points.contains(std::nullopt))
        throw failure(tr("gave no layout"));
    return points;
}

} // namespace byway::ui
