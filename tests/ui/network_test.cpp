#include "core/model/failure_sets.h"
#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"
#include "ui/export/picture.h"
#include "ui/network/finding_list.h"

#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTableWidget>

namespace byway::test {

/// Tests the Network tab on our own examples.
class NetworkTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    /// D–E is the bridge between two squares of 4 vertices, so it cuts 16 of the 28 pairs.
    static void openIslands(Driver& user) {
        user.openExample("islands");
        user.workspace.document.setScenario({});
        user.choose("Network");
    }

private slots:
    void aUsersFileOpensOnItsWorstFailure() {
        Driver user;
        user.open(scratch_.write(
            "net.csv", "from,to,km\nA,B,1\nB,A,1\nB,C,1\nC,B,1\nA,C,5\nC,A,5\nC,D,2\nD,C,2\n"));
        QCOMPARE(user.textOf("network"), "4 vertices · 4 links · all pairs count alike");
        QCOMPARE(user.textsIn("headlines"), "▲ Single points of failure: 1 link and 1 vertex.");
        QCOMPARE(user.row("ranking", 0), "C–D |  | cuts 50.0%");
        QCOMPARE(user.chips(), QStringList{"C–D"});
        QVERIFY(user.textsIn("effect").startsWith("▲ Cut off: D."));
        QCOMPARE(user.canvas.overlay().heat->cutOff, std::vector{user.vertex("D")});
        QVERIFY(!user.workspace.document.isModified());

        // The distances add up to 13 each way. Without A–B, that pair gains 5, and two more gain 3.
        user.clickRow("ranking", 2);
        QCOMPARE(user.textOf("effectTitle"), "Without A–B");
        QCOMPARE(user.textOf("effectFigure"), "+84.6%");
        const auto heat = user.canvas.overlay().heat;
        QCOMPARE(heat->edges[user.edge("A", "C")].tone, ui::Heat::Tone::More);
        QCOMPARE(heat->edges[user.edge("C", "D")].tone, ui::Heat::Tone::Same);
        user.clickButton("Study This Scenario");
        user.showTab("hurt", "Hit hardest");
        user.clickRow("outcome", 0);
        QCOMPARE(user.idsOf(user.canvas.overlay().replacement), "A C B");
        user.choose("Route");
        QVERIFY(user.find<QLabel>("distance")->isVisible() && !user.canvas.overlay().heat);
    }

    void aHardHitRouteIsBroughtIntoView() {
        Driver user;
        user.openExample("region");
        const double whole = user.canvas.viewport().zoom;
        user.canvas.zoomBy(20);
        user.clickButton("Study This Scenario");
        user.showTab("hurt", "Hit hardest");
        user.clickRow("outcome", 0);
        QTRY_VERIFY(user.canvas.viewport().zoom < 10 * whole);
        for (const VertexId vertex : user.workspace.engine.answer()->intact->vertices)
            QVERIFY(user.canvas.rect().contains(user.canvas.screenPosition(vertex).toPoint()));
    }

    void filtersCombineAndResetWithANewFile() {
        Driver user;
        openIslands(user);
        auto* list = user.find<ui::FindingList>("ranking");
        const int all = list->count();
        user.choose("Only Detours");
        QCOMPARE(list->count(), all - 1);
        user.find<QLineEdit>("rankingSearch")->setText("d");
        user.settle();
        QVERIFY(list->count() > 0);
        for (const ListRow& row : list->rows())
            QVERIFY(row.name.contains(u'D') && !row.isAlarm);
        const QByteArray csv = user.exported("This List as CSV or JSON", scratch_.path("list.csv"));
        QCOMPARE(csv.count('\n'), list->count() + 1);
        QVERIFY(csv.split('\n').at(1).contains(list->rows().front().name.toUtf8()));
        openIslands(user);
        QCOMPARE(list->count(), all);
        QVERIFY(user.find<QLineEdit>("rankingSearch")->text().isEmpty());
    }

