#include "core/teaching/lesson.h"

#include "core/io/import.h"
#include "core/io/save.h"
#include "core/teaching/paper_oracle.h"

namespace byway {
namespace {

std::vector<EdgeId> edgesLeading(const Graph& graph, VertexId tail, VertexId head) {
    std::vector<EdgeId> found;
    std::ranges::copy_if(graph.edgeIds(), std::back_inserter(found),
                         [&](EdgeId id) { return graph.edge(id).leads(tail, head); });
    return found;
}

Failure elementNamed(const Snapshot& snapshot, const NamedElement& name) {
    const VertexId vertex = snapshot.names().vertex(name.vertex);
    if (!name.head)
        return vertex;
    const auto edges = edgesLeading(snapshot.graph(), vertex, snapshot.names().vertex(*name.head));
    if (name.parallel < 1 || std::cmp_greater(name.parallel, edges.size()))
        throw InputError((edges.empty() ? tr("no edge leads from %1 to %2")
                                        : tr("not that many edges lead from %1 to %2"))
                             .arg(quoted(name.vertex), quoted(*name.head)));
    return edges[static_cast<std::size_t>(name.parallel - 1)];
}

/// A lesson has no use for what a planner adds to a graph, and a scenario may name other files.
GraphData graphForLesson(const Snapshot& snapshot) {
    if (snapshot.graph().vertexCount() > Lesson::kMostVertices)
        throw InputError(tr("a lesson takes graphs of up to %1 vertices, and this one has %2")
                             .arg(Lesson::kMostVertices)
                             .arg(snapshot.graph().vertexCount()));
    GraphData data = snapshot.data();
    data.scenario = {};
    data.saved.clear();
    data.demands = {};
    data.editLog.clear();
    data.earlierRanking.reset();
    return data;
}

NamedElement nameElement(const Snapshot& snapshot, Failure element) {
    const GraphData& data = snapshot.data();
    if (const auto* vertex = std::get_if<VertexId>(&element))
        return {data.id(*vertex), {}};
    const EdgeRecord& edge = data.edge(std::get<EdgeId>(element));
    const auto edges = edgesLeading(snapshot.graph(), edge.tail, edge.head);
    return {data.id(edge.tail), data.id(edge.head),
            static_cast<int>(std::ranges::find(edges, std::get<EdgeId>(element)) - edges.begin()) +
                1};
}

} // namespace

LessonPage& Lesson::addPage(const Snapshot& snapshot) {
    const Scenario& scenario = snapshot.data().scenario;
    if (scenario.slows())
        throw InputError(tr("the oracle takes no slowed edges, so a page cannot show them"));
    // The builder is saved, since another might not have the steps that a page names.
    const QByteArray document = io::encodeGraph(
        withPaperBuilder(snapshot.edited(graphForLesson(snapshot))).data(), "graph.graphml");
    LessonPage page;
    page.graph = graphs.key(document);
    for (int number = 1; page.graph.isEmpty(); ++number)
        if (!graphs.contains(QString::number(number)))
            graphs.insert(page.graph = QString::number(number), document);
    if (scenario.source)
        page.source = snapshot.data().id(*scenario.source);
    if (scenario.target)
        page.target = snapshot.data().id(*scenario.target);
    for (const Failure failure : scenario.failures())
        page.failures << nameElement(snapshot, failure);
    return pages.emplace_back(page);
}

Snapshot Lesson::snapshotOf(const LessonPage& page, const Control& control) const {
    if (!graphs.contains(page.graph))
        throw InputError(tr("the lesson holds no graph named %1").arg(quoted(page.graph)));
    const Snapshot read =
        io::importBytes(graphs[page.graph], tr("graph %1").arg(quoted(page.graph)),
                        {.format = "graphml"}, control)
            .snapshot;
    GraphData data = graphForLesson(read);
    if (page.source)
        data.scenario.source = read.names().vertex(*page.source);
    if (page.target)
        data.scenario.target = read.names().vertex(*page.target);
    for (const NamedElement& failure : page.failures)
        data.scenario.changes.emplace_back(elementNamed(read, failure));
    return withPaperBuilder(read.edited(data));
}

PageSubject LessonOracles::subjectOf(const Lesson& lesson, const LessonPage& page) {
    const Snapshot snapshot = lesson.snapshotOf(page, control_);
    const auto query = snapshot.data().scenario.query();
    if (!query)
        return {snapshot, {}};
    const QByteArray document = lesson.graphs[page.graph];
    if (!solvers_.contains(document))
        solvers_.emplace(document, paperSolver(snapshot, control_));
    const Solver& solver = solvers_.at(document);
    return PageSubject::of({snapshot, solver, solver.explain(*query, control_),
                            page.root ? snapshot.names().vertex(*page.root) : query->source,
                            control_});
}

} // namespace byway
