#include "tests/app/program.h"
#include "tests/files.h"
#include "tests/suite.h"

#include <QJsonArray>

#include <cmath>

namespace byway::test {

/// Tests the commands that study a scenario.
class ScenarioCommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static QString namesIn(const QJsonValue& rows, const char* key = nullptr) {
        QStringList names;
        for (const QJsonValue row : rows.toArray())
            names << (key ? row[key] : row).toVariant().toString();
        return names.join(u' ');
    }

private slots:
    void aFloodClosesWhatIsDeepEnough() {
        const QJsonObject deep =
            cli("impact REGION --json --curve --fail-in FLOOD --above 2.5 --hazard-value depth_m")
                .json();
        QCOMPARE(namesIn(deep["failed_edges"], "head"), "Highmarket");
        QCOMPARE(deep["changes"][0]["name"], "region-flood over 2.5");
        // The river parts six towns from seven.
        QCOMPARE(deep["thresholds"][0]["pairs_cut"], 2 * 6 * 7);
        QCOMPARE(deep["thresholds"].toArray().last()["failed_edges"], 0);
        QCOMPARE(cli("impact REGION --json --fail-in FLOOD").json()["pairs_cut"], 84);
        QCOMPARE(cli("impact REGION --json --fail-in FLOOD --spare", {"duct=river duct"})
                     .json()["pairs_cut"],
                 0);

        const Outcome dry = cli("impact REGION --json --above 9 --fail-in FLOOD");
        QVERIFY(dry.status == 0 && dry.error.contains("closes no edge"));
        QCOMPARE(cli("impact REGION --above 1 --fail-vertex Juniper").status, 2);
        const Outcome missed = cli("impact REGION --fail-in", {fixture("hazards/utm.tif")});
        QVERIFY(missed.status == 1 && missed.error.contains("the layer misses the network"));
    }

    void aDocumentOutlivesItsLayer() {
        const QString layer =
            scratch_.write("flood.geojson",
                           contentsOf(BYWAY_SOURCE_DIR "/resources/examples/region-flood.geojson"));
        const QString saved = scratch_.path("flooded.graphml");
        QCOMPARE(cli("convert REGION", {saved, "--fail-in", layer, "--keep", "Flood"}).status, 0);
        QVERIFY(QFile::remove(layer));
        QCOMPARE(cli("impact --scenario Flood --json", {saved}).json()["pairs_cut"], 84);
        QVERIFY(cli("impact --scenario Flood --curve", {saved})
                    .error.contains("is gone; what it closed stays closed"));
    }

    void accessCountsPeopleUpToTheLimitItself() {
        const QString line =
            scratch_.write("line.csv", "from,to,km\nA,B,1.5\nB,H,2\nH,C,3\nC,D,1\nA,C,9\n");
        const QString people =
            scratch_.write("people.csv", "id,population\nA,10\nB,200\nC,3000\nD,40000\nA,5\n");
        const QStringList given{line,       "--undirected",
                                "--sites",  scratch_.write("sites.csv", "id,beds\nH,4\n"),
                                "--people", people};
        const QJsonObject access =
            cli("access --within 3.5 --fail-link B H --fail-link C D --json", given).json();
        QCOMPARE(access["population"], 43215);
        QCOMPARE(access["within_before"], 3215);
        QCOMPARE(access["within_after"], 3000);
        QCOMPARE(access["cut_off"], 40000);
        QCOMPARE(namesIn(access["vertices"], "before"), "3.5 2 0 3 4");
        QCOMPARE(namesIn(access["vertices"], "after"), "12 13.5 0 3 ");
        QCOMPARE(namesIn(access["vertices"], "site"), "H H H H ");
        QCOMPARE(cli("access --within 3.4999 --json", given).json()["within_after"], 3200);
        QCOMPARE(
            cli("access --within 3500m --slow-link B H 1.01 --json", given).json()["within_after"],
            3200);
        QVERIFY(cli("access --within 15min", given).error.contains("the limit is in min"));
        QCOMPARE(cli("access REGION --sites hospital=yes").status, 2);
    }

    void protectionWarnsOfADuctAndShowsACut() {
        const QJsonObject two = cli("protect REGION --from Dunmere --to Ironside --json").json();
        QCOMPARE(namesIn(two["routes"][0]["path"]), "Dunmere Eastlock Ironside");
        QCOMPARE(namesIn(two["routes"][1]["path"]), "Dunmere Highmarket Ironside");
        QCOMPARE(two["total_length"], 87 + 89);
        QCOMPARE(two["most_routes"], 3);
        QCOMPARE(namesIn(two["shared_groups"], "value"), "river duct");
        QVERIFY(cli("protect REGION --from Dunmere --to Ironside")
                    .out.contains("To separate the ends, 3 links must fail at once."));
        const QJsonObject one =
            cli("protect REGION --from Dunmere --to Millhaven --disjoint vertices --json").json();
        QCOMPARE(one["routes"].toArray().size(), 1);
        QCOMPARE(namesIn(one["cut"]), "Juniper");
        QVERIFY(cli("protect REGION --from Dunmere --to Millhaven")
                    .out.contains("every route passes Juniper–Millhaven."));
        QCOMPARE(cli("protect REGION --from Dunmere --to Ironside --geojson")
                     .json()["features"][1]["geometry"]["type"],
                 "MultiLineString");
        QCOMPARE(cli("protect REGION --from Dunmere").status, 2);
    }

