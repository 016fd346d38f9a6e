#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/charts/curve_view.h"
#include "ui/document/edits.h"
#include "ui/network/finding_list.h"

#include <QCheckBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTableWidget>
#include <QToolButton>

namespace byway::test {

/// Tests the Scenario tab, and protection in the Route tab, on our own examples.
class ScenarioTabTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static void openRegion(Driver& user) {
        user.openExample("region");
        user.choose("Scenario");
    }

    static QStringList changesOf(const Driver& user) {
        const auto* table = user.find<QTableWidget>("changes");
        QStringList rows;
        for (int row = 0; row < table->rowCount(); ++row)
            rows << (table->item(row, 0)->checkState() == Qt::Checked ? "" : "off: ") +
                        table->item(row, 0)->text() + ", " + table->item(row, 1)->text().chopped(2);
        return rows;
    }

private slots:
    void changesAreNamedSwitchedAndSlowed() {
        Driver user;
        openRegion(user);
        QVERIFY(changesOf(user).isEmpty() &&
                user.textOf("outcomePrompt").startsWith("Close or slow"));
        user.click(user.edge("Juniper", "Millhaven"));
        user.click(user.edge("Dunmere", "Eastlock"));
        QCOMPARE(user.row("outcome", 0), "Millhaven |  | 1 vertex");
        QVERIFY2(user.textsIn("measures").contains("Vertices that all reach each other\n13\n12"),
                 qPrintable(user.textsIn("measures")));

        auto* table = user.find<QTableWidget>("changes");
        table->item(0, 0)->setCheckState(Qt::Unchecked);
        emit table->cellClicked(1, 1);
        user.choose("2 Times as Long");
        QCOMPARE(changesOf(user), (QStringList{"off: Juniper–Millhaven, closes 1 edge",
                                               "Dunmere–Eastlock, takes 2 times as long"}));
        user.enter("outcomeSearch", "Dunmere to Eastlock");
        QCOMPARE(user.row("outcome", 0), "Dunmere to Eastlock | 44 → 88 km · traffic 9 | +44");
        table->item(0, 0)->setCheckState(Qt::Checked);
        QCOMPARE(changesOf(user).first(), "Juniper–Millhaven, closes 1 edge");
    }

    void theFailsBoxKeepsItsFocusAndStaysReadable() {
        Driver user;
        user.openExample("region");
        user.find<QLineEdit>("failure")->setFocus();
        for (const char* town :
             {"Alderfen", "Birchmoor", "Coldwell", "Fernby", "Juniper", "Longacre", "Glassport"}) {
            user.type(town);
            user.press(Qt::Key_Return);
        }
        QCOMPARE(user.chips(), QStringList{"7 changes"});
        QCOMPARE(changesOf(user).size(), 7);
        user.press(Qt::Key_Backspace);
        QCOMPARE(changesOf(user).last(), "Longacre, closes 1 vertex");
        user.press(Qt::Key_Escape);
        QVERIFY(user.canvas.hasFocus());
        user.choose("Route");
        user.find<QToolButton>("failureChip")->click();
        QCOMPARE(changesOf(user).size(), 6);

        user.choose("Network");
        user.clickRow("ranking", 0);
        user.clickButton("Bring Them Back");
        QCOMPARE(user.chips(), QStringList{"6 changes"});
    }

    void aLoopStaysOnTheMap() {
        Driver user;
        openRegion(user);
        user.choose("Fail Area");
        user.dragRound(QPolygonF(QRectF(-20, -20, 40, 40))
                           .translated(user.canvas.screenPosition(user.vertex("Fernby"))));
        user.canvas.zoomBy(1.5);
        QPolygonF loop;
        const ui::Overlay overlay = user.canvas.overlay();
        for (const QPointF corner : overlay.loops.at(0).corners)
            loop << user.canvas.viewport().toScreen(corner);
        QVERIFY(
            loop.containsPoint(user.canvas.screenPosition(user.vertex("Fernby")), Qt::WindingFill));
    }

