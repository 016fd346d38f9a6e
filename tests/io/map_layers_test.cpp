#include "core/io/layers/exposure.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"

namespace byway::test {

/// Tests what a GeoTIFF or a GeoPackage can say of where its contents lie and what they mean. The
/// expected places are GDAL's.
class MapLayersTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static QString hazard(const QString& name) { return fixture("hazards/" + name); }

    /// Returns a road of about a centimetre at each point.
    static Snapshot roadsAt(const QList<QPointF>& points, const QString& system = {}) {
        QList<std::pair<QString, QString>> lines;
        for (const QPointF point : points)
            lines.append({"", QString("[%1, %2], [%3, %2]")
                                  .arg(point.x(), 0, 'f', 9)
                                  .arg(point.y(), 0, 'f', 9)
                                  .arg(point.x() + (point.x() > 360 ? 0.01 : 1e-7), 0, 'f', 9)});
        return importTyped(lineLayer(lines, system), "roads.geojson").snapshot;
    }

    static QString closedBy(const Snapshot& network, const Hazard& layer) {
        QStringList numbers;
        for (const Element edge :
             io::readExposure(network.data(), layer).closedBy(layer, network.data()))
            numbers << QString::number(numberOf(edge));
        return numbers.join(u' ');
    }

    static QString refusalOf(const QString& path) {
        return errorOf([&] { closedBy(fourRoads(), {path}); });
    }

    /// There is one in each column of row.tif, whose cells hold 0, 1, 2 and 255.
    static Snapshot fourRoads() {
        return roadsAt({{10.005, 50.015}, {10.015, 50.015}, {10.025, 50.015}, {10.035, 50.015}});
    }

private slots:
    /// Each raster has 3 by 3 cells of about 10 m or less, and only the middle one is above 0.
    void aRasterLiesWhereItsKeysSay_data() {
        QTest::addColumn<QPointF>("middle");
        QTest::newRow("coded-datum.tif") << QPointF(-0.1, 51.5);
        QTest::newRow("own-shift.tif") << QPointF(-0.1, 51.5);
        QTest::newRow("paris-degrees.tif") << QPointF(2.5, 48.8);
        QTest::newRow("paris-lambert.tif") << QPointF(2.5, 48.8);
        QTest::newRow("stereographic.tif") << QPointF(6.9, 53.3);
    }

    void aRasterLiesWhereItsKeysSay() {
        QFETCH(QPointF, middle);
        QCOMPARE(closedBy(roadsAt({middle}), {hazard(QTest::currentDataTag())}), "0");
    }

    void aRasterWithAnglesInGradsIsRefused() {
        // The key GeogAngularUnits changes from 9102 to 9105.
        const QByteArray bytes = contentsOf(hazard("paris-lambert.tif"))
                                     .replace(QByteArray::fromHex("0608000001008e23"),
                                              QByteArray::fromHex("0608000001009123"));
        QVERIFY(refusalOf(scratch_.write("grads.tif", bytes)).contains("not in degrees"));
    }
};

BYWAY_TEST(MapLayersTest)

} // namespace byway::test

#include "map_layers_test.moc"