    /// A and C are joined directly, and by way of B.
    void availabilityComesFromAShareARateOrTwoTimes() {
        const QString file =
            scratch_.write("triangle.csv", "from,to,km,down,mtbf_days,mttr_h\nA,B,10,0.1,9,24\nB,C,"
                                           "20,0.2,4,24\nA,C,50,0.5,1,24\n");
        for (const QString way : {"--unavailability down", "--unavailability-per-length 0.01",
                                  "--mtbf mtbf_days --mttr mttr_h"}) {
            const QJsonObject risk =
                cli("risk --undirected --from A --to C --json " + way, {file}).json();
            QCOMPARE(risk["availability"].toObject(),
                     (QJsonObject{{"lower", 0.86}, {"upper", 0.86}}));
            // A and B are apart for 0.06 of the time, and B and C for 0.11.
            QCOMPARE(risk["expected_pairs_cut"]["upper"], 0.62);
            QCOMPARE(namesIn(risk["edges"], "position"), "1 0 2");
        }
        const Outcome text = cli("risk --undirected --from A --to C --unavailability down", {file});
        QVERIFY(text.out.contains("Downtime a year: 51.1 days") &&
                text.out.contains("independently"));
        QVERIFY(
            cli("risk --unavailability-per-length 1", {file}).error.contains("not from 0 to 1"));
        QCOMPARE(cli("risk", {file}).status, 2);
        QVERIFY(cli("risk --unavailability-per-length 0.01",
                    {scratch_.write("tolls.csv", "from,to,cost\nA,B,€2\n")})
                    .out.contains("0.01 for each €."));
    }

    void aRepairCountsTheDemandAtAFailedVertex() {
        const QJsonObject plan =
            cli("repair REGION --demands auto --json --slow-link Dunmere Eastlock 1.25 "
                "--fail-link Coldwell Fernby --fail-vertex Eastlock")
                .json();
        QCOMPARE(plan["is_exact"], true);
        QCOMPARE(plan["steps"][0]["name"], "Eastlock");
        QCOMPARE(plan["start"][0]["demand_cut"], 80);
        const QJsonObject left = cli("impact REGION --demands auto --json --slow-link Dunmere "
                                     "Eastlock 1.25 --fail-link Coldwell Fernby")
                                     .json();
        QCOMPARE(plan["steps"][0]["added_travel"], left["added_travel"]);
        QCOMPARE(plan["steps"][2]["added_travel"], 0);
        const QJsonObject byDuct = cli("repair REGION --json --fail-in FLOOD --by duct").json();
        QCOMPARE(byDuct["steps"].toArray().size(), 3);
        QCOMPARE(byDuct["steps"][0]["name"], "river duct");
    }

    void anAttributeNamedLinkDoesNotHideRepairByLink() {
        const Scratch folder;
        const auto stepsBy = [&](const QByteArray& attribute, const QString& by) {
            const QString path = folder.write("ring.dot", "graph { edge [" + attribute +
                                                              "=x]; a -- b -- c -- d -- a }");
            return cli("repair --json --fail-link a b --fail-link c d --by", {by, path})
                .json()
                .value("steps")
                .toArray()
                .size();
        };
        QCOMPARE(stepsBy("duct", "link"), 2);
        QCOMPARE(stepsBy("link", "link"), 1);
        QCOMPARE(stepsBy("link", "byway.link"), 2);
    }

    void aSampledRiskCallsOnlyItsRankingAnEstimate() {
        const QString told = cli("risk REGION --unavailability-per-length 0.0001 --sample 4").out;
        QVERIFY2(told.contains("The ranking is an estimate, from 4 of ") &&
                     !told.contains("These are estimates"),
                 qPrintable(told));
    }

    void adviceSplitsItsSavingAndKeepsToABudget() {
        const QJsonObject all = cli("advise REGION --rank resilience --json").json();
        double last = qInf();
        for (const QJsonValue link : all["links"].toArray()) {
            QCOMPARE(link["resilience_saved"].toDouble(),
                     link["travel_saved"].toDouble() -
                         all["failures"].toDouble() * link["everyday_saved"].toDouble());
            if (link["cut_saved"] == 0)
                QVERIFY(std::exchange(last, link["resilience_saved"].toDouble()) >= last);
        }
        const QString told = cli("advise REGION --rank resilience").out;
        QVERIFY(told.contains("The saving with nothing failed counts once") &&
                !told.contains("Each figure adds up") &&
                !told.contains("all the travel under them"));
        // Either of the first two mends Millhaven's dead end, after which the other is worth
        // little.
        const QString table = scratch_.write(
            "new.csv", "from,to,km,price\nMillhaven,Ironside,900,4\nMillhaven,Longacre,900,"
                       "5\nDunmere,Glassport,40,6\nFernby,Eastlock,40,99\n");
        const QJsonObject plan =
            cli("advise REGION --cost price --budget 15.5 --json --candidates", {table}).json();
        QCOMPARE(namesIn(plan["chosen"], "b"), "Ironside Glassport Longacre");
        QCOMPARE(plan["spent"], 15);
    }

