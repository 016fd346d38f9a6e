#include "ui/layout/graphviz.h"

#include "core/model/input_error.h"
#include "core/model/text.h"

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
                                  const Control& control) {
    constexpr int kPollMilliseconds = 20;
    const QString executable = QStandardPaths::findExecutable(program);
    if (executable.isEmpty())
        return std::nullopt;
    QProcess process;
    process.start(executable, {"-Tplain"});
    process.write(bareDot(data, program == u"dot"));
    process.closeWriteChannel();
    while (process.state() != QProcess::NotRunning) {
        if (control.stop.stop_requested())
            process.kill();
        process.waitForFinished(kPollMilliseconds);
    }
    control.throwIfCancelled();

    Points points(data.vertices.size());
    const QString output = QString::fromLatin1(process.readAllStandardOutput());
    for (const Line& line : linesOf(output)) {
        const auto words = wordsOf(line.text);
        if (words.size() > 3 && words[0] == u"node" && words[1].toUInt() < points.size())
            points[words[1].toUInt()] = QPointF(words[2].toDouble(), -words[3].toDouble());
    }
    if (points.contains(std::nullopt))
        throw InputError(
            tr("Graphviz's %1 gave no layout. %2")
                .arg(program, QString::fromUtf8(process.readAllStandardError().left(300))));
    return points;
}

} // namespace byway::ui
