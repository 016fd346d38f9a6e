#include "core/io/request.h"
#include "core/model/generated.h"
#include "core/model/removal.h"
#include "core/report/writers.h"
#include "core/studies/congestion.h"
#include "core/studies/findings/findings.h"
#include "core/studies/findings/sentences.h"
#include "core/studies/name_search.h"
#include "core/studies/studies.h"
#include "tests/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace byway::test {

class StudiesTest : public QObject {
    Q_OBJECT

    static Snapshot region() {
        return io::Request{BYWAY_SOURCE_DIR "/resources/examples/region.graphml"}.open().snapshot;
    }

    /// Positions and ties go by the file, so they are left out, and the rows are sorted.
    static QStringList rowsOf(const Study& study, const StudyInput& input, const QString& key) {
        const StudyResultPtr result = study.run(input, {});
        const QJsonDocument json = QJsonDocument::fromJson(
            written(input.snapshot, result->describe(input.snapshot), Form::Json).toUtf8());
        QStringList rows;
        for (const auto& value : json[key].toArray()) {
            QJsonObject row = value.toObject();
            for (const QString gone : {"position", "size", "worst_failure"})
                row.remove(gone);
            if (!row.contains("load") || row["worst_load"] != 0)
                rows << QString::fromUtf8(QJsonDocument(row).toJson(QJsonDocument::Compact));
        }
        rows.sort();
        return rows;
    }

private slots:
    void stoppedCongestionGoesOnWhereItWasAndEndsTheSame() {
        GraphData data = generatedData({Family::Grid, 3600});
        for (const EdgeId edge : data.edgeIds())
            data.setAttribute(edge, "capacity", u"90");
        for (std::size_t i = 0; i < 200; ++i)
            data.demands.entries.append({idAt<VertexId>(18 * i), idAt<VertexId>(3599 - 7 * i), 20});
        StudyInput input{Snapshot(data), Traffic(data.demands)};
        input.options.set(kCongestion, true);
        input.options.set(kGap, "1e-5");
        const auto whole = loadStudy().run(input, {})->figures.congestion;

        input.kept = newKeptEquilibrium();
        std::vector<double> gaps;
        std::stop_source stop;
        const auto watch = [&](const StudyResultPtr& rough) {
            gaps.push_back(rough->figures.congestion->gap);
            if (gaps.size() == 2)
                stop.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, loadStudy().run(input, {.control = {stop.get_token()},
                                                                    .onEstimate = watch}));
        const auto resumed = loadStudy().run(input, {.onEstimate = watch})->figures.congestion;
        QVERIFY(gaps.size() > 2 && gaps[1] < gaps[0] && gaps[2] == gaps[1]);
        QCOMPARE(resumed->gap, whole->gap);
        QCOMPARE(resumed->iterations, whole->iterations);
    }

    void aRoughResultDoesNotPromiseThatNoTripGetsLonger() {
        const Snapshot snapshot =
            io::Request{BYWAY_SOURCE_DIR "/resources/examples/braess.graphml"}.open().snapshot;
        Findings findings{{snapshot, Traffic(snapshot.data().demands), snapshot.data().scenario}};
        findings.given.options.set(kCongestion, true);
        findings.complete(impactStudy(), {});
        QCOMPARE(effectText(findings, 0).lines.first().text, "No trip gets longer.");
        const auto rough = std::make_shared<ScenarioImpact>(*findings.impact());
        rough->figures.congestion->gap = 0.01;
        findings.results[&impactStudy()] = rough;
        QCOMPARE(effectText(findings, 0).lines.first().text,
                 "No trip gets longer by more than the error.");
    }

    void aPartialRankingKeepsTheSizeOfTheNetwork() {
        io::Request request{BYWAY_SOURCE_DIR "/resources/examples/braess.graphml"};
        const Snapshot snapshot = request.open().snapshot;
        Findings findings{{snapshot, Traffic(snapshot.data().demands)}};
        findings.given.options.set(kCongestion, true);
        StudyInput input = findings.inputFor(rankingStudy());
        input.options.set(kTries, 2);
        findings.results[&rankingStudy()] = rankingStudy().run(input, {});
        QCOMPARE(networkText(findings), "4 vertices · 5 links · 1 demand");
    }

