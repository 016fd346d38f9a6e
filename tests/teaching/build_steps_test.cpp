#include "core/io/import.h"
#include "core/model/generated.h"
#include "core/teaching/build_steps.h"
#include "core/teaching/example_search.h"
#include "core/teaching/strip.h"
#include "tests/files.h"
#include "tests/suite.h"
#include "tests/teaching/examples.h"

#include <set>

namespace byway::test {

/// Checks that what is said and drawn at each moment of a build is true.
class BuildStepsTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const BuildRecord> watch(const Snapshot& snapshot,
                                                    const Tuning& tuning = {}) {
        BuildOptions options = snapshot.buildOptions();
        options.tuning = tuning;
        return BuildRecord::watch(snapshot.scaled().graph, options);
    }

    static void checkMoment(const Snapshot& snapshot, const BuildRecord& record, Moment moment,
                            std::set<QString>& keys) {
        const Walkthrough told = buildStep(snapshot, record, moment);
        const Step& step = told.steps.first();
        const Marks& marks = step.marks;
        keys.insert(step.key);
        QVERIFY2(!step.title.isEmpty() && !step.sentence.isEmpty() &&
                     !(step.title + step.sentence).contains(u'%'),
                 qPrintable(step.sentence));
        QVERIFY(step.pseudocodeLine < told.pseudocode.size());
        for (const auto& route : {marks.route, marks.otherRoute})
            QVERIFY2(!route || !route->containsAny(FailureSet(marks.query.value().failures)),
                     qPrintable(step.title));
        const NormalizedGraph& network = record.parts().network;
        const BuildEvent& event = record.event(moment);
        if (const auto* improved = std::get_if<event::BestImproved>(&event))
            QCOMPARE(marks.route.value().length, network.unlift(improved->total));
        if (const auto* filled = std::get_if<event::CellFilled>(&event); filled && marks.route)
            QCOMPARE(marks.route->length, network.unlift(filled->distance));
        if (const auto* miss = std::get_if<event::MissFound>(&event); miss && marks.route)
            QCOMPARE(marks.route->length, network.unlift(miss->length));
        if (step.key == u"cut")
            QVERIFY(!Search(snapshot.graph()).distance(*marks.query) ||
                    marks.query->source == marks.query->target);
    }

    static QStringList textsOf(const Strip::Row& row) {
        QStringList texts{row.name};
        for (const Strip::Box& box : row.boxes)
            texts << (box.isRead ? "[" + box.text + u']' : box.text);
        return texts;
    }

private slots:
    void everyKindOfMomentIsToldTruly() {
        const Scratch scratch;
        const auto table = [&](const QByteArray& rows) {
            return io::importFile(scratch.write("graph.csv", "from,to,length\n" + rows),
                                  {.allowsNegative = true})
                .snapshot;
        };
        const Tuning low{.sampleFactor = 0.1, .bridgingFactor = 0.1};
        Tuning unchecked = low;
        unchecked.certifies = false;
        std::set<QString> keys;
        for (const Snapshot& snapshot :
             {exampleSnapshot("harbour"), exampleSnapshot("zones"), exampleSnapshot("long-segment"),
              Snapshot(generatedData({Family::Grid, 16, 1, 2, Joining::Undirected})),
              table("a,b,0\nb,c,1\nc,d,0\na,c,2\nb,d,3\nd,a,0\n"),
              table("a,b,-1\nb,c,2\nc,d,-1\na,c,3\nb,d,4\n"), Snapshot()}) {
            for (const Tuning& tuning : {Tuning{}, low, unchecked}) {
                const auto record = watch(snapshot, tuning);
                QCOMPARE(partsOfBuild(snapshot, *record).back().last, record->last());
                // A long build has its rare events checked, and a sample of the rest.
                std::map<std::size_t, std::size_t> seen;
                for (Moment moment = 0; moment <= record->last() && !QTest::currentTestFailed();
                     ++moment)
                    if (const std::size_t count = ++seen[record->event(moment).index()];
                        count < 40 || count % 37 == 0)
                        checkMoment(snapshot, *record, moment, keys);
            }
        }
        QCOMPARE(keys.size(), std::variant_size_v<BuildEvent> + 2); // Two events have two outcomes.
    }

