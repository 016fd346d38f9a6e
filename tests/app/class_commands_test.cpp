#include "tests/app/program.h"
#include "tests/suite.h"

namespace byway::test {

/// The pages themselves are tested in a browser; see tests/web.
class ClassCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void aLessonIsExportedOrItsFaultIsNamed() {
        const Scratch scratch;
        const QString page = scratch.path("own.html");
        const QString faulty = scratch.write(
            "a.lesson",
            contentsOf(fixture("version-1.lesson")).replace(R"("to": "D")", R"("to": "Q")"));
        const Outcome refused = runProgram("byway", {"--lesson", faulty, "--export-lessons", page});
        QCOMPARE(refused.status, 1);
        QVERIFY2(refused.error.startsWith(faulty + ": page 2: ") && refused.error.contains("“Q”"),
                 qPrintable(refused.error));
        QVERIFY(!QFile::exists(page));

        QCOMPARE(
            runProgram("byway", {"--lesson", fixture("version-1.lesson"), "--export-lessons", page})
                .status,
            0);
        QVERIFY(contentsOf(page).contains("<title>A way round</title>"));
    }

    void aVariantDecidesTheHomework() {
        const Scratch scratch;
        const QString graph = BYWAY_SOURCE_DIR "/resources/examples/detour.graphml";
        const auto quizOf = [&](const QString& variant) {
            runProgram("byway", {graph, "--variant", variant, "--export-homework",
                                 scratch.path("quiz.xml")});
            return contentsOf(scratch.path("quiz.xml"));
        };
        const QByteArray second = quizOf("2");
        QVERIFY(second.contains("Variant 2, exercise 1"));
        QCOMPARE(quizOf("2"), second);
    }

    void onlyAnEdgeWithACellIsSaidToBeStored() {
        const QString inner = cli("query REGION --from Alderfen --to Millhaven --explain "
                                  "--fail-edge Ironside Juniper")
                                  .out;
        QVERIFY2(inner.contains("the paper's oracle stores this very distance. Byway stores less"),
                 qPrintable(inner));
        const QString last =
            cli("query REGION --from Ironside --to Juniper --explain --fail-edge Ironside Juniper")
                .out;
        QVERIFY2(last.contains("and the oracle stores this very distance."), qPrintable(last));
    }

    void aWrongNameOrPairingIsBadUsage() {
        const Scratch scratch;
        const QString pdf = scratch.path("a.pdf");
        for (const QStringList& words :
             QList<QStringList>{{"--export-lessons", pdf},
                                {"--export-homework", scratch.path("a.html")},
                                {"--export-homework", pdf, "--export-solutions", pdf},
                                {"--export-steps", pdf, "--walkthrough", "other"},
                                {"--lesson", "a.lesson", "--export", pdf}})
            QCOMPARE(runProgram("byway", words).status, 2);
    }
};

BYWAY_TEST(ClassCommandsTest)

} // namespace byway::test

#include "class_commands_test.moc"
