#include "core/graph/links.h"
#include "core/io/request.h"
#include "core/studies/congestion.h"
#include "tests/core/settled_traffic.h"
#include "tests/files.h"
#include "tests/suite.h"

#include <QTest>

namespace byway::test {

/// Compares the public test networks with their published solutions.
class PublishedEquilibriaTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { BYWAY_NEED_SHARED(sharedNetworks()); }

    void matches_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QStringList>("closed");
        QTest::addColumn<double>("objective");
        QTest::addColumn<double>("travel");
        const QString sioux = "tntp-sioux-falls/SiouxFalls";
        const QString anaheim = "tntp-anaheim/Anaheim";
        QTest::newRow("Sioux Falls") << sioux << QStringList() << 4'231'335.287 << 7'480'225.34;
        QTest::newRow("without 10–15")
            << sioux << QStringList{"10", "15"} << 5'657'360.931 << 13'552'368.09;
        QTest::newRow("without 9–10")
            << sioux << QStringList{"9", "10"} << 5'279'873.915 << 11'847'966.97;
        QTest::newRow("Anaheim") << anaheim << QStringList() << 1'286'032.171 << 1'419'913.85;
        QTest::newRow("without 144–145")
            << anaheim << QStringList{"144", "145"} << 1'318'300.602 << 1'454'193.86;
        QTest::newRow("Winnipeg") << "tntp-winnipeg/Winnipeg" << QStringList() << 827'911.495
                                  << 925'828.07;
    }

    void matches() {
        QFETCH(QString, file);
        QFETCH(QStringList, closed);
        QFETCH(double, objective);
        QFETCH(double, travel);
        io::Request request{sharedNetworks() + u'/' + file + "_net.tntp"};
        request.reading.demands = "auto";
        const Snapshot snapshot = request.open().snapshot;
        StudyInput input{snapshot, Traffic(snapshot.data().demands)};
        input.options.set(kCongestion, true);
        for (const EdgeId edge : snapshot.graph().edgeIds())
            if (const Edge& ends = snapshot.graph().edge(edge);
                closed.contains(snapshot.name(ends.tail)) &&
                closed.contains(snapshot.name(ends.head)))
                input.scenario.changes.emplace_back(ElementSet::of(std::vector{edge}));

        std::optional<SettledTraffic> judged;
        withCongestion(input, {}, [&](const CongestedNetwork& network) {
            judged.emplace(network.changed, network.roads.edges);
            return nullptr;
        });
        const double unitsInOne = input.traffic.list()->scale.unitsInOne();
        QVERIFY(judged->gap <= 1e-6 && judged->stray / unitsInOne < 1e-5);
        QVERIFY(std::abs(judged->objective / unitsInOne / objective - 1) < 1e-7);
        QVERIFY(std::abs(judged->travel / unitsInOne / travel - 1) < 2e-5);
    }
};

BYWAY_TEST(PublishedEquilibriaTest)

} // namespace byway::test

#include "published_equilibria_test.moc"