    void aSuggestionIsAddedComparedAndUndone() {
        Driver user;
        openIslands(user);
        QCOMPARE(user.row("ranking", 0), "D–E |  | cuts 57.1%");
        user.find<QPushButton>("suggest")->click();
        user.find<QInputDialog>()->setTextValue("2.5");
        user.find<QInputDialog>()->accept();
        user.settle();
        QCOMPARE(user.row("suggestions", 0).section(" | ", 1),
                 "2.5 · everyday travel −25.8% | fixes 100.0%");
        const CandidateLink link = user.canvas.overlay().proposal.value();
        user.find<QPushButton>("addLink")->click();
        user.settle();
        QCOMPARE(
            user.snapshot().text(
                user.snapshot().graph().edge(user.snapshot().edgeBetween(link.b, link.a)).weight),
            "2.5");
        QVERIFY(user.textsIn("headlines").contains("single points of failure 3 → "));
        user.choose("Only Cuts");
        QCOMPARE(user.row("ranking", 0), "");
        user.choose("Only Cuts");
        user.find<QLineEdit>("rankingSearch")->setText("D–E");
        user.choose("Only Those Improved by Edits");
        QVERIFY(user.row("ranking", 0).startsWith("D–E | before the edits: cuts 57.1% | +"));
        QVERIFY(user.exported("Save a Report", scratch_.path("r.html")).contains("Add Link: "));
        user.workspace.document.history().undo();
        user.settle();
        QCOMPARE(user.textsIn("headlines"), "▲ Single points of failure: 1 link and 2 vertices.");
        QVERIFY(user.snapshot().data().editLog.isEmpty());
    }

    void demandsCanBeSwitchedReplacedAndUndone() {
        Driver user;
        user.openExample("region");
        const DemandList own = user.snapshot().data().demands;
        const QString withDemands = user.row("ranking", 0);
        const auto chooseDemands = [&](const QString& text) { user.chooseUnder("demands", text); };
        chooseDemands("All Pairs Alike");
        QVERIFY(user.textOf("network").endsWith("all pairs count alike"));
        QVERIFY(user.row("ranking", 0) != withDemands);
        chooseDemands("Read Demands from a File");
        user.answerFileDialog(
            scratch_.write("trips.csv", "origin,destination,volume\nAlderfen,Ironside,7\n"));
        QCOMPARE(user.find<QPushButton>("demands")->text(), "demands: trips.csv");
        QVERIFY(user.textOf("network").endsWith(" 1 demand"));
        chooseDemands("Read Demands from a File");
        user.answerFileDialog(
            scratch_.write("bad.csv", "origin,destination,volume\nAtlantis,Ironside,7\n"));
        QVERIFY(user.textOf("noticeDetails").contains("Atlantis"));
        user.workspace.document.history().undo();
        user.settle();
        QVERIFY(user.snapshot().data().demands == own);
        QCOMPARE(user.row("ranking", 0), withDemands);
    }

    void aRowOfAnyKindHasTheFigureOfItsFailure() {
        Driver user;
        user.openExample("region");
        for (const QString subject : {"Links", "Vertices", "Two links", "Groups"}) {
            user.showSubject(subject);
            user.clickRow("ranking", 1);
            QVERIFY(user.row("ranking", 1).endsWith(user.textOf("effectFigure")));
        }
        QCOMPARE(user.chips(), QStringList{user.row("ranking", 1).section(" |", 0, 0)});
        user.showSubject("Load");
        user.clickRow("ranking", 0);
        const ListRow fullest = user.find<ui::FindingList>("ranking")->rows().front();
        QVERIFY(fullest.isAlarm);
        QVERIFY(user.textsIn("effect").contains(fullest.name + " at " + fullest.figure));
    }

