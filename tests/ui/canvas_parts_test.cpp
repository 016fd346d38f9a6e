#include "core/model/generated.h"
#include "tests/suite.h"
#include "ui/canvas/image_cache.h"
#include "ui/canvas/label_placer.h"

#include <QPainter>

namespace byway::test {

class CanvasPartsTest : public QObject {
    Q_OBJECT

    static ui::ImageCache::Subject subjectOf(std::size_t vertices) {
        const auto drawing =
            std::make_shared<const ui::Drawing>(Snapshot(generatedData({Family::Grid, vertices})));
        ui::Viewport viewport{{0, 0, 200, 200}};
        viewport.fit(drawing->bounds(), {20, 20, 160, 160});
        return {drawing, viewport, &ui::Theme::light()};
    }

    static QImage painted(ui::ImageCache& cache, const ui::ImageCache::Subject& subject) {
        QImage image(200, 200, QImage::Format_RGB32);
        QPainter painter(&image);
        cache.paint(painter, subject);
        return image;
    }

    static bool isBlank(const QImage& image) {
        QImage blank = image;
        blank.fill(ui::Theme::light().card);
        return image == blank;
    }

private slots:
    void aCurveBowsToItsRightAndIsTrimmed() {
        const auto bowed = ui::Curve::between({0, 0}, {100, 0}, 12);
        QCOMPARE(bowed.at(0.5), QPointF(50, 12));
        QCOMPARE(bowed.reversed().at(0.25), bowed.at(0.75));
        QVERIFY(std::abs(bowed.distanceTo({50, 20}) - 8) < 0.1);
        const ui::Curve cut = bowed.trimmed(10, 20);
        QVERIFY(std::abs(ui::lengthOf(cut.from - bowed.from) - 10) < 0.5);
        QVERIFY(std::abs(ui::lengthOf(cut.to - bowed.to) - 20) < 0.5);
        QVERIFY(bowed.distanceTo(cut.at(0.5)) < 0.2);

        const ui::Curve tooShort = ui::Curve::between({0, 0}, {10, 0}, 0).trimmed(10, 10);
        QCOMPARE(tooShort.from, QPointF(5, 0));
        QCOMPARE(tooShort.to, QPointF(5, 0));
        QCOMPARE(ui::Curve::between({3, 0}, {3, 0}, 0).distanceTo({0, 4}), 5.0);
        QVERIFY(ui::lengthOf(ui::Curve::loop({}, 10, 1).at(0.5)) >
                ui::lengthOf(ui::Curve::loop({}, 10, 0).at(0.5)));
    }

    void aLabelIsPlacedExactlyWhereItIsClear() {
        const QRectF area(-30, 10, 400, 300);
        ui::LabelPlacer placer(area);
        QList<QRectF> taken;
        Random random(5);
        for (int i = 0; i < 2000; ++i) {
            const QRectF box{500 * random.fraction() - 80, 400 * random.fraction() - 40,
                             1 + 70 * random.fraction(), 14};
            const bool isClear =
                area.contains(box) && std::ranges::none_of(taken, [&](const QRectF& other) {
                    return other.intersects(box);
                });
            QCOMPARE(placer.claim(box), isClear);
            if (isClear)
                taken << box;
        }
        QVERIFY(taken.size() > 50);
    }

    void aSmallGraphIsPaintedAtOnce() {
        ui::ImageCache cache;
        QVERIFY(!isBlank(painted(cache, subjectOf(9))));
        QVERIFY(!cache.isBusy());
    }

    void aLargeGraphsImageIsMovedUntilTheNextArrives() {
        ui::ImageCache cache;
        int refreshes = 0;
        cache.onRefreshed = [&] { ++refreshes; };
        ui::ImageCache::Subject subject = subjectOf(400);
        QVERIFY(isBlank(painted(cache, subject)));
        QTRY_COMPARE(refreshes, 1);
        const QImage first = painted(cache, subject);
        QVERIFY(!isBlank(first) && !cache.isBusy());

        subject.viewport.offset.rx() += 50;
        QCOMPARE(painted(cache, subject).copy(50, 0, 150, 200), first.copy(0, 0, 150, 200));
        QTRY_COMPARE(refreshes, 2);
        cache.forget();
        QVERIFY(isBlank(painted(cache, subject)));
    }
};

BYWAY_TEST(CanvasPartsTest)

} // namespace byway::test

#include "canvas_parts_test.moc"
