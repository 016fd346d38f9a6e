#include "tests/app/program.h"
#include "tests/files.h"
#include "tests/suite.h"

namespace byway::test {

class PublicNetworksTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { BYWAY_NEED_SHARED(sharedNetworks()); }

    void matches_data() {
        QTest::addColumn<QStringList>("facts");
        for (const QStringList& facts : rowsIn(sharedNetworks() + "/manifest.tsv"))
            QTest::newRow(qPrintable(facts[0])) << facts;
    }

    void matches() {
        QFETCH(QStringList, facts);
        const QStringList file = QStringList{sharedNetworks() + u'/' + facts[0]} +
                                 facts[1].split(u' ', Qt::SkipEmptyParts);
        const Outcome info = runProgram("byway-cli", QStringList{"info", "--json"} + file);
        QVERIFY2(info.status == 0, qPrintable(info.error));
        if (!facts[2].isEmpty())
            QCOMPARE(info.json()["edges"].toInt(), facts[2].toInt());

        QStringList queries;
        QStringList expected;
        for (const QStringList& row : rowsIn(sharedNetworks() + "/answers.tsv")) {
            if (row[0] == facts[0]) {
                expected << row[1];
                queries << row.mid(2).join(u'\t');
            }
        }
        const Scratch scratch;
        const Outcome batch = runProgram(
            "byway-cli", QStringList{"query", "--builder", "search", "--batch",
                                     scratch.write("q.tsv", queries.join(u'\n').toUtf8())} +
                             file);
        const QStringList lines = batch.out.split(u'\n', Qt::SkipEmptyParts);
        QVERIFY2(lines.size() == expected.size(), qPrintable(batch.error));
        for (qsizetype i = 0; i < lines.size(); ++i) {
            const QString found = lines[i].section(u'\t', 0, 0);
            const double truth = expected[i].toDouble();
            const double slack =
                info.json()["weight"] == "shape" ? 0.005 * truth + 0.005 : 1e-5 * truth;
            QVERIFY2(expected[i] == u"inf" ? found == u"inf"
                                           : std::abs(found.toDouble() - truth) <= slack,
                     qPrintable(queries[i] + ": " + found));
        }
    }

    void theLikeliestMendsOpenItRightly_data() {
        QTest::addColumn<QString>("flags");
        QTest::addColumn<int>("oneWay");
        QTest::addColumn<QString>("left");
        QTest::newRow("miami-beach/base_graph_hazard_edges.gpkg")
            << "" << 482 << "against their stated ends: 206";
        QTest::newRow("water-ky4/ky4_pipes.geojson") << "--undirected" << 0 << "961 of the 964";
        QTest::newRow("power-scigrid/lines.csv")
            << "--undirected --add-edges transformers.csv" << 0 << "several circuits";
        QTest::newRow("tube/london.connections.csv") << "--weight time --undirected" << 0 << "";
    }

    void theLikeliestMendsOpenItRightly() {
        const QStringList command{"info", "--json",
                                  sharedNetworks() + u'/' + QTest::currentDataTag()};
        QStringList flags;
        const QJsonArray findings =
            runProgram("byway-cli", command).json().value("findings").toArray();
        for (const auto& finding : findings)
            if (finding.toObject().value("serious").toBool())
                flags << finding.toObject().value("flags")[0].toString().split(u' ');
        QTEST(flags.join(u' '), "flags");
        const QJsonObject mended = runProgram("byway-cli", command + flags).json();
        QTEST(mended["directed_edges"].toInt(), "oneWay");
        QFETCH(QString, left);
        QCOMPARE(mended["findings"].toArray().size(), left.isEmpty() ? 0 : 1);
        QVERIFY(mended["findings"][0]["text"].toString().contains(left));
    }
};

BYWAY_TEST(PublicNetworksTest)

} // namespace byway::test

#include "public_networks_test.moc"
