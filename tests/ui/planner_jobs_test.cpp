#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/network/finding_list.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace byway::test {

/// Does a planner's jobs in the window, on public networks whose answers are known.
class PlannerJobsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void initTestCase() { BYWAY_NEED_SHARED(sharedNetworks()); }

    void germanyGetsANewLinkAndAReport() {
        Driver user;
        user.open(sharedGraphs() + "/json/germany50.json");
        QCOMPARE(user.textOf("network"), "50 vertices · 88 links · 662 demands");
        QCOMPARE(user.textsIn("headlines"), "✓ No single failure cuts anything off.");
        QCOMPARE(user.row("ranking", 0), "Darmstadt–Frankfurt |  | +5.6%");
        QCOMPARE(user.find<QPushButton>("hardestHit")->text(), "Frankfurt to Mannheim");
        QCOMPARE(user.snapshot().data().lengthUnit(), "km");
        user.find<QPushButton>("suggest")->click();
        user.settle();
        const QString best = user.row("suggestions", 0).section(" |", 0, 0).replace("–", " and ");
        user.find<QPushButton>("addLink")->click();
        user.settle();
        QVERIFY(user.textsIn("headlines").contains("1.6% less travel with nothing failed"));
        QCOMPARE(user.row("ranking", 0), "Darmstadt–Frankfurt | before the edits: +5.6% | +5.9%");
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

    void anaheimExportsItsTenWorstRoads() {
        Driver user;
        user.open(sharedNetworks() + "/tntp-anaheim/Anaheim_net.tntp");
        user.choose("The First 10");
        user.choose("This List as GeoJSON");
        QVERIFY(user.textOf("noticeDetails").contains("another file"));
        user.choose("Take Coordinates from a File");
        user.answerFileDialog(sharedNetworks() + "/geojson-anaheim/anaheim.geojson");
        const QJsonArray features = QJsonDocument::fromJson(user.exported(
            "This List as GeoJSON", scratch_.path("a.geojson")))["features"]
                                        .toArray();
        QCOMPARE(features.size(), 10);
        QCOMPARE(features[0]["properties"]["demand_cut"].toDouble(), 13602.2);
        QCOMPARE(qRound(features[0]["geometry"]["coordinates"][0][0].toDouble()), -118);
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
