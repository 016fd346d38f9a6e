#include "tests/files.h"
#include "tests/suite.h"
#include "tests/ui/driver.h"
#include "ui/document/edits.h"
#include "ui/route/hits_card.h"

#include <QHeaderView>
#include <QLayout>
#include <QScrollArea>
#include <QTabBar>

namespace byway::test {

/// Tests the window on a screen of 1280 by 720, and on a slightly smaller one.
class SmallScreenTest : public QObject {
    Q_OBJECT

    /// Opens a graph with long names, long decimals, and a scenario with hits.
    void openRoads(Driver& user) {
        QByteArray table = "from,to,length\n";
        Random random(3);
        const auto name = [](int v) {
            return "Junction of the ring road " + QByteArray::number(v);
        };
        for (int v = 0; v < 30; ++v)
            for (const int step : {1, 7})
                table += name(v) + ',' + name((v + step) % 30) + ',' +
                         QByteArray::number(1 + 9 * random.fraction(), 'f', 5) + '\n';
        user.open(scratch_.write("roads.csv", table));
        user.workspace.document.setScenario({VertexId{0}, VertexId{27}, {}});
        user.settle();
        user.workspace.setChanges({user.workspace.engine.answer()->intact->vertices.at(2)});
        user.settle();
    }

    /// Returns the classes of two overlapping widgets in one card, or an empty string if none
    /// overlap.
    static QString overlapIn(const QWidget& window) {
        for (const QFrame* card : window.findChildren<QFrame*>()) {
            if (!card->isVisible() || card->property("role") != "card")
                continue;
            const auto parts = card->findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
            for (const QWidget* a : parts)
                for (const QWidget* b : parts)
                    if (a != b && a->isVisible() && b->isVisible() && !a->isWindow() &&
                        !b->isWindow() && a->geometry().intersects(b->geometry()))
                        return QString("%1, %2").arg(a->metaObject()->className(),
                                                     b->metaObject()->className());
        }
        return {};
    }

    Scratch scratch_;

private slots:
    void nothingInAPanelLiesOnAnythingElse() {
        Driver user;
        openRoads(user);
        QVERIFY(!user.workspace.engine.answer()->bridgingHits().empty());
        auto* tabs = user.find<QTabWidget>("panels");
        for (int tab = 0; tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            for (int height = 520; height <= 720; height += 25) {
                user.window.resize(1280, height);
                user.settle();
                QCOMPARE(user.window.size(), QSize(1280, height));
                QCOMPARE(overlapIn(user.window), "");
            }
        }
    }

    void theRadiiAppearWithTheReasons() {
        Driver user;
        openRoads(user);
        user.choose("Route");
        user.clickButton("Show how the oracle found it");
        const auto* radii = user.find<ui::HitsCard>()->findChild<QTabBar*>();
        QTRY_VERIFY(radii->isVisible() && radii->height() >= radii->fontMetrics().height());
    }

    void theChartCoversNoVertex() {
        Driver user;
        user.window.resize(1280, 720);
        user.openExample("third-term");
        user.workspace.document.setScenario({});
        user.settle();
        user.canvas.pan({0, 1});
        user.click(user.vertex("U"));
        user.click(user.vertex("V"));
        for (const VertexId vertex : user.snapshot().graph().vertexIds())
            QVERIFY(user.canvas.rect()
                        .adjusted(0, 0, 0, -20)
                        .contains(user.canvas.screenPosition(vertex).toPoint()));
    }

    void theMapKeepsItsRoom() {
        Driver user;
        user.window.resize(1280, 720);
        user.openExample("region");
        const QSize room = user.canvas.size();
        QVERIFY(room.height() > 600);
        user.workspace.notices.error("Something went wrong.", "This is why.");
        user.settle();
        QVERIFY(user.find<QLabel>("noticeDetails")->isVisible());
        QCOMPARE(user.canvas.size(), room);
        for (const QScrollArea* area : user.window.findChildren<QScrollArea*>())
            QVERIFY(!area->isVisible() || area->widget()->width() <= area->viewport()->width());
    }

    void theLegendListsWhatIsShownAndWhatWasSwitchedOff() {
        Driver user;
        user.openExample();
        user.workspace.view.setShown(ui::Layer::Keys, false);
        user.workspace.document.setScenario({});
        user.settle();
        user.canvas.repaint();
        QVERIFY(user.canvas.legendEntry(ui::Layer::Replacement).isEmpty());
        QVERIFY(!user.canvas.legendEntry(ui::Layer::Priorities).isEmpty());
        QVERIFY(!user.canvas.legendEntry(ui::Layer::Keys).isEmpty());
    }

    void theWindowFitsHalfOfAWideScreen() {
        Driver user;
        user.workspace.engine.setLimits({}, 1000);
        openRoads(user);
        user.window.resize(950, 700);
        user.settle();
        QCOMPARE(user.window.width(), 950);
    }

    void aPresentationLeavesNoLargeTypeBehind() {
        Driver user;
        user.openExample();
        user.choose("Oracle");
        const auto sizes = [&] {
            QList<int> heights;
            for (const QWidget* widget : user.find<QTabWidget>("panels")->findChildren<QWidget*>())
                if (widget->isVisible())
                    heights << widget->fontMetrics().height();
            std::ranges::sort(heights);
            return std::pair(heights.first(), heights.last());
        };
        const auto before = sizes();
        user.choose("Presentation Mode");
        QVERIFY(sizes().first > before.first);
        user.choose("Presentation Mode");
        QCOMPARE(sizes(), before);
    }

    void thePathsCanFillTheCanvas() {
        Driver user;
        user.openGenerated({Family::Grid, 225, 1, 1}, "Grid");
        user.workspace.document.setScenario({VertexId{0}, VertexId{2}, {VertexId{1}}});
        user.settle();
        const double whole = user.canvas.viewport().zoom;
        user.choose("Fit the Paths");
        QVERIFY(user.canvas.viewport().zoom > 2 * whole);
        for (const VertexId vertex : user.workspace.engine.answer()->replacement->vertices)
            QVERIFY(user.canvas.viewport().area.contains(user.canvas.screenPosition(vertex)));
    }
};

BYWAY_TEST(SmallScreenTest)

} // namespace byway::test

#include "small_screen_test.moc"
