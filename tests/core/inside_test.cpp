#include "core/paper/inside/build_record.h"
#include "core/paper/inside/examples.h"
#include "core/support/overloaded.h"
#include "tests/core/graphs.h"
#include "tests/suite.h"

#include <set>

namespace byway::test {

class InsideTest : public QObject {
    Q_OBJECT

    /// Odd seeds have rates so low that levels fail their check.
    static BuildOptions optionsFor(const Graph& graph, Seed seed) {
        const double rate = seed % 2 == 0 ? 1 : 0.1;
        return {.builder = Method::Ren,
                .seed = seed,
                .priorities = drawPriorities(seed, graph.vertexCount()),
                .tuning = {.sampleFactor = rate, .bridgingFactor = rate}};
    }
    static std::vector<CellPlace> allCells(const OracleParts& parts) {
        std::vector<CellPlace> all;
        for (const VertexId u : parts.network.vertexIds())
            for (const VertexId v : parts.network.vertexIds())
                std::ranges::copy(cellsOf(parts, u, v), std::back_inserter(all));
        return all;
    }

    /// Applies the events to empty tables, one at a time, with none of the record's own indexes.
    struct Replay {
        std::map<Slot, cell::Filled> filled;
        std::map<Slot, cell::Filled> beforeThisTry;
        cell::Origin origin;

        void apply(const BuildEvent& event) {
            std::visit(
                Overloaded{[&](const event::LevelBegun& begun) {
                               beforeThisTry = filled;
                               origin.level = begun.level;
                           },
                           [&](const event::CellAsked& asked) { origin.fault = asked.fault; },
                           [&](const event::CellFilled& done) {
                               origin.witness = done.witness;
                               filled[done.cell.slot] = {done.distance, origin};
                           },
                           [&](event::LevelDiscarded) { filled = beforeThisTry; },
                           [](const auto&) {}},
                event);
        }
        void compare(const BuildRecord& record, const std::vector<CellPlace>& cells,
                     Moment moment) const {
            std::map<std::pair<VertexId, VertexId>, bool> hasOpenCell;
            for (const CellPlace& place : cells) {
                const CellState state = record.stateOf(place.cell, moment);
                hasOpenCell[{place.cell.source, place.cell.target}] |=
                    std::holds_alternative<cell::Open>(state);
                QVERIFY(filled.contains(place.cell.slot)
                            ? state == CellState(filled.at(place.cell.slot))
                            : !std::holds_alternative<cell::Filled>(state));
            }
            for (const auto& [ends, isOpen] : hasOpenCell)
                QCOMPARE(std::holds_alternative<pair::Unfinished>(
                             record.stateOf(ends.first, ends.second, moment)),
                         isOpen);
        }
    };

    static void checkCells(const BuildRecord& record, const Search& search, VertexId u,
                           VertexId target) {
        const OracleParts& parts = record.parts();
        const VertexId v = parts.network.arrival(u, target);
        const std::vector<CellPlace> places = cellsOf(parts, u, v);
        QCOMPARE(places.size(), countCells(parts.tables, u, v).cells);
        for (const CellPlace& place : places) {
            const Query query{u, target, {parts.failureOf(place.fault)}};
            const Distance truth = search.distance(query);
            const CellState state = record.stateOf(place.cell, record.last());
            const auto* filled = std::get_if<cell::Filled>(&state);
            QCOMPARE(filled ? parts.network.unliftDistance(filled->distance) : std::nullopt, truth);
            if (truth) {
                const Path path = storedPathOf(parts, place);
                QVERIFY(path.length == truth && isValidPath(*parts.graph, query, path));
            }
            const QueryCase found =
                record.oracle().explain(u, target, query.failures.front()).queryCase;
            if (place.kind <= CellKind::Key)
                QCOMPARE(found, (std::array{QueryCase::CoveredBySource, QueryCase::CoveredByTarget,
                                            QueryCase::KeyVertex}
                                     .at(static_cast<std::size_t>(place.kind))));
            for (std::size_t i = place.first; place.kind == CellKind::Segment && i <= place.last;
                 ++i)
                QVERIFY(search.distance({u, target, {shortestPathOf(parts, u, v).vertices[i]}})
                            .value_or(kInfinite) <= truth.value_or(kInfinite));
        }
    }

    static std::vector<Explanation> allAnswers(const Oracle& oracle) {
        std::vector<Explanation> answers;
        for (const VertexId u : oracle.graph().vertexIds()) {
            for (const VertexId v : oracle.graph().vertexIds()) {
                const Path path = oracle.path(u, v).value_or(Path{});
                for (std::size_t i = 0; i < path.edges.size(); ++i) {
                    answers.push_back(oracle.explain(u, v, path.edges[i]));
                    answers.push_back(oracle.explain(u, v, path.vertices[i]));
                }
            }
        }
        return answers;
    }

private slots:
    void theEventsRebuildTheTablesOfAnUnwatchedBuild() {
        std::set<std::size_t> kinds;
        for (Seed seed = 0; seed < 40 && !QTest::currentTestFailed(); ++seed) {
            const auto graph = awkwardGraph(seed);
            const auto record = BuildRecord::watch(graph, optionsFor(*graph, seed));
            const BuildRecord unwatched(
                buildOracle(graph, optionsFor(*graph, seed)).oracle.value());
            const std::vector<CellPlace> cells = allCells(unwatched.parts());
            QCOMPARE(cells.size(), record->count().cells);
            QVERIFY(record->oracle().levels() == unwatched.oracle().levels());

            Replay replay;
            for (Moment moment = 0; moment <= record->last(); ++moment) {
                replay.apply(record->event(moment));
                kinds.insert(record->event(moment).index());
                if (moment % (record->last() / 12 + 1) == 0 ||
                    std::holds_alternative<event::LevelDiscarded>(record->event(moment)))
                    replay.compare(*record, cells, moment);
            }
            replay.compare(unwatched, cells, unwatched.last());
            for (const CellPlace& place : cells) {
                const CellState last = unwatched.stateOf(place.cell, unwatched.last());
                const Moment filling = record->fillingOf(place.cell);
                QVERIFY(record->stateOf(place.cell, record->last()) == last &&
                        record->stateOf(place.cell, filling) == last);
                QVERIFY(
                    std::holds_alternative<cell::Open>(record->stateOf(place.cell, filling - 1)));
            }
        }
        QCOMPARE(kinds.size(), std::variant_size_v<BuildEvent>);
    }

