#include "core/teaching/lesson_file.h"
#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"
#include "ui/lecturer/lesson_editor.h"
#include "ui/teaching/charts_window.h"
#include "ui/teaching/lesson_window.h"
#include "ui/teaching/steps_panel.h"
#include "ui/window/recovery_offer.h"

#include <QDesktopServices>
#include <QDir>
#include <QFileDialog>
#include <QJsonArray>
#include <QJsonDocument>
#include <QMessageBox>
#include <QSpinBox>
#include <QStandardPaths>
#include <QTextDocumentFragment>
#include <QXmlStreamReader>

namespace byway::test {

class LecturerTest : public QObject {
    Q_OBJECT

    static void waitFor(const ui::LessonEditor* editor) {
        QTRY_VERIFY_WITH_TIMEOUT(!editor->isBusy(), 60'000);
    }
    static void clickIn(const ui::LessonEditor* editor, const QString& text) {
        for (QPushButton* button : editor->findChildren<QPushButton*>())
            if (button->text().remove(u'&').startsWith(text)) {
                button->click();
                return waitFor(editor);
            }
        QFAIL(qPrintable(text));
    }
    static ui::LessonEditor* addPage(Driver& user, const QString& text) {
        user.choose("Add This as a Page");
        auto* editor = user.find<ui::LessonEditor>();
        QTest::keyClicks(editor->focusWidget(), text);
        waitFor(editor);
        return editor;
    }
    static void pick(Driver& user, const QString& list, const QString& text) {
        auto* box = user.find<QComboBox>(list);
        box->setCurrentIndex(box->findText(text, Qt::MatchStartsWith));
        QVERIFY2(box->currentIndex() >= 0, qPrintable(text));
        emit box->activated(box->currentIndex());
    }
    /// Returns the text of one of a web page's bundles.
    static QByteArray bundleIn(const QByteArray& page, qsizetype number) {
        const QByteArray packed = page.sliced(page.indexOf("id=\"bundles\">") + 13)
                                      .split('<')
                                      .first()
                                      .split('\n')
                                      .at(number);
        return qUncompress(QByteArray("\0\1\0\0", 4) + QByteArray::fromBase64(packed));
    }

    struct QuizQuestion {
        QString type;
        QMap<QString, QString> values;
        QList<std::pair<QString, double>> answers;
    };
    /// A value's key is the path to it within its question.
    static QList<QuizQuestion> quizIn(const QByteArray& bytes) {
        QList<QuizQuestion> quiz;
        QXmlStreamReader xml(bytes);
        for (QStringList path; !xml.atEnd(); xml.readNext()) {
            if (xml.isStartElement()) {
                path << xml.name().toString();
                if (path == QStringList{"quiz", "question"})
                    quiz.append({xml.attributes().value("type").toString(), {}, {}});
                if (path.last() == u"answer")
                    quiz.last().answers.append({{}, xml.attributes().value("fraction").toDouble()});
            } else if (xml.isEndElement()) {
                path.removeLast();
            } else if (xml.isCharacters() && !xml.isWhitespace()) {
                const QString key = path.mid(2).join(u'/');
                (key == u"answer/text" ? quiz.last().answers.last().first
                                       : quiz.last().values[key]) += xml.text();
            }
        }
        return xml.hasError() ? QList<QuizQuestion>() : quiz;
    }

    QUrl browsed_;

public slots:
    void browse(const QUrl& url) { browsed_ = url; }

private slots:
    void aLecturerDrawsAGraphAndOpensALessonInABrowser() {
        const Scratch scratch;
        Driver user;
        user.choose("New");
        user.choose("Draw");
        const std::array places{QPointF(200, 300), QPointF(400, 200), QPointF(400, 400),
                                QPointF(600, 300)};
        for (const QPointF place : places)
            user.click(place);
        for (const auto& [tail, head, length] : {std::tuple(0, 1, "1"), std::tuple(1, 3, "1"),
                                                 std::tuple(0, 2, "2"), std::tuple(2, 3, "3")}) {
            user.drag(places.at(tail), places.at(head));
            user.type(length);
            user.press(Qt::Key_Return);
        }
        addPage(user, "Four places.");
        user.choose("Explore");
        user.click(idAt<VertexId>(0));
        user.click(idAt<VertexId>(3));
        addPage(user, "The shortest path.");
        user.click(idAt<VertexId>(1));
        const ui::LessonEditor* editor = addPage(user, "A failure.");
        pick(user, "pageQuestion", "The distance");
        QTest::keyClicks(user.find<QLineEdit>("lessonTitle"), "A way round");

        clickIn(editor, "Export as a Web Page");
        user.answerFileDialog(scratch.path("lesson.html"));
        waitFor(editor);
        QDesktopServices::setUrlHandler("file", this, "browse");
        clickIn(editor, "Open It in a Browser");
        QDesktopServices::unsetUrlHandler("file");
        const QByteArray page = contentsOf(browsed_.toLocalFile());
        QVERIFY(page.contains("<title>A way round</title>"));
        const QJsonArray pages =
            QJsonDocument::fromJson(bundleIn(page, 1)).array().last().toArray();
        QCOMPARE(pages.size(), 3);
        QCOMPARE(pages[0][u"text"][0], "Four places.");
        QCOMPARE(pages[2][u"question"][u"answer"], "5");

        clickIn(editor, "Preview");
        ui::PageView& view = user.find<ui::LessonWindow>()->view();
        QTRY_VERIFY(view.isAsking());
        QVERIFY(!view.canvas().overlay().replacement);
        QTest::keyClicks(user.find<QLineEdit>("writtenAnswer"), "5\r");
        QCOMPARE(lengthOf(view.canvas().overlay().replacement), 5);
        QCOMPARE(user.textOf("place"), "Lesson · page 3 of 3");
    }

    void pagesAreEditedReorderedAndNeverLost() {
        const Scratch scratch;
        Driver user;
        user.openExample();
        addPage(user, "one");
        user.choose("Next Step");
        QTRY_VERIFY(!user.find<ui::StepsPanel>()->isBusy());
        user.choose("Next Step");
        ui::LessonEditor* editor = addPage(user, "two");
        QCOMPARE(editor->lesson().pages[1].show, "query/on-path");
        clickIn(editor, "Move Up");
        clickIn(editor, "Remove");
        QCOMPARE(editor->lesson().pages.size(), 1);
        clickIn(editor, "Bring Back");
        QCOMPARE(editor->lesson().pages[0].text, "two");

        pick(user, "pageQuestion", "The keys");
        clickIn(editor, "Move Down");
        clickIn(editor, "Move Up");
        pick(user, "pageQuestion", "The segment");
        QCOMPARE(editor->lesson().pages[0].then, "It lies between B3 and B6.");
        pick(user, "pageQuestion", "My own");
        QTest::keyClicks(user.find<QPlainTextEdit>("pageAsked"), "Which edge?");
        clickIn(editor, "Preview");
        QCOMPARE(user.textOf("lessonStatus"),
                 "That was not done: page 1: its question has no answer");
        QTest::keyClicks(user.find<QLineEdit>("pageAccepted"), "B4 > A4");

        editor->close();
        QVERIFY(!user.window.close());
        user.find<QMessageBox>()->button(QMessageBox::Save)->click();
        const Lesson written = editor->lesson();
        user.answerFileDialog(scratch.path("own.lesson"));
        QTRY_VERIFY(!user.window.isVisible());
        QVERIFY(readLesson(scratch.path("own.lesson")) == written);

        Driver student;
        student.window.files().open(scratch.path("own.lesson"));
        student.settle();
        ui::PageView& view = student.find<ui::LessonWindow>()->view();
        QTRY_VERIFY(view.isAsking());
        QTest::mouseClick(&view.canvas(), Qt::LeftButton, {},
                          view.canvas().screenPosition(user.edge("B4", "A4")).toPoint());
        QCOMPARE(student.textOf("verdict"), "✓ B4→A4 is right.");
    }

    void anEditTakesBackWhatWasSaidOfTheFiles() {
        const Scratch scratch;
        Driver user;
        user.openExample();
        const ui::LessonEditor* editor = addPage(user, "one");
        const auto offersBrowser = [editor] {
            return std::ranges::any_of(editor->findChildren<QPushButton*>(), [](QPushButton* each) {
                return each->text() == u"Open It in a Browser" && !each->isHidden();
            });
        };
        for (const auto& [button, file] :
             {std::pair("Save As", "own.lesson"), std::pair("Export as a Web Page", "own.html")}) {
            clickIn(editor, button);
            user.answerFileDialog(scratch.path(file));
            waitFor(editor);
            QVERIFY(user.textOf("lessonStatus").contains(file));
            QCOMPARE(offersBrowser(), QString(file).endsWith(".html"));
            QTest::keyClicks(user.find<QLineEdit>("lessonTitle"), "x");
            QVERIFY(user.textOf("lessonStatus").contains("has changed") && !offersBrowser());
        }
    }

    void aLessonThatIsNotOpenedAfterAllLeavesTheEditorUsable() {
        Driver user;
        user.openExample();
        user.choose("Edit Your Lesson");
        const auto* editor = user.find<ui::LessonEditor>();
        clickIn(editor, "Open…");
        auto* dialog = user.find<QFileDialog>();
        emit dialog->fileSelected(fixture("version-1.lesson"));
        dialog->close();
        // The page is added before the file has been read.
        user.action("Add This as a Page")->trigger();
        waitFor(editor);
        user.find<QMessageBox>()->button(QMessageBox::Cancel)->click();
        QCOMPARE(editor->lesson().pages.size(), 1);
        QVERIFY(std::ranges::any_of(editor->findChildren<QPushButton*>(), [](QPushButton* each) {
            return each->text() == u"&Preview" && each->isEnabled();
        }));
    }

    void anAnswerWithASemicolonOutlivesAnEditOfItsPage() {
        Lesson lesson = readLesson(fixture("version-1.lesson"), {});
        LessonPage& page = lesson.pages.first();
        page.answer.clear();
        page.question = "Which two?";
        page.accepted = QStringList{"north; south"};
        ui::PageForm form;
        form.showPage(lesson, 0);
        QTRY_VERIFY_WITH_TIMEOUT(!form.isBusy(), 60'000);
        QTest::keyClicks(form.findChild<QPlainTextEdit*>("pageText"), "x");
        QVERIFY(form.page().text != page.text);
        QCOMPARE(form.page().accepted, page.accepted);
    }

    void anUnfinishedLessonSurvivesACrash() {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) +
                          "/recovery");
        Lesson written;
        {
            Driver user;
            const ui::RecoveryOffer offer(user.window, user.workspace);
            user.openExample();
            QVERIFY(!user.window.findChild<ui::LessonEditor*>());
            const ui::LessonEditor* editor = addPage(user, "unsaved");
            pick(user, "pageQuestion", "My own");
            QTest::keyClicks(user.find<QPlainTextEdit>("pageAsked"), "Why?");
            QTRY_VERIFY(!offer.lessonRecovery().isBusy());
            written = editor->lesson();
            QVERIFY(QFile::copy(folder.filePath(folder.entryList({"*.lesson"}).at(0)),
                                folder.filePath("crashed.lesson")));
        }
        Driver user;
        const ui::RecoveryOffer offer(user.window, user.workspace);
        user.settle();
        user.clickButton("Recover Them");
        QTRY_VERIFY(ui::Recovery::abandonedCopies().isEmpty());
        QVERIFY(user.find<ui::LessonEditor>()->lesson() == written &&
                user.find<ui::LessonEditor>()->isModified());
    }