    void aMapFollowsItsLinesAndGoesByItsStreets() {
        Driver user;
        user.open(fixture("streets.geojson"));
        QVERIFY(user.canvas.drawing()->isStreetMap());
        // Bow Lane bends north between the two ends of a straight stretch of High Street.
        QCOMPARE(user.vertex("High Street & Bow Lane"), user.vertex("Bow Lane & High Street"));
        const QPointF west = user.canvas.screenPosition(user.vertex("Bow Lane & High Street"));
        const Failure lane = elementsWhere(user.snapshot().data(), "name", "Bow Lane").front();
        QVERIFY(user.canvas.screenPosition(lane).y() < west.y() - 40);
        user.click(lane);
        QVERIFY(user.textOf("effectTitle").startsWith("Without Bow Lane ("));

        user.workspace.setChanges({});
        user.find<QLineEdit>("failure")->setFocus();
        user.type("mill road");
        user.press(Qt::Key_Return);
        QCOMPARE(user.chips(), QStringList{"Mill Road"});
        QCOMPARE(user.workspace.document.scenario().failures().size(), 3U);
        QVERIFY(user.textsIn("effect").contains("Cut off: 3 junctions, on Mill Road."));
        user.workspace.setEnds(user.vertex("end of High Street"), user.vertex("end of Mill Road"));
        user.settle();
        QCOMPARE(user.textOf("question"),
                 "end of High Street to end of Mill Road without Mill Road");

        user.choose("Add a Backdrop");
        user.answerFileDialog(scratch_.write(
            "lake.geojson",
            QByteArray("{'type': 'Polygon', 'coordinates': [[[20, 52], [20.1, 52], [20, 52.1]]]}")
                .replace('\'', '"')));
        QCOMPARE(user.canvas.overlay().outlines->first().points.size(), 3);
        const ui::Picture column(user.canvas, {85, 7});
        QCOMPARE(qRound(column.size().width() * 25.4 / 96), 85);
    }

    void coordinatesComeFromATableOfVertices() {
        Driver user;
        user.open(scratch_.write("plain.csv", "from,to,km\nA,B,1\nB,C,1\n"));
        user.clickButton("Rank It as Read");
        QVERIFY(user.textsIn("headlines").contains("Every link is one-way."));
        user.choose("This List as GeoJSON");
        QVERIFY(user.textOf("noticeDetails").contains("another file"));
        user.choose("Take Coordinates from a File");
        user.answerFileDialog(
            scratch_.write("places.csv", "id,lon,lat\nA,20.1,52.2\nB,20.3,52.4\nC,20.7,52.3\n"));
        QVERIFY(user.canvas.drawing()->map());
        QVERIFY(user.exported("This List as GeoJSON", scratch_.path("m.geojson"))
                    .contains("[20.3, 52.4]"));
    }

    void negativeLengthsAreOfferedAndACycleIsShown() {
        Driver user;
        const auto take = [&](const QString& text) {
            const QList<ui::Notice::Choice> choices =
                user.workspace.notices.current().value().choices;
            const auto choice = std::ranges::find(choices, text, &ui::Notice::Choice::text);
            QVERIFY(choice != choices.end());
            choice->take();
            user.settle();
        };
        user.open(scratch_.write("gain.csv", "from,to,length\nA,B,4\nB,C,-6\nA,C,1\nC,A,3\n"));
        take("Allow Negative Lengths");
        user.workspace.setEnds(user.vertex("A"), user.vertex("C"));
        user.workspace.setChanges({user.vertex("B")});
        user.settle();
        QCOMPARE(user.textOf("distance"), "1");
        QCOMPARE(user.workspace.engine.answer()->intactDistance(), -2);
        QVERIFY(!user.workspace.edit(ui::edits::setLength({user.edge("C", "A")}, "1")));
        QTRY_COMPARE(user.workspace.view.selection().size(), 6U);

        user.open(scratch_.write("loop.csv", "from,to,length\nA,B,4\nB,C,-6\nC,B,2\n"));
        take("Allow Negative Lengths");
        take("Show the Cycle");
        QCOMPARE(user.workspace.view.selection(),
                 (std::vector<Failure>{user.vertex("B"), user.vertex("C"), EdgeId{1}, EdgeId{2}}));
    }

