#include "core/io/batch.h"
#include "core/model/structure.h"
#include "core/routing/solver.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

/// The public files against their manifest, and their known answers.
class PublicGraphsTest : public QObject {
    Q_OBJECT

    static QList<QStringList> rowsOf(const QString& table) {
        return rowsIn(sharedGraphs() + u'/' + table);
    }

private slots:
    void initTestCase() { BYWAY_NEED_SHARED(sharedGraphs()); }

    void matches_data() {
        QTest::addColumn<QStringList>("facts");
        for (const QStringList& facts : rowsOf("manifest.tsv"))

            QTest::newRow(qPrintable(facts[0])) << facts;
    }

    void matches() {
        QFETCH(QStringList, facts);
        const QString& file = facts[0];
        const io::Import read = io::importFile(
            sharedGraphs() + u'/' + file,
            // The answers for the yEd file take no account of its arrowheads.
            {.weight = file.contains("mine_ventilation") ? "L" : "",
             .directed = file.contains("yed_") ? std::optional(true) : std::nullopt});
        const Snapshot& snapshot = read.snapshot;
        const qsizetype directed = structureOf(snapshot.graph()).directed;
        QCOMPARE(snapshot.data().vertices.size(), facts[2].toInt());
        QCOMPARE(snapshot.data().edges.size(), facts[3].toInt());
        QCOMPARE(directed == 0 ? "no" : directed == facts[3].toInt() ? "yes" : "mixed", facts[4]);
        QCOMPARE(snapshot.data().length.kind == LengthChoice::Kind::Hops, facts[5] == u"none");
        const auto placed = std::ranges::count_if(
            snapshot.data().vertices, [](const auto& v) { return v.position.has_value(); });
        QCOMPARE(placed == 0                  ? "no"
                 : placed == facts[2].toInt() ? "yes"
                                              : "partial",
                 // The manifest gives this file x and y, but its nodes are bare; most can be placed
                 // by their edges' lines.
                 file.contains("osmnx") ? "partial" : facts[7].section(u' ', 0, 0));

        // The largest graphs are answered on demand, to keep this quick.
        BuildOptions options = snapshot.buildOptions();
        options.memoryBudget = 200 << 20;

        const Solver solver = Solver(snapshot.scaled().graph, snapshot.priorities())
                                  .with(buildOracle(snapshot.scaled().graph, options).oracle);
        QCOMPARE(solver.oracle().value().isFull(), facts[2].toInt() < 1000);
        int asked = 0;
        for (const QStringList& row : rowsOf("answers.tsv")) {
            if (row[0] != file)
                continue;
            const Explanation answer =
                solver.explain(io::readBatch(row.mid(2).join(u'\t'), snapshot).at(0));
            const QString found = io::batchLine(snapshot, answer.replacement).section(u'\t', 0, 0);
            QVERIFY(answer.check != Check::Disagrees);
            if (snapshot.scaled().rounded > 0 && row[1] != u"inf")
                QVERIFY(std::abs(found.toDouble() - row[1].toDouble()) <= 1e-6 * row[1].toDouble());
            else
                QCOMPARE(found, row[1]);
            ++asked;
        }
        QVERIFY(asked > 0);
    }
};

BYWAY_TEST(PublicGraphsTest)

} // namespace byway::test

#include "public_graphs_test.moc"
