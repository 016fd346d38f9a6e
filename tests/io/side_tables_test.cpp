#include "core/model/capacities.h"
#include "core/model/demand_models.h"
#include "core/model/failure_sets.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

class SideTablesTest : public QObject {
    Q_OBJECT

    GraphData with(const QByteArray& edges, io::ReadOptions options,
                   QString io::ReadOptions::* side, const QByteArray& table) const {
        options.*side = scratch_.write("side.csv", table);
        return io::importFile(scratch_.write("g.csv", edges), options).snapshot.data();
    }

    /// Returns the capacities of the first two edges in the unit of the demands, and any warning.
    QString capacities(const QByteArray& edges, const QByteArray& demands,
                       const io::ReadOptions& options = {}) const {
        const GraphData imported = with(edges, options, &io::ReadOptions::demands, demands);
        const GraphData saved =
            io::importBytes(io::encodeGraph(imported, "a.graphml"), "a.graphml").snapshot.data();
        const Capacities found = capacitiesOf(saved, {}, saved.demands.unit);
        return (QStringList{realText(*found.amounts.real(0)), realText(*found.amounts.real(1))} +
                found.warnings)
            .join(u' ');
    }

    Scratch scratch_;

private slots:
    void populationsAreReadAsEdgesAre() {
        for (const char* table :
             {"Census;2021\nid;people;area\na;18.000;1,5\nb;900;2\nSumme;18.900;3,5",
              "id,people\n-,persons\na,\"18,000\"\nb,900\nGrand Total,\"18,900\"\nSource: the "
              "census office",
              "| id | people |\n|---|---|\n| a | 18 000 |\n| b | 900 |"}) {
            const GraphData data = with("from,to\na,b", {}, &io::ReadOptions::nodes, table);
            QCOMPARE(data.vertices.size(), 2);
            QCOMPARE(gravityDemands(data, "people").gravity->totalMass, 18'900);
        }
        QCOMPARE(with("from,to\na,Total", {}, &io::ReadOptions::nodes, "id,people\na,1\nTotal,2")
                     .attribute(VertexId{1}, "people"),
                 "2");
    }

    void whatMayBeCountedWronglyIsSaid() {
        const auto said = [&](QString io::ReadOptions::* side, const QByteArray& table) {
            io::ReadOptions options{.directed = true};
            options.*side = scratch_.write("side.csv", table);
            QStringList warnings;
            const QString error = errorOf([&] {
                warnings = io::importFile(scratch_.write("g.csv", "from,to\na,b"), options)
                               .messages.allWarnings();
            });
            return error + warnings.join(u' ');
        };
        QVERIFY(said(&io::ReadOptions::nodes, "id,people\na,18.000\nb,950")
                    .contains("--decimal comma"));
        QCOMPARE(said(&io::ReadOptions::nodes, "id,share\na,18.000\nb,2.125"), "");
        QVERIFY(said(&io::ReadOptions::nodes, "id,people\na,1\nb,2\nEngland,3")
                    .contains("as their total"));
        QVERIFY(said(&io::ReadOptions::nodes, "id,people\nA,1\nB,2")
                    .contains("“A” where they have “a”"));
        QVERIFY(
            said(&io::ReadOptions::demands, "from,to,trips\nA,b,1").contains("“A” (it has “a”)"));
        QVERIFY(said(&io::ReadOptions::demands, "from,to,mode,trips\na,b,car,1\na,b,All,1")
                    .contains("--drop-where mode=All"));
        QVERIFY(said(&io::ReadOptions::demands, "from,to,trips (thousands)\na,b,1")
                    .contains("not multiplied"));
        QVERIFY(
            capacities("from,to,capacity (t/year)\na,b,1\nb,c,2", "from,to,volume\na,b,5 kt/year")
                .contains("do not convert"));
    }

    void severalYearsAreAQuestion() {
        const QByteArray table = "id,year,people\na,2020,1\na,2030,2\nb,2030,3";
        QVERIFY(errorOf([&] {
                    with("from,to\na,b\nb,c", {}, &io::ReadOptions::nodes, table);
                }).contains("--keep-where year=2030"));
        const GraphData data = with("from,to\na,b\nb,c", {.keepWhere = {{"year", "2030"}}},
                                    &io::ReadOptions::nodes, table);
        QCOMPARE(data.vertices.size(), 3);
        QCOMPARE(gravityDemands(data, "people").gravity->totalMass, 5);
    }

    void demandsPassOverTitlesUnitsAndTotals() {
        const DemandList demands =
            with("from,to\na,b", {}, &io::ReadOptions::demands,
                 "Traffic,May\nfrom,to,volume\n,,Mbps\na,b,5\nb,a,2 Gbps\nTotal,Total,2005")
                .demands;
        QCOMPARE(demands.unit, "Mbps");
        QCOMPARE(demands.entries.size(), 2);
        QCOMPARE(demands.scale.format(demands.entries[1].volume), "2000");
    }

    void capacitiesComeInTheUnitOfTheDemands() {
        QCOMPARE(capacities("from,to,capacity\na,b,1 Gbps\nb,c,100Mbit/s", "from,to,kbps\na,b,5"),
                 "1000000 100000");
        QCOMPARE(capacities("from,to,Capacity (GW)\na,b,1\nb,c,0.5", "from,to,demand_MW\na,b,5"),
                 "1000 500");
        QCOMPARE(capacities("from,to,capacity_per_lane,lanes\na,b,900,2\nb,c,800,3", "a,b,5"),
                 "1800 2400");
        QCOMPARE(capacities("from,to,capacity,lanes\na,b,900,2\nb,c,800,3", "a,b,5",
                            {.isCapacityPerLane = true}),
                 "1800 2400");
        const QByteArray gmns = "from_node_id,to_node_id,capacity,lanes\na,b,900,2\nb,c,800,3";
        QCOMPARE(capacities(gmns, "a,b,5", {.isCapacityPerLane = false}), "900 800");
        QVERIFY(capacities(gmns, "from,to,trips_per_day\na,b,5")
                    .startsWith("1800 2400 The capacities are in veh/h and the demands in veh/day, "
                                "which do not convert."));
        QVERIFY(errorOf([&] {
                    capacities("from,to,capacity\na,b,1 Gbps\nb,c,9 Mbps\nc,a,7", "a,b,5");
                }).contains("has no unit"));
    }

    void groupsIgnoreCaseAndMissingNames() {
        const GraphData data =
            importTyped(
                "from,to,line,name,duct\na,b,1,nan,North\nb,c,1,High St,north\nc,a,2,nan,South",
                "a.csv")
                .snapshot.data();
        QVERIFY(groupAttributes(data).contains("line"));
        QCOMPARE(data.name(EdgeId{0}), "");
        QCOMPARE(groupsBy(data, "name").size(), 1U);
        QCOMPARE(groupsBy(data, "duct").at("North").size(), 2U);
    }

    void aLongerNameIsNotTheNodeFile() {
        scratch_.write("town_Node-Conversion.txt", "1 7 7\n2 8 8");
        scratch_.write("town_node.tntp", "1 3 4 ;\n2 5 6 ;");
        QCOMPARE(io::importFile(scratch_.write("town_net.tntp", "<NUMBER OF NODES> 2\n1 2 9 5 1 ;"))
                     .snapshot.data()
                     .attribute(VertexId{0}, "x"),
                 "3");
    }
};

BYWAY_TEST(SideTablesTest)

} // namespace byway::test

#include "side_tables_test.moc"