    void eachKindOfPagePlaysAndAFaultyLessonSaysWhy() {
        const Scratch scratch;
        Driver user;
        user.window.files().open(fixture("version-1.lesson"));
        user.settle();
        ui::PageView& view = user.find<ui::LessonWindow>()->view();
        for (const char* start : {"Four places. <img", "B has failed.", "Both edges"}) {
            QTRY_VERIFY(view.isReady());
            QVERIFY(view.findChild<ui::Prose*>("text")->plainText().startsWith(start));
            if (view.isAsking())
                view.giveAnswer();
            user.find<QPushButton>("next")->click();
        }
        user.window.files().open(scratch.write(
            "bad.lesson", contentsOf(fixture("version-1.lesson")).replace("query/shortest", "x")));
        user.settle();
        QVERIFY(user.workspace.reminders.current()->details.first().endsWith(
            "bad.lesson: page 2: its query has no step named “x”"));
    }

    void theKeypadsEnterTurnsThePage() {
        Driver user;
        user.window.files().open(fixture("version-1.lesson"));
        user.settle();
        ui::PageView& view = user.find<ui::LessonWindow>()->view();
        QTRY_VERIFY(view.isReady());
        if (view.isAsking())
            view.giveAnswer();
        QTest::keyClick(&view.canvas(), Qt::Key_Enter);
        QVERIFY(user.textOf("place").startsWith("Lesson · page 2"));
    }

