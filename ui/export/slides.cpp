#include "ui/export/slides.h"

#include "core/model/text.h"
#include "ui/export/pdf.h"
#include "ui/export/picture.h"
#include "ui/web/lesson_pages.h"
#include "ui/web/web_file.h"

#include <QFileInfo>

namespace byway::ui {
namespace {

constexpr QSize kSlide(1280, 720);
constexpr QRectF kSlideGraph(20, 20, 830, 680);
constexpr QRectF kSlideText(870, 44, 380, 640);

void paintSlideBars(QPainter& painter, const Step& step, const QRectF& box) {
    const QList<StepBar>& bars = step.bars;
    const Theme& colours = Theme::light();
    const Glyphs glyphs(painter, colours);
    const double top =
        std::max({std::ranges::max(bars, {}, &StepBar::value).value, step.barsTop, 1.0});
    const double wide = std::min(box.width() / double(bars.size()), 70.0);
    for (double left = box.left(); const StepBar& bar : bars) {
        const double tall = std::max((box.height() - 36) * bar.value / top, 2.0);
        const QRectF column(left + 0.15 * wide, box.bottom() - 18 - tall, 0.7 * wide, tall);
        painter.fillRect(column,
                         std::array{colours.accentFill, colours.band, colours.replacement}.at(
                             static_cast<std::size_t>(bar.emphasis)));
        if (wide > 20) {
            glyphs.text({left, column.top() - 18, wide, 18}, bar.figure,
                        sizedFont(11, QFont::DemiBold), colours.text);
            glyphs.text({left, column.bottom(), wide, 18},
                        QFontMetricsF(sizedFont(11)).elidedText(bar.name, Qt::ElideRight, wide),
                        sizedFont(11), colours.muted);
        }
        left += wide;
    }
}

void paintSlideText(QPainter& painter, const Walkthrough& walkthrough, const Step& step) {
    const Theme& colours = Theme::light();
    TextColumn column(painter, kSlideText);
    column.write(step.title, sizedFont(22, QFont::Bold), colours.text, 12);
    column.write(step.sentence, sizedFont(17), colours.text, 10);
    if (!step.notation.isEmpty())
        column.write(step.notation, sizedFont(14), colours.muted, 14);
    if (!step.bars.isEmpty()) {
        paintSlideBars(painter, step, column.take(104, 4));
        column.write(step.barsMeaning, sizedFont(12), colours.muted, 12);
    }
    for (int line = 0; line < walkthrough.pseudocode.size(); ++line) {
        const QRectF row = column.take(20, 0);
        if (line == step.pseudocodeLine)
            painter.fillRect(row.adjusted(-6, 0, 0, 0), colours.replacementFill);
        TextColumn(painter, row.translated(0, 1))
            .write(walkthrough.pseudocode[line], sizedFont(14),
                   line == step.pseudocodeLine ? colours.text : colours.muted, 0);
    }
    column.write(daggerNote(walkthrough.pseudocode), sizedFont(12), colours.muted, 0);
}

/// Each step stays for as long as its sentence takes to read. Where the animation is not played,
/// the first step shows.
QByteArray animatedSvg(const QList<Step>& steps, const std::function<void(QPainter&, int)>& paint) {
    constexpr double kLeastSeconds = 2;
    constexpr double kLettersPerSecond = 25;
    QList<double> starts{0};
    for (const Step& step : steps)
        starts << starts.last() + kLeastSeconds + double(step.sentence.size()) / kLettersPerSecond;
    QByteArray frames;
    QByteArray head;
    for (int i = 0; i < steps.size(); ++i) {
        const QByteArray still = svgOf(kSlide, [&](QPainter& painter) {
            painter.fillRect(QRect({}, kSlide), Theme::light().card);
            paint(painter, i);
        });
        const qsizetype body = still.indexOf("<g ");
        head = still.left(body);
        frames += QString(R"(<g display="%1"><animate attributeName="display" calcMode="discrete" )"
                          R"(values="none;inline;none" keyTimes="0;%2;%3" dur="%4s" )"
                          R"(repeatCount="indefinite"/>)")
                      .arg(i == 0 ? "inline" : "none")
                      .arg(starts[i] / starts.last())
                      .arg(starts[i + 1] / starts.last())
                      .arg(starts.last())
                      .toUtf8() +
                  still.sliced(body, still.lastIndexOf("</svg>") - body) + "</g>\n";
    }
    return head + frames + "</svg>\n";
}

} // namespace

bool Slides::canEncode(const QString& path) {
    return isWebPage(path) || isOneOf(QFileInfo(path).suffix(), {u"pdf", u"svg"});
}

QByteArray Slides::encode(const QString& path, const Control& control) const {
    if (!canEncode(path))
        throw InputError(tr("%1: the name must end in .pdf, .html or .svg").arg(path));
    if (isWebPage(path))
        return walkthroughPage(snapshot, walkthrough, title,
                               isCertified ? QString() : uncertifiedWarning(), control);
    const auto drawing = std::make_shared<const Drawing>(snapshot);
    const auto paint = [&](QPainter& painter, int page) {
        control.throwIfCancelled();
        const Step& step = walkthrough.steps.at(page);
        paintSlideText(painter, walkthrough, step);
        Overlay overlay = overlayOf(snapshot.data().scenario, step.marks);
        overlay.isUncertified = !isCertified;
        Picture::paintInto(painter, kSlideGraph, drawing, overlay);
    };
    return path.endsWith(u".svg", Qt::CaseInsensitive)
               ? animatedSvg(walkthrough.steps, paint)
               : pdfOf(kSlide, static_cast<int>(walkthrough.steps.size()), paint, title);
}

} // namespace byway::ui
