#include "core/io/batch.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

class ReviewTest : public QObject {
    Q_OBJECT

    static std::optional<io::Finding> findingIn(const io::Import& import, const QString& words) {
        for (const io::Finding& finding : import.messages.findings)
            if (finding.text.contains(words))
                return finding;
        return std::nullopt;
    }

    static QString namesOf(const io::Import& import, const io::Finding& finding) {
        QStringList names;
        for (const Element element : finding.elements)
            names << import.snapshot.name(element);
        return names.join(u' ');
    }

private slots:
    void isFoundShownAndMended_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("shown");
        QTest::addColumn<QString>("mended");
        QTest::newRow("one-way") << "from,to,km\na,b,1\nc,b,2\nc,d,3"
                                 << "no path: 75%. With two-way links, every pair" << "c d"
                                 << "a-b 1, c-b 2, c-d 3";
        QTest::newRow("one pair both ways") << "from,to,km\na,b,1\nb,a,1\nc,b,2" << "no path: 33.3%"
                                            << "c" << "a-b 1, b-a 1, c-b 2";
        QTest::newRow("pieces") << "a -- b: 1\nb -- c: 1\nd -- e: 2"
                                << "2 pieces that no edge joins. The largest has 3 of the 5"
                                << "d e" << "a-b 1, b-c 1";
        QTest::newRow("marker")
            << "a -- b: 3\nb -- c: 99999\na -- c: 40"
            << "length 99999, which may mean that they are closed: 1. The next longest is 40"
            << "b–c" << "a-b 3, a-c 40";
        QTest::newRow("spacing") << "New York -- b: 1\nb -- NewYork: 2"
                                 << "as “NewYork” does from “New York”: 1" << "New York NewYork"
                                 << "New York-b 1, b-New York 2";
        QTest::newRow("twice") << "a -- b: 1\nb -- c: 2\nc -- b: 2\nb -- c: 3"
                               << "there twice, with the same ends and values: 1" << "c–b"
                               << "a-b 1, b-c 2, b-c 3";
        QTest::newRow("status")
            << "from,to,km,initial_status\na,b,1,Open\nb,c,1,Closed"
            << "not in service by their “initial_status”, but were read as usable: 1" << "b→c"
            << "a>b 1";
        QTest::newRow("flag") << "from,to,km,flooded\na,b,1,N\nb,c,1,Y\nc,a,1,N"
                              << "“flooded” says yes or no" << "b→c" << "a>b 1, c>a 1";
        QTest::newRow("German Excel") << "from,to,km,closed\na,b,1,FALSCH\nb,c,1,WAHR"
                                      << "not in service by their “closed”" << "b→c" << "a>b 1";
        QTest::newRow("no length") << "from,to,line,time\na,b,7,2\nb,a,7,3"
                                   << "These could serve: time, line" << "" << "a>b 2, b>a 3";
        QTest::newRow("years") << "from,to,km,year\na,b,1,2020\na,b,2,2030"
                               << "several values of “year”" << "" << "a>b 1";
        QTest::newRow("footway") << "u,v,length,highway\na,b,1,primary\nb,c,1,steps"
                                 << "not for cars by their “highway”" << "b→c" << "a>b 1";
        QTest::newRow("header") << "Supplier,Customer\nA,B\nC,D" << "read as a header" << ""
                                << "Supplier>Customer 1, A>B 1, C>D 1";
        QTest::newRow("no header")
            << "Ann,Bob\nCarol,Dan" << "could be a header" << "" << "Carol>Dan 1";
        QTest::newRow("against the ends")
            << "from,to,km,wkt\na,b,1,`LINESTRING (9 0, 0 0)`\nb,c,1,`LINESTRING (9 0, 9 "
               "9)`\nc,a,1,`LINESTRING (9 9, 0 0)`"
            << "against their stated ends: 1. They lead as their ends say" << "a→b"
            << "b>a 1, b>c 1, c>a 1";
        QTest::newRow("levels")
            << "from,to,km,level,wkt\nw,x,1,1,`LINESTRING (0 5, 5 5)`\nx,e,1,1,`LINESTRING (5 5, 9 "
               "5)`\n"
               "s,x,1,0,`LINESTRING (5 0, 5 5)`\nx,n,1,0,`LINESTRING (5 5, 5 9)`"
            << "join lines of different levels, by “level”: 1" << "x"
            << "w>x^ 1, x^>e 1, s>x 1, x>n 1";
    }

    void isFoundShownAndMended() {
        QFETCH(QString, text);
        QFETCH(QString, words);
        const io::Import import = importTyped(text, "a.txt");
        const auto finding = findingIn(import, words);
        QVERIFY2(finding, qPrintable(import.messages.allWarnings().join(u'\n')));
        QTEST(namesOf(import, *finding), "shown");
        io::ReadOptions options;
        finding->mends.first().apply(options);
        const io::Import mended = importTyped(text, "a.txt", options);
        QTEST(edgesOf(mended.snapshot), "mended");
        QVERIFY(!findingIn(mended, words));
    }

    void aSoundGraphHasNoFinding() {
        for (const char* text :
             {"a -> b: 1\nb -> c: 10000\nc -> a: 900", "from,to,km,bridge\na,b,1,yes\nb,a,1,no",
              "a -- b: 1\na -- b: 2\nb -- c: 1"})
            QCOMPARE(importTyped(text, "a.txt").messages.allWarnings(), QStringList());
    }

    void aDocumentIsNotReviewed() {
        const GraphData data =
            importTyped("from,to,km\na,b,1\nA,c,1000000", "a.csv").snapshot.data();
        const QByteArray saved = io::encodeGraph(data, "a.graphml");
        const io::Import opened = io::importBytes(saved, "a.graphml");
        QVERIFY(opened.messages.findings.isEmpty() && opened.snapshot.data() == data);
        QVERIFY(errorOf([&] {
                    io::importBytes(saved, "a.graphml", {.followsLines = true});
                }).contains("saved document"));
    }

    void aFindingKeepsItsPlaceWhenEdgesAreLeftOut() {
        const io::Import import = importTyped(
            lineLayer({{"`u`: 3, `v`: 1, `length`: `inf`, `oneway`: false", "[1, 1], [0, 0]"},
                       {"`u`: 1, `v`: 2, `length`: 5, `oneway`: true", "[1, 0], [0, 0]"},
                       {"`u`: 2, `v`: 3, `length`: 6, `oneway`: false", "[1, 0], [1, 1]"}}),
            "a.geojson");
        QCOMPARE(edgesOf(import.snapshot), "2>1 5, 2-3 6");
        QCOMPARE(namesOf(import, *findingIn(import, "as they are drawn")), "2→1");
    }

    void mergedEdgesLeaveTheOthersTheirNumbers() {
        const Snapshot merged =
            importTyped("from,to,km\na,b,1\na,b,2\nb,c,1\nc,a,1", "a.csv", {.mergeParallel = true})
                .snapshot;
        QCOMPARE(merged.name(merged.edgesWithId("2").front()), "b→c");
    }

    void aPlaceholderIsEstimated() {
        const Scratch scratch;
        scratch.write("nodes.csv", "id,lon,lat\na,20,50\nb,0,0\nc,20.2,50");
        const QString path = scratch.write("edges.csv", "from,to\na,b\nb,c");
        io::ReadOptions options{.weight = "geo", .directed = false};
        const auto finding = findingIn(io::importFile(path, options), "Vertices at 0,0");
        QVERIFY(finding && finding->isSerious);
        finding->mends.first().apply(options);
        QCOMPARE(edgesOf(io::importFile(path, options).snapshot), "a-b 7.147, b-c 7.147");
    }

    void aFarPointIsNamed() {
        const Snapshot map =
            importTyped(lineLayer({{"", "[20, 50], [20.1, 50]"}}), "a.geojson").snapshot;
        QVERIFY(!map.names().doubtAbout("@20.01,50.01"));
        QVERIFY(map.names().doubtAbout("@20,51")->contains("The nearest, “1”, is 111 km away"));
        QStringList warnings;
        io::readBatch(u"@20,50\t@20,51", map, &warnings);
        QCOMPARE(warnings, {*map.names().doubtAbout("@20,51")});
        for (const char* name : {"@50,20", "@500000,5500000"})
            QVERIFY(errorOf([&] { map.names().vertex(name); }).contains("longitude first"));
    }

    void rowsAreChosenByTheirValues() {
        const auto read = [](const QList<Group>& keep, const QList<Group>& drop = {}) {
            return importTyped("from,to,km,kind,lanes\na,b,1,Road,2\nb,c,2,rail,1\nc,d,3,road,1."
                               "0\nd,a,,plan,1",
                               "a.csv", {.keepWhere = keep, .dropWhere = drop})
                .snapshot;
        };
        QCOMPARE(edgesOf(read({{"KIND", "road"}})), "a>b 1, c>d 3");
        QCOMPARE(edgesOf(read({{"kind", "road"}, {"kind", "rail"}, {"lanes", "1"}})),
                 "b>c 2, c>d 3");
        const Snapshot dropped = read({}, {{"kind", "plan"}, {"kind", "rail"}});
        QCOMPARE(dropped.name(dropped.edgesWithId("2").front()), "c→d");
        QVERIFY(
            errorOf([&] { read({{"kind", "raod"}}); }).contains("“Road”, “plan”, “rail”, “road”"));
        QVERIFY(errorOf([&] {
                    read({{"sort", "road"}}, {{"kind", "plan"}});
                }).contains("no table has a column “sort”"));
    }

    void zonesAreCentroidsOrWhatTheUserSays() {
        const Scratch scratch;
        const QString path = scratch.write("edges.csv", "from,to,km\na,b,1\nb,c,1\na,c,5");
        scratch.write("nodes.csv", "id,node_type,depot\na,,no\nb,Centroid,no\nc,,Yes");
        const auto zones = [&](const io::ReadOptions& options) {
            const Snapshot graph = io::importFile(path, options).snapshot;
            QStringList names;
            for (const VertexId zone : graph.graph().zones())
                names << graph.name(zone);
            return names.join(u' ');
        };
        QCOMPARE(zones({}), "b");
        const QString doubtful = scratch.write("other.csv", "id,type\na,stop\nb,zone\nc,stop");
        io::ReadOptions asked{.nodes = doubtful};
        findingIn(io::importFile(path, asked), "may be zones")->mends.first().apply(asked);
        QCOMPARE(zones({.nodes = doubtful}) + u'/' + zones(asked), "/b");
        const QString flagged = scratch.write("flags.csv", "id,is_zone\na,N\nb,Y\nc,N");
        QVERIFY(findingIn(io::importFile(path, {.nodes = flagged}), "may be zones"));
        QCOMPARE(zones({.zonesWhere = {{"depot", "yes"}}}), "c");
        QCOMPARE(zones({.guessesOff = {io::Guess::Zones}}), "");
    }

    void anAddedTableBringsItsOwnLengths() {
        const Scratch scratch;
        const QString path = scratch.write("lines.csv", "from;to;length_km\na;b;1,5");
        const auto with = [&](const QByteArray& table) {
            return edgesOf(
                io::importFile(path, {.addedTables = {scratch.write("more.csv", table)}}).snapshot);
        };
        QCOMPARE(with("from,to,length_m\nb,c,1234"), "a>b 1.5, b>c 1.234");
        QCOMPARE(with("from,to,length\nb,c,2"), "a>b 1.5, b>c 2");
        QCOMPARE(with("from,to,rating\nb,c,2"), "a>b 1.5, b>c 0");
        QVERIFY(errorOf([&] { with("from,to,minutes\nb,c,2"); }).contains("is in min"));
    }

    void anyColumnCanBeTheDirection() {
        QCOMPARE(edgesOf(importTyped("from,to,km,sens\na,b,1,FT\nb,c,2,TF\nc,a,3,B", "a.csv",
                                     {.directionColumn = "sens"})
                             .snapshot),
                 "a>b 1, c>b 2, c-a 3");
    }

    void travelTimesAreOffered() {
        const QString text = "from,to,length,travel_time\na,b,900,2\nb,a,900,3";
        io::ReadOptions options;
        importTyped(text, "a.csv").messages.offers.first().apply(options);
        const io::Import timed = importTyped(text, "a.csv", options);
        QCOMPARE(edgesOf(timed.snapshot), "a>b 2, b>a 3");
        QVERIFY(timed.messages.offers.isEmpty());
    }
};

BYWAY_TEST(ReviewTest)

} // namespace byway::test

#include "review_test.moc"
