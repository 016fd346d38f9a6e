#include "core/report/answer_text.h"
#include "core/teaching/figure.h"

namespace byway {
namespace {

/// Returns the priorities of a path whose vertices are numbered in order, and its keys.
std::pair<Priorities, std::vector<VertexId>> rolledPath(std::size_t vertices, int roll) {
    const Priorities priorities =
        drawPriorities(deriveSeed(19, {static_cast<std::uint64_t>(roll)}), vertices);
    const std::vector<VertexId> path(firstIds<VertexId>(vertices).begin(),
                                     firstIds<VertexId>(vertices).end());
    return {priorities, keyVertices(path, priorities)};
}

double meanKeys(std::size_t vertices) {
    constexpr int kRolls = 200;
    std::size_t total = 0;
    for (int roll = 0; roll < kRolls; ++roll)
        total += rolledPath(vertices, roll).second.size();
    return static_cast<double>(total) / kRolls;
}

Figure recordsFigure(const WalkthroughInput& /*input*/, const FigureState& state) {
    const auto vertices = static_cast<std::size_t>(state.slider);
    const auto [priorities, keys] = rolledPath(vertices, state.presses);
    Figure figure;
    for (const VertexId vertex : firstIds<VertexId>(vertices)) {
        const bool isKey = std::ranges::count(keys, vertex) != 0;
        figure.step.bars.append({double(priorities[vertex]),
                                 isKey ? QString::number(priorities[vertex]) : QString(), QString(),
                                 isKey ? StepBar::Emphasis::Strong : StepBar::Emphasis::Plain,
                                 std::nullopt, isKey});
    }
    figure.step.barsTop = 8;
    figure.step.barsMeaning =
        tr("Each bar is the priority of a vertex of the path. A diamond marks a key.");
    figure.step.sentence =
        tr("This roll gives %1 keys among %2 vertices. Over 200 rolls, the average is %3.")
            .arg(keys.size())
            .arg(vertices)
            .arg(meanKeys(vertices), 0, 'f', 1);
    return figure;
}

Figure halvingFigure(const WalkthroughInput& /*input*/, const FigureState& state) {
    const std::size_t vertices = std::size_t{1} << state.slider;
    const auto [priorities, keys] = rolledPath(vertices, state.presses + 1);
    const int tallest = std::ranges::max(priorities);
    Figure figure;
    for (int priority = 1; priority <= tallest; ++priority) {
        const auto count = std::ranges::count_if(
            priorities, [&](Priority each) { return std::cmp_greater_equal(each, priority); });
        figure.step.bars.append({double(count), QString::number(count),
                                 tr("%1 or more").arg(priority), StepBar::Emphasis::Strong});
    }
    figure.step.barsMeaning =
        tr("Each bar counts the path's vertices that have at least that priority.");
    figure.step.sentence = tr("Among %1 vertices the highest priority is %2, so there can be at "
                              "most %3 keys. This roll has %4, and the average is %5.")
                               .arg(vertices)
                               .arg(tallest)
                               .arg(2 * tallest)
                               .arg(keys.size())
                               .arg(meanKeys(vertices), 0, 'f', 1);
    figure.facts = {{"keys-within-bound", yesOrNo(std::ssize(keys) <= std::ptrdiff_t{2} * tallest)},
                    {"keys-added-by-doubling",
                     QString::number(meanKeys(2 * vertices) - meanKeys(vertices), 'f', 0)}};
    return figure;
}

/// Follows the clicks that lead on from the last vertex. `complaint` is about the last click.
Path walkOf(const WalkthroughInput& input, const FigureState& state, QString& complaint) {
    const Graph& graph = input.snapshot.graph();
    const Query& query = input.answer.query;
    Path walk{{query.source}, {}, 0};
    for (const Failure click : state.clicks) {
        const auto* next = std::get_if<VertexId>(&click);
        const auto ids = graph.edgeIds();
        const auto edge = std::ranges::find_if(ids, [&](EdgeId id) {
            return next && graph.edge(id).leads(walk.vertices.back(), *next);
        });
        complaint.clear();
        if (walk.vertices.back() == query.target)
            break;
        if (next && walk.contains(*next)) {
            walk = stretchBetween(graph, walk, query.source, *next);
        } else if (query.fails(click) || edge == ids.end()) {
            complaint = query.fails(click) ? tr("%1 has failed.").arg(input.snapshot.name(click))
                                           : tr("No edge leads from %1 to %2.")
                                                 .arg(input.snapshot.name(walk.vertices.back()),
                                                      input.snapshot.name(click));
        } else {
            walk.vertices.push_back(*next);
            walk.edges.push_back(*edge);
            walk.length += graph.edge(*edge).weight;
        }
    }
    return walk;
}

Figure escapeFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    const Path& intact = *input.answer.intact;
    const Segment& segment = input.answer.segment.value();
    const Path stretch = stretchBetween(snapshot.graph(), intact, segment.first, segment.last);
    QString complaint;
    const Path walk = walkOf(input, state, complaint);
    Figure figure{.showsGraph = true};
    figure.step.marks = {.route = walk,
                         .bands = {stretch},
                         .keys = {segment.first, segment.last},
                         .routeName = tr("your path"),
                         .bandName = tr("the segment")};
    if (walk.vertices.back() != input.answer.query.target) {
        figure.step.sentence =
            (complaint + u' ' +
             tr("Your path has reached %1, and its length so far is %2. Click the next vertex, or "
                "an earlier one to go back.")
                 .arg(snapshot.name(walk.vertices.back()), snapshot.text(walk.length)))
                .trimmed();
        return figure;
    }

