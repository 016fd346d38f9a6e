#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"

#include <QComboBox>
#include <QDialog>
#include <QMenu>
#include <QPushButton>

namespace byway::test {

class ImportReviewTest : public QObject {
    Q_OBJECT

    static bool isRanked(const Driver& user) {
        return user.workspace.findings.findings().ranking() != nullptr;
    }

    Scratch scratch_;

private slots:
    void aSeriousFindingComesBeforeTheRanking() {
        Driver user;
        user.open(fixture("ordinary/grid/lines.csv"));
        QVERIFY(user.textsIn("review").contains("transformers.csv") && !isRanked(user));
        QVERIFY(!user.find<QWidget>("ranking")->isVisible());
        user.clickButton("Show");
        QVERIFY(!user.workspace.view.selection().empty());
        user.clickButton("Mend Both");
        QVERIFY(isRanked(user) && !user.find<QWidget>("review")->isVisible());
        const auto route =
            user.snapshot().solver().path({user.vertex("c220"), user.vertex("a380")});
        QCOMPARE(user.idsOf(route), "c220 b220 b380 a380");
    }

    void noPieceIsDroppedUnseen() {
        Driver user;
        user.open(scratch_.write("apart.csv", "from,to,km\na,b,1\nc,d,1"));
        QStringList buttons;
        for (const QPushButton* button : user.find<QWidget>("review")->findChildren<QPushButton*>())
            buttons << button->text();
        QVERIFY(buttons.contains("Keep Only the Largest") && buttons.filter("Mend").isEmpty());
    }

    void theReviewLapsesWithAnEditAndReturnsWithUndo() {
        Driver user;
        user.open(scratch_.write("a.csv", "from,to,km\na,b,1\nb,c,1"));
        user.choose("Make Undirected");
        QVERIFY(isRanked(user) && !user.find<QWidget>("review")->isVisible());
        user.workspace.document.history().undo();
        user.settle();
        QVERIFY(!isRanked(user) && user.find<QWidget>("review")->isVisible());
        user.openExample();
        QVERIFY(!user.workspace.review.reading() &&
                !user.action("Say What the Columns Mean")->isEnabled());
    }

    void aRouteIsAnsweredWithTheReviewOneClickAway() {
        Driver user;
        user.workspace.loader.open(
            {.path = fixture("ordinary/pipes.geojson"), .scenario = {"J1", "J6"}});
        user.settle();
        QVERIFY(user.workspace.engine.answer() && !user.workspace.engine.answer()->intact);
        user.clickButton("Open the Review");
        user.clickButton("Read Them as Two-Way");
        QCOMPARE(user.snapshot().text(user.workspace.engine.answer()->intact->length), "513");
    }

    void theUserSaysWhatAColumnMeans() {
        Driver user;
        user.open(scratch_.write(
            "b.csv", "from,to,km,sens,kind,q\na,b,1,FT,road,7\nb,c,1,B,road,8\nc,a,1,B,rail,9"));
        user.choose("Say What the Columns Mean");
        user.find<QComboBox>("directionColumn")->setCurrentText("sens");
        user.find<QComboBox>("capacityColumn")->setCurrentText("q");
        user.find<QComboBox>("dropColumn")->setCurrentText("kind");
        QCOMPARE(user.find<QComboBox>("dropValue")->currentText(), "rail");
        user.find<QDialog>()->accept();
        user.settle();
        QCOMPARE(user.snapshot().graph().edgeCount(), 2U);
        QCOMPARE(user.snapshot().name(EdgeId{0}) + user.snapshot().name(EdgeId{1}), "a→bb–c");
        QCOMPARE(user.workspace.findings.findings().given.options[kCapacity], "q");
    }

    void demandsForSeveralPeriodsAreAskedAbout() {
        Driver user;
        user.open(fixture("ordinary/lanes/link.csv"));
        emit user.find<QPushButton>("demands")->menu()->aboutToShow();
        user.choose("Read Demands from a File");
        user.answerFileDialog(fixture("ordinary/periods.csv"));
        user.clickButton("Keep Only “PM”");
        const DemandList& demands = user.snapshot().data().demands;
        QCOMPARE(demands.entries.size(), 1);
        QCOMPARE(demands.scale.format(demands.entries[0].volume), "700");
    }

    void anEdgeLeavesOneSideOfTheWorldAndComesInAtTheOther() {
        scratch_.write("nodes.csv",
                       "id,lon,lat\nLA,-118,34\nNY,-74,41\nLondon,0,51\nDelhi,77,29\nTokyo,140,36");
        Driver user;
        user.open(scratch_.write("edges.csv", "from,to,directed\nLA,NY,no\nNY,London,no\nLondon,"
                                              "Delhi,no\nDelhi,Tokyo,no\nTokyo,LA,no"));
        const ui::Drawing& drawing = *user.canvas.drawing();
        const ui::Curve pacific = drawing.curve(user.edge("Tokyo", "LA"), {});
        const QPointF tokyo = drawing.point(user.vertex("Tokyo"));
        const QPointF la = drawing.point(user.vertex("LA"));
        QVERIFY(pacific.distanceTo(tokyo) < 1e-6 && pacific.distanceTo(la) < 1e-6);
        QVERIFY(pacific.distanceTo((tokyo + la) / 2) > (tokyo.x() - la.x()) / 3);
        QVERIFY(ui::lengthOf(pacific.reversed().to - tokyo) < 1e-6);
    }
};

BYWAY_TEST(ImportReviewTest)

} // namespace byway::test

#include "import_review_test.moc"
