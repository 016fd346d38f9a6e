#include "core/model/failure_sets.h"
#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"
#include "ui/export/report_pdf.h"
#include "ui/network/finding_list.h"

#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>
#include <QTest>
#include <QToolButton>

namespace byway::test {

/// Checks figures and sentences that could mislead.
class TrueFiguresTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    static const std::vector<ListRow>& rowsOf(const Driver& user) {
        return user.find<ui::FindingList>("ranking")->rows();
    }

private slots:
    void aPdfJoinsArabicLettersAndKeepsItsMinusSigns() {
        const auto isShaped = [](const QString& text) {
            return ui::printFont(ui::PrintedRow::Kind::Row, text).styleStrategy() !=
                   QFont::PreferNoShaping;
        };
        QVERIFY(isShaped("Cut off: القاهرة"));
        QVERIFY(!isShaped("Köln–Αθήνα: −13.5%"));
    }

    void aBeforeIsTheFigureThatWasShownEvenAfterASave() {
        for (const QString subject : {"Links", "Vertices"}) {
            Driver user;
            user.openExample("region");
            user.showSubject(subject);
            QMap<QString, QString> shown;
            for (const ListRow& row : rowsOf(user))
                shown.insert(row.name, row.figure);
            QVERIFY(user.workspace.edit(ui::edits::addLink(user.vertex("Alderfen"),
                                                           user.vertex("Highmarket"), "60", true)));
            user.settle();
            const std::vector<ListRow> edited = rowsOf(user);
            const QString headlines = user.textsIn("headlines");
            int compared = 0;
            for (const ListRow& row : edited) {
                const QString before = row.detail.section("before the edits: ", 1);
                QCOMPARE(before.isEmpty() ? row.figure : before, shown.value(row.name, row.figure));
                compared += before.isEmpty() ? 0 : 1;
            }
            QVERIFY(compared > 3 && headlines.contains("With the edits"));

            user.workspace.saver.save(scratch_.path("edited.graphml"));
            user.settle();
            user.open(scratch_.path("edited.graphml"));
            user.showSubject(subject);
            QVERIFY(rowsOf(user) == edited);
            QCOMPARE(user.textsIn("headlines"), headlines);
        }
    }

    void demandThatAnEditRemovesIsTold() {
        Driver user;
        user.openExample("region");
        QVERIFY(user.workspace.edit(ui::edits::remove({user.vertex("Eastlock")})));
        user.settle();
        QVERIFY2(user.textsIn("headlines")
                     .contains("total demand 488 → 408; travel with nothing failed 40\u2009284 → "),
                 qPrintable(user.textsIn("headlines")));
    }

    void aFailedVertexShowsItsOwnTraffic() {
        Driver user;
        user.openExample("region");
        user.showSubject("Vertices");
        user.find<QLineEdit>("rankingSearch")->setText("Eastlock");
        user.settle();
        user.clickRow("ranking", 0);
        // It sends and receives 80 of 488.
        QCOMPARE(rowsOf(user).at(0).detail, "own traffic lost: 16.4% of all");
        QVERIFY(user.textsIn("effect").startsWith("▲ 16.4% of all traffic is lost as well"));
        const QString html =
            QString::fromUtf8(user.exported("Save a Report", scratch_.path("v.html")));
        QVERIFY(html.section("</ul>", 0, 0)
                    .contains(QRegularExpression(
                        "The open scenario is the network without Eastlock: .*16.4%")));
        QVERIFY(html.contains("<th>Own traffic lost</th>") && html.contains("<td>80 (16.4%)</td>"));
        QVERIFY(html.contains("<th>Detours saved, summed over 14 failures"));
    }

