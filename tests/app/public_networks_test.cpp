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
};

BYWAY_TEST(PublicNetworksTest)

} // namespace byway::test

#include "public_networks_test.moc"
