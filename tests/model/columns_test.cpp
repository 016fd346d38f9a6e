#include "core/model/extra_records.h"
#include "core/model/generated.h"
#include "core/model/input_error.h"
#include "core/model/removal.h"
#include "core/model/snapshot.h"
#include "core/model/text.h"
#include "tests/suite.h"

namespace byway::test {

class ColumnsTest : public QObject {
    Q_OBJECT

private slots:
    void everyTextComesBackAsItWasSet() {
        const QStringList texts =
            QString(
                "0 7 -7 007 +7 -0 -0.0 0.0 1.50 -0.050 .5 5. 1e3 461,462 1.2.3 - 99999999999999999 "
                "999999999999999999 0.0000000000000001 -9999999999999999.9 ٣ é")
                .split(u' ');
        Column column;
        for (qsizetype i = texts.size(); i-- > 0;)
            column.set(300 * i, texts[i]);
        const ColumnIndex byText(column);
        QCOMPARE(column.valueCount(), texts.size());
        for (qsizetype i = 0; i < texts.size(); ++i) {
            QCOMPARE(column.text(300 * i), texts[i]);
            QCOMPARE(byText.find(column, texts[i]), 300 * i);
            QVERIFY(!column.has(300 * i + 1));
            const auto digitsOf = [](std::optional<Decimal> d) {
                return d ? std::pair(d->digits, d->exponent) : std::pair(std::int64_t{0}, -1);
            };
            QCOMPARE(digitsOf(column.decimal(300 * i)), digitsOf(toDecimal(texts[i])));
        }
        QVERIFY(!byText.find(column, u"1.5") && !byText.find(column, u"") && !byText.hasRepeats());
    }

    void aCopyIsLeftAloneAndATextIsHeldOnce() {
        Column column;
        for (qsizetype row = 0; row < 1000; ++row)
            column.set(row, row % 2 == 0 ? u"road" : u"rail");
        const Column copy = column;
        column.set(1, u"ferry");
        column.keepRows(std::array{1U, 2U, 999U});
        QCOMPARE(copy.texts().size(), 2);
        QCOMPARE(copy.text(1), "rail");
        QCOMPARE(column.text(0) + column.text(1) + column.text(2) + column.text(3),
                 "ferryroadrail");
        QVERIFY(ColumnIndex(copy).isRepeated(1) && column != copy);
    }

    void anEdgeHasItsLineItsNameAndAUnit() {
        GraphData data = generatedData({Family::Grid, 4});
        data.setAttribute(EdgeId{1}, "Name", u"Mill Lane");
        data.setAttribute(EdgeId{1}, "wkt", u"SRID=4326;LINESTRING Z (1 2 9, 3.5 -4 9)");
        data.setAttribute(EdgeId{2}, "wkt", u"LINESTRING (1 2, x y)");
        removeElements(data, std::array{Failure(EdgeId{0})});
        QCOMPARE(data.name(EdgeId{0}), "Mill Lane");
        QCOMPARE(data.lineOf(EdgeId{0}), (QList<QPointF>{{1, 2}, {3.5, -4}}));
        QVERIFY(data.lineOf(EdgeId{1}).isEmpty());
        data.units["weight"] = "min";
        QCOMPARE(data.lengthUnit(), "min");
    }

    void aQuotationEndsAnyChangeOfDirection() {
        for (const auto& [start, end] :
             {std::pair(QChar(0x202e), QChar(0x202c)), std::pair(QChar(0x2067), QChar(0x2069))}) {
            const QString open = start + QString(59, u'a');
            QCOMPARE(quoted(open), "“" + open + end + "”");
            QCOMPARE(quoted(QString(open + end)), "“" + open + end + "…”");
        }
    }

    void anEditedSnapshotEqualsAFreshOne() {
        GraphData data = generatedData({Family::Grid, 36});
        Random random(3);
        const auto anyVertex = [&] { return idAt<VertexId>(random.below(data.vertices.size())); };
        const auto locate = [&](VertexId vertex) {
            for (const char* name : {"lat", "lon"})
                data.setAttribute(vertex, name, QString::number(50 + random.fraction()));
        };
        std::ranges::for_each(data.vertexIds(), locate);
        data.length = {LengthChoice::Kind::GreatCircle, {}};
        Snapshot snapshot(data);
        for (int step = 0; step < 120; ++step) {
            const VertexId vertex = anyVertex();
            const std::array<std::function<void()>, 6> edits{
                [&] { removeElements(data, std::array{Failure(vertex)}); },
                [&] { locate(data.addVertex(QString("new %1").arg(step))); },
                [&] { data.addEdge(vertex, anyVertex(), true); },
                [&] { locate(vertex); },
                [&] { data.labels.set(index(vertex), QString("label %1").arg(step % 7)); },
                [&] {
                    data.vertex(vertex).priority =
                        step % 2 == 0 ? std::optional<Priority>(9) : std::nullopt;
                }};
            const std::size_t kind = random.below(edits.size());
            edits.at(kind)();
            const GraphData& larger = kind == 0 ? snapshot.data() : data;
            const GraphData& smaller = kind == 0 ? data : snapshot.data();
            const auto extra = ExtraRecords::between(larger, smaller);
            QCOMPARE(extra.has_value(), kind < 3);
            if (extra) {
                GraphData grown;
                GraphData shrunk;
                extra->addTo(smaller, grown);
                extra->takeFrom(larger, shrunk);
                QVERIFY(grown.vertices == larger.vertices && grown.edges == larger.edges);
                QVERIFY(shrunk.vertices == smaller.vertices && shrunk.edges == smaller.edges);
            }
            snapshot = snapshot.edited(data);
            const Snapshot fresh(data);
            QVERIFY(snapshot.answersLike(fresh));
            for (const VertexId each : data.vertexIds())
                QCOMPARE(snapshot.names().find(fresh.name(each)), each);
        }
    }
};

BYWAY_TEST(ColumnsTest)

} // namespace byway::test

#include "columns_test.moc"
