#include "core/io/import.h"
#include "core/teaching/figure.h"
#include "core/teaching/lesson_file.h"
#include "core/teaching/page_choices.h"
#include "tests/files.h"
#include "tests/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace byway::test {

class LessonFilesTest : public QObject {
    Q_OBJECT

    static QByteArray firstVersion() { return contentsOf(fixture("version-1.lesson")); }
    static QString faultIn(const QByteArray& bytes) {
        try {
            checkLesson(decodeLesson(bytes));
        } catch (const InputError& error) {
            return error.message();
        }
        return {};
    }

private slots:
    void aLessonOfVersionOneOpensWhole() {
        const Lesson lesson = readLesson(fixture("version-1.lesson"));
        QCOMPARE(lesson.title, "A way round");
        QCOMPARE(lesson.pages.size(), 3);
        LessonOracles oracles({});
        QVERIFY(!oracles.subjectOf(lesson, lesson.pages[0]).input);

        const PageContent second =
            contentOf(lesson.pages[1], oracles.subjectOf(lesson, lesson.pages[1]));
        QCOMPARE(second.textOf(lesson.pages[1]), "B has failed.");
        QVERIFY(second.question->takes(" 5,0 ") && !second.asking->marks.route);
        QCOMPARE(second.question->whyNotTyped("2"),
                 "That is the length of the blue path, with nothing failed.");
        QCOMPARE(second.answered->marks.route->length, 5);

        const PageSubject third = oracles.subjectOf(lesson, lesson.pages[2]);
        QVERIFY(third.input->answer.query.failures ==
                (std::vector<Failure>{idAt<EdgeId>(1), idAt<EdgeId>(2)}));
        const PageContent content = contentOf(lesson.pages[2], third);
        QCOMPARE(content.asking->marks.routeName, "replacement path, not from the oracle");
        QVERIFY(content.question->answer.elements ==
                std::vector<Failure>{third.snapshot.names().vertex("C")});
        QVERIFY(decodeLesson(encodeLesson(lesson)) == lesson);
    }

    void aFaultNamesItsPageAndCause_data() {
        QTest::addColumn<QByteArray>("page");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* page, const char* cause) {
            QTest::newRow(page) << QByteArray(page) << QString(cause);
        };
        row(R"({"txet": "a"})", "the key “txet” is not known");
        row(R"({"text": 3})", "“text” must be text");
        row(R"({"graph": "../secret.graphml"})", "holds no graph named");
        row(R"({"from": "A", "to": "Z"})", "“Z”");
        row(R"({"fail": [["D", "A"]]})", "no edge leads from “D” to “A”");
        row(R"({"fail": [["B", "D", 3]]})", "not that many edges");
        row(R"({"fail": [4]})", "each entry of “fail”");
        row(R"({"show": "query/nothing"})", "no step named");
        row(R"({"graph": "1", "show": "answer"})", "no step named");
        row(R"({"figure": "escape"})", "no figure named");
        row(R"({"ask": "Why?"})", "its question has no answer");
        row(R"({"accept": ["A"]})", "no question");
        row(R"({"ask": "Where?", "answer": "hits"})", "cannot be asked for “hits”");
        row(R"({"ask": "Where?", "answer": "distance", "accept": ["A"]})", "keep one");
    }
    void aFaultNamesItsPageAndCause() {
        QFETCH(QByteArray, page);
        QFETCH(QString, cause);
        QJsonObject file = QJsonDocument::fromJson(firstVersion()).object();
        file["pages"] = file["pages"].toArray() << QJsonDocument::fromJson(page).object();
        const QString fault = faultIn(QJsonDocument(file).toJson());
        QVERIFY2(fault.startsWith("page 4: ") && fault.contains(cause), qPrintable(fault));
    }

    void aFileThatIsNoLessonOfOursIsRefused() {
        QVERIFY(faultIn(firstVersion().replace(R"("version": 1)", R"("version": 2)"))
                    .contains("newer Byway"));
        QVERIFY(faultIn("{\n\"title\": }").startsWith("line 2: "));
        QVERIFY(faultIn("[]").contains("not a lesson"));
        QVERIFY(faultIn(firstVersion().replace("</graphml>", "")).startsWith("page 1: graph “1”"));
    }

    void everyPictureAndQuestionOnOfferCanBeShown() {
        const Snapshot harbour =
            io::importFile(BYWAY_SOURCE_DIR "/resources/examples/harbour.graphml").snapshot;
        Lesson lesson;
        lesson.addPage(harbour);
        LessonPage page = lesson.addPage(harbour);
        QCOMPARE(lesson.graphs.size(), 1);
        const PageSubject subject = LessonOracles({}).subjectOf(lesson, page);
        QVERIFY(subject.input->answer.query == harbour.data().scenario.query());
        QSet<QString> names;
        for (const PagePicture& picture : picturesOf(subject).mid(1)) {
            QVERIFY(!names.contains(picture.step + picture.figure));
            names << picture.step + picture.figure;
            page.show = picture.step;
            QVERIFY2(picture.figure.isEmpty()
                         ? contentOf(page, subject).asking.has_value()
                         : figureKind(picture.figure)->make(*subject.input, {}).strip.has_value(),
                     qPrintable(picture.title));
        }
        QVERIFY(names.contains("levels") && names.contains("query/intact/2"));
        QStringList asked;
        for (const QuestionKind& kind : questionsOn(subject))
            asked << kind.page.answer;
        // Only a part of this replacement path is stored, so its middle is not asked about.
        QCOMPARE(asked.join(u' '),
                 "inner-keys segment least-term hits first-taller distance bypass");
    }
};

BYWAY_TEST(LessonFilesTest)

} // namespace byway::test

#include "lesson_files_test.moc"