    void aFloodFollowsItsSliderAndOutlivesItsFile() {
        Driver user;
        openRegion(user);
        user.chooseUnder("addChange", "This Example's Flood");
        QCOMPARE(changesOf(user), QStringList{"region-flood over 0, closes 4 edges"});
        QCOMPARE(user.textOf("hazardVerdict"),
                 "A threshold of 0.38 or less cuts off at least half of the traffic.");
        auto* slider = user.find<QSlider>("threshold");
        const std::vector<double> curve =
            static_cast<ui::CurveView*>(user.find<QWidget>("hazardCurve"))->shares();
        slider->setSliderDown(true);
        for (int step = slider->maximum(); step >= 0; step -= 15) {
            slider->setValue(step);
            user.settle();
            const ScenarioImpact& impact = *user.workspace.findings.findings().impact();
            QCOMPARE(impact.figures.cutShare(impact.impact.harm), curve.at(step));
        }
        slider->setSliderDown(false);
        user.enter("thresholdText", "2.5");
        QVERIFY(!user.workspace.findings.findings().impact()->after.empty());
        QCOMPARE(changesOf(user), QStringList{"region-flood over 2.5, closes 1 edge"});
        QCOMPARE(user.canvas.overlay().hazard.above, 2.5);
        const QByteArray html = user.exported("Save a Report", scratch_.path("flood.html"));
        QVERIFY(html.contains("the network with the hazard region-flood over 2.5"));
        QVERIFY(html.contains("On top of the scenario, the new link that would help most"));

        const QString layer =
            scratch_.write("flood.geojson", contentsOf(":/examples/region-flood.geojson"));
        user.clickButton("Clear");
        user.choose("Add a Flood or Other Hazard");
        user.answerFileDialog(layer);
        user.workspace.saver.save(scratch_.path("flooded.graphml"));
        user.settle();
        QVERIFY(QFile::remove(layer));
        user.open(scratch_.path("flooded.graphml"));
        QCOMPARE(changesOf(user), QStringList{"flood over 0, closes 4 edges"});
        QVERIFY(user.textOf("hazardStatus").contains("is gone") && !slider->isVisible());
        QCOMPARE(user.row("outcome", 0).section(" | ", -1), "6 vertices");

        user.workspace.addHazard(fixture("hazards/utm.tif"));
        user.settle();
        QVERIFY(user.textOf("noticeDetails").contains("the layer misses the network"));
    }

    void sitesAreMarkedAndPeopleCounted() {
        Driver user;
        openRegion(user);
        user.click(user.edge("Alderfen", "Dunmere"));
        user.showTab("outcomes", "Access");
        QVERIFY(user.canvas.hint().contains("mark it as a site"));
        user.click(user.vertex("Millhaven"));
        QCOMPARE(user.canvas.overlay().heat->sites, std::vector{user.vertex("Millhaven")});
        user.click(user.vertex("Millhaven"));
        user.chooseUnder("moreSites", "hospital=yes");
        user.enter("within", "46");
        QCOMPARE(user.row("outcome", 0), "Alderfen | people: 18\u2009000 · was 46 km | 102 km");
        QVERIFY2(user.textsIn("outcomeLines").contains("So 18\u2009000 no longer are."),
                 qPrintable(user.textsIn("outcomeLines")));
        QCOMPARE(user.canvas.overlay().heat->vertices[user.vertex("Alderfen")].tone,
                 ui::Heat::Tone::Lost);
        QVERIFY(user.exported("Access, for Every Vertex", scratch_.path("a.csv"))
                    .contains("\nAlderfen,Alderfen,18000,46,102,Highmarket,Dunmere,"));
    }

    void oneClosureHasNoOrderOfRepair() {
        Driver user;
        openRegion(user);
        user.click(user.edge("Coldwell", "Fernby"));
        user.showTab("outcomes", "Reopen first");
        QCOMPARE(user.textsIn("outcomeLines"),
                 "Everything reopens in one step, so there is no order to choose.");
    }

    void everyStudyGoesIntoTheReport() {
        Driver user;
        openRegion(user);
        user.click(user.edge("Coldwell", "Fernby"));
        user.find<QPushButton>("keep")->click();
        user.workspace.edit(ui::edits::setSite({user.vertex("Dunmere")}, true));
        user.workspace.findings.setOption(kWithin, "100");
        user.click(user.edge("Ironside", "Juniper"));
        user.showTab("outcomes", "Access");
        user.showTab("outcomes", "Next failure");
        QVERIFY(user.row("outcome", 0).contains("cuts"));
        user.showTab("outcomes", "Reopen first");
        QVERIFY(user.row("outcome", 0).startsWith("1. Ironside–Juniper"));
        user.chooseUnder("compare", "With Coldwell–Fernby");
        QCOMPARE(user.row("outcome", 0), "Fernby | cut off only in “This scenario” | ");
        QCOMPARE(user.canvas.overlay().heat->vertices[user.vertex("Fernby")].tone,
                 ui::Heat::Tone::Other);

        const QString html =
            QString::fromUtf8(user.exported("Save a Report", scratch_.path("r.html")));
        const QString ofScenario =
            html.section("The sections below are about the intact network", 0, 0);
        for (const char* title : {"Parts that are cut off", "Before and after",
                                  "No longer within 100 km", "Links, on top of the scenario",
                                  "Order of repair", "This scenario beside Coldwell–Fernby"})
            QVERIFY2(ofScenario.contains(QString("<h2>") + title), title);
        QVERIFY(!ofScenario.contains("<h2>Vertices") && html.contains("<h2>Vertices"));
    }

