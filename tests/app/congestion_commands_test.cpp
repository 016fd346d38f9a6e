#include "tests/app/program.h"
#include "tests/suite.h"

namespace byway::test {

class CongestionCommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static Outcome onBraess(const QString& line) {
        return cli(line + " --demands auto",
                   {BYWAY_SOURCE_DIR "/resources/examples/braess.graphml"});
    }

    /// Sends 30 from A to B over a table of edges.
    Outcome onTable(const QString& line, const QByteArray& table) {
        return cli(line, {scratch_.write("roads.csv", table), "--demands",
                          scratch_.write("trips.csv", "from,to,volume\nA,B,30\n")});
    }

    static bool isNear(const QJsonValue& found, double truth, double share = 1e-5) {
        return found.isDouble() && std::abs(found.toDouble() - truth) <= share * std::abs(truth);
    }

    static void checkSays(const Outcome& outcome, const QString& words) {
        const QString said = (outcome.out + outcome.error).simplified();
        QVERIFY2(said.contains(words), qPrintable(said));
    }

private slots:
    void closingTheShortcutSavesTravel() {
        const QString command = "impact --congestion --fail-edge Mill Quay";
        const QJsonObject json = onBraess(command + " --json").json();
        QVERIFY(isNear(json["total_travel"], 52 * 3000));
        QVERIFY(isNear(json["added_travel"], -7 * 3000));
        QVERIFY(isNear(json["objective"], 2 * 15 * 3000 + 2 * 3000));
        QVERIFY(json["gap"].isDouble() && json["gap"].toDouble() <= 1e-6);
        QCOMPARE(json["answered_by"], "equilibrium");
        QCOMPARE(json["demand_faster"], 3000);
        const Outcome text = onBraess(command);
        checkSays(text, "settled to a gap of");
        QVERIFY2(!text.out.contains("+-") && !text.out.contains("+−"), qPrintable(text.out));
        checkSays(onBraess("weak --congestion"), "Shortcut (Mill–Quay) 0 −21 000 (−13.5%)");
    }

    void fixedLengthsStayTheDefault() {
        const QJsonObject json = onBraess("impact --json --fail-edge Mill Quay").json();
        QCOMPARE(json["total_travel"], 12 * 3000);
        QCOMPARE(json["added_travel"], 23 * 3000);
        QVERIFY(!json.contains("gap"));
    }

    void aClosureOfAnEmptyRoadIsNoChange() {
        const QString command = "impact --congestion --fail-edge Home Quay";
        QCOMPARE(onBraess(command + " --json").json()["added_travel"], 0);
        checkSays(onBraess(command), "no change");
    }

    void demandThatIsCutOffIsToldApart() {
        const QJsonObject json =
            onBraess("impact --congestion --json --fail-vertex Mill --fail-vertex Quay").json();
        QCOMPARE(json["demand_cut"], 3000);
        QCOMPARE(json["added_travel"], 0);
    }

    void changesScaleTheTimeOrTheCapacity_data() {
        QTest::addColumn<double>("time");
        QTest::newRow("") << 10 * (1 + 0.15 * 16);
        QTest::newRow("--slow-link A B 1.5") << 15 * (1 + 0.15 * 16);
        QTest::newRow("--capacity-link A B 0.5") << 10 * (1 + 0.15 * 256);
        QTest::newRow("--capacity-where road=M1 2") << 10 * 1.15;
    }

    void changesScaleTheTimeOrTheCapacity() {
        QFETCH(double, time);
        const Outcome outcome =
            onTable(QString("load --congestion --json ") + QTest::currentDataTag(),
                    "from,to,minutes,capacity,road\nA,B,10,15,M1\n");
        QVERIFY2(isNear(outcome.json()["total_travel"], 30 * time), qPrintable(outcome.error));
    }

    void columnsCanBeNamed() {
        const QByteArray table = "from,to,km,empty,flow,k,p\nA,B,1,10,15,0.5,2\n";
        const QString command =
            "load --congestion --weight km --free-flow-time empty --capacity flow";
        QVERIFY(isNear(
            onTable(command + " --bpr-b k --bpr-power p --json", table).json()["total_travel"],
            30 * 10 * (1 + 0.5 * 4)));
        checkSays(onTable(command, table), "gives no b, so it is 0.15");
        checkSays(onTable(command, table), "gives no power, so it is 4");
    }

    void freeFlowTimesAreFoundByOrdinaryNames_data() {
        QTest::addColumn<QByteArray>("values");
        QTest::newRow("distance_km,travel_time_min") << QByteArray("7,10");
        QTest::newRow("length_km,speed_kmh") << QByteArray("15,90");
        QTest::newRow("length_m,free_speed (km/h)") << QByteArray("5000,30");
        QTest::newRow("distance_miles,speed_mph") << QByteArray("10,60");
        QTest::newRow("length,FFT") << QByteArray("7,10");
    }

