#include "tests/app/program.h"
#include "tests/files.h"
#include "tests/suite.h"

namespace byway::test {

class OrdinaryFilesTest : public QObject {
    Q_OBJECT

    static Outcome run(const QString& command) {
        return runProgram("byway-cli", command.split(u' ') << "--json",
                          "cd '" + fixture("ordinary").toUtf8() + "' &&");
    }

    static bool hasValue(const Outcome& outcome, const QString& key, const QString& expected) {
        const QJsonValue value = outcome.json().value(key);
        const double found = value.isArray() ? double(value.toArray().size()) : value.toDouble(-1);
        return outcome.status == 0 && (expected == u"inf" ? value.isNull()
                                                          : std::abs(found - expected.toDouble()) <=
                                                                0.005 * expected.toDouble());
    }

private slots:
    void isRightOrSaysWhyNot_data() {
        QTest::addColumn<QStringList>("row");
        for (const QStringList& row : rowsIn(fixture("ordinary/cases.tsv")))
            QTest::newRow(qPrintable(row[0])) << row;
    }

    void isRightOrSaysWhyNot() {
        QFETCH(QStringList, row);
        const Outcome outcome = run(row[0]);
        // A word in the file's own name says nothing.
        const QString said = QString(outcome.error).remove(row[0].section(u' ', 1, 1));
        const bool isRight = std::ranges::any_of(row[2].split(u' '), [&](const QString& expected) {
            if (expected.startsWith(u"or:") || expected.startsWith(u"say:"))
                return outcome.status == (expected.startsWith(u"or:") ? 1 : 0) &&
                       said.contains(expected.section(u':', 1));
            return hasValue(outcome, row[1], expected);
        });
        QVERIFY2(isRight, qPrintable(outcome.error + outcome.out.left(300)));
    }

    void theFlagThatIsNamedMendsIt_data() {
        QTest::addColumn<QStringList>("row");
        for (const QStringList& row : rowsIn(fixture("ordinary/mends.tsv")))
            QTest::newRow(qPrintable(row[0])) << row;
    }

    void theFlagThatIsNamedMendsIt() {
        QFETCH(QStringList, row);
        const Outcome before = run(row[0]);
        QVERIFY2(before.error.contains(row[1] + u'.'), qPrintable(before.error));
        QVERIFY(!hasValue(before, row[2], row[3]));
        const Outcome after = run(row[0] + u' ' + row[1]);
        QVERIFY2(hasValue(after, row[2], row[3]), qPrintable(after.error + after.out.left(300)));
        QVERIFY2(!after.error.contains(row[1]), qPrintable(after.error));
    }
};

BYWAY_TEST(OrdinaryFilesTest)

} // namespace byway::test

#include "ordinary_files_test.moc"