    void eachCellHoldsTheDistanceThatItIsNamedFor() {
        for (Seed seed = 0; seed < 24 && !QTest::currentTestFailed(); ++seed) {
            const auto graph = awkwardGraph(seed);
            const BuildRecord record(
                oracleFor(graph, seed % 3 == 0 ? Method::Direct : Method::Ren, seed));
            const Search search(*graph);
            for (const VertexId u : graph->vertexIds())
                for (const VertexId v : graph->vertexIds())
                    checkCells(record, search, u, v);
        }
    }

    void theCellsThatAQueryReadsGiveItsAnswer() {
        for (Seed seed = 0; seed < 8; ++seed) {
            const Oracle oracle = oracleFor(plainGraph(seed), Method::Ren, seed);
            const OracleParts& parts = *tablesOf(oracle);
            for (const Explanation& answer : allAnswers(oracle)) {
                Length excess = kInfinite;
                for (const Cell& cell : cellsRead(parts, answer.query))
                    excess = std::min(excess, parts.tables.excess(cell.slot));
                QCOMPARE(toDistance(answer.intact->length + excess), answer.distance());
            }
        }
    }

    void stepsGoBackTheWayTheyCame() {
        using enum BuildRecord::Stride;
        const auto graph = plainGraph(1);
        const auto record = BuildRecord::watch(graph, optionsFor(*graph, 1));
        const byway::Cell cell = allCells(record->parts()).back().cell;
        for (const auto stride : {Line, Cell, Phase}) {
            for (const BuildRecord::Pairs& only :
                 {BuildRecord::Pairs(), BuildRecord::Pairs{{cell.source, cell.target}}}) {
                for (Moment at = 0; at != record->last();) {
                    const Moment next = record->stepped(at, 1, stride, only);
                    QCOMPARE(record->stepped(next, -1, stride, only), at);
                    QVERIFY(only.empty() ||
                            record->cellAt(next).value_or(cell).target == cell.target);
                    at = next;
                }
            }
        }
        QCOMPARE(record->stepped(5, 3, Line), 8U);
        QCOMPARE(record->stepped(0, 2, Phase), record->tries().front().begin);
        QCOMPARE(record->stepped(5, -99, Line), 0U);
    }

    void aRecordKeepsToItsLimitAndCanBeCancelled() {
        const auto graph = plainGraph(2);
        const Moment last = BuildRecord::watch(graph, optionsFor(*graph, 2))->last();
        QVERIFY(BuildRecord::watch(graph, optionsFor(*graph, 2), {}, last + 1));
        QVERIFY(!BuildRecord::watch(graph, optionsFor(*graph, 2), {}, last));
        std::stop_source stop;
        const Control control{stop.get_token(), [&](const Progress& progress) {
                                  if (progress.level == 1)
                                      stop.request_stop();
                              }};
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 BuildRecord::watch(graph, optionsFor(*graph, 2), control));
    }

    void anExampleIsFoundWheneverThereIsOne() {
        std::set<std::pair<ExampleKind, bool>> outcomes;
        for (Seed seed = 0; seed < 24; ++seed) {
            const Oracle oracle = oracleFor(awkwardGraph(seed), Method::Ren, seed);
            const std::vector<Explanation> answers = allAnswers(oracle);
            for (const ExampleKind kind :
                 firstIds<ExampleKind>(index(ExampleKind::DeepestHits) + 1)) {
                std::optional<std::size_t> deepest;
                for (const Explanation& answer : answers)
                    if (isExample(answer, kind) &&
                        (needsLadder(kind) ||
                         std::holds_alternative<VertexId>(answer.query.failures.front())))
                        deepest = std::max(deepest.value_or(0), depthOfHits(*answer.unfolding));
                const auto found = findExample(oracle, kind);
                QCOMPARE(found.has_value(), deepest.has_value());
                outcomes.emplace(kind, found.has_value());
                if (!found)
                    continue;
                const Explanation answer =
                    oracle.explain(found->source, found->target, found->failures.front());
                QVERIFY(isExample(answer, kind));
                QVERIFY(kind != ExampleKind::DeepestHits ||
                        depthOfHits(*answer.unfolding) == deepest);
            }
        }
        QCOMPARE(std::ranges::count(outcomes, true, &std::pair<ExampleKind, bool>::second), 8);
        QVERIFY(outcomes.contains({ExampleKind::BypassWins, false}));
    }
};

BYWAY_TEST(InsideTest)

} // namespace byway::test

#include "inside_test.moc"