    void aDragEndsWithItsTool() {
        Driver user;
        user.openExample();
        user.choose("Draw");
        const QPoint start = user.canvas.screenPosition(user.vertex("B4")).toPoint();
        const QPoint end = start + QPoint(30, 30);
        QTest::mousePress(&user.canvas, Qt::LeftButton, {}, start);
        user.hover(end);
        QVERIFY(user.canvas.hint().startsWith("Let go"));
        user.choose("Explore");
        QTest::mouseRelease(&user.canvas, Qt::LeftButton, {}, end);
        user.choose("Draw");
        QVERIFY(!user.canvas.hint().startsWith("Let go"));
    }

    void theChartsNameEachPhaseAndStopWhenHidden() {
        Driver user;
        user.openExample();
        QVERIFY(user.workspace.edit(
            ui::edits::changeSetting("Change Builder", &Settings::builder, Method::Runs)));
        user.settle();
        user.choose("Charts");
        auto* charts = user.find<ui::ChartsWindow>();
        auto* topics = charts->findChild<QListWidget*>();
        topics->setCurrentRow(3);
        const auto bars = charts->findChild<ui::BarChart*>()->bars();
        QCOMPARE(std::ranges::count(bars, "rows", &ui::BarChart::Bar::name), 1);

        topics->setCurrentRow(5);
        auto* run = charts->findChild<QPushButton*>("run");
        run->click();
        QCOMPARE(run->text(), "Cancel");
        charts->hide();
        QCOMPARE(run->text(), "Run");
    }

