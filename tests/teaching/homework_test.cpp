#include "core/io/import.h"
#include "core/teaching/homework.h"
#include "tests/suite.h"
#include "tests/teaching/examples.h"

#include <set>

namespace byway::test {

class HomeworkTest : public QObject {
    Q_OBJECT

    static QStringList textsOf(const Homework& homework) {
        QStringList texts;
        for (const Homework::Item& item : homework.items)
            texts << item.text;
        return texts;
    }

    static bool drawsDetour(const Homework& homework, const Path& route, const Path& intact) {
        return std::ranges::any_of(homework.items, [&](const Homework::Item& other) {
            const auto& drawn = other.asking.marks.route;
            return drawn && std::ranges::all_of(route.edges, [&](EdgeId edge) {
                       return intact.contains(edge) || drawn->contains(edge);
                   });
        });
    }

private slots:
    void noExerciseRepeatsOrGivesAwayAnother() {
        const Snapshot harbour = exampleSnapshot("harbour");
        for (Seed variant = 1; variant <= 6; ++variant) {
            const Homework homework = homeworkOn(harbour, variant);
            QCOMPARE(homework.items.size(), 8);
            std::set<std::pair<VertexId, VertexId>> pairs;
            for (const Homework::Item& item : homework.items) {
                QVERIFY(
                    pairs.emplace(item.exercise.query.source, item.exercise.query.target).second);
                QVERIFY(!item.text.contains(u'{') && !item.solution.contains(u'{'));
                QVERIFY(item.asking.marks.hits.empty() && item.asking.marks.highlighted.empty());
                QCOMPARE(std::ranges::count_if(item.choices,
                                               [](const auto& choice) { return !choice.whyNot; }),
                         std::ssize(item.question.answer.elements));
                QCOMPARE(item.answer.contains(" and "),
                         item.exercise.page.needsAll && item.question.answer.elements.size() > 1);
                if (item.exercise.page.answer == u"segment")
                    QVERIFY(textsOf(homework).filter(item.question.answer.text).isEmpty());
                if (item.exercise.page.answer == u"distance")
                    QVERIFY(!drawsDetour(homework, *item.answered.marks.route,
                                         *item.asking.marks.shortest));
            }
        }
    }

    void theNumbersAreThoseOfTheSearch() {
        const Snapshot harbour = exampleSnapshot("harbour");
        const Solver search = harbour.solver();
        QList<Homework::Item> items;
        for (Seed variant = 1; variant <= 6; ++variant)
            items += homeworkOn(harbour, variant).items;
        QSet<QString> checked;
        for (const Homework::Item& item : std::as_const(items)) {
            const Query& query = item.exercise.query;
            if (item.exercise.page.answer == u"distance") {
                QCOMPARE(item.question.answer.text, harbour.text(search.distance(query)));
                checked << "distance";
            } else if (item.exercise.page.answer == u"bypass") {
                Length worst = 0;
                for (const VertexId failed : item.asking.marks.bands.at(0).vertices)
                    worst = std::max(
                        worst, search.distance({query.source, query.target, {failed}}).value());
                QCOMPARE(item.question.answer.text, harbour.text(worst));
                checked << "bypass";
            }
        }
        QCOMPARE(checked.size(), 2);
    }

    void theSheetHoldsAllThatItsExercisesNeed() {
        const Snapshot region = exampleSnapshot("region");
        const Homework homework = homeworkOn(region, 1);
        QCOMPARE(homework.lengths.count(u'\u00a0'), qsizetype(region.graph().edgeCount()));
        QVERIFY(homework.lengths.contains("Glassport–Kiln End\u00a047"));
        QCOMPARE(std::ranges::count(homework.terms, "key", &GlossaryEntry::term), 1);
    }

    void eachVariantIsItsOwnAndLasts() {
        const Snapshot harbour = exampleSnapshot("harbour");
        QCOMPARE(textsOf(homeworkOn(harbour, 2)), textsOf(homeworkOn(harbour, 2)));
        QVERIFY(textsOf(homeworkOn(harbour, 2)) != textsOf(homeworkOn(harbour, 3)));
    }

    void aSmallGraphGetsFewerAndNotRepeats() {
        QStringList texts = textsOf(homeworkOn(exampleSnapshot("detour"), 1));
        QVERIFY(!texts.isEmpty() && texts.size() < 8);
        QCOMPARE(texts.removeDuplicates(), 0);
        QVERIFY_THROWS_EXCEPTION(
            InputError, homeworkOn(io::importText("digraph { a -> b }", "a.dot").snapshot, 1));
    }
};

BYWAY_TEST(HomeworkTest)

} // namespace byway::test

#include "homework_test.moc"
