#include "core/graph/derived_graphs.h"
#include "core/studies/access.h"
#include "core/studies/repair.h"
#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/network/finding_list.h"

#include <QCheckBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

#include <set>

namespace byway::test {

/// Does a planner's jobs in the window, on public networks whose answers are known.
class PlannerJobsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    QJsonArray featuresOf(Driver& user) const {
        return QJsonDocument::fromJson(user.exported(
            "This List as GeoJSON",
            scratch_.path(user.workspace.document.origin().name() + ".geojson")))["features"]
            .toArray();
    }

private slots:
    void initTestCase() { BYWAY_NEED_SHARED(sharedNetworks()); }

    void germanyGetsANewLinkAndAReport() {
        Driver user;
        user.open(sharedGraphs() + "/json/germany50.json");
        QCOMPARE(user.textOf("network"), "50 vertices · 88 links · 662 demands");
        QCOMPARE(user.textsIn("headlines"), "✓ No single failure cuts anything off.");
        QCOMPARE(user.row("ranking", 0), "Darmstadt–Frankfurt |  | +5.6%");
        QCOMPARE(user.textOf("effectTitle"), "Without Darmstadt–Frankfurt");
        QCOMPARE(user.snapshot().data().lengthUnit(), "km");
        user.find<QPushButton>("suggest")->click();
        user.settle();
        const QString best = user.row("suggestions", 0).section(" |", 0, 0).replace("–", " and ");
        user.find<QPushButton>("addLink")->click();
        user.settle();
        QCOMPARE(best, "Dortmund and Duesseldorf");
        QVERIFY(user.textsIn("headlines").contains("0.13% less travel with nothing failed"));
        QCOMPARE(user.row("ranking", 0), "Darmstadt–Frankfurt |  | +5.6%");
        const QString html =
            QString::fromUtf8(user.exported("Save a Report", scratch_.path("g.html")));
        QVERIFY(html.contains("Add Link: " + best) && html.contains("germany50.json"));
    }

    void piedmontLosesAStreetAndThenAnArea() {
        Driver user;
        user.open(sharedGraphs() + "/graphml/osmnx_piedmont.graphml");
        user.find<QLineEdit>("failure")->setFocus();
        user.type("prospect road");
        user.press(Qt::Key_Return);
        QCOMPARE(user.chips(), QStringList{"Prospect Road"});
        QVERIFY(user.textsIn("effect").contains(QRegularExpression("Cut off: .*Harvard Road")));
        user.find<QToolButton>("failureChip")->click();

        const VertexId junction = user.vertex("Prospect Road & Wildwood Avenue");
        user.choose("Fail Area");
        user.dragRound(
            QPolygonF(QRectF(-12, -12, 24, 24)).translated(user.canvas.screenPosition(junction)));
        QVERIFY(FailureSet(user.workspace.document.scenario().failures()).contains(junction));
        QVERIFY(user.textOf("effectTitle").startsWith("Without the area round Prospect Road"));
        QVERIFY(user.textsIn("effect").contains(QRegularExpression("Cut off: .*Harvard Road")));
        for (const ListRow& row : user.find<ui::FindingList>("ranking")->rows())
            QVERIFY2(!row.tip.section(u'\n', 0, 0).contains(QRegularExpression("\\d{6}")),
                     qPrintable(row.tip));
    }

    void airtelNamesItsWorstOverload() {
        Driver user;
        user.open(sharedNetworks() + "/repetita-airtel/Airtel.graph");
        QVERIFY(user.textsIn("headlines").contains("% of its capacity"));
        user.showSubject("Load");
        user.choose("Each Direction Alone");
        QVERIFY2(user.row("ranking", 0).endsWith("| 213.4%"), qPrintable(user.row("ranking", 0)));
    }

    void miamiBeachBreaksUpAndSaysWhoIsCutOff() {
        Driver user;
        user.workspace.loader.open(
            {sharedNetworks() + "/miami-beach/base_graph_hazard_edges.gpkg", {.directed = false}});
        user.settle();
        user.choose("Add a Flood or Other Hazard");
        user.answerFileDialog(sharedNetworks() + "/miami-beach/RP_100.tif");
        QCOMPARE(user.textOf("hazardVerdict"),
                 "A threshold of 1.34 or less cuts off at least a tenth of the pairs, and 1.06 or "
                 "less at least half.");
        user.enter("thresholdText", "1.5");
        QCOMPARE(user.textOf("outcomeFigure"), "1.1%");
        user.find<QCheckBox>("spareBridges")->click();
        user.settle();
        QCOMPARE(user.textOf("outcomeFigure"), "32.5%");
        user.find<QCheckBox>("spareBridges")->click();
        user.settle();
        user.enter("thresholdText", "1.15");
        QCOMPARE(user.textOf("outcomeFigure"), "24.9%");
        QVERIFY(user.textsIn("measures").contains("736\n638") &&
                user.textsIn("measures").contains("2530\n2648"));
        QCOMPARE(user.row("outcome", 0), "around Collins Avenue |  | 8 vertices");
        const QJsonArray parts = featuresOf(user);
        QCOMPARE(parts.size(), 79);
        QCOMPARE(parts[0]["geometry"]["coordinates"].toArray().size(), 8);
    }

