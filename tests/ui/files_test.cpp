#include "core/io/save.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/canvas/tooltip.h"
#include "ui/document/edits.h"
#include "ui/export/picture.h"
#include "ui/widgets/widgets.h"
#include "ui/window/recovery_offer.h"

#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardPaths>
#include <QTextDocument>
#include <QXmlStreamReader>

namespace byway::test {

/// Tests saving, recovering and exporting, from the window.
class FilesTest : public QObject {
    Q_OBJECT

    static void change(Driver& user) {
        QVERIFY(user.workspace.edit(ui::edits::addVertex({0, -200})));
    }
    static void answer(Driver& user, QMessageBox::StandardButton button) {
        user.find<QMessageBox>()->button(button)->click();
        user.settle();
    }

private slots:
    void plainSaveNeverReplacesAnImport() {
        const Scratch scratch;
        const QByteArray original = contentsOf(fixture("ferry.graphml"));
        Driver user;
        user.open(scratch.write("ferry.graphml", original));
        change(user);
        user.choose("Save");
        QCOMPARE(user.find<QFileDialog>()->selectedFiles(),
                 QStringList{scratch.path("ferry-byway.graphml")});
        user.answerFileDialog(scratch.path("ferry-byway.graphml"));
        change(user);
        user.choose("Save");
        QCOMPARE(contentsOf(scratch.path("ferry.graphml")), original);
        QCOMPARE(
            io::importFile(scratch.path("ferry-byway.graphml")).snapshot.data().vertices.size(), 7);
    }

    void missingLengthsAreAskedAboutAndTheLengthIsSwitched() {
        const Scratch scratch;
        Driver user;
        user.open(scratch.write("a.csv", "from,to,cost,minutes\na,b,,7\nb,c,2,8"));
        QVERIFY(user.textOf("noticeDetails").contains("missing on 1 of 2 edges"));
        QVERIFY(user.snapshot().data().vertices.isEmpty());
        const ui::Notice::Choice other = user.workspace.notices.current()->choices.at(0);
        other.take();
        user.settle();
        QCOMPARE(edgesOf(user.snapshot()), "a>b 7, b>c 8");

        auto* button = user.find<QPushButton>("length");
        QCOMPARE(button->text(), "length: minutes");
        emit button->menu()->aboutToShow();
        user.choose("hops");
        QCOMPARE(edgesOf(user.snapshot()), "a>b 1, b>c 1");
        user.choose("cost");
        const ui::Notice::Choice zero = user.workspace.notices.current()->choices.last();
        zero.take();
        QCOMPARE(edgesOf(user.snapshot()), "a>b 0, b>c 2");
    }

    void aPastedTableWithUnclearColumnsGetsAChooser() {
        Driver user;
        change(user);
        QGuiApplication::clipboard()->setText("A\tb\t1\t7\r\nb\tc\t2\t8\r\n");
        user.choose("Paste");
        QTRY_VERIFY(user.window.findChild<QDialog*>());
        user.find<QComboBox>("lengthColumn")->setCurrentIndex(4);
        user.find<QDialog>()->accept();
        QTRY_COMPARE(edgesOf(user.snapshot()), "A>b 7, b>c 8");
        QCOMPARE(user.snapshot().data().vertices.size(), 3);
    }

    void aQuestionShowsItsRowsAndIsSettledByAClick() {
        Driver user;
        user.open(fixture("typed/mixed-units.csv"));
        QVERIFY2(user.textOf("noticeDetails").contains("B, C: 300 m"),
                 qPrintable(user.textOf("noticeDetails")));
        user.clickButton("Convert to km");
        user.workspace.document.setScenario({user.vertex("A"), user.vertex("C"), {}});
        user.settle();
        QCOMPARE(user.textOf("distance"), "1.5 km");
    }

    void whatCannotBeCopiedIsNotCut() {
        Driver user;
        QVERIFY(user.workspace.edit(
            {"Add", [](GraphData& data) { data.addVertex(u"bell\a", {.position = QPointF()}); }}));
        user.choose("Select All");
        user.choose("Cut");
        QTRY_VERIFY(user.textOf("noticeDetails").contains("control character"));
        QCOMPARE(user.snapshot().data().vertices.size(), 1);
    }

    void missingCoordinatesAreEstimatedOnRequest() {
        const Scratch scratch;
        Driver user;
        user.open(
            scratch.write("a.dot", "graph { a [lat=0 lon=0]; c [lat=0 lon=2]; a -- b -- c }"));
        QMenu* lengths = user.find<QPushButton>("length")->menu();
        emit lengths->aboutToShow();
        for (QAction* action : lengths->actions())
            if (action->text().contains("circle"))
                action->trigger();
        QVERIFY(user.textOf("noticeDetails").endsWith("first on the one from “a” to “b”"));
        user.clickButton("Estimate");
        QCOMPARE(edgesOf(user.snapshot()), "a-b 111.195, b-c 111.195");
    }

