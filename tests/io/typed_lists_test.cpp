#include "tests/files.h"
#include "tests/io/archives.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

class TypedListsTest : public QObject {
    Q_OBJECT

private slots:
    void isRead_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("edges");
        const auto row = [](const char* text, const char* edges) {
            QTest::newRow(text) << text << edges;
        };
        row("A -> B: 4\nA->C = 1.5", "A>B 4, A>C 1.5");
        row("# roads\nA → B (4)\nC <- B 2 # back\n", "A>B 4, B>C 2");
        row("A -- B, 4\nB <-> C [weight=2];", "A-B 4, B-C 2");
        row("Old Town - Mill Lane: 4 km\nMill Lane - Quay: 2 km",
            "Old Town-Mill Lane 4, Mill Lane-Quay 2");
        row("A -> B: 4, C: 1\nC -> B: 2", "A>B 4, A>C 1, C>B 2");
        row("A -> B -> C", "A>B 1, B>C 1");
        row("1 -> 2 7\n2 -> 3 8", "1>2 7, 2>3 8");
        row("A -> B: 1,5\nB -> C: 2,25", "A>B 1.5, B>C 2.25");
        row("1 2,7 3,9\n2 3,1\n3", "1>2 7, 1>3 9, 2>3 1");
        row("A: (B, 7), (C, 9)\nB: (C, 1)\nC:", "A>B 7, A>C 9, B>C 1");
        row("A: B(7), C(9)", "A>B 7, A>C 9");
        row("3 2\n0 1\n1 2", "0>1 1, 1>2 1");
        row("A-B 4\nB-C 2", "A-B 4, B-C 2");
        row("A -4-> B\nB --2-- C", "A>B 4, B-C 2");
        row("Gate #2 -> B: 4\n#1 is shut", "Gate #2>B 4");
        // These only look like those.
        row("ann item:42\nbob item:42", "ann>item:42 1, bob>item:42 1");
        row("lyon - nord\tparis\t4\nlyon - sud\tparis\t5",
            "lyon - nord>paris 4, lyon - sud>paris 5");
        row("3 2\n7 8\n8 9", "3>2 1, 7>8 1, 8>9 1");
        row("P-1 4\nP-2 4", "P-1>4 1, P-2>4 1");
        row("a b 1,5\nb c 2,5", "a>b 1.5, b>c 2.5");
        row("New York,3\nSan Jose,3", "New York>3 1, San Jose>3 1");
        row("Lyon - Nord,Paris,4\nParis,Nice,5", "Lyon - Nord>Paris 4, Paris>Nice 5");
    }

    void isRead() {
        QFETCH(QString, text);
        QTEST(edgesOf(importTyped(text, "a.txt").snapshot), "edges");
    }

    void aStrayLineIsAnError() {
        QVERIFY(errorOf([] {
                    importTyped("A -> B: 1\nB -> C: 2\nC to D, 3\nD -> A: 1", "a.txt");
                }).startsWith("a.txt:3: expected an edge"));
    }

    void anotherFieldsFormatIsRefusedByName() {
        const QList<std::pair<QString, QString>> files{
            {"<?xml version='1.0'?><kml xmlns='x'><Document/></kml>", "KML"},
            {"trip_id,arrival_time,stop_id,stop_sequence\nt,08:00:00,a,1", "GTFS"},
            {"<net version='1.9'><location netOffset='0,0'/><edge id='a' from='1' to='2'/></net>",
             "SUMO"},
            {"[TITLE]\nTown\n[JUNCTIONS]\n;ID Elev\n1 10\n[PIPES]\nP 1 2 100", "EPANET"},
            {"function mpc = case3\nmpc.bus = [\n1 3 0;\n];", "MATPOWER"},
            {"<mxfile host='a'><diagram/></mxfile>", "draw.io"},
            {"r1# show ip ospf database\n   OSPF Router with ID (10.0.0.1)\n", "OSPF"},
            {"IS-IS Level-2 Link State Database:\nLSPID LSP Seq Num\nr1.00-00 0x1", "IS-IS"}};
        for (const auto& file : files) {
            const QString error = errorOf([&] { importTyped(file.first, "a.txt"); });
            QVERIFY2(error.contains(file.second) && error.contains("does not read. "),
                     qPrintable(error));
        }
        QVERIFY(errorOf([] {
                    io::importBytes(tarOf({{"stops.txt", "a"}, {"stop_times.txt", "b"}}), "a.tar");
                }).contains("GTFS"));
    }

    void aDamagedSecondStreamIsAnError() {
        const QByteArray whole = contentsOf(fixture("maps/two-streams.csv.bz2"));
        QCOMPARE(edgesOf(io::importBytes(whole, "a.csv.bz2").snapshot), "a>b 1, b>c 2");
        const qsizetype second = whole.lastIndexOf("BZh");
        for (qsizetype i = second; i < second + 14; ++i) {
            QByteArray damaged = whole;
            damaged[i] = '?';
            QVERIFY(errorOf([&] {
                        io::importBytes(damaged, "a.csv.bz2");
                    }).contains("cannot be unpacked"));
        }
        for (const qsizetype size : {second + 2, whole.size() - 3})
            QVERIFY(errorOf([&] {
                        io::importBytes(whole.left(size), "a.csv.bz2");
                    }).contains("cannot be unpacked"));
    }
};

BYWAY_TEST(TypedListsTest)

} // namespace byway::test

#include "typed_lists_test.moc"
