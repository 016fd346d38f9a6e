#include "tests/app/program.h"
#include "tests/files.h"
#include "tests/suite.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace byway::test {

class PlanningCommandsTest : public QObject {
    Q_OBJECT

    static QJsonObject firstOf(const QJsonObject& result, const char* list) {
        return result[list].toArray().first().toObject();
    }

private slots:
    void theHierarchyAnswersAsSearchDoes() {
        const QString changes = " --fail-link Coldwell Fernby --fail-vertex Juniper";
        const QString slowed = changes + " --slow-link Alderfen Birchmoor 1.5";
        for (const QString& line :
             {"impact REGION" + slowed, "impact REGION --demands auto" + changes,
              "impact REGION --gravity population" + slowed,
              "query REGION --from Alderfen --to Fernby" + changes,
              "query REGION --from Alderfen --to Fernby" + slowed, QString("advise REGION")}) {
            QJsonObject swept = cli(line + " --json --builder hierarchy").json();
            QJsonObject searched = cli(line + " --json --builder search").json();
            QCOMPARE(swept.take("answered_by"), "hierarchy");
            QCOMPARE(searched.take("answered_by"), "search");
            for (const char* key : {"case", "key_vertices", "priorities", "failures_searched"}) {
                swept.remove(key);
                searched.remove(key);
            }
            QCOMPARE(swept, searched);
        }
        QVERIFY(cli("weak REGION --groups duct --builder hierarchy")
                    .out.contains("Groups are ranked by the hierarchy."));
        const Outcome refused = cli("impact REGION --builder hierarchy --memory 1" + changes);
        QVERIFY(refused.out.contains("answered by search") &&
                refused.error.contains("Search answered in place of the hierarchy"));
    }

    void aBatchLineMayHoldSeveralFailures() {
        const Scratch scratch;
        const QString graph = scratch.write(
            "g.csv", "source,target,length\na,b,1\nb,z,1\na,c,2\nc,z,2\na,d,3\nd,z,3\n");
        const QString batch = scratch.write("q.txt", "a z v b\na z v b e c z\na z e a b v c v d\n");
        for (const QString builder : {"auto", "hierarchy", "search"})
            QCOMPARE(cli("query --builder " + builder, {graph, "--batch", batch}).out,
                     "4\ta\tc\tz\n6\ta\td\tz\ninf\n");
    }

    void theExactRowsOfAnEstimateAreMarked() {
        const QString line = "weak REGION --sample 4 --exact-top 1";
        const QJsonObject estimate = cli(line + " --json").json();
        const QJsonObject top = firstOf(estimate, "vertices");
        QVERIFY(top["exact"] == true && top["answered_by"] == "hierarchy");
        for (const auto& row : cli("weak REGION --json").json()["vertices"].toArray())
            if (row.toObject()["id"] == top["id"])
                QCOMPARE(top["added_distance"], row.toObject()["added_distance"]);
        const QJsonObject last = estimate["vertices"].toArray().last().toObject();
        QVERIFY(last["exact"] == false && last["answered_by"] == "runs");
        const QStringList lines = cli(line).out.split(u'\n');
        QCOMPARE(lines.filter("A row with no ≈ in it is exact").size(), 1);
        QVERIFY(
            !lines.filter(QRegularExpression("^ *" + top["id"].toString())).first().contains(u'≈'));
    }

    void weakRanksByDemand() {
        const QJsonObject ranking =
            cli("weak REGION --demands auto --links --pairs --groups duct --json").json();
        QCOMPARE(firstOf(ranking, "links")["b"], "Millhaven");
        QCOMPARE(firstOf(ranking, "links")["demand_cut"], 12);
        QCOMPARE(firstOf(ranking, "links")["pairs_cut"], 24);
        QCOMPARE(firstOf(ranking, "pairs").value("links"),
                 (QJsonArray{QJsonArray{"Coldwell", "Fernby"}, QJsonArray{"Ironside", "Juniper"}}));
        QCOMPARE(firstOf(ranking, "groups")["name"], "river duct");
        const QJsonObject impact =
            cli("impact REGION --demands auto --json --fail-where", {"duct=river duct"}).json();
        QCOMPARE(impact["added_travel"], firstOf(ranking, "groups")["added_travel"]);
        QCOMPARE(impact["added_travel"], 18828);
    }

    void textCountsAnUndirectedPairOnce() {
        const Outcome plain = cli("weak REGION --links --top 1");
        QVERIFY(plain.out.contains(QRegularExpression("Juniper–Millhaven +12 \\(15.4%\\)")));
        QVERIFY(plain.error.contains("--demands auto"));
        QVERIFY(cli("info REGION").out.contains("not asked for"));
    }

