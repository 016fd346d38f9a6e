#include "core/io/import.h"
#include "core/report/report_page.h"
#include "core/report/writers.h"
#include "tests/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include <limits>

namespace byway::test {

class WritersTest : public QObject {
    Q_OBJECT

    const Snapshot map_ = io::importText("digraph { node [lat=52]; \"=a\" [label=\"<b>A</b>\", "
                                         "lon=20.5]; \"b,\\\"2\\\"\" [lon=21, lat=52.25]; "
                                         "\"=a\" -> \"b,\\\"2\\\"\" -> \"=a\" [km=3] }",
                                         "a.dot")
                              .snapshot;
    static constexpr VertexId kA{0}, kB{1};

    /// The first table has a row for each vertex, and the second one for the way back along an
    /// edge.
    static Output sample() {
        Output output{.cautions = {"First."}, .notes = {"Last."}};
        output.figures.addConstant("total", "Total", Amount{123'456'789, WeightScale(3)}).unit =
            "km";
        Table& places = output.tables.emplace_back(
            "places", 2, [](std::size_t row) { return idAt<VertexId>(row); });
        places.add("id", "Place", places.subject);
        places.add("cut", "Cut", [](std::size_t row) {
            return row == 0 ? Amount{2505, WeightScale(1), 1, true, 40, 0.032} : Value();
        });
        places.addConstant({}, "Only shown", QString("words"));
        places.addConstant("ratio", {}, Real{std::numeric_limits<double>::infinity()});
        places.addConstant("extra", {}, true, Form::WideCsv);
        places.rows = {1, 0};
        Table& arcs = output.tables.emplace_back(
            "arcs", 1, [](std::size_t) { return DirectedEdge{EdgeId{0}, true}; });
        arcs.addConstant("load", {}, Real{0.125, 15});
        arcs.forms = kDataForms;
        return output;
    }

    QJsonDocument parsed(Form form) const {
        return QJsonDocument::fromJson(written(map_, sample(), form).toUtf8());
    }

private slots:
    void textIsRoundedAndSaysWhatIsEstimated() {
        QCOMPARE(written(map_, sample(), Form::Text), "First.\n\n"
                                                      "Total (km): 123 457\n\n"
                                                      "Place     Cut              Only shown\n"
                                                      "b,\"2\"                      words\n"
                                                      "<b>A</b>  ≈251 ± 4 (3.2%)  words\n\n"
                                                      "Last.");
    }

    void csvIsExactAndHoldsNoFormula() {
        QCOMPARE(written(map_, sample(), Form::Csv), "id,cut,ratio,load\n"
                                                     "\"b,\"\"2\"\"\",,inf,\n"
                                                     "'=a,250.5,inf,\n"
                                                     ",,,0.125");
        QCOMPARE(csvCell(map_, Amount{-15, WeightScale(1)}), "-1.5");
    }

    void wideCsvAddsPlaces() {
        const QStringList lines = written(map_, sample(), Form::WideCsv).split(u'\n');
        QCOMPARE(lines[0], "id,cut,ratio,extra,place,longitude,latitude,head_place,head_longitude,"
                           "head_latitude,load");
        QCOMPARE(lines[2], "'=a,250.5,inf,true,<b>A</b>,20.5,52,,,,");
        QVERIFY(lines[3].endsWith(",21,52.25,<b>A</b>,20.5,52,0.125"));
    }

    void jsonHasNumbersAndIds() {
        const QJsonDocument json = parsed(Form::Json);
        QCOMPARE(json["total"], 123456.789);
        QCOMPARE(json["places"][1],
                 (QJsonObject{{"id", "=a"}, {"cut", 250.5}, {"ratio", QJsonValue()}}));
        QCOMPARE(json["arcs"], (QJsonArray{QJsonObject{{"load", 0.125}}}));
        const Link link{kA, kB, {EdgeId{0}, EdgeId{1}}};
        QCOMPARE(QJsonDocument::fromJson(jsonOf(map_, link).text.toUtf8()).object(),
                 (QJsonObject{{"a", "=a"}, {"b", "b,\"2\""}}));
        QCOMPARE(jsonOf(map_, Amount{Total{1} << 100}).text, "1267650600228229401496703205376");
    }

    void geoJsonFollowsEachRowsSubject() {
        const QJsonDocument json = parsed(Form::GeoJson);
        QCOMPARE(json["total"], 123456.789);
        QCOMPARE(json["features"].toArray().size(), 3);
        QCOMPARE(json["features"][1]["geometry"],
                 (QJsonObject{{"type", "Point"}, {"coordinates", QJsonArray{20.5, 52}}}));
        QCOMPARE(json["features"][2]["geometry"]["coordinates"],
                 (QJsonArray{QJsonArray{21, 52.25}, QJsonArray{20.5, 52}}));
        QVERIFY_THROWS_EXCEPTION(
            InputError,
            written(io::importText("from,to\na,b", "a.csv").snapshot, sample(), Form::GeoJson));
    }

    void htmlTakesNoTextForMarkup() {
        const QString evil = "</title><script>%1";
        const QString html = htmlOf(
            {evil,
             {ReportPage::Heading{evil}, ReportPage::Paragraph{evil}, ReportPage::List{{evil}},
              ReportPage::Grid{{{evil}, {evil}}}, ReportPage::Map{}}},
            "map.png", {4, 3});
        QVERIFY(!html.contains("<script"));
        QCOMPARE(html.count("&lt;/title&gt;&lt;script&gt;%1"), 7);
        QVERIFY(html.contains("<thead><tr><th>") && html.contains("<img src='map.png' width='4'"));
    }
};

BYWAY_TEST(WritersTest)

} // namespace byway::test

#include "writers_test.moc"