    void aLargeScenarioIsEstimatedAndThenExactUnasked() {
        GraphData data = generatedData({Family::Grid, 3600});
        StudyInput input{Snapshot(data), {}, {{}, {}, {VertexId{1830}, VertexId{1831}}}};
        input.options.set(kRoutesTraffic, true);
        std::vector<StudyResultPtr> estimates;
        const StudyContext context{.mayEstimate = true, .onEstimate = [&](StudyResultPtr estimate) {
                                       estimates.push_back(std::move(estimate));
                                   }};
        const StudyResultPtr exact = impactStudy().run(input, context);
        QVERIFY(estimates.size() == 1 && estimates[0]->figures.sampleTotals.isEstimate());
        QVERIFY(!exact->figures.sampleTotals.isEstimate() &&
                exact->answeredBy == Method::Hierarchy);
        QVERIFY(exact->omission && !estimates[0]->omission);

        data.settings.builder = Method::Search;
        input.snapshot = Snapshot(data);
        const StudyResultPtr searched = impactStudy().run(input, context);
        QVERIFY(searched->figures.sampleTotals.isEstimate() &&
                searched->answeredBy == Method::Search);
        QVERIFY(estimates.size() == 1 && !searched->omission);
    }

    void aStudyOnTopOfAScenarioEqualsOneOfTheEditedNetwork() {
        const Snapshot intact = region();
        const Traffic traffic(intact.data().demands);
        Options options;
        for (const auto* option : {&kRanksLinks, &kOverLinks, &kAllPairs, &kWorst})
            options.set(*option, true);
        options.set(kTop, 1000);
        options.set(kGroups, "duct");
        options.set(kTimeBetweenFailures, "capacity");
        options.set(kTimeToRepair, "0");
        for (const EdgeId down : intact.graph().edgeIds()) {
            const auto slow = idAt<EdgeId>((index(down) + 5) % intact.graph().edgeCount());
            const Scenario scenario{{}, {}, {down, Change({slow}, {}, {}, toFactor(u"2.5"))}};
            GraphData data = intact.data();
            data.setAttribute(
                slow, data.length.attribute,
                QString::number(2.5 * intact.text(intact.graph().ownWeight(slow)).toDouble()));
            removeElements(data, std::vector<Element>{down});
            const Snapshot edited(data);
            for (const auto& [study, listing] : listTabs()) {
                for (const QString key : {listing->table, listing->tableByDirection}) {
                    // Risk ranks either links or edges, and not both at once.
                    options.set(kOverLinks, study != &riskStudy() || key == u"links");
                    const QStringList expected =
                        rowsOf(*study, {edited, traffic, {}, options}, key);
                    QVERIFY(!expected.isEmpty());
                    QCOMPARE(rowsOf(*study, {intact, traffic, scenario, options}, key), expected);
                }
            }
        }
    }

    void aResultDependsOnlyOnWhatItsStudyDeclares() {
        const Snapshot snapshot = region();
        const StudyInput plain{snapshot};
        const auto outdated = [&](const std::function<void(StudyInput&)>& change) {
            StudyInput other = plain;
            change(other);
            QStringList titles;
            for (const Study* study : studies())
                if (!other.hasNetworkOf(plain) || !study->hasSameInputs(plain, other))
                    titles << (!study->askedBy           ? study->command
                               : study->listings.empty() ? "curve"
                                                         : study->listings.front().table);
            return titles.join(u' ');
        };
        const QString all = "weak pairs groups impact curve access weak repair compare protect "
                            "risk load risk advise scenarios";
        QCOMPARE(outdated([](StudyInput& in) { in.scenario.source = VertexId{0}; }),
                 "protect risk risk");
        QCOMPARE(outdated([](StudyInput& in) { in.scenario.changes = {VertexId{0}}; }), all);
        QCOMPARE(outdated([&](StudyInput& in) { in.traffic = Traffic(snapshot.data().demands); }),
                 all);
        QCOMPARE(outdated([](StudyInput& in) { in.options.set(kCapacity, "km"); }), "impact load");
        QCOMPARE(outdated([](StudyInput& in) { in.answerer = Method::Runs; }), "scenarios");
        QCOMPARE(outdated([&](StudyInput& in) {
                     GraphData data = snapshot.data();
                     data.setAttribute(EdgeId{0}, "duct", u"new duct");
                     in.snapshot = snapshot.edited(data);
                 }),
                 "pairs groups impact curve access repair compare protect risk load risk advise");
    }

    void anyDashMatchesAnyOther() {
        for (const QString typed :
             {"a-b", "A - B", "a—b", "A>B", "A -> B", "c-d and a-b", "A–B and"})
            QVERIFY2(NameSearch(typed).matches("A–B and C – D"), qPrintable(typed));
        QVERIFY(!NameSearch("A-C").matches("A–B and C–D"));
        QVERIFY(NameSearch("saint-denis").matches("Saint-Denis→Paris"));
    }
};

BYWAY_TEST(StudiesTest)

} // namespace byway::test

#include "studies_test.moc"