    void aSampleIsMarked() {
        const QJsonObject sample = cli("weak REGION --sample 5 --json").json();
        QCOMPARE(sample["sampled_sources"], 5);
        QVERIFY(firstOf(sample, "vertices").contains("standard_error"));
        QVERIFY(
            cli("weak REGION --sample 5")
                .out.startsWith("These are estimates, from 5 of 13 sources. Each ± is two standard "
                                "errors, and a count of pairs cut with no ≈ is exact."));
    }

    void impactNamesWhatIsCutOff() {
        const QJsonObject impact = cli("impact REGION --fail-link Millhaven Juniper --json").json();
        QCOMPARE(impact["cut_off"], QJsonArray{"Millhaven"});
        QCOMPARE(impact["pairs_cut"], 24);
        QCOMPARE(cli("query REGION --from Fernby --to Millhaven --fail-near 20.8,52.12,1 --json")
                     .json()["distance"],
                 QJsonValue());
        QCOMPARE(cli("impact REGION").status, 2);
    }

    void tripsGoToTheNearestThatIsLeft() {
        const QJsonObject impact = cli("impact REGION --nearest hospital=yes --population "
                                       "population --fail-vertex Dunmere --json")
                                       .json();
        QCOMPARE(impact["demand_cut"], 0);
        QCOMPARE(impact["demand_at_failed"], 64'000);
        QCOMPARE(impact["added_travel"], 2'898'000);
    }

    void loadGivesBothArcsAndAMap() {
        const QJsonObject load = cli("load REGION --demands auto --worst --links --json").json();
        QCOMPARE(load["arcs"].toArray().size(), 34);
        QCOMPARE(load["max_utilisation"], 0.95);
        QCOMPARE(load["worst_utilisation"], 1.55);
        const QJsonObject back =
            cli("load REGION --demands auto --geojson").json()["features"][1].toObject();
        QCOMPARE(back["properties"]["tail"], "Birchmoor");
        QCOMPARE(back["geometry"]["coordinates"],
                 (QJsonArray{QJsonArray{19.62, 52.78}, QJsonArray{19.2, 52.62}}));
        QCOMPARE(cli("weak REGION --geojson").json()["features"][0]["geometry"]["type"], "Point");
    }

    void adviceMatchesACaseWorkedByHand() {
        const Scratch scratch;
        const QString graph =
            scratch.write("g.csv", "source,target,length\nA,B,2\nB,C,2\nC,A,3\nC,D,4\nD,E,1\n");
        const QString table = scratch.write("c.csv", "a,b,length\nB,D,5\nC,E,5\nA,E,8\n");
        QCOMPARE(cli("advise --undirected --csv --candidates", {table, graph})
                     .out.split(u'\n')
                     .mid(1, 3),
                 (QStringList{"A,E,8,false,true,20,2", "C,E,5,false,true,20,0",
                              "B,D,5,false,true,12,30"}));
    }

    void aSampleCountsADeadEndExactly() {
        const Scratch scratch;
        const QString file =
            scratch.write("d.csv", "source,target,length\nA,B,1\nB,C,2\nC,A,3\nC,D,1\n");
        const QJsonObject worst =
            firstOf(cli("weak --undirected --sample 2 --seed 2 --json", {file}).json(), "edges");
        QCOMPARE(worst["pairs_cut"], 6);
        QCOMPARE(worst["cut_standard_error"], 0);
    }

    void aRankingSaysWhoAnswered() {
        const QJsonObject swept = cli("weak REGION --groups duct --json").json();
        const QJsonObject searched = cli("weak REGION --builder search --json").json();
        QCOMPARE(swept["answered_by"], "runs");
        QCOMPARE(firstOf(swept, "groups")["answered_by"], "search");
        QCOMPARE(searched["answered_by"], "search");
        QCOMPARE(firstOf(searched, "edges")["pairs_cut"], firstOf(swept, "edges")["pairs_cut"]);
    }

    void studiesWorkOnTopOfAScenario() {
        const Scratch scratch;
        const QString ring =
            scratch.write("r.csv", "source,target,length\nA,B,1\nB,C,1\nC,D,1\nD,A,1\n");
        const QJsonObject weak =
            cli("weak --undirected --links --json --fail-link A B", {ring}).json();
        QCOMPARE(weak["links"].toArray().size(), 3);
        QCOMPARE(firstOf(weak, "edges")["position"], 2);
        QCOMPARE(firstOf(weak, "edges")["pairs_cut"], 8);

        const QString table = scratch.write("c.csv", "a,b,length\nA,C,1.25\n");
        const QString edited =
            scratch.write("e.csv", "source,target,length\nB,C,1\nC,D,1.5\nD,A,1\n");
        const QJsonObject advice =
            cli("advise --undirected --json --fail-link A B --slow-link C D 1.5 --candidates",
                {table, ring})
                .json();
        QCOMPARE(advice["failures"], 3);
        QCOMPARE(advice["links"],
                 cli("advise --undirected --json --candidates", {table, edited}).json()["links"]);
    }

    void impactHasEveryRow() {
        const QString changes =
            "impact REGION --top 1 --fail-link Millhaven Juniper --slow-link Dunmere Highmarket 3 ";
        const QStringList lines = cli(changes + "--csv").out.split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 14);
        QCOMPARE(lines.filter(QRegularExpression("^Millhaven,Millhaven,false,true,24,0,")).size(),
                 1);
        QMap<QString, int> kinds;
        for (const auto& feature : cli(changes + "--geojson").json()["features"].toArray())
            ++kinds[feature.toObject().value("properties")["kind"].toString()];
        QVERIFY(kinds["vertex"] == 13 && kinds["failed"] == 1 && kinds["slowed"] == 1 &&
                kinds["traffic"] > 4);
    }

