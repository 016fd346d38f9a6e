#include "ui/export/picture.h"

#include "core/model/text.h"
#include "core/report/answer_text.h"
#include "ui/export/pdf.h"
#include "ui/export/tikz.h"

#include <QBuffer>
#include <QFileInfo>
#include <QSvgGenerator>

namespace byway::ui {
namespace {

constexpr double kLongestSide = 3000;
constexpr double kLeastWidth = 420;
constexpr double kLeastWidthForHeat = 700;
constexpr double kPixelsPerMillimetre = 96 / 25.4;
constexpr double kLegendInset = 12;
constexpr int kCaptionPixels = 13;

} // namespace

Picture::Picture(std::shared_ptr<const Drawing> drawing, Overlay overlay, const Theme& theme,
                 double zoom, const PictureSize& wanted, QString caption)
    : drawing_(std::move(drawing)), overlay_(std::move(overlay)), theme_(theme),
      caption_(std::move(caption)), scale_(wanted.typePoints / PictureSize{}.typePoints) {
    const QRectF bounds = drawing_->bounds();
    const bool hasLongNames =
        std::ranges::any_of(drawing_->graph().vertexIds(), [this](VertexId v) {
            return drawing_->snapshot().data().name(v).size() > 6;
        });
    QSizeF margin(hasLongNames && !drawing_->isStreetMap() ? 130 : 70, drawing_->map() ? 44 : 66);
    double width = overlay_.heat ? kLeastWidthForHeat : kLeastWidth;
    if (wanted.widthMillimetres) {
        width = *wanted.widthMillimetres * kPixelsPerMillimetre / scale_;
        margin = margin.boundedTo({width / 8, width / 10});
        zoom = std::min({(width - 2 * margin.width()) / std::max(bounds.width(), 1.0),
                         1.4 * width / std::max(bounds.height(), 1.0), 1.6});
    }
    viewport_.isMap = drawing_->map() != nullptr;
    viewport_.zoom =
        std::min(zoom, kLongestSide / std::max({bounds.width(), bounds.height(), 1.0}));
    viewport_.area = {{0, 0}, (bounds.size() * viewport_.zoom + 2 * margin).expandedTo({width, 0})};
    viewport_.offset = viewport_.area.center() - bounds.center() * viewport_.zoom;
    std::vector<Layer> layers = Legend::allLayers();
    std::erase_if(layers, [this](Layer layer) { return !overlay_.has(layer); });
    legend_ = Legend(layers, viewport_.area.width() - 2 * kLegendInset, overlay_);
    captionBox_ = {2 * kLegendInset,
                   viewport_.area.bottom() + legend_.size().height() + kLegendInset,
                   viewport_.area.width() - 4 * kLegendInset, 0};
    if (!caption_.isEmpty())
        captionBox_.setHeight(QFontMetricsF(sizedFont(kCaptionPixels))
                                  .boundingRect(captionBox_, Qt::TextWordWrap, caption_)
                                  .height() +
                              kLegendInset);
    size_ = (scale_ * QSizeF(viewport_.area.width(), captionBox_.bottom())).toSize();
}

void Picture::paint(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRect({0, 0}, size_), theme_.card);
    painter.scale(scale_, scale_);
    paintGraph(painter, *drawing_, viewport_, theme_, overlay_.background());
    paintScaleBar(painter, viewport_.area.bottomRight() - QPointF(kLegendInset, kLegendInset),
                  *drawing_, viewport_, theme_);
    paintOverlay(painter, {*drawing_, viewport_, overlay_, theme_});
    // The ground reaches a little past the view.
    painter.fillRect(QRectF(viewport_.area.bottomLeft(), QSizeF(viewport_.area.width(), 2)),
                     theme_.card);
    legend_.paint(painter, {kLegendInset, viewport_.area.bottom() + kLegendInset / 2}, theme_,
                  [](Layer) { return true; });
    // TikZ places text by its middle, in a font of other widths, so only centred lines stay in
    // line.
    painter.setFont(sizedFont(kCaptionPixels));
    painter.setPen(theme_.text);
    painter.drawText(captionBox_, Qt::AlignHCenter | Qt::TextWordWrap, caption_);
}

Picture Picture::fitting(QSizeF room, const std::shared_ptr<const Drawing>& drawing,
                         const Overlay& overlay) {
    Viewport fitted;
    fitted.fit(drawing->bounds(), QRectF({}, room).adjusted(40, 50, -40, -80));
    return {drawing, overlay, Theme::light(), fitted.zoom};
}

void Picture::paintInto(QPainter& painter, const QRectF& box,
                        const std::shared_ptr<const Drawing>& drawing, const Overlay& overlay) {
    fitting(box.size(), drawing, overlay).paintInto(painter, box);
}

void Picture::paintInto(QPainter& painter, const QRectF& box) const {
    const QSizeF size = QSizeF(size_).scaled(box.size().boundedTo(size_), Qt::KeepAspectRatio);
    painter.save();
    painter.translate(box.center() - QPointF(size.width(), size.height()) / 2);
    painter.scale(size.width() / size_.width(), size.width() / size_.width());
    paint(painter);
    painter.restore();
}

QImage Picture::toImage() const {
    constexpr int kSharpness = 2;
    constexpr qint64 kMostPixels = 200'000'000;
    const QSize size = size_ * kSharpness;
    QImage image = qint64{size.width()} * size.height() > kMostPixels
                       ? QImage()
                       : QImage(size, QImage::Format_RGB32);
    if (image.isNull())
        throw InputError(tr("a picture of %1 by %2 pixels is too large; choose a smaller width or "
                            "type, or SVG or PDF")
                             .arg(size.width())
                             .arg(size.height()));
    QPainter painter(&image);
    painter.scale(kSharpness, kSharpness);
    paint(painter);
    painter.end();
    // Set any earlier, the resolution would change the size of the type.
    image.setDotsPerMeterX(qRound(1000 * kSharpness * kPixelsPerMillimetre));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray svgOf(QSize size, const std::function<void(QPainter&)>& paint) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(96);
    svg.setSize(size);
    svg.setViewBox(QRect({0, 0}, size));
    svg.setTitle("Byway");
    QPainter painter(&svg);
    paint(painter);
    painter.end();
    return buffer.data();
}

QByteArray Picture::toSvg() const {
    return svgOf(size_, [this](QPainter& painter) { paint(painter); });
}

QByteArray Picture::toPdf() const {
    return pdfOf(size_, 1, [this](QPainter& painter, int) { paint(painter); });
}

bool Picture::canEncode(const QString& path) {
    return isOneOf(QFileInfo(path).suffix(), {u"svg", u"pdf", u"png", u"tex", u"tikz"});
}

QByteArray Picture::encode(const QString& path) const {
    if (!canEncode(path))
        throw InputError(tr("%1: the name must end in .svg, .pdf, .png or .tex").arg(path));
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == u"svg")
        return toSvg();
    if (suffix == u"pdf")
        return toPdf();
    if (suffix != u"png")
        return tikzOf(size_, [this](QPainter& painter) { paint(painter); });
    QBuffer buffer;
    if (!toImage().save(&buffer, "PNG"))
        throw std::bad_alloc();
    return buffer.data();
}

QString captionOf(const Workspace& workspace) {
    const auto& answer = workspace.engine.answer();
    return answer ? AnswerText(workspace.document.snapshot(), *answer).caption() : QString();
}

} // namespace byway::ui
