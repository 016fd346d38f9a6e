#include "core/io/batch.h"
#include "core/io/request.h"
#include "core/io/save.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

class ConventionsTest : public QObject {
    Q_OBJECT

    static void row(const char* name, QString text, const QString& expected) {
        QTest::newRow(name) << text.replace(u'`', QChar(0x22)) << expected;
        addFuzzerSeed(text, "a.csv");
    }

    static void addColumns() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
    }

    static Snapshot read(const QString& text, const io::ReadOptions& options = {}) {
        return io::importText(text, "a.csv", options).snapshot;
    }

    /// In each of these, something looks like what it is not.
    static void addLookalikeRows() {
        row("psql with an empty first cell",
            " name | source | target | cost | lanes\n---+---+---+---+---\n  | 1 | 2 | 10 | 2\n x | "
            "2 | 3 | 20 | 2\n(2 rows)\nTime: 0.4 ms",
            "1>2 10, 2>3 20");
        row("Markdown among prose",
            "Table: Roads\n\n|from|to|km|\n|-|-|-:|\n|**a**|b|1|\n|a|c|2|\n\nSee survey",
            "a>b 1, a>c 2");
        row("the data's source", "from_node,to_node,length,source\n1,2,10,7", "1>2 10");
        row("a period", "bus0,bus1,length,start,end\na,b,10,2020,2050", "a>b 10");
        row("ids and names", "from_id,to_name,from_name,to_id\n1,b,a,2", "1>2 1");
        row("a title as wide as a matrix",
            "Report,,,,\nid,source,target,cost,lanes\n1,1,2,4,6\n2,2,3,5,1\n3,3,1,2,1",
            "1>2 4, 2>3 5, 3>1 2");
        row("floating point", "from,to\n1,1e+05\n100000,3.00\n3,1",
            "1>100000 1, 100000>3 1, 3>1 1");
        row("sums, a note and a second header",
            "from,to,km,lanes\na,b,1,1\nfrom,to,km,lanes\nb,c,2,1\n,,3,2\nSource: survey,,,",
            "a>b 1, b>c 2");
        row("R with no quotes", "from,to,km\n1,a,b,10\n2,b,c,20", "a>b 10, b>c 20");
        row("Gephi's ones", "Source,Target,Weight,Distance (km)\na,b,1,7", "a>b 7");
        row("a rate", "from,to,cost/km,km\na,b,3,7", "a>b 7");
        row("degrees", "source,target,length,length_m,cost\na,b,0.0001,10,0.0001", "a>b 10");
        row("a time with its unit", "from,to,time\na,b,10 min", "a>b 10");
        row("a reverse with no twin", "from,to,length,reverse_cost\na,b,1,2", "a>b 1, b>a 2");
        row("unfilled costs", "from,to,km,cost,reverse_cost,oneway\na,b,1,0,0,yes", "a>b 1");
        row("Geofabrik", "from,to,fclass,oneway\na,b,x,F\nb,c,x,T", "a>b 1, c>b 1");
        row("a typed heading", "from,to,oneway:boolean\na,b,false", "a-b 1");
        row("two columns that agree", "from,to,oneway,direction\na,b,-1,backward", "b>a 1");
        row("a split length with a comma",
            "WKT;length\nLINESTRING (0 0,100 0,200 0);10,5\nLINESTRING (100 0,100 400);3,5",
            "1-2 5.25, 2-3 5.25, 2-4 3.5");
        row("vis.js", "{`edges`: [{`from`: 1, `to`: 2, `arrows`: `from`}, {`from`: 2, `to`: 3}]}",
            "2>1 1, 2-3 1");
        row("yEd's GML",
            "graph [ directed 1 edge [ source 1 target 2 graphics [ targetArrow `standard` ] ] "
            "edge [ source 2 target 3 ] ]",
            "1>2 1, 2-3 1");
        row("a blank in TNTP",
            "<NUMBER OF NODES> 2\n~\tinit_node\tterm_node\tcapacity\tlength\t;\n\t1\t2\t\t4\t;",
            "1>2 4");
    }