    void noLevelAboveAKeptMissIsCalledExact() {
        int passesAfterMiss = 0;
        GraphData data = generatedData({Family::Grid, 16});
        for (data.settings.seed = 1; data.settings.seed <= 60; ++data.settings.seed) {
            const Snapshot snapshot(data);
            const auto record = watch(snapshot, {.bridgingFactor = 0.9, .certifies = false});
            bool hasMissed = false;
            for (const BuildRecord::Try& each : record->tries()) {
                const Step step = buildStep(snapshot, *record, each.checked).steps.first();
                hasMissed |= step.key == u"fail";
                passesAfterMiss += hasMissed && step.key == u"pass" ? 1 : 0;
                QCOMPARE(step.sentence.contains("is now exact"), !hasMissed);
            }
        }
        QVERIFY(passesAfterMiss > 0);
    }

    void theStripHasTheCellsOfAllThreePairs() {
        const Snapshot harbour = exampleSnapshot("harbour");
        const auto record = watch(harbour);
        const Query query = harbour.data().scenario.query().value();
        const Strip done = stripOf(harbour, record, query, record->last());
        QCOMPARE(done.summary,
                 "7 cells for the 15 failures on this path · the query reads the 3 outlined cells");
        QCOMPARE(textsOf(done.rows.at(0)),
                 (QStringList{"B1 to C8", "22", "22", "[22]", "20", "20", "no path", "no path"}));
        QCOMPARE(textsOf(done.rows.at(1)).mid(0, 5),
                 (QStringList{"B1 to B6", "15", "15", "15", "[13]"}));
        const Strip::Box& leave = done.rows.at(2).boxes.at(1);
        QCOMPARE(done.columns.at(leave.place.first).name, "B5");
        QCOMPARE(leave.describe().sentence, "B3 to C8 without B5, covered by B3: 18. Level 5 "
                                            "(radius 19) found it, and its hit is A6. "
                                            "In the paper: Data (a), ‖uv ⋄ xᵢ‖.");
        QCOMPARE(leave.describe().marks.route.value().length, 18);

        Moment moment = record->fillingOf(leave.place.cell);
        while (!std::holds_alternative<event::BestImproved>(record->event(moment)))
            --moment;
        QCOMPARE(stripOf(harbour, record, query, moment).rows.at(2).boxes.at(1).text,
                 "8 + 10 = 18");
        QCOMPARE(stripOf(harbour, record, query, record->tries().front().checked)
                     .rows.at(2)
                     .boxes.at(1)
                     .text,
                 "open");
        QCOMPARE(stripOf(harbour, record, query, record->tries().at(6).checked)
                     .rows.at(2)
                     .boxes.at(0)
                     .text,
                 "≥ 19");
        QCOMPARE(done.rows.at(0).boxes.at(2).worst, "B4");
        QVERIFY(stripOf(harbour, record, {query.target, query.source, {}}, moment)
                    .summary.startsWith("There is no path from C8 to B1"));
    }

    void aMissingExampleOffersASeedThatHasOne() {
        const auto outcomeOn = [](const Snapshot& snapshot, ExampleKind kind) {
            return searchForExample(snapshot, watch(snapshot)->oracle(), snapshot.buildOptions(),
                                    kind);
        };
        const ExampleOutcome own =
            outcomeOn(exampleSnapshot("third-term"), ExampleKind::BypassWins);
        QCOMPARE(own.sentence, "The third term, bypass, wins: U to V without F.");
        QVERIFY(!own.seed);

        GraphData data = exampleSnapshot("harbour").data();
        while (!outcomeOn(Snapshot(data), ExampleKind::RejoinWins).seed)
            QVERIFY(++data.settings.seed < 40);
        const ExampleOutcome offer = outcomeOn(Snapshot(data), ExampleKind::RejoinWins);
        data.settings.seed = offer.seed.value();
        QVERIFY(isExample(
            watch(Snapshot(data))
                ->oracle()
                .explain(offer.query->source, offer.query->target, offer.query->failures.front()),
            ExampleKind::RejoinWins));

        const ExampleOutcome none =
            outcomeOn(exampleSnapshot("heavy-edge"), ExampleKind::BypassWins);
        QVERIFY(!none.query && none.sentence.contains("The next 30 seeds have none either"));
    }
};

BYWAY_TEST(BuildStepsTest)

} // namespace byway::test

#include "build_steps_test.moc"