    void aBadChangeIsRefused() {
        QCOMPARE(cli("impact REGION --slow-link Dunmere Highmarket 0.5").status, 2);
        QVERIFY(cli("impact REGION --slow-where hospital=yes 2")
                    .error.contains("only edges can be slowed"));
        const QString document = fixture("version-1.graphml");
        QVERIFY(
            cli("weak --scenario Flood", {document}).error.contains("there are: Toll road shut"));
        QCOMPARE(
            cli("query --json --scenario", {"Toll road shut", document}).json()["path"].toArray(),
            (QJsonArray{"b", "c"}));
    }

    void thePublicValuesHold() {
        BYWAY_NEED_SHARED(sharedNetworks());
        for (const char* file :
             {"tntp-sioux-falls/SiouxFalls_net.tntp", "gmns-sioux-falls/link.csv"}) {
            const QJsonObject ranking =
                cli(QString("weak --demands auto --links --json SHARED/") + file).json();
            QCOMPARE(ranking["total_travel"], 3'176'000);
            QCOMPARE(firstOf(ranking, "edges")["added_travel"], 116'700);
            QCOMPARE(firstOf(ranking, "links")["added_travel"], 232'100);
            QCOMPARE(firstOf(ranking, "vertices")["added_travel"], 189'500);
        }
        const QJsonObject anaheim = cli("impact SHARED/tntp-anaheim/Anaheim_net.tntp --weight "
                                        "free_flow_time --demands auto --fail-vertex 400 --json")
                                        .json();
        QCOMPARE(anaheim["demand_cut"], 5920.5);
        QVERIFY(std::abs(anaheim["added_travel"].toDouble() - 7235.9216) < 1e-3);
        QCOMPARE(cli("weak SHARED/sndlib-polska-xml/polska.xml --weight hops --demands auto --json")
                     .json()["total_travel"],
                 21'192);
        const QJsonObject airtel =
            cli("load SHARED/repetita-airtel/Airtel.graph --demands auto --worst --json").json();
        QCOMPARE(airtel["max_utilisation"].toDouble(), 1.6175426666666666);
        QCOMPARE(airtel["worst_utilisation"].toDouble(), 2.1336012);

        const QJsonObject germany = cli("load SHARED/../graphs/json/germany50.json --weight hops "
                                        "--demands auto --both-ways --json")
                                        .json();
        const QJsonObject file =
            QJsonDocument::fromJson(contentsOf(sharedGraphs() + "/json/germany50.json")).object();
        const QJsonArray edges = file[file.contains("edges") ? "edges" : "links"].toArray();
        QCOMPARE(germany["arcs"].toArray().size(), 2 * edges.size());
        for (qsizetype arc = 0; arc < 2 * edges.size(); ++arc)
            QVERIFY(
                std::abs(100 * germany["arcs"][arc]["load"].toDouble() /
                             germany["max_load"].toDouble() -
                         edges[arc / 2][arc % 2 == 0 ? "ecmp_fwd" : "ecmp_bwd"]["org"].toDouble()) <
                0.00501);
    }
};

BYWAY_TEST(PlanningCommandsTest)

} // namespace byway::test

#include "planning_commands_test.moc"