    void aFailedSaveLosesNothing() {
        Driver user;
        change(user);
        user.workspace.saver.save(Scratch().path("gone/a.graphml"));
        user.settle();
        QVERIFY(user.textOf("noticeDetails").contains("a.graphml: cannot be written"));
        QVERIFY(user.window.isWindowModified());
    }

    void unsavedWorkIsAskedAbout() {
        const Scratch scratch;
        Driver user;
        change(user);
        user.choose("Harbour town");
        answer(user, QMessageBox::Cancel);
        QCOMPARE(user.snapshot().data().vertices.size(), 1);

        QVERIFY(!user.window.close());
        answer(user, QMessageBox::Save);
        user.answerFileDialog(scratch.path("kept.graphml"));
        QTRY_VERIFY(!user.window.isVisible());
        QCOMPARE(io::importFile(scratch.path("kept.graphml")).snapshot.data().vertices.size(), 1);
    }

    void unsavedWorkIsRecovered() {
        GraphData lost;
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) +
                          "/recovery");
        {
            Driver user;
            const ui::RecoveryOffer offer(user.window, user.workspace);
            user.openExample();
            change(user);
            lost = user.snapshot().data();
            QTRY_VERIFY(!offer.recovery().isBusy());
            QVERIFY(ui::Recovery::abandonedCopies().isEmpty()); // Its owner is alive.
            // What a crash leaves is the same files, without a live lock.
            const QString copy = folder.entryInfoList({"*.graphml"}).at(0).filePath();
            QVERIFY(QFile::copy(copy, folder.filePath("old.graphml")));
            QVERIFY(QFile::copy(copy + ".origin", folder.filePath("old.graphml.origin")));
        }
        {
            Driver user;
            const ui::RecoveryOffer offer(user.window, user.workspace);
            user.workspace.reminders.current().value().choices.at(0).take();
            user.settle();
            QVERIFY(user.snapshot().data() == lost);
            QCOMPARE(user.window.windowTitle(), "Harbour town[*]");
            QVERIFY(user.window.isWindowModified());
            QTRY_VERIFY(!offer.recovery().isBusy());
        }
        QVERIFY(folder.isEmpty());
    }

    void aNameStaysTextInEveryExport() {
        const QString name = R"(<b>a&b 50%_\x "q" %1)";
        Driver user;
        user.open(fixture("ferry.graphml"));
        user.workspace.document.setScenario(
            {user.vertex("a"), user.vertex("d"), {user.vertex("b")}});
        user.settle();
        const ui::Picture picture = ui::Picture(user.canvas);

        QStringList texts;
        QXmlStreamReader svg(picture.encode("a.svg"));
        while (!svg.atEnd())
            if (svg.readNext() == QXmlStreamReader::Characters)
                texts << svg.text().toString();
        QVERIFY(!svg.hasError());
        QVERIFY(texts.contains(name) && texts.contains("replacement path"));
        QVERIFY(picture.encode("a.tex").contains(
            R"({\textless{}b\textgreater{}a\&b 50\%\_\textbackslash{}x \textquotedbl{}q\textquotedbl{} \%1})"));
        QVERIFY(picture.encode("a.pdf").startsWith("%PDF"));
        QCOMPARE(QImage::fromData(picture.encode("a.png")).size(), picture.size() * 2);

        QTextDocument shown;
        shown.setHtml(ui::plainTip(ui::describeElement(user.snapshot(), user.vertex("c"))));
        QVERIFY(shown.toPlainText().startsWith(name));
        shown.setHtml(user.find<QLabel>("path")->text());
        QVERIFY(shown.toPlainText().contains(name));

        user.choose("Copy Picture");
        QTRY_COMPARE(QGuiApplication::clipboard()->image().size(), picture.size() * 2);
    }

    void theWindowFitsASmallScreenInBothThemes() {
        Driver user;
        user.openExample();
        for (const ui::Theme* expected : {&ui::Theme::dark(), &ui::Theme::light()}) {
            user.choose("Dark Theme");
            QCOMPARE(user.canvas.grab().toImage().pixelColor(20, 50), expected->card);
            QVERIFY(user.window.minimumSizeHint().width() <= 1280 &&
                    user.window.minimumSizeHint().height() <= 660);
        }
    }
};

BYWAY_TEST(FilesTest)

} // namespace byway::test

#include "files_test.moc"