private slots:
    void reads_data() {
        addColumns();
        addLookalikeRows();
        row("pgRouting",
            "id,source,target,cost,reverse_cost\n1,a,b,2,2\n2,b,c,3,4\n3,c,d,-1,5\n4,d,a,-1,-1",
            "a-b 2, b>c 3, d>c 5, c>b 4");
        row("closed by cost, measured by length",
            "source,target,length,cost,rcost\na,b,7,-1,1\nb,c,8,1,1", "b>a 7, b-c 8");
        row("AB and BA", "from,to,AB_Length,BA_Length\na,b,1,2", "a>b 1, b>a 2");
        row("OSMnx", "u,v,osmid,oneway,length\n1,2,7,False,5\n2,1,7,False,5\n2,3,8,True,4",
            "1>2 5, 2>1 5, 2>3 4");
        row("one pair listed", "from,to,oneway,length\na,b,no,5\nb,a,no,5\nb,c,no,2\nc,d,,3",
            "a>b 5, b>a 5, b-c 2, c-d 3");
        row("dir_flag", "from_node_id,to_node_id,dir_flag,length\n1,2,-1,5\n2,3,0,6",
            "1>2 5, 2>3 6");
        row("bidirectional", "from,to,cost,Is Bidirectional\na,b,1,TRUE\nb,c,2,0", "a-b 1, b>c 2");
        row("ArcGIS", "from,to,cost,ONEWAY\na,b,1,FT\nb,c,2,TF\nc,d,3,N\nd,e,4,",
            "a>b 1, c>b 2, d-e 4");
        row("psql booleans", "from,to,cost,oneway\na,b,1,t\nb,c,2,f", "a>b 1, b-c 2");
        row("direction words", "from;to;cost;Direction\na;b;1;Both\nb;c;2;one-way\nc;d;3;reverse",
            "a-b 1, b>c 2, d>c 3");
        row("German type", "Source,Target,Type\na,b,Ungerichtet\nb,c,Gerichtet", "a-b 1, b>c 1");
        row("a type of road", "Source,Target,Type\na,b,rail", "a>b 1");
        row("a double negative", "# it is not an undirected graph\na b\nb c", "a>b 1, b>c 1");
        row("a prefix", "from,to,max_weight,roadLength\na,b,40,3", "a>b 3");
        row("Neo4j", ":START_ID,:END_ID,distance:float\na,b,3", "a>b 3");
        row("a time", "from,to,lanes,Travel time (min)\na,b,2,7", "a>b 7");
        row("euros with commas", "from;to;cost\na;b;1,50 €\nb;c;1.200,25 €",
            "a>b 1.5, b>c 1200.25");
        row("a blank cost", "from,to,cost,miles\na,b,,3", "a>b 3");
        row("From Bus", "Line,From Bus,To Bus,Length\n1,7,8,3", "7>8 3");
        row("station1", "line,station2,station1,length\n1,8,7,3", "7>8 3");
        row("ten letters", "FID,from_node_,to_node_id,Shape_Leng\n0,7,8,3", "7>8 3");
        row("pandas", ",Here,There,length\n0,1,2,3\n1,2,3,4\n2,3,4,5\n3,4,5,6\n4,5,6,7",
            "1>2 3, 2>3 4, 3>4 5, 4>5 6, 5>6 7");
        row("MySQL",
            "+------+----+------+\n| from | to | cost |\n+------+----+------+\n| a    | b  |    4 "
            "|\n+------+----+------+\n1 row in set (0.00 sec)",
            "a>b 4");
        row("totals and units", "From,To,Length\n-,-,(km)\na,b,4\nSubtotal,,4\nb,c,5\n,,9",
            "a>b 4, b>c 5");
        row("a header of words", "Person,Friend\nann,bob\nbob,cy", "ann>bob 1, bob>cy 1");
        row("ids that stay apart", "from,to\n1.1,1.10\n007,7\n2.0,2",
            "1.1>1.10 1, 007>7 1, 2.0>2 1");
        row("lines with no ends",
            "name,WKT\nx,`LINESTRING (0 0,300 0,300 400)`\ny,`LINESTRING (300 0,800 0)`",
            "1-2 300, 2-3 400, 2-4 500");
    }

    void reads() {
        QFETCH(QString, text);
        const Snapshot snapshot = read(text);
        QTEST(edgesOf(snapshot), "expected");
        // No guess is made again about a saved document.
        for (const char* name : {"a.graphml", "a.csv", "a.dot", "a.json"})
            QVERIFY2(
                io::importBytes(io::encodeGraph(snapshot.data(), name), name).snapshot.data() ==
                    snapshot.data(),
                name);
    }

    void asks_data() {
        addColumns();
        row("a direction word", "from,to,cost,direction\na,b,1,north", "--undirected");
        row("a type among directions", "Source,Target,Type\na,b,Directed\nb,c,sometimes",
            "--directed");
        row("units", "from,to,length\na,b,1 km\nb,c,2 mi", "--unit km");
        row("units of two kinds", "from,to,cost\na,b,1 km\nb,c,2 min", "--weight hops");
        row("a column of units", "from,to,length,unit\na,b,1,km\nb,c,500,m", "--unit km");
        row("one unit among bare numbers", "from,to,length\na,b,1\nb,c,2\nc,d,500 m", "--unit m");
        row("oneway against a cost", "from,to,cost,reverse_cost,oneway\na,b,1,1,yes",
            "--no-guess direction");
        row("a missing end", "from,to\n1,NaN\nNaN,2", "--no-guess ids");
        row("words for lengths", "from,to,length_km\na,b,1\nb,c,tbd\nc,d,tbd", "“tbd”");
        row("a flag to paste", "from,to,cost,no of lanes\na,b,0,2", "--weight 'no of lanes'");
        row("zeros", "from,to,cost,lanes\na,b,0,2", "--weight lanes");
        row("NA", "from,to,km\na,b,NA\nb,c,2", "--missing-weight");
        row("a square", "Here,There,Km\n0,2,4\n2,0,5\n1,3,0", "--format matrix");
        row("XML", "<?xml version='1.0'?>\n<svg><a>1 2</a></svg>", "“svg”");
        row("XML with no declaration", "<roads>\na b\n</roads>", "“roads”");
        row("JSON", "{`type`: `Topology`, `arcs`: []}", "“Topology”");
    }

    void asks() {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        const QString error = errorOf([&] { read(text); });
        QVERIFY2(error.contains(expected), qPrintable(error));
    }

    void aGuessCanBeTurnedOff() {
        const auto without = [](io::Guess guess, const QString& text) {
            return edgesOf(read(text, {.guessesOff = {guess}}));
        };
        QCOMPARE(without(io::Guess::Direction, "from,to,oneway\na,b,-1"), "a>b 1");
        QCOMPARE(without(io::Guess::ReverseCost, "from,to,cost,reverse_cost\na,b,1,2"), "a>b 1");
        QCOMPARE(without(io::Guess::Length, "from,to,cost,km\na,b,0,5"), "a>b 0");
        QCOMPARE(without(io::Guess::Ids, "from,to\n1,2.0\n2,3.0"), "1>2.0 1, 2>3.0 1");
        QCOMPARE(without(io::Guess::Rows, "Person,Friend\nann,bob"), "Person>Friend 1, ann>bob 1");
        QCOMPARE(edgesOf(io::importFile(fixture("typed/arrowheads.graphml"),
                                        {.guessesOff = {io::Guess::Arrowheads}})
                             .snapshot),
                 "n0>n1 3, n1>n2 4");
    }

    void anUndirectedRowHasNoTwin() {
        QCOMPARE(edgesOf(read("from,to,cost,reverse_cost\na,b,2,3", {.directed = false})), "a-b 2");
    }

    void aVersionOneDocumentGetsNoGuess() {
        QCOMPARE(edgesOf(read(QString("digraph { graph [`byway.version`=1, "
                                      "`byway.length`=attribute, `byway.length_attribute`=cost]; a "
                                      "-> b [cost=1, reverse_cost=2, oneway=no, km=5] }")
                                  .replace(u'`', QChar(0x22)))),
                 "a>b 1");
    }

    void anEdgeKeepsItsNumberAndARowFailsBothWays() {
        const auto failed = [](const Snapshot& snapshot, const QString& id) {
            QStringList names;
            for (const Failure failure :
                 io::NamedScenario{{}, {}, {io::NamedScenario::EdgeById{id}}}
                     .resolve(snapshot)
                     .failures())
                names << snapshot.name(failure);
            return names.join(u' ');
        };
        QCOMPARE(failed(read("from,to,cost\na,b,Inf\nb,c,1\nc,d,1"), "1"), "b→c");
        QCOMPARE(failed(read("link_id,from,to,cost,reverse_cost\nL7,a,b,1,2"), "L7"), "a→b b→a");
        QCOMPARE(
            failed(read("link_id,from,to\n1,a,b\n0,b,c", {.guessesOff = {io::Guess::Ids}}), "0"),
            "a→b");
    }

    void aCommentedRowIsMentioned() {
        for (const char* text : {"a b 1\n# a c 2\nb c 1", "from,to,cost\na,b,1\n#a,c,2\nb,c,1"})
            QVERIFY2(io::importText(text, "a.txt").messages.warnings.join(u' ').contains("comment"),
                     text);
    }

    void aBatchTakesAnySeparator() {
        const Snapshot snapshot = read("from;to\nNew York;a,b\na,b;c");
        const auto queries = io::readBatch(
            QString("from,to\n`New York`,c,v,`a,b`\nNew York;c;v;a,b;\n`New York` c v a,b")
                .replace(u'`', QChar(0x22)),
            snapshot);
        QVERIFY((queries == std::vector<Query>(3, {VertexId{0}, VertexId{2}, {VertexId{1}}})));
    }
};

BYWAY_TEST(ConventionsTest)

} // namespace byway::test

#include "conventions_test.moc"
