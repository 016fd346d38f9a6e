#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"
#include "ui/teaching/charts_window.h"
#include "ui/teaching/lesson_window.h"
#include "ui/teaching/steps_panel.h"

#include <QComboBox>
#include <QMenu>
#include <QSpinBox>
#include <QTreeWidget>

namespace byway::test {

class TeachingTest : public QObject {
    Q_OBJECT

    static void playFigure(ui::PageView& view, const Page& page) {
        auto* slider = view.findChild<QSlider*>("figureSlider");
        const QString before = view.figure().value().step.sentence;
        if (slider->isVisible())
            slider->setValue(slider->value() + 1);
        else
            QTest::mouseClick(&view.canvas(), Qt::LeftButton, {},
                              view.canvas()
                                  .screenPosition(view.content().facts["inner-keys"].elements.at(0))
                                  .toPoint());
        QTRY_VERIFY_WITH_TIMEOUT(view.isReady(), 60'000);
        QVERIFY2(view.figure()->step.sentence != before || page.figure == u"edge",
                 qPrintable(page.figure));
    }

    static void answerQuestion(ui::PageView& view, const Page& page) {
        const auto verdictOn = [&](Failure element) {
            QTest::mouseClick(&view.canvas(), Qt::LeftButton, {},
                              view.canvas().screenPosition(element).toPoint());
            return view.findChild<QLabel*>("verdict")->text();
        };
        const std::vector<Failure> wanted = view.content().facts[page.answer].elements;
        const ui::Overlay shown = view.canvas().overlay();
        QVERIFY(shown.hits.empty() && shown.highlight.elements.empty());
        QVERIFY(shown.keys.empty() || page.answer == u"least-term" || page.answer == u"detour");
        const Fact wrong = view.content().facts[page.answer == u"hits" ? "failure" : "target"];
        if (std::ranges::count(wanted, wrong.elements.at(0)) == 0)
            QVERIFY2(verdictOn(wrong.elements.at(0)).contains(wrong.text) && view.isAsking(),
                     qPrintable(page.question));
        for (const Failure element : wanted | std::views::take(page.needsAll ? wanted.size() : 1))
            QVERIFY2(view.isAsking() && verdictOn(element).startsWith("✓"),
                     qPrintable(page.question));
        QVERIFY(!view.isAsking());
    }

    static void playPage(ui::LessonWindow& lesson, int& actions) {
        ui::PageView& view = lesson.view();
        QTRY_VERIFY_WITH_TIMEOUT(view.isReady(), 60'000);
        const Page& page = lesson.page();
        const PageContent& content = view.content();
        for (const auto& [fact, value] : page.claims.asKeyValueRange())
            QCOMPARE(fact + u'=' +
                         (content.facts.contains(fact) ? content.facts[fact].text
                                                       : view.figure().value().facts.value(fact)),
                     fact + u'=' + value);
        QVERIFY2(page.show.isEmpty() || (content.asking && content.answered),
                 qPrintable(page.show));
        QVERIFY(page.section.startsWith("§") && !page.notation.isEmpty());
        for (const QString& text : {page.text, page.question, page.then})
            QVERIFY2(!withFacts(text, content.facts).contains(u'{'), qPrintable(text));
        if (!page.figure.isEmpty())
            playFigure(view, page);
        else if (!page.answer.isEmpty())
            answerQuestion(view, page);
        actions += page.figure.isEmpty() && page.answer.isEmpty() ? 0 : 1;
    }

private slots:
    void theEdgesOfADroppedVertexFadeWithIt() {
        Driver user;
        user.openExample();
        const auto colourWith = [&](std::vector<Failure> faded) {
            user.workspace.view.setMarks(Marks{.route = user.workspace.engine.answer()->replacement,
                                               .faded = std::move(faded)});
            return user.canvas.grab().toImage().pixelColor(
                user.canvas.screenPosition(user.edge("A4", "A5")).toPoint());
        };
        QCOMPARE(colourWith({}), ui::theme().replacement);
        QVERIFY(colourWith({user.vertex("A5")}).lightness() > 220);
    }
    void everyLessonPlaysAndWhatItSaysHolds() {
        Driver user;
        QVERIFY(user.workspace.edit(ui::edits::addVertex({})));
        user.choose("1  The problem");
        const QPointer<ui::LessonWindow> lesson = user.find<ui::LessonWindow>();
        lesson->resize(kSmallWindow);
        QStringList faults;
        QCOMPARE(std::ranges::count(lessons(), false, &Lesson::isFurther), 8);
        for (const Lesson& each : lessons()) {
            int questions = 0;
            for (const LessonPage& page : each.pages) {
                QVERIFY(&lesson->page() == &page);
                playPage(*lesson, questions);
                if (QTest::currentTestFailed())
                    QFAIL(qPrintable(each.title));
                user.settle();
                for (const QString& fault : layoutFaultsIn(*lesson))
                    faults << each.title + ", " + fault;
                lesson->findChild<QPushButton*>("next")->click();
            }
            QVERIFY(questions > 0);
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
        QTRY_VERIFY(lesson.isNull());
        QCOMPARE(user.snapshot().data().vertices.size(), 1);
        QVERIFY(user.window.isWindowModified());
    }

    void lessonsWorkFromTheKeyboardAlone() {
        Driver user;
        user.openExample();
        user.clickButton("Start the Lessons");
        auto* lesson = user.find<ui::LessonWindow>();
        QVERIFY(QTest::qWaitForWindowActive(lesson));
        const auto press = [&](Qt::Key key) {
            QTest::keyClick(QApplication::activePopupWidget() ? QApplication::activePopupWidget()
                                                              : lesson->focusWidget(),
                            key);
            QTRY_VERIFY(lesson->view().isReady());
        };
        press(Qt::Key_PageDown);
        QVERIFY(lesson->view().isAsking());
        press(Qt::Key_A);
        press(Qt::Key_Return);
        QVERIFY(user.textOf("verdict").startsWith("✓ A"));
        QVERIFY(&lesson->page() == &lessons().at(0).pages.at(1));

        lesson->findChild<QPushButton*>("contents")->menu()->actions().at(9)->trigger();
        QTRY_VERIFY(lesson->view().isReady());
        QCOMPARE(lesson->page().figure, "records");
        lesson->findChild<QSlider*>("figureSlider")->setFocus();
        press(Qt::Key_PageDown);
        QCOMPARE(lesson->page().figure, "halving");

        const auto* text = lesson->findChild<ui::Prose*>("text");
        const int small = text->fontMetrics().height();
        const int row = user.find<QTreeWidget>()->topLevelItem(0)->font(0).pointSize();
        press(Qt::Key_F11);
        QVERIFY(lesson->isFullScreen() && lesson->view().canvas().magnification() > 1 &&
                text->fontMetrics().height() > small);
        QVERIFY(user.find<QTreeWidget>()->topLevelItem(0)->font(0).pointSize() > row);
        lesson->close();
        QCOMPARE(ui::typeScale(), 1);
    }

    void termsLinkToTheGlossaryAndNamesStayText() {
        const Driver user;
        ui::Prose prose;
        prose.setPlainText("<b>A</b> is a hit, and a hit is in the bridging set.");
        QVERIFY(prose.text().startsWith("&lt;b&gt;A"));
        QCOMPARE(prose.text().count("<a "), 2);
        const auto hit =
            std::ranges::find(glossary(), "hit", &GlossaryEntry::term) - glossary().begin();
        QVERIFY(prose.text().contains(QString("href='#%1'").arg(hit)));
        emit prose.linkActivated(QString("#%1").arg(hit));
        QVERIFY(prose.findChild<ui::GlossaryWindow*>()->isVisible());
    }

    void theStepsPdfFollowsTheNotationSwitch() {
        const Scratch scratch;
        Driver user;
        user.openExample();
        user.choose("Next Step");
        auto* steps = user.find<ui::StepsPanel>();
        QTRY_VERIFY(!steps->isBusy());
        const QByteArray plain = user.exported("Export Steps", scratch.path("plain.pdf"));
        steps->findChild<QCheckBox*>()->click();
        // A font's table of characters lists the diamond of the notation only if it is used.
        QVERIFY(!plain.contains("22C4"));
        QVERIFY(user.exported("Export Steps", scratch.path("notation.pdf")).contains("22C4"));
    }

    void stepsDriveTheCanvasAndExportAPageEach() {
        Driver user;
        user.openExample();
        user.choose("Next Step");
        const auto* steps = user.find<ui::StepsPanel>();
        QTRY_VERIFY(!steps->isBusy());
        QVERIFY(user.canvas.overlay().shortest && !user.canvas.overlay().replacement);
        const Segment segment = *user.workspace.engine.answer()->segment;
        for (const Step& step : steps->walkthrough().steps) {
            QCOMPARE(user.find<ui::Prose>("sentence")->plainText(), step.sentence);
            if (step.key == u"bypass")
                QCOMPARE(lengthOf(user.canvas.overlay().replacement),
                         segment.term(TermKind::Bypass).total());
            user.press(Qt::Key_PageDown);
        }

        const Scratch scratch;
        user.choose("Export Steps");
        user.answerFileDialog(scratch.path("steps.pdf"));
        QCOMPARE(contentsOf(scratch.path("steps.pdf")).count("/Type /Page\n"),
                 steps->walkthrough().steps.size());
        user.choose("Route");
        QVERIFY(user.canvas.overlay().replacement == user.workspace.engine.answer()->replacement);
    }

    void anUncertifiedOracleIsMarkedCaughtAndNeverKept() {
        Driver user;
        user.openExample();
        user.find<QSpinBox>("samples")->setValue(5);
        user.find<QSpinBox>("bridging")->setValue(5);
        user.settle();
        QCOMPARE(user.workspace.engine.answer()->check, Check::Agrees);
        QVERIFY(!user.canvas.overlay().isUncertified);

        user.find<QCheckBox>("certifies")->click();
        user.settle();
        QVERIFY(user.canvas.overlay().isUncertified && user.textOf("work").contains("NOT CHECKED"));
        user.find<QPushButton>("findWrong")->click();
        QTRY_COMPARE(user.find<QPushButton>("findWrong")->text(), "Find a Wrong Answer");
        user.settle();
        const Explanation& answer = *user.workspace.engine.answer();
        QCOMPARE(answer.check, Check::Disagrees);
        QVERIFY(isValidPath(user.snapshot().graph(), answer.query,
                            user.canvas.overlay().missed.value()));

        user.openExample();
        QVERIFY(user.find<QCheckBox>("certifies")->isChecked());
        QCOMPARE(user.workspace.engine.answer()->check, Check::Agrees);
    }

    void aPriorityByHandMakesAKey() {
        Driver user;
        user.openExample();
        QVERIFY(user.workspace.edit(ui::edits::setPriority({user.vertex("B5")}, 9)));
        user.settle();
        QCOMPARE(user.workspace.engine.answer()->queryCase, QueryCase::KeyVertex);
        const Priorities before = user.snapshot().priorities();
        user.choose("Re-roll the Seed");
        QVERIFY(user.snapshot().priorities() != before);
        QCOMPARE(user.snapshot().priorities()[user.vertex("B5")], 9);
    }

    void theChartsMeasureTheOracleOnScreen() {
        Driver user;
        user.openExample();
        user.choose("Charts");
        auto* topics = user.find<ui::ChartsWindow>()->findChild<QListWidget*>();
        const auto measured = [&] { return user.find<ui::Plot>()->series().at(0).points; };
        QCOMPARE(measured().at(0).y(), double(std::ranges::count(user.snapshot().priorities(), 1)));
        topics->setCurrentRow(2);
        QCOMPARE(measured().at(3).y(), double(user.workspace.engine.answer()->levels[3].settled));

        topics->setCurrentRow(5);
        user.find<QPushButton>("run")->click();
        QTRY_COMPARE_WITH_TIMEOUT(measured().size(), 7, 60'000);
        QVERIFY(measured().first().y() > measured().last().y());

        topics->setCurrentRow(6);
        user.find<QComboBox>("raceGraphs")->setCurrentIndex(1);
        user.find<QPushButton>("race")->click();
        QTRY_COMPARE_WITH_TIMEOUT(user.find<QPushButton>("race")->text(), "Run", 120'000);
        QVERIFY(user.textOf("raceVerdict")
                    .contains(QRegularExpression(
                        "At 32 vertices, .*Observation 1.1.*differ from search: 0 of")));
        user.find<QComboBox>("raceFigure")->setCurrentIndex(1);
        QCOMPARE(user.find<ui::Plot>("racePlot")->series().size(), 10);
        QCOMPARE(user.find<ui::Plot>("racePlot")->series().last().points.size(), 3);
    }

    void practiceAsksEachKindInTurnAndTakesABar() {
        Driver user;
        user.openExample();
        user.choose("Practise on This Graph");
        auto* lesson = user.find<ui::LessonWindow>();
        lesson->practise(user.snapshot(), 4);
        QTRY_VERIFY(lesson->view().isAsking());
        const QList<StepBar> bars = lesson->view().content().asking->bars;
        const auto key = std::ranges::find(
            bars, std::optional(lesson->view().content().facts["inner-keys"].elements.at(0)),
            &StepBar::element);
        const auto [chart, point] = lesson->findChild<ui::StepBars*>("pageBars")
                                        ->chart()
                                        .clickTarget(int(key - bars.begin()));
        QTest::mouseClick(chart, Qt::LeftButton, {}, point);
        QVERIFY(user.textOf("verdict").startsWith("✓ " + key->name));

        lesson->practise(std::nullopt, 4);
        for (const char* answer : {"inner-keys", "segment", "least-term", "hits", "first-taller",
                                   "distance", "bypass", "middle-size", "inner-keys"}) {
            QTRY_VERIFY(lesson->view().isAsking());
            QCOMPARE(lesson->page().answer, answer);
            if (const Question& question = *lesson->view().content().question; question.isTyped()) {
                QTest::keyClicks(lesson->findChild<QLineEdit*>("writtenAnswer"),
                                 question.answer.text + u'\r');
                QCOMPARE(user.textOf("verdict"),
                         "✓ " + question.answer.text + ": the oracle agrees.");
            } else {
                answerQuestion(lesson->view(), lesson->page());
            }
            lesson->findChild<QPushButton*>("next")->click();
        }
        // Each click above began with a wrong one, and each number was right at once.
        QCOMPARE(user.textOf("place"), "Question 10 · 3 of 9 right at the first try");
    }

    void clicksStillLandInPresentationMode() {
        Driver user;
        user.openExample();
        user.choose("Presentation Mode");
        const auto restore = qScopeGuard([&] { user.choose("Presentation Mode"); });
        QVERIFY(user.canvas.magnification() > 1);
        user.click(user.canvas.screenPosition(user.vertex("B4")) * user.canvas.magnification());
        QCOMPARE(user.textOf("question"), "B1 to C8 without B4");
    }
};

BYWAY_TEST(TeachingTest)

} // namespace byway::test

#include "teaching_test.moc"
