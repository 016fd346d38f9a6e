#include "ui/oracle/timeline.h"

#include "ui/canvas/glyphs.h"
#include "ui/canvas/label_placer.h"
#include "ui/canvas/text_cache.h"

#include <QMouseEvent>

namespace byway::ui {
namespace {

constexpr double kTrackInset = 14;
constexpr double kTrackMiddle = 11;

} // namespace

Timeline::Timeline(BuildPlayer& player) : player_(player) {
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("Timeline of the build"));
    connect(&player, &BuildPlayer::changed, this, qOverload<>(&QWidget::update));
}

QSize Timeline::minimumSizeHint() const {
    return {80, qRound(22 + 16 * typeScale())};
}

double Timeline::partWidth() const {
    return (width() - 2 * kTrackInset) / double(player_.parts().size());
}

Moment Timeline::startOf(std::size_t part) const {
    return part == 0 ? 0 : player_.parts()[part - 1].last;
}

double Timeline::xOf(Moment moment) const {
    const std::vector<BuildPart>& parts = player_.parts();
    const auto part = static_cast<std::size_t>(
        std::ranges::lower_bound(parts, moment, {}, &BuildPart::last) - parts.begin());
    const double share = double(moment - startOf(part)) /
                         double(std::max<Moment>(parts[part].last - startOf(part), 1));
    return kTrackInset + partWidth() * (double(part) + share);
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    const std::vector<BuildPart>& parts = player_.parts();
    if (parts.empty())
        return;
    const Theme& t = theme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Glyphs glyphs(painter, t);
    const double now = xOf(player_.moment());
    const auto track = [&](double from, double to, const QColor& colour) {
        glyphs.line(Curve::between({from, kTrackMiddle}, {to, kTrackMiddle}, 0), colour, 4);
    };
    const auto endOf = [&](const BuildPart& part) {
        return kTrackInset + partWidth() * double(&part - parts.data() + 1);
    };
    track(kTrackInset, width() - kTrackInset, t.border);
    track(kTrackInset, now, t.accent);
    for (const BuildPart& part : parts) {
        const bool isDone = player_.moment() >= part.last;
        if (part.isDiscarded)
            glyphs.cross({endOf(part), kTrackMiddle}, 4);
        else
            glyphs.disc({endOf(part), kTrackMiddle}, 4, isDone ? t.accent : t.card,
                        isDone ? t.accent : t.faint, 1.2);
    }

    LabelPlacer placer(rect());
    const auto label = [&](const BuildPart& part, bool isCurrent) {
        const QFont font = sizedFont(12 * typeScale(), isCurrent ? QFont::DemiBold : QFont::Normal);
        const double wide = std::min<double>(textWidth(part.name, font) + 5, width());
        const QRectF box(std::clamp(endOf(part) - wide / 2, 0.0, width() - wide), 22, wide,
                         height() - 23);
        if (placer.claim(box))
            glyphs.text(box, part.name, font,
                        part.isDiscarded ? t.failed
                        : isCurrent      ? t.text
                                         : t.muted);
    };
    label(player_.part(), true);
    for (const BuildPart& part : parts)
        label(part, false);
    glyphs.disc({now, kTrackMiddle}, 8, t.card, hasFocus() ? t.text : t.accent, 2.5);
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    player_.setPlaying(false);
    mouseMoveEvent(event);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    constexpr double kSnap = 3;
    const std::vector<BuildPart>& parts = player_.parts();
    if (parts.empty())
        return;
    double at =
        std::clamp((event->position().x() - kTrackInset) / partWidth(), 0.0, double(parts.size()));
    if (std::abs(at - std::round(at)) * partWidth() <= kSnap)
        at = std::round(at);
    const std::size_t part = std::min(static_cast<std::size_t>(at), parts.size() - 1);
    player_.seek(startOf(part) + static_cast<Moment>((at - double(part)) *
                                                     double(parts[part].last - startOf(part))));
}

void Timeline::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        player_.step(event->key() == Qt::Key_Left ? -1 : 1);
    else if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End)
        player_.seek(event->key() == Qt::Key_Home ? 0 : std::numeric_limits<Moment>::max());
    else if (event->key() == Qt::Key_Space)
        player_.setPlaying(!player_.isPlaying());
    else
        event->ignore();
}

} // namespace byway::ui