    void aSelectionFailsWhole() {
        Driver user;
        openIslands(user);
        const std::vector<Failure> chosen{user.vertex("B"), user.vertex("C"), user.edge("D", "E")};
        user.workspace.view.select(chosen);
        user.choose("Fail the Selection");
        QCOMPARE(user.workspace.document.scenario().failures(), chosen);
        QCOMPARE(user.chips(), QStringList{"the 3 selected"});
    }

    void aLargeGraphAnswersOnDemandAndStopKeepsItsEstimate() {
        Driver user;
        user.workspace.engine.setLimits({}, 20 << 20);
        user.openGenerated({Family::Grid, 4900, 1, 100}, "Grid");
        QCOMPARE(user.textOf("work"), "Oracle ready · runs · on demand");
        user.workspace.document.setScenario({user.vertex("1"), user.vertex("4000"), {}});
        user.settle();
        QCOMPARE(user.workspace.engine.answer()->answeredBy, Method::Runs);
        user.choose("Network");
        user.find<QPushButton>("rankingButton")->click();
        user.settle();
        QVERIFY(user.workspace.findings.isIdle(false) &&
                user.workspace.findings.findings().ranking()->figures.sampleTotals.isEstimate());
        QVERIFY(user.textOf("rankingStatus").startsWith("An estimate, from"));
        QVERIFY(user.row("ranking", 0).contains(QRegularExpression("± .* ≈")));
    }

    void scenariosAreKeptUpdatedAndReported() {
        Driver user;
        user.openExample("detour");
        user.choose("Scenario");
        user.find<QPushButton>("keep")->click();
        QVERIFY(user.workspace.edit(ui::edits::renameScenario(0, "=works")));
        user.workspace.document.setScenario({{}, {}, {user.vertex("B")}});
        user.find<QPushButton>("keep")->click();
        const auto cell = [&](int row, int column) {
            return user.find<QTableWidget>("scenarios")->model()->index(row, column).data();
        };
        QTRY_COMPARE(cell(0, 1), "11");
        QCOMPARE(cell(1, 4), "The whole network without B");
        QVERIFY(user.exported("Scenarios as CSV or JSON", scratch_.path("s.csv"))
                    .contains("\n'=works,11,8,"));
        QVERIFY(user.exported("Save a Report", scratch_.path("s.html")).contains(">=works</td>"));
        QVERIFY(user.exported("Save a Report", scratch_.path("s.pdf")).startsWith("%PDF"));

        QVERIFY(user.workspace.edit(ui::edits::remove({user.vertex("D")})));
        QTRY_COMPARE(cell(0, 1), "12");
        QCOMPARE(cell(0, 4), "S to T without B→C");
    }

    void namesStayTextAndEditsOutliveASave() {
        Driver user;
        user.open(scratch_.write("<b>.csv", "from,to,km\n<script>,=1+1,1\n=1+1,a&b,2\n"));
        QVERIFY(user.workspace.edit(ui::edits::rename(user.vertex("a&b"), "<img src=x> ¶ %1")));
        user.workspace.saver.save(scratch_.path("saved.graphml"));
        user.settle();
        user.open(scratch_.path("saved.graphml"));
        const QString html =
            QString::fromUtf8(user.exported("Save a Report", scratch_.path("n.html")));
        QVERIFY(!html.contains("<script") && html.contains("&lt;script&gt;"));
        QCOMPARE(html.count("<img"), 1);
        QVERIFY(html.contains("Rename Vertex: a&amp;b (&lt;img src=x&gt; %1)"));
        QVERIFY(!html.contains("http"));
        QVERIFY(!user.exported("This List as CSV or JSON", scratch_.path("n.csv")).contains(",=1"));
    }
};

BYWAY_TEST(NetworkTest)

} // namespace byway::test

#include "network_test.moc"