    void freeFlowTimesAreFoundByOrdinaryNames() {
        QFETCH(QByteArray, values);
        const Outcome outcome =
            onTable("load --congestion --json", QByteArray("from,to,capacity,") +
                                                    QTest::currentDataTag() + "\nA,B,30," + values);
        QVERIFY2(isNear(outcome.json()["total_travel"], 30 * 10 * 1.15), qPrintable(outcome.error));
    }

    void anEdgeWithNoCapacityIsNamed() {
        const Outcome outcome =
            onTable("load --congestion", "from,to,minutes,capacity\nA,B,1,9\nB,C,1,0\nC,A,1,\n");
        QVERIFY(outcome.status != 0);
        checkSays(outcome, "2 edges have a missing or zero “capacity”: B→C, C→A");
    }

    void anOverloadByFixedLengthsCarriesANote() {
        const QByteArray table = "from,to,minutes,capacity\nA,B,10,15\n";
        const QString note = "by fixed lengths, where nobody avoids a full road";
        checkSays(onTable("load", table), note);
        QVERIFY(!onTable("load --congestion", table).out.simplified().contains(note));
    }

    void stoppingEarlyKeepsRoughFigures() {
        const QByteArray table =
            "from,to,minutes,capacity\nA,B,10,5\nA,C,6,7\nC,B,6,4\nA,D,7,9\nD,B,7,6\nC,D,1,3\n";
        const QString command = "load --congestion --iterations 1 --gap 1e-13";
        const QJsonObject json = onTable(command + " --json", table).json();
        QVERIFY(json["rough"] == true && json["gap"].toDouble() > 1e-13);
        checkSays(onTable(command, table), "These figures are rough");
    }

    void aWideErrorIsSaidBesideNoChange() {
        BYWAY_NEED_SHARED(sharedNetworks());
        const QString command = "impact SHARED/tntp-sioux-falls/SiouxFalls_net.tntp --demands auto "
                                "--congestion --gap 0.1 --fail-link 23 24 --before-after";
        checkSays(cli(command), "no change (±");
        const QJsonObject json = cli(command + " --json").json();
        QVERIFY(isNear(json["measures"][2]["before"],
                       json["total_travel"].toDouble() / json["total_demand"].toDouble()));
    }

    void aPartialRankingSaysHowManyWereTried() {
        const QJsonObject json = onBraess("weak --congestion --tries 2 --json").json();
        QCOMPARE(json["links_tried"], 2);
        QCOMPARE(json["links_untried"], 3);
        checkSays(onBraess("weak --congestion --tries 2"), "2 of 5 links");
    }

    void aCapacityChangeIsSavedWithItsScenario() {
        const QString path = scratch_.path("kept.graphml");
        const QString change = "--capacity-link Home Mill 0.5";
        QCOMPARE(cli("convert --keep Works " + change,
                     {BYWAY_SOURCE_DIR "/resources/examples/braess.graphml", path})
                     .status,
                 0);
        const QJsonValue added =
            onBraess("impact --congestion --json " + change).json()["added_travel"];
        QVERIFY(added.toDouble() > 0);
        QCOMPARE(cli("impact --congestion --json --demands auto --scenario Works", {path})
                     .json()["added_travel"],
                 added);
    }

    void badOptionsAreRefused_data() {
        QTest::addColumn<QString>("complaint");
        QTest::newRow("load --congestion --gap 0") << "--gap takes a number";
        QTest::newRow("load --congestion --gap some") << "--gap takes a number";
        QTest::newRow("load --gap 1e-4") << "--congestion";
        QTest::newRow("weak --congestion --sample 2") << "takes no sample";
        QTest::newRow("weak --congestion --pairs") << "--congestion";
        QTest::newRow("impact --capacity-link Home Mill 0") << "above 0";
    }

    void badOptionsAreRefused() {
        QFETCH(QString, complaint);
        const Outcome outcome = onBraess(QTest::currentDataTag());
        QVERIFY(outcome.status != 0);
        checkSays(outcome, complaint);
    }

    void siouxFallsIsRankedAsPublishedOnAnyThreads() {
        BYWAY_NEED_SHARED(sharedNetworks());
        const QString command = "weak SHARED/tntp-sioux-falls/SiouxFalls_net.tntp --demands auto "
                                "--congestion --links --json --threads ";
        const Outcome outcome = cli(command + "1");
        const QJsonArray links = outcome.json()["links"].toArray();
        QVERIFY(isNear(links[0]["added_travel"], 13'552'368.09 - 7'480'225.34, 1e-4));
        QVERIFY(isNear(links[1]["added_travel"], 11'848'519.59 - 7'480'225.34, 1e-4));
        QCOMPARE(cli(command + "3").out, outcome.out);
    }
};

BYWAY_TEST(CongestionCommandsTest)

} // namespace byway::test

#include "congestion_commands_test.moc"
