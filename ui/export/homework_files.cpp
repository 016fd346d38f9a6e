#include "ui/export/homework_files.h"

#include "ui/export/moodle.h"
#include "ui/export/pdf.h"
#include "ui/export/picture.h"

namespace byway::ui {
namespace {

constexpr QSize kSheet(794, 1123);
constexpr double kSheetMargin = 52;
constexpr int kExercisesOnPage = 2;

/// The zoom is one at which every length and priority is drawn.
Picture exercisePicture(const std::shared_ptr<const Drawing>& drawing, const Step& step) {
    constexpr double kWidth = 560;
    constexpr double kLeastZoom = 0.85;
    const double zoom =
        std::clamp(kWidth / std::max(drawing->bounds().width(), 1.0), kLeastZoom, 1.3);
    Overlay overlay = overlayOf({}, step.marks);
    overlay.hasStrongEdges = overlay.weightsOnMaps = true;
    return {drawing, overlay, Theme::light(), zoom};
}

void paintExercise(QPainter& painter, const QRectF& box,
                   const std::shared_ptr<const Drawing>& drawing, const Homework::Item& item,
                   int number, bool isSolved) {
    constexpr double kAnswerLine = 30;
    const Theme& colours = Theme::light();
    TextColumn column(painter, box);
    column.write((isSolved ? tr("Solution %1: %2").arg(QString::number(number), item.answer)
                           : tr("Exercise %1").arg(number)),
                 sizedFont(15, QFont::Bold), colours.text, 3);
    column.write(item.text, sizedFont(13), isSolved ? colours.muted : colours.text, 4);
    if (isSolved)
        column.write(item.solution, sizedFont(13), colours.text, 4);
    QRectF room = box;
    room.setTop(column.take(0, 0).top());
    room.setBottom(box.bottom() - (isSolved ? 0 : kAnswerLine));
    exercisePicture(drawing, isSolved ? item.answered : item.asking).paintInto(painter, room);
    if (!isSolved)
        TextColumn(painter, {room.bottomLeft() + QPointF(0, 10), box.bottomRight()})
            .write(tr("Answer: ") + QString(48, u'_'), sizedFont(13), colours.muted, 0);
}

/// Long lists get smaller type, so that the page holds them.
void paintReference(QPainter& painter, const QRectF& box, const Homework& homework) {
    constexpr double kLettersAtFullSize = 4500;
    const Theme& colours = Theme::light();
    QStringList paragraphs{homework.lengths, homework.priorities};
    for (const GlossaryEntry& entry : homework.terms)
        paragraphs << entry.term + ": " + entry.meaning;
    const auto letters = static_cast<double>(paragraphs.join(QString()).size());
    const QFont font =
        sizedFont(std::floor(12 * std::min(1.0, std::sqrt(kLettersAtFullSize / letters))));
    TextColumn column(painter, box);
    for (int i = 0; const QString& paragraph : std::as_const(paragraphs)) {
        if (i == 0 || i == 2)
            column.write(i == 0 ? tr("The graph in numbers") : tr("Terms"),
                         sizedFont(15, QFont::Bold), colours.text, 4);
        column.write(paragraph, font, colours.text, ++i == 2 ? 16 : 5);
    }
}

QByteArray sheetPdf(const std::shared_ptr<const Drawing>& drawing, const Homework& homework,
                    const QString& title, bool isSolved, const Control& control) {
    const int count = static_cast<int>(homework.items.size());
    const int pages = (count + kExercisesOnPage - 1) / kExercisesOnPage + (isSolved ? 0 : 1);
    const auto paintPage = [&](QPainter& painter, int page) {
        control.throwIfCancelled();
        painter.setRenderHint(QPainter::Antialiasing);
        const Theme& colours = Theme::light();
        QRectF body = QRectF({}, kSheet)
                          .adjusted(kSheetMargin, kSheetMargin - 10, -kSheetMargin, -kSheetMargin);
        TextColumn head(painter, body);
        if (page == 0) {
            head.write(title, sizedFont(20, QFont::Bold), colours.text, 4);
            head.write(homework.preface + (isSolved ? QString()
                                                    : tr(" The last page lists every length and "
                                                         "priority, and explains the terms.")),
                       sizedFont(12), colours.muted, 10);
            if (!isSolved)
                head.write(tr("Name: ") + QString(48, u'_'), sizedFont(13), colours.muted, 14);
        }
        body.setTop(head.take(0, 0).top());
        if (page * kExercisesOnPage >= count)
            paintReference(painter, body, homework);
        const double tall = body.height() / kExercisesOnPage;
        for (int slot = 0, i = page * kExercisesOnPage; slot < kExercisesOnPage && i < count;
             ++slot, ++i)
            paintExercise(painter, {body.left(), body.top() + slot * tall, body.width(), tall - 14},
                          drawing, homework.items[i], i + 1, isSolved);
        TextColumn(painter, body.translated(0, body.height() + 4))
            .write(tr("Variant %1 · page %2 of %3").arg(homework.variant).arg(page + 1).arg(pages),
                   sizedFont(11), colours.muted, 0);
    };
    return pdfOf(kSheet, pages, paintPage, title);
}

} // namespace

QByteArray encodeHomework(HomeworkFile file, const Snapshot& snapshot, const QString& graphTitle,
                          Seed variant, const Control& control) {
    const Homework homework = homeworkOn(snapshot, variant, control);
    const auto drawing = std::make_shared<const Drawing>(snapshot);
    const QString title = (file == HomeworkFile::Solutions ? tr("Solutions: %1, variant %2")
                                                           : tr("Exercises: %1, variant %2"))
                              .arg(graphTitle.simplified().left(80), QString::number(variant));
    if (file != HomeworkFile::Moodle)
        return sheetPdf(drawing, homework, title, file == HomeworkFile::Solutions, control);
    return moodleXml(snapshot, homework, title, [&](const Step& step) {
        control.throwIfCancelled();
        const Picture picture = exercisePicture(drawing, step);
        return QuizPicture{picture.encode("picture.png"), picture.size()};
    });
}

} // namespace byway::ui
