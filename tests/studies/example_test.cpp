#include "core/io/import.h"
#include "core/report/writers.h"
#include "core/studies/findings/lists.h"
#include "documented_study.inc"
#include "tests/suite.h"

#include <QTest>

namespace byway::test {

class ExampleTest : public QObject {
    Q_OBJECT

private slots:
    void theStudyInTheDocsAnswersInEveryForm() {
        const Snapshot snapshot =
            io::importText("from,to,km\nA,B,1\nB,C,2\nA,C,9", "a.csv").snapshot;
        const Study& study = farthestStudy();
        const Scenario slowed{{}, {}, {Change({EdgeId{1}}, {}, {}, toFactor(u"1.25"))}};
        const StudyResultPtr result = study.run({snapshot, {}, slowed}, {});
        QCOMPARE(written(snapshot, result->describe(snapshot), Form::Csv),
                 "id,reach\nA,3.5\nB,2.5\nC,0");

        Findings findings{.given = {snapshot},
                          .filter = {.tab = {&study, &study.listings.front()}, .text = "b"}};
        findings.complete(study, {});
        const ListRows list = selectedRows(findings, {}, 10);
        QCOMPARE(list.rows.size(), 1U);
        QCOMPARE(list.rows[0].tip, "B\nFarthest (km): 2");
        QCOMPARE(list.rows[0].figure, "2");
    }
};

BYWAY_TEST(ExampleTest)

} // namespace byway::test

#include "example_test.moc"