    void noLengthIsEstimatedFromAPlaceholder() {
        scratch_.write("x_nodes.csv", "id,lon,lat\nA,20,52\nB,21,52\nC,21,53\nX,0,0\nY,0,0\n");
        const QString file =
            scratch_.write("x_edges.csv", "from,to,km\nA,B,70\nB,C,110\nA,X,1\nC,Y,1\n");
        const QJsonValue links = cli("advise --undirected --json", {file}).json().value("links");
        QCOMPARE(namesIn(links, "a") + namesIn(links, "b"), "AC");
        QVERIFY(cli("advise --undirected",
                    {file, "--candidates", scratch_.write("xy.csv", "from,to\nX,Y\n")})
                    .error.contains("no coordinates to estimate a length from"));
    }

    void twoScenariosAndTwoDesignsAreCompared() {
        const QString saved = scratch_.path("two.graphml");
        cli("convert REGION --fail-link Juniper Millhaven --keep Spur", {saved});
        const QJsonObject scenarios =
            cli("compare --fail-link Coldwell Fernby --with Spur --json", {saved}).json();
        QCOMPARE(namesIn(scenarios["differences"], "name"),
                 "Millhaven Coldwell–Fernby Juniper–Millhaven");
        QCOMPARE(namesIn(scenarios["differences"], "better"), "here there here");
        QCOMPARE(scenarios["measures"][4].toObject(),
                 (QJsonObject{{"measure", "pairs_cut"}, {"here", 0}, {"there", 24}}));

        const QJsonObject designs =
            cli("compare --undirected --fail-link B C --json",
                {scratch_.write("now.csv", "from,to,km\nA,B,1\nB,C,1\n"), "--with-design",
                 scratch_.write("new.csv", "from,to,km\nC,A,5\nC,B,1\nB,A,1\n")})
                .json();
        QCOMPARE(namesIn(designs["differences"], "name"), "C A–C");
        QCOMPARE(namesIn(designs["measures"], "here"), "2 2 1 1 4 0");
        QCOMPARE(namesIn(designs["measures"], "there"), "3 6 4 0 0 16");
    }

    void miamiBeachFloodsAsItsAuthorsFound_data() {
        QTest::addColumn<QString>("hazard");
        QTest::addColumn<int>("failed");
        QTest::addColumn<int>("cut");
        QTest::addColumn<double>("added");
        QTest::newRow("all") << "RP_100.tif" << 1131 << 540'880 << 0.0;
        QTest::newRow("deep") << "RP_100.tif --above 1.5" << 46 << 176'004 << 57'230'105.0;
        QTest::newRow("bridges") << "RP_100.tif --above 1.5 --spare bridge=yes" << 22 << 5868
                                 << 17'648'647.0;
        QTest::newRow("picture") << "RP_100.tif --above 1.15 --spare bridge=yes" << 178 << 134'442
                                 << 48'092'347.0;
        QTest::newRow("often") << "RP_20.tif --above 1" << 124 << 276'550 << 22'796'197.0;
    }

    void miamiBeachFloodsAsItsAuthorsFound() {
        BYWAY_NEED_SHARED(sharedNetworks());
        QFETCH(QString, hazard);
        QFETCH(int, failed);
        QFETCH(int, cut);
        QFETCH(double, added);
        const QJsonObject impact = cli("impact SHARED/miami-beach/base_graph_hazard_edges.gpkg "
                                       "--undirected --weight length "
                                       "--json --fail-in SHARED/miami-beach/" +
                                       hazard)
                                       .json();
        QCOMPARE(impact["failed_edges"].toArray().size(), failed);
        QCOMPARE(impact["pairs_cut"], cut);
        QVERIFY(std::abs(impact["added_distance"].toDouble() - added) <= 1e-5 * added);
    }

    void anaheimListsRoadsAndNoStubs() {
        BYWAY_NEED_SHARED(sharedNetworks());
        const QJsonArray roads = cli("weak SHARED/tntp-anaheim/Anaheim_net.tntp --demands auto "
                                     "--roads --top 10 --geojson")
                                     .json()["features"]
                                     .toArray();
        QCOMPARE(roads.size(), 10);
        for (int rank = 1; const QJsonValue road : roads) {
            QCOMPARE(road["properties"]["rank"], rank++);
            QCOMPARE(road["geometry"]["coordinates"].toArray().size(),
                     road["properties"]["segments"].toInt());
            // The first 38 nodes are the zones.
            for (const QJsonValue end : road["properties"]["road"].toArray())
                QVERIFY(end.toString().toInt() > 38);
        }
    }
};

BYWAY_TEST(ScenarioCommandsTest)

} // namespace byway::test

#include "scenario_commands_test.moc"