    void homeworkIsASheetItsSolutionsAndAQuiz() {
        const Scratch scratch;
        Driver user;
        user.openExample();
        const QString name = "<b>$$@@PLUGINFILE@@]]>&";
        QVERIFY(user.workspace.edit(ui::edits::rename(user.vertex("B6"), name)));
        user.choose("Set Homework");
        user.find<QSpinBox>("variant")->setValue(7);
        const auto saved = [&](const QString& button, const QString& file) {
            user.clickButton(button);
            user.answerFileDialog(scratch.path(file));
            return contentsOf(scratch.path(file));
        };
        const QByteArray sheet = saved("Save the &Sheet", "a.pdf");
        QCOMPARE(sheet.count("/Type /Page\n"), 5);
        QVERIFY(sheet.contains("/MediaBox [0 0 596.000000 842.000000]"));
        QCOMPARE(saved("Save the S&olutions", "b.pdf").count("/Type /Page\n"), 4);

        const QList<QuizQuestion> quiz = quizIn(saved("Save for &Moodle", "c.xml"));
        QCOMPARE(quiz.size(), 9);
        QVERIFY(quiz[0].type == u"category" &&
                quiz[0].values["category/text"].endsWith("variant 7"));
        QCOMPARE(std::ranges::count(quiz, "numerical", &QuizQuestion::type), 3);
        bool showsName = false;
        for (const auto& [type, values, answers] : quiz.mid(1)) {
            const QString text = values["questiontext/text"];
            QVERIFY(values.contains("name/text") && text.count("@@PLUGINFILE@@") == 1 &&
                    !text.contains("$$"));
            QVERIFY(
                !QImage::fromData(QByteArray::fromBase64(values["questiontext/file"].toLatin1()))
                     .isNull());
            double best = 0;
            for (const auto& [answer, percent] : answers) {
                best = values["single"] == u"false" ? best + std::max(percent, 0.0)
                                                    : std::max(best, percent);
                showsName |= QTextDocumentFragment::fromHtml(answer).toPlainText() == name;
            }
            QVERIFY(std::abs(best - 100) < 0.001);
        }
        QVERIFY(showsName);
    }

    void aLargeGraphIsOfferedAPageForOneSource() {
        const Scratch scratch;
        Driver user;
        user.openGenerated({Family::Grid, 100}, "grid");
        user.choose("Export as a Web Page");
        QVERIFY(user.workspace.notices.current()->details.first().contains("Choose a source"));
        user.workspace.setEnds(idAt<VertexId>(4), {});
        user.choose("Export as a Web Page");
        user.clickButton("Export a Page for the Chosen Source");
        user.answerFileDialog(scratch.path("one.html"));
        QVERIFY(bundleIn(contentsOf(scratch.path("one.html")), 0).contains(R"("sources":[4])"));
    }
};

BYWAY_TEST(LecturerTest)

} // namespace byway::test

#include "lecturer_test.moc"
