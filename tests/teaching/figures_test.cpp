#include "core/io/import.h"
#include "core/oracles/registry/build.h"
#include "core/teaching/feedback.h"
#include "core/teaching/figure.h"
#include "core/teaching/paper_oracle.h"
#include "core/teaching/practice.h"
#include "tests/suite.h"
#include "tests/teaching/examples.h"

#include <set>

namespace byway::test {

/// Checks the figures, the exercises and their feedback in states that the lessons do not start in.
class FiguresTest : public QObject {
    Q_OBJECT

    static WalkthroughInput inputOn(const QString& example) {
        const Snapshot snapshot = exampleSnapshot(example);
        const Solver solver = snapshot.solver().with(
            buildOracle(snapshot.scaled().graph, snapshot.buildOptions()).oracle);
        const Query query = snapshot.data().scenario.query().value();
        return {snapshot, solver, solver.explain(query), query.source};
    }
    static QString factOf(const QString& figure, const WalkthroughInput& input,
                          const FigureState& state, const QString& fact) {
        return figureKind(figure).value().make(input, state).facts.value(fact);
    }

private slots:
    void noDetourEscapesTheThreeTerms() {
        const WalkthroughInput input = inputOn("harbour");
        std::set<QString> catchers;
        for (QList<std::vector<Failure>> open{{input.answer.query.source}}; !open.isEmpty();) {
            const std::vector<Failure> walk = open.takeLast();
            if (walk.back() == Failure(input.answer.query.target)) {
                QCOMPARE(factOf("escape", input, {.clicks = walk}, "escaped"), "no");
                catchers.insert(factOf("escape", input, {.clicks = walk}, "caught-by"));
            }
            for (const Edge& edge : input.snapshot.graph().edges()) {
                if (Failure(edge.tail) == walk.back() && !input.answer.query.fails(edge.head) &&
                    std::ranges::count(walk, Failure(edge.head)) == 0) {
                    open << walk;
                    open.last().emplace_back(edge.head);
                }
            }
        }
        QCOMPARE(catchers.size(), 3U);
    }

    void eachFigureHoldsAcrossItsRange() {
        const WalkthroughInput small = inputOn("heavy-edge");
        for (int cell = 0; cell < 16; ++cell)
            QCOMPARE(factOf("powers", small, {cell}, "matches-min-plus"), "yes");
        WalkthroughInput harbour = inputOn("harbour");
        for (int oracle = 0; oracle <= figureKind("family")->most; ++oracle)
            QCOMPARE(factOf("family", harbour, {oracle}, "agrees"), "yes");
        for (int roll = 0; roll < 6; ++roll)
            QCOMPARE(factOf("check", harbour, {20, roll}, "is-contradicted"), "yes");
        QCOMPARE(factOf("ratio", harbour, {20}, "middle-vertices"), "0");
        QVERIFY(factOf("ratio", harbour, {11}, "middle-vertices").toInt() >
                factOf("ratio", harbour, {15}, "middle-vertices").toInt());
        for (int at = 1; at < 8; ++at)
            QCOMPARE(factOf("locate", harbour, {at}, "is-right"), "yes");
        for (const VertexId vertex : harbour.snapshot.graph().vertexIds())
            QCOMPARE(factOf("on-path", harbour, {.clicks = {vertex}}, "is-right"), "yes");
        QCOMPARE(factOf("careless", inputOn("inner-tie"), {1}, "has-cell"), "yes");
        // The lesson on the search shows one of its two cases with each of these steps.
        for (const auto& [step, drops] :
             {std::pair(1, "the first half"), std::pair(2, "the rest")}) {
            QCOMPARE(factOf("search", inputOn("long-segment"), {step}, "drops"), drops);
            QCOMPARE(factOf("search", inputOn("long-segment"), {step}, "has-both-paths"), "yes");
        }
        QCOMPARE(factOf("filling", harbour, {999}, "event"), "fill");
        for (int squarings = 0; squarings <= 3; ++squarings)
            QCOMPARE(factOf("halved", inputOn("two-way"), {squarings}, "gap"), "1");
        const Figure records = figureKind("records")->make(harbour, {60});
        QVERIFY(records.step.sentence.startsWith(
            QString("This roll gives %1 keys")
                .arg(std::ranges::count(records.step.bars, true, &StepBar::hasDiamond))));
        harbour.answer.query.failures = {harbour.answer.intact->edges.front()};
        for (const EdgeId edge : harbour.answer.intact->edges)
            QCOMPARE(factOf("edge", harbour, {.clicks = {edge}}, "is-lesser"), "yes");
    }

    void aLevelAnswersItsRadiusWhereNoPathIsLeft() {
        const Snapshot chain = io::importText("digraph { a -> b; b -> c }", "chain.dot").snapshot;
        const Solver solver = paperSolver(chain, {});
        const Query query{VertexId{0}, VertexId{2}, {VertexId{1}}};
        const Figure figure =
            figureKind("levels")->make({chain, solver, solver.explain(query), query.source}, {});
        QVERIFY2(figure.step.sentence.endsWith(u"It answers this query with “3 or more”."),
                 qPrintable(figure.step.sentence));
    }

    void everyWrongClickIsToldWhy() {
        const WalkthroughInput harbour = inputOn("harbour");
        const Graph& graph = harbour.snapshot.graph();
        std::vector<Failure> elements(graph.vertexIds().begin(), graph.vertexIds().end());
        elements.insert(elements.end(), graph.edgeIds().begin(), graph.edgeIds().end());
        for (std::size_t number = 0; number < 24; ++number) {
            const auto [query, page, topic] =
                exerciseOn(harbour.snapshot, harbour.solver, 7, number).value();
            QVERIFY(exerciseOn(harbour.snapshot, harbour.solver, 7, number)->query == query);
            const WalkthroughInput input{harbour.snapshot, harbour.solver,
                                         harbour.solver.explain(query), query.source};
            const Question question = contentOf(page, PageSubject::of(input)).question.value();
            if (question.isTyped()) {
                QVERIFY(question.takes(question.answer.text + ".0") && !question.takes("-1"));
                QVERIFY(question.whyNotTyped("-1").startsWith("No. "));
                continue;
            }
            const std::vector<Failure>& wanted = question.answer.elements;
            for (const Failure element : elements)
                if (const QString name = harbour.snapshot.name(element);
                    std::ranges::count(wanted, element) == 0)
                    QVERIFY(whyNot(input, page.answer, element)
                                .contains(query.fails(element) && page.answer == u"least-term"
                                              ? "bypass"
                                              : name));
        }
        QCOMPARE(whyNot(harbour, "inner-keys", harbour.snapshot.names().vertex("B4")),
                 "B4 is not a key. Its priority is 1, and both B3 before it and B6 after it have "
                 "at least that.");
        const Snapshot tiny = io::importText("digraph { a -> b }", "tiny.dot").snapshot;
        QVERIFY(!exerciseOn(tiny, tiny.solver(), 1, 0));
    }
};

BYWAY_TEST(FiguresTest)

} // namespace byway::test

#include "figures_test.moc"
