#include "core/graph/generators.h"
#include "core/model/input_error.h"
#include "core/report/cell_text.h"
#include "core/report/wording.h"
#include "core/teaching/build_steps.h"
#include "core/teaching/figure.h"

#include <cmath>

namespace byway {
namespace {

std::shared_ptr<const BuildRecord> watchedBuild(const WalkthroughInput& input) {
    auto record = BuildRecord::watch(input.snapshot.scaled().graph, input.snapshot.buildOptions(),
                                     input.control);
    if (!record)
        throw InputError(tr("this graph is too large to watch being built"));
    return record;
}

Figure storedFigure(const WalkthroughInput& input, const FigureState& state) {
    const Snapshot& snapshot = input.snapshot;
    const Path& intact = *input.answer.intact;
    const Query query = state.withLastClick(input.answer.query, [&](Failure click) {
        return intact.contains(click) && click != Failure(intact.vertices.front()) &&
               click != Failure(intact.vertices.back());
    });
    const auto record = std::make_shared<const BuildRecord>(input.solver.oracle().value());
    const std::size_t read = cellsRead(record->parts(), query).size();
    Figure figure{.showsGraph = true, .strip = stripOf(snapshot, record, query, record->last())};
    figure.step.marks = {.shortest = intact,
                         .route = input.solver.path(query),
                         .keys = input.answer.keyVertices,
                         .query = query};
    figure.step.sentence = tr("Without %1, the query reads %2, and answers: %3.")
                               .arg(snapshot.name(query.failures.front()), cellsText(read),
                                    snapshot.text(input.solver.distance(query)));
    figure.facts = {{"cells-read", QString::number(read)},
                    {"rows", QString::number(figure.strip->rows.size())}};
    return figure;
}

Figure sizesFigure(const WalkthroughInput& input, const FigureState& state) {
    constexpr std::size_t kSideStep = 4;
    Figure figure{.curves = {{tr("the full table"), {}},
                             {tr("the oracle's cells"), {}},
                             {tr("1.5 log₂ n"), {}, true}},
                  .across = tr("n, the vertices of a square grid"),
                  .up = tr("distances for each pair, on average")};
    bool isBelowLog = true;
    for (std::size_t side = kSideStep; side <= kSideStep * static_cast<std::size_t>(state.slider);
         side += kSideStep) {
        const std::size_t n = side * side;
        const auto graph = std::make_shared<const Graph>(generate({Family::Grid, n}).graph);
        const CellCount count =
            countCells(OracleParts(graph, drawPriorities(1, n), 1, {}, {input.control}).tables);
        const auto pairs = static_cast<double>(n * (n - 1));
        const double bound = 1.5 * std::log2(n);
        figure.curves[0].points.append({double(n), double(count.fullTable) / pairs});
        figure.curves[1].points.append({double(n), double(count.cells) / pairs});
        figure.curves[2].points.append({double(n), bound});
        isBelowLog &= double(count.cells) / pairs <= bound;
        figure.step.sentence =
            tr("A grid of %1 vertices has %2 possible queries. Of those, %3 "
               "have the failure on the shortest path, "
               "and make up the full table. The oracle has %4 cells, which is "
               "%5 of the full table.")
                .arg(groupedCount(n), groupedCount(n * (n - 1) * (n - 2 + graph->edgeCount())),
                     groupedCount(count.fullTable), groupedCount(count.cells),
                     percentText(double(count.cells) / double(count.fullTable)));
    }
    figure.facts = {{"is-below-log", yesOrNo(isBelowLog)}};
    return figure;
}

/// Goes line by line through the question that fills the first cell which the query reads.
Figure fillingFigure(const WalkthroughInput& input, const FigureState& state) {
    const auto record = watchedBuild(input);
    const Moment last = record->fillingOf(cellsRead(record->parts(), input.answer.query).at(0));
    Moment first = last;
    while (!std::holds_alternative<event::CellAsked>(record->event(first)))
        --first;
    const Moment moment = std::min(first + static_cast<Moment>(state.slider), last);
    const Walkthrough told = buildStep(input.snapshot, *record, moment);
    Figure figure{.step = told.steps.first(),
                  .showsGraph = true,
                  .strip = stripOf(input.snapshot, record, input.answer.query, moment),
                  .pseudocode = told.pseudocode,
                  .sliderMost = static_cast<int>(last - first)};
    figure.facts = {{"event", figure.step.key}};
    return figure;
}

Figure levelsFigure(const WalkthroughInput& input, const FigureState& state) {
    const auto record = watchedBuild(input);
    std::vector<BuildRecord::Try> kept = record->tries();
    std::erase_if(kept, [](const BuildRecord::Try& each) { return each.isDiscarded; });
    const BuildRecord::Try& level =
        kept.at(std::min(static_cast<std::size_t>(state.slider), kept.size() - 1));
    const Distance distance = input.answer.distance();
    const bool isKnown = distance && *distance < level.radius;
    const QString radius = input.snapshot.text(level.radius);
    Figure figure{.showsGraph = true,
                  .strip = stripOf(input.snapshot, record, input.answer.query, level.checked),
                  .sliderMost = static_cast<int>(kept.size()) - 1};
    figure.step.marks = {.shortest = input.answer.intact,
                         .route = isKnown ? input.answer.replacement : std::nullopt,
                         .bridgingSet =
                             level.level > 0 ? std::optional(level.bridgingSet) : std::nullopt};
    figure.step.sentence =
        tr("Level %1 has radius %2, and fills %3 of the graph's %4 cells. It "
           "answers this query with %5.")
            .arg(QString::number(level.level), radius,
                 QString::number(input.answer.levels.at(level.level).settled),
                 QString::number(record->count().cells),
                 isKnown ? input.snapshot.text(distance) : tr("“%1 or more”").arg(radius));
    return figure;
}

Figure withoutFastFigure(const WalkthroughInput& input, const FigureState& state) {
    const std::vector<Level>& levels = input.answer.levels;
    const std::size_t top = std::min(static_cast<std::size_t>(state.slider), levels.size() - 1);
    Figure figure{.sliderMost = static_cast<int>(levels.size()) - 1};
    double nested = 1;
    double questions = 0;
    for (std::size_t level = 1; level <= top; ++level) {
        questions =
            2 *
            double(levels[level].bridgingSet.members(input.snapshot.graph().vertexCount()).size());
        nested *= questions;
    }
    figure.step.bars = {
        {std::log10(nested), groupedCount(nested), tr("without Fast"), StepBar::Emphasis::Plain},
        {std::log10(questions), groupedCount(questions), tr("with Fast"),
         StepBar::Emphasis::Strong}};
    figure.step.barsTop = 12;
    figure.step.barsMeaning = tr("Each bar counts the quick queries that one answer of Extend "
                                 "may need. Its height grows with the number of digits.");
    figure.step.sentence =
        tr("At level %1, Extend puts up to %2 queries to the level below, two "
           "for each vertex of its bridging set. If every level below worked in "
           "that way too, level 0 would get up to %3.")
            .arg(QString::number(top), groupedCount(questions), groupedCount(nested));
    return figure;
}

Figure searchFigure(const WalkthroughInput& input, const FigureState& state) {
    const Walkthrough walkthrough = searchWalkthrough(input);
    const int most = static_cast<int>(walkthrough.steps.size()) - 1;
    Figure figure{.step = walkthrough.steps.at(std::min(state.slider, most)),
                  .showsGraph = true,
                  .pseudocode = walkthrough.pseudocode,
                  .sliderMost = most};
    const Marks& marks = figure.step.marks;
    figure.facts = {
        {"has-both-paths", yesOrNo(marks.route && marks.otherRoute)},
        {"drops", !marks.dropped        ? "nothing"
                  : marks.bands.empty() ? "all"
                  : input.answer.intact->positionOf(marks.bands.front().vertices.front()) >
                          input.answer.intact->positionOf(marks.dropped->vertices.front())
                      ? "the first half"
                      : "the rest"}};
    return figure;
}

} // namespace

QList<FigureKind> cellFigures() {
    return {{"stored",
             storedFigure,
             {},
             0,
             0,
             0,
             {},
             tr("Click a vertex or an edge of the blue path to fail it. Point at a cell.")},
            {"sizes", sizesFigure, tr("The size of the grid"), 2, 8, 5},
            {"filling", fillingFigure, tr("The line"), 0, 1, 0},
            {"levels", levelsFigure, tr("The level"), 0, 6, 5},
            {"without-fast", withoutFastFigure, tr("The level"), 1, 4, 3},
            {"search", searchFigure, tr("The step"), 0, 1, 0}};
}

} // namespace byway
