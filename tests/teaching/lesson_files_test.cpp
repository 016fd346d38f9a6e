#include "core/io/import.h"
#include "core/io/save.h"
#include "core/teaching/figure.h"
#include "core/teaching/homework.h"
#include "core/teaching/lesson_file.h"
#include "core/teaching/page_choices.h"
#include "tests/files.h"
#include "tests/suite.h"
#include "tests/teaching/examples.h"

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

    static GraphData awkwardData(Random& random, Seed seed) {
        constexpr int kVertices = 9;
        const bool hasNegative = seed % 3 == 0;
        QString dot = "digraph { ";
        const auto add = [&](qint64 tail, qint64 head, qint64 least) {
            // A potential makes lengths negative, and leaves each cycle's as it was.
            const qint64 length =
                random.between(least, least + 2) + (hasNegative ? 2 * (tail % 3 - head % 3) : 0);
            dot += QString("v%1 -> v%2 [weight=%3%4]; ")
                       .arg(tail)
                       .arg(head)
                       .arg(length)
                       .arg(!hasNegative && random.chance(0.3) ? ", dir=none" : "");
        };
        for (int v = 0; v + 1 < kVertices; ++v)
            add(v, v + 1, seed % 2 == 0 ? 0 : 1);
        for (int extra = 0; extra < 9; ++extra)
            add(random.between(0, kVertices - 1), random.between(0, kVertices - 1), 4);
        dot += "v1 -> z [weight=1]; z -> v7 [weight=1] }";
        GraphData data = io::importText(dot, "a.dot", {.weight = "weight", .allowsNegative = true})
                             .snapshot.data();
        data.vertex(idAt<VertexId>(kVertices)).zone = true;
        return data;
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

    void anOwnAnswerMayNameAnEdgeAsItIsShown() {
        const Lesson lesson = decodeLesson(firstVersion());
        LessonPage page = lesson.pages.first();
        const PageSubject subject = LessonOracles({}).subjectOf(lesson, page);
        for (const char* written : {"B > D", "B→D", "B – D"}) {
            page.accepted = QStringList{written};
            QVERIFY2(contentOf(page, subject).question->answer.elements ==
                         (std::vector<Failure>{idAt<EdgeId>(1), idAt<EdgeId>(2)}),
                     written);
        }
    }

    void aStepSaysThatItsPathIsFromSearch() {
        const Lesson lesson = decodeLesson(firstVersion());
        LessonPage page = lesson.pages.last();
        page.show = "query/answer";
        const PageContent content = contentOf(page, LessonOracles({}).subjectOf(lesson, page));
        QCOMPARE(content.asking.value().marks.routeName, "replacement path, not from the oracle");
    }

    void whatFollowsAnAnswerHoldsBesideAnyPicture() {
        for (const QuestionKind& kind : questionKinds())
            QVERIFY2(!kind.page.then.contains("orange") && !kind.page.then.contains("blue"),
                     qPrintable(kind.title));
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

    void aGraphCannotPullInAnotherFile() {
        const Scratch scratch;
        Lesson lesson = decodeLesson(firstVersion());
        lesson.graphs["1"] = "<!DOCTYPE graphml [<!ENTITY e SYSTEM 'file://" +
                             scratch.write("other.txt", "private").toUtf8() +
                             "'>]><graphml><key id='n' for='node' attr.name='label'/><graph "
                             "edgedefault='directed'><node id='A'><data key='n'>x&e;</data></node>"
                             "<node id='B'/><edge source='A' target='B'/></graph></graphml>";
        QByteArray read;
        try {
            read = io::encodeGraph(lesson.snapshotOf(lesson.pages.first()).data(), "a.graphml");
        } catch (const InputError& error) {
            read = error.message().toUtf8();
        }
        QVERIFY(!read.isEmpty() && !read.contains("private"));
    }

    /// The graphs have loops, parallel edges, zeros, zones, negative lengths and both kinds of
    /// edge.
    void whatIsOnOfferWorksOnAwkwardGraphs() {
        int questions = 0;
        for (Seed seed = 1; seed <= 24; ++seed) {
            Random random(seed);
            GraphData data = awkwardData(random, seed);
            const Snapshot graph(data);
            for (int tried = 0; tried < 4; ++tried) {
                const Query ends{
                    idAt<VertexId>(random.below(3)), idAt<VertexId>(5 + random.below(4)), {}};
                const Path path = graph.solver().path(ends).value();
                const std::size_t at = random.below(path.edges.size());
                data.scenario = Scenario::of(
                    {ends.source,
                     ends.target,
                     {tried % 2 == 0 ? Failure(path.edges[at]) : Failure(path.vertices[at + 1])}});
                Lesson lesson;
                lesson.addPage(graph.rearranged(data));
                lesson = decodeLesson(encodeLesson(lesson));
                const PageSubject subject =
                    LessonOracles({}).subjectOf(lesson, lesson.pages.first());
                QVERIFY(subject.input->answer.query == data.scenario.query());
                for (const PagePicture& picture : picturesOf(subject))
                    if (const auto kind = figureKind(picture.figure))
                        QVERIFY(kind->make(*subject.input, {kind->start, 0, {}}).strip);
                for (const QuestionKind& kind : questionsOn(subject)) {
                    const PageContent content = contentOf(kind.page, subject);
                    QVERIFY2(content.asking && content.answered && content.question,
                             qPrintable(kind.title));
                    QVERIFY(
                        !withFacts(kind.page.text + kind.page.then, content.facts).contains(u'{'));
                    for (const VertexId vertex : data.vertexIds())
                        QVERIFY(content.question->isTyped() ||
                                std::ranges::count(content.question->answer.elements,
                                                   Failure(vertex)) != 0 ||
                                !content.question->whyNot(vertex).isEmpty());
                    ++questions;
                }
            }
            if (seed <= 6)
                QVERIFY(!homeworkOn(graph, seed).items.isEmpty());
        }
        QVERIFY(questions > 50);
    }

    void everyPictureAndQuestionOnOfferCanBeShown() {
        const Snapshot harbour = exampleSnapshot("harbour");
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