    void andorraLosesATunnelAndWithItAccess() {
        Driver user;
        user.open(sharedNetworks() + "/osm-andorra/andorra.osm.pbf");
        user.choose("Scenario");
        user.showTab("outcomes", "Access");
        user.clickButton("Measure by Estimated Travel Time");
        for (const char* hospital : {"@1.5340,42.5115", "@1.5800,42.5345"})
            user.click(user.vertex(hospital));
        user.enter("within", "15");
        user.enter("failure", "dos valires");
        const Findings& findings = user.workspace.findings.findings();
        const Access& access = *findings.resultAs<Access>(accessStudy());
        QCOMPARE(access.sites.size(), 2U);
        QVERIFY(user.textsIn("outcomeLines").contains("The times are estimates"));

        const Search back(reversedGraph(user.snapshot().graph()));
        const auto within = [&](const std::vector<Failure>& failures) {
            std::set<VertexId> near;
            for (const VertexId site : access.sites)
                for (std::uint32_t v = 0;
                     const Distance distance : back.distancesFrom(site, failures))
                    if (const VertexId vertex{v++};
                        distance && user.snapshot().text(*distance).toDouble() <= 15)
                        near.insert(vertex);
            return near.size();
        };
        const std::size_t lost = within({}) - within(findings.given.scenario.failures());
        QVERIFY(lost > 0);
        QCOMPARE(user.find<ui::FindingList>("outcome")->rows().size(), lost);
    }

    void germanyPlansForItsNextFailure() {
        Driver user;
        user.open(sharedGraphs() + "/json/germany50.json");
        user.enter("failure", "Berlin <> Greifswald");
        user.choose("Scenario");
        user.showTab("outcomes", "Next failure");
        QVERIFY2(user.row("outcome", 0).startsWith("Greifswald–Schwerin |  | cuts "),
                 qPrintable(user.row("outcome", 0)));
        user.enter("source", "Hamburg");
        user.enter("target", "Muenchen");
        user.clickButton("Show protection");
        QVERIFY(user.textsIn("protection").contains("the least total length: 1422 km"));
        QVERIFY2(user.textOf("availability")
                     .startsWith("From Hamburg to Muenchen, availability is 99.99999999"),
                 qPrintable(user.textOf("availability")));
    }

    void piedmontReopensTenStreetsInOrder() {
        Driver user;
        user.open(sharedGraphs() + "/graphml/osmnx_piedmont.graphml");
        user.find<QLineEdit>("failure")->setFocus();
        for (const char* street :
             {"Prospect Road", "Wildwood Avenue", "Oakland Avenue", "Highland Avenue",
              "Moraga Avenue", "Grand Avenue", "Magnolia Avenue", "Crocker Avenue", "Hampton Road",
              "Mountain Avenue"}) {
            user.type(street);
            user.press(Qt::Key_Return);
        }
        QCOMPARE(user.chips(), QStringList{"10 changes"});
        user.showTab("outcomes", "Reopen first");
        QVERIFY(user.workspace.findings.findings().resultAs<Repairs>(repairStudy())->plan.isExact);
        QVERIFY(user.row("outcome", 9).startsWith("10. ") &&
                user.row("outcome", 9).endsWith("| nothing"));
        QCOMPARE(user.textsIn("outcomeLines"),
                 "In the best order of repair, Highland Avenue reopens first.");
        QCOMPARE(user.row("outcome", 0), "1. Highland Avenue |  | cuts 38.9%");
    }

    void anaheimExportsItsTenWorstRoads() {
        Driver user;
        user.open(sharedNetworks() + "/tntp-anaheim/Anaheim_net.tntp");
        user.chooseUnder("length", "free_flow_time");
        user.choose("The First 10");
        const QJsonArray roads = featuresOf(user);
        QCOMPARE(roads.size(), 10);
        QCOMPARE(roads[0]["properties"]["demand_cut"].toDouble(), 5920.5);
        QCOMPARE(qRound(roads[0]["geometry"]["coordinates"][0][0][0].toDouble()), -118);
        for (qsizetype i = 1; i < roads.size(); ++i)
            QVERIFY(roads[i]["properties"]["added_travel"] !=
                    roads[i - 1]["properties"]["added_travel"]);
    }

    void sydneyStaysLiveWhileItsRankingFirmsUp() {
        if (BYWAY_INSTRUMENTED)
            QSKIP("The sanitizers would take minutes over a city. NetworkTest runs the same code.");
        Driver user;
        user.workspace.engine.setLimits({}, 100 << 20);
        user.open(sharedNetworks() + "/tntp-sydney/Sydney_net.tntp");
        QVERIFY(user.row("ranking", 0).contains("≈"));
        const double zoom = user.canvas.viewport().zoom;
        user.clickRow("ranking", 1);
        QVERIFY(user.canvas.viewport().zoom > zoom);
        const Failure failed = user.workspace.document.scenario().failures().at(0);
        user.drag({300, 20}, {340, 60});
        user.hover(user.canvas.screenPosition(failed));
        QCOMPARE(user.canvas.overlay().highlight.elements.size(), 1U);
        QVERIFY(!user.workspace.findings.isIdle(false));
    }
};

BYWAY_TEST(PlannerJobsTest)

} // namespace byway::test

#include "planner_jobs_test.moc"
