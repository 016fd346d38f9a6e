#include "core/model/changed_network.h"
#include "core/model/removal.h"
#include "tests/suite.h"

#include <QTest>

namespace byway::test {

class ScenarioTest : public QObject {
    Q_OBJECT

    static constexpr VertexId kA{0}, kB{1}, kC{2};
    static constexpr EdgeId kFirst{0}, kSecond{1}, kDirect{2};

    /// The edges lead from a to b, from b to c, and from a to c.
    static Snapshot triangle(const QStringList& lengths) {
        GraphData data;
        data.length = LengthChoice::of("km");
        data.settings.allowsNegative = true;
        for (const QString id : {"a", "b", "c"})
            data.addVertex(id);
        for (qsizetype i = 0; const auto& [tail, head] : {std::pair(kA, kB), {kB, kC}, {kA, kC}})
            data.setAttribute(data.addEdge(tail, head, true), "km", lengths.at(i++));
        return Snapshot(data);
    }

    static Change slowing(EdgeId edge, QStringView factor) {
        return Change({edge}, {}, {}, toFactor(factor));
    }

    /// Returns the distance from a to c, before and after, and how many edges the route has.
    static QString routeOf(const Snapshot& snapshot, const std::vector<Change>& changes) {
        const RouteAnswer answer = answerRoute(snapshot, snapshot.solver(), {kA, kC, changes});
        return QString::fromStdString(answer.scale.format(*answer.intactDistance()) + ' ' +
                                      answer.scale.format(*answer.distance()) + ' ' +
                                      std::to_string(answer.replacement->edges.size()));
    }

private slots:
    void aFactorIsAtLeastOneAndExact() {
        QCOMPARE(factorText(*toFactor(u"1.250")), "1.25");
        QCOMPARE(factorText(*toFactor(u"1e3")), "1000");
        for (const QString bad : {"0.99", "-2", "twice", "", "1.0000000001", "1e7", "inf"})
            QVERIFY2(!toFactor(bad), qPrintable(bad));
    }

    void slowingIsExactAndFactorsMultiply() {
        const Snapshot snapshot = triangle({"1.000000001", "1", "3"});
        QCOMPARE(routeOf(snapshot, {slowing(kFirst, u"1.15")}), "2.000000001 2.15000000115 2");
        QCOMPARE(routeOf(snapshot, {slowing(kSecond, u"1.5"), slowing(kSecond, u"1.1")}),
                 "2.000000001 2.650000001 2");
        QCOMPARE(routeOf(snapshot, {slowing(kSecond, u"2")}), "2.000000001 3 1");
        QCOMPARE(routeOf(snapshot, {kB, slowing(kDirect, u"1.5")}), "2.000000001 4.5 1");
    }

    void whatCannotBeSlowedExactlyIsRefused() {
        const Snapshot gain = triangle({"4", "-6", "1"});
        QCOMPARE(routeOf(gain, {slowing(kFirst, u"1.5")}), "-2 0 2");
        QCOMPARE(routeOf(gain, {slowing(kFirst, u"2")}), "-2 1 1");
        QVERIFY_THROWS_EXCEPTION(InputError, routeOf(gain, {slowing(kSecond, u"2")}));
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 routeOf(triangle({"1e17", "1", "1"}), {slowing(kFirst, u"9")}));
    }

    void aChangeFollowsItsElements() {
        GraphData data = triangle({"1", "1", "3"}).data();
        const Group road{"road", "Mill Lane"};
        data.scenario.changes = {kFirst, Change({kFirst, kSecond}, "Mill Lane", road),
                                 Change({kFirst, kDirect}, "the 2 selected")};
        QCOMPARE(data.scenario.failures(), (std::vector<Failure>{kFirst, kSecond, kDirect}));
        removeElements(data, std::vector<Element>{kFirst});
        QVERIFY((data.scenario.changes ==
                 std::vector{Change({EdgeId{0}}, "Mill Lane", road), Change(EdgeId{1})}));
    }

    void aPartlyRestoredChangeLosesItsName() {
        Scenario scenario{
            {}, {}, {Change({kFirst, kSecond}, "Mill Lane"), slowing(kFirst, u"2"), kB}};
        scenario.restore({kFirst, kB});
        QVERIFY((scenario.changes == std::vector{Change(kSecond), slowing(kFirst, u"2")}));
    }
};

BYWAY_TEST(ScenarioTest)

} // namespace byway::test

#include "scenario_test.moc"