    void aRouteIsProtectedOrItsCutIsShown() {
        Driver user;
        user.openExample("region");
        user.workspace.setEnds(user.vertex("Dunmere"), user.vertex("Ironside"));
        user.settle();
        user.clickButton("Show protection");
        QCOMPARE(user.textsIn("disjointRoutes"),
                 "First: 87 km, by Eastlock.\nSecond: 89 km, by Highmarket.");
        QVERIFY(user.textsIn("protection")
                    .endsWith(
                        "▲ The routes share the duct “river duct”, so they could fail together."));
        QCOMPARE(user.idsOf(user.canvas.overlay().disjointRoutes.at(1)),
                 "Dunmere Highmarket Ironside");
        QVERIFY(user.textOf("assumption").contains("only assumed") &&
                user.textOf("assumption").contains("independently"));

        user.workspace.setEnds(user.vertex("Juniper"), user.vertex("Millhaven"));
        user.enter("pairRate", "0.001");
        QCOMPARE(user.textsIn("protection"),
                 "▲ No two routes are disjoint: every route passes Juniper–Millhaven.");
        QCOMPARE(user.canvas.overlay().bottleneck,
                 std::vector<Failure>{user.edge("Juniper", "Millhaven")});
        QCOMPARE(
            user.textOf("availability"),
            "From Juniper to Millhaven, availability is 94.9%. The downtime a year is 18.6 days.");
        user.clickButton("Hide protection");
        QVERIFY(user.canvas.overlay().disjointRoutes.empty() && user.canvas.overlay().shortest);
    }

    void theMapOpensOnTheFailureOfTheTopCard() {
        Driver user;
        user.openExample("region");
        QVERIFY2(user.textsIn("headlines").contains(user.textOf("effectTitle") + ", "),
                 qPrintable(user.textsIn("headlines")));
    }

    void aNewLinkIsAskedItsCapacity() {
        Driver user;
        user.openExample("region");
        user.find<QPushButton>("suggest")->click();
        user.settle();
        QVERIFY(!user.workspace.findings.shown().suggestions.caption.contains("on top of"));
        user.enter("budget", "120");
        QVERIFY(
            user.workspace.findings.shown().suggestions.caption.startsWith("Build these in order"));
        user.find<QPushButton>("addLink")->click();
        user.find<QInputDialog>()->setTextValue("75");
        user.find<QInputDialog>()->accept();
        user.settle();
        QCOMPARE(user.snapshot().data().attribute(EdgeId{17}, "capacity"), "75");
    }

    void aRoadIsOneRowAndConnectorsAreSetAside() {
        // Zones 1 and 2 hang on a ring, of which 3–5–6–4 is one road, and 3–7–4 the other.
        QByteArray file = "<NUMBER OF ZONES> 2\n<FIRST THRU NODE> 3\n<END OF METADATA>\n";
        for (const QByteArray ends : {"1 8", "8 3", "2 4", "3 5", "5 6", "6 4", "3 7", "7 4"})
            file += ends + " 9 1 1 0.15 4 0 0 1 ;\n" + ends.right(1) + ' ' + ends.left(1) +
                    " 9 1 1 0.15 4 0 0 1 ;\n";
        Driver user;
        user.open(scratch_.write("ring_net.tntp", file));
        const auto* list = user.find<ui::FindingList>("ranking");
        QCOMPARE(list->count(), 2);
        QVERIFY(user.row("ranking", 0).contains("| 2 segments |") &&
                user.row("ranking", 1).contains("| 3 segments |"));
        QVERIFY(user.textOf("rankingCaption").startsWith("2 connectors of zones set aside"));
        QCOMPARE(user.chips(), QStringList{list->rows().front().name});
        user.choose("With the Connectors of Zones");
        QCOMPARE(list->count(), 4);
        user.choose("Each Segment of a Road Alone");
        QCOMPARE(list->count(), 8);
    }
};

BYWAY_TEST(ScenarioTabTest)

} // namespace byway::test

#include "scenario_tab_test.moc"
