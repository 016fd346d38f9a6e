#include "tests/app/program.h"
#include "tests/files.h"
#include "tests/suite.h"

namespace byway::test {

class TypedFilesTest : public QObject {
    Q_OBJECT

private slots:
    void isAnsweredOrRefused_data() {
        QTest::addColumn<QStringList>("row");
        for (const QStringList& row : rowsIn(fixture("typed/cases.tsv")))
            QTest::addRow("%s from %s", qPrintable(row[0]), qPrintable(row[2])) << row;
    }

    /// An expectation is a distance, "or:" and a word that a refusal must hold, or both.
    void isAnsweredOrRefused() {
        QFETCH(QStringList, row);
        const Outcome outcome =
            runProgram("byway-cli", QStringList{"query", fixture("typed/" + row[0]), "--from",
                                                row[2], "--to", row[3], "--json"} +
                                        row[1].split(u' ', Qt::SkipEmptyParts));
        const QString distance = row[4].section("or:", 0, 0).trimmed();
        if (outcome.status == 1 && row[4].contains("or:")) {
            QVERIFY2(outcome.error.contains(row[4].section("or:", 1)), qPrintable(outcome.error));
            return;
        }
        QVERIFY2(outcome.status == 0 && !distance.isEmpty(),
                 qPrintable(outcome.error + outcome.out));
        QCOMPARE(outcome.json()["distance"],
                 distance == u"inf" ? QJsonValue() : QJsonValue(distance.toDouble()));
    }

    void anAnswerHasItsUnit() {
        const auto firstLine = [](const QString& file, const QStringList& more = {}) {
            return runProgram("byway-cli", QStringList{"query", fixture("typed/" + file), "--from",
                                                       "A", "--to", "C"} +
                                               more)
                .out.section(u'\n', 0, 0)
                .section(" ·", 0, 0);
        };
        QCOMPARE(firstLine("unit-in-header.csv"), "A to C: 55 km");
        QCOMPARE(firstLine("units-row.csv"), "A to C: 9 km");
        QCOMPARE(firstLine("money.csv"), "A to C: $3.75");
        QCOMPARE(firstLine("mixed-units.csv", {"--unit", "metres"}), "A to C: 1500 m");
        QCOMPARE(firstLine("total-row.csv", {"--unit", "min"}), "A to C: 9 min");
        QCOMPARE(firstLine("unit-in-header.csv", {"--no-guess", "length"}), "A to C: 1 hop");
    }
};

BYWAY_TEST(TypedFilesTest)

} // namespace byway::test

#include "typed_files_test.moc"