    // A detour that touches the stretch could keep to the old path from there, or as far as there.
    const std::size_t failed =
        stretch.positionOf(std::get<VertexId>(input.answer.query.failures.front()));
    const auto touches = [&](std::span<const VertexId> part) {
        return std::ranges::any_of(part, [&](VertexId v) { return walk.contains(v); });
    };
    const TermKind kind = touches(std::span(stretch.vertices).subspan(failed)) ? TermKind::Rejoin
                          : touches(std::span(stretch.vertices).first(failed)) ? TermKind::Leave
                                                                               : TermKind::Bypass;
    const QString reason =
        kind == TermKind::Bypass
            ? tr("It avoids the whole segment, and so avoids the worst vertex, %1, too.")
        : walk.contains(segment.anchor(kind)) ? tr("It passes through the key %1.")
                                              : tr("It touches the segment, so it could follow the "
                                                   "shortest path through %1 at no extra cost.");
    const Distance bound = segment.term(kind).total();
    figure.step.sentence =
        tr("Your path has length %1. %2 So it cannot be shorter than the term “%3”, which is %4. "
           "Try another.")
            .arg(snapshot.text(walk.length), reason.arg(snapshot.name(segment.anchor(kind))),
                 termName(kind), snapshot.text(bound));
    for (const TermKind each : kTermKinds)
        figure.step.bars.append(
            {double(segment.term(each).total().value_or(0)),
             snapshot.text(segment.term(each).total()), termName(each),
             each == kind ? StepBar::Emphasis::Strong : StepBar::Emphasis::Plain});
    figure.step.bars.append(
        {double(walk.length), snapshot.text(walk.length), tr("yours"), StepBar::Emphasis::Chosen});
    figure.step.barsMeaning =
        tr("Each bar is a length. Yours is never below the term in the stronger blue.");
    figure.facts = {{"caught-by", termName(kind)},
                    {"escaped", yesOrNo(walk.length < bound.value_or(kInfinite))}};
    return figure;
}

Figure edgeFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    const Path& intact = *input.answer.intact;
    const Query query = state.withLastClick(input.answer.query, [&](Failure click) {
        return std::holds_alternative<EdgeId>(click) && intact.contains(click);
    });
    const std::size_t after =
        static_cast<std::size_t>(
            std::ranges::find(intact.edges, std::get<EdgeId>(query.failures.front())) -
            intact.edges.begin()) +
        1;
    const VertexId head = intact.vertices[after];
    const std::optional<Path> around = input.solver.path({query.source, query.target, {head}});
    std::optional<Path> via = input.solver.path({query.source, head, query.failures});
    if (via)
        via = joined(*via, stretchOf(snapshot.graph(), intact, after, intact.edges.size()));

    const QString name = snapshot.name(head);
    const QStringList titles{tr("avoiding %1").arg(name), tr("through %1").arg(name)};
    const std::array routes{around, via};
    Figure figure{.showsGraph = true};
    figure.step.marks = {.shortest = intact,
                         .route = routes.at(static_cast<std::size_t>(state.slider)),
                         .highlighted = {head},
                         .routeName = titles.at(state.slider),
                         .query = query};
    for (int i = 0; const std::optional<Path>& route : routes) {
        figure.step.bars.append(
            {double(lengthOf(route).value_or(0)), snapshot.text(lengthOf(route)), titles[i],
             i == state.slider ? StepBar::Emphasis::Chosen : StepBar::Emphasis::Strong});
        ++i;
    }
    figure.step.barsMeaning = tr("Each bar is the length of one of the two paths.");
    const Distance answer = input.solver.distance(query);
    figure.step.sentence =
        tr("The edge %1 has failed, and it leads into %2. Avoiding %2 gives %3. Reaching %2 by "
           "another edge gives %4. So the answer is: %5.")
            .arg(snapshot.name(query.failures.front()), name, snapshot.text(lengthOf(around)),
                 snapshot.text(lengthOf(via)), snapshot.text(answer));
    figure.facts = {
        {"is-lesser", yesOrNo(answer == toDistance(std::min(lengthOf(around).value_or(kInfinite),
                                                            lengthOf(via).value_or(kInfinite))))},
        {"head", name},
        {"has-both-ways", yesOrNo(around && via)}};
    return figure;
}

} // namespace

QList<FigureKind> queryFigures() {
    return {{"records", recordsFigure, tr("Vertices on the path"), 8, 120, 60, tr("Re-roll")},
            {"halving", halvingFigure, tr("Double the path"), 3, 12, 8, tr("Re-roll")},
            {"escape",
             escapeFigure,
             {},
             0,
             0,
             0,
             tr("Start Again"),
             tr("Click one vertex after another, from the source to the target.")},
            {"edge",
             edgeFigure,
             tr("Which path to draw"),
             0,
             1,
             0,
             {},
             tr("Click another edge of the blue path to fail it.")}};
}

} // namespace byway