    void pairsAreSearchedAndFilteredBeyondTheWorst() {
        // Any two links of the ring cut it, and so outrank every pair of the square's.
        QByteArray file =
            "from,to,km\nr0,sx,1\nsx,sy,1\nsy,sz,1\nsz,r0,1\nsx,sz,1\nr0,sy,1\nsx,sx,1\n";
        for (int i = 0; i < 24; ++i)
            file += QString("r%1,r%2,1\n").arg(i).arg((i + 1) % 24).toUtf8();
        Driver user;
        user.workspace.loader.open({scratch_.write("ring.csv", file), {.directed = false}});
        user.settle();
        QCOMPARE(user.textOf("network"), "27 vertices · 30 links · all pairs count alike");
        user.showSubject("Two links");
        QVERIFY(user.workspace.findings.shown().ranking.caption.startsWith("200 of 435"));
        user.find<QLineEdit>("rankingSearch")->setText("sx-sy");
        user.settle();
        QCOMPARE(rowsOf(user).size(), 29U);
        user.find<QLineEdit>("rankingSearch")->setText("sy-sz and sx - sy");
        user.settle();
        QCOMPARE(rowsOf(user).size(), 1U);
        user.find<QLineEdit>("rankingSearch")->clear();
        user.choose("Only Detours");
        QCOMPARE(rowsOf(user).size(), 435U - 24 * 23 / 2);
    }

    void aSlowedLinkIsRoutedNamedAndKept() {
        Driver user;
        user.open(scratch_.write("slow.csv", "from,to,km\nA,B,1\nB,C,2\nA,C,4\n"));
        user.workspace.setChanges({});
        user.workspace.addChange(Change({user.edge("A", "B")}, {}, {}, toFactor(u"1.5")));
        user.settle();
        // Of the 6 km between all pairs, two routes gain half a kilometre each.
        QCOMPARE(user.textOf("effectTitle"), "With A→B slowed ×1.5");
        QCOMPARE(user.textOf("effectFigure"), "+16.7%");
        QCOMPARE(user.chips(), QStringList{"×1.5 A→B"});
        user.find<QPushButton>("keep")->click();
        user.settle();
        QVERIFY(user.exported("Scenarios as CSV or JSON", scratch_.path("s.csv"))
                    .contains("\nA→B slowed ×1.5,,,search,The whole network with A→B slowed "
                              "×1.5,,,0,1,0,false"));

        user.workspace.setEnds(user.vertex("A"), user.vertex("C"));
        user.settle();
        QCOMPARE(user.textOf("distance"), "3.5 km");
        QCOMPARE(user.textOf("credit"), "From Dijkstra's search: the oracle takes no slowed edges");
        QCOMPARE(user.workspace.engine.profile()->path.length, 3);
        QCOMPARE(user.canvas.overlay().slowed, std::vector{user.edge("A", "B")});
        user.find<QToolButton>("failureChip")->click();
        user.settle();
        QCOMPARE(user.textOf("distance"), "3 km");
    }

    void aPrintedTableKeepsItsHeadingAndItsRowsWhole() {
        using Kind = ui::PrintedRow::Kind;
        // Each length of the first table moves the page breaks to another place in the rest.
        for (int first = 30; first < 80; ++first) {
            ReportPage report{"Title"};
            for (const int rows : {first, 1, 12, 60}) {
                TextTable table{{"Name", "Figure"}};
                table.insert(1, rows, {QString("long words ").repeated(rows == 12 ? 30 : 1), "7"});
                report.blocks.insert(report.blocks.end(), {ReportPage::Heading{"Heading"},
                                                           ReportPage::Paragraph{"Note", true},
                                                           ReportPage::Grid{table}});
            }
            std::map<Kind, int> counts;
            for (const ui::PrintedPage& page : ui::paginate(report, {4, 3})) {
                QVERIFY(page.last().kind == Kind::Row || page.last().kind == Kind::ShadedRow);
                QVERIFY(page.first().kind <= Kind::Heading || page.first().kind == Kind::Header);
                QVERIFY(page.size() > 3);
                QVERIFY(page.last().top + page.last().height < 1004);
                for (const ui::PrintedRow& row : page)
                    ++counts[row.kind];
            }
            QCOMPARE(counts[Kind::Heading], 4);
            QCOMPARE(counts[Kind::Row] + counts[Kind::ShadedRow], first + 73);
        }
    }
};

BYWAY_TEST(TrueFiguresTest)

} // namespace byway::test

#include "true_figures_test.moc"
