#include "ui/canvas/text_cache.h"

#include <QCoreApplication>
#include <QFontMetricsF>
#include <QThread>

#include <map>

namespace byway::ui {
namespace {

using Shapes = std::map<std::tuple<int, int, QString>, ShapedText>;

ShapedText shape(const QString& text, const QFont& font) {
    const QFontMetricsF metrics(font);
    QStaticText glyphs(text);
    glyphs.setTextFormat(Qt::PlainText);
    return {glyphs, metrics.horizontalAdvance(text), metrics.ascent(), metrics.capHeight()};
}

} // namespace

const ShapedText& shaped(const QString& text, const QFont& font) {
    constexpr std::size_t kMostKept = 20'000;
    // Only the GUI thread paints frame after frame. Its cache must go before the fonts do.
    if (QThread::currentThread() != QCoreApplication::instance()->thread()) {
        thread_local ShapedText latest;
        return latest = shape(text, font);
    }
    static Shapes shapes;
    if (shapes.size() > kMostKept)
        shapes.clear();
    [[maybe_unused]] static const bool isRegistered =
        (qAddPostRoutine([] { shapes.clear(); }), true);
    const auto [entry, isNew] = shapes.try_emplace({font.pixelSize(), font.weight(), text});
    if (isNew)
        entry->second = shape(text, font);
    return entry->second;
}

QString fitted(const QString& text, const QFont& font, double width, Qt::TextElideMode mode) {
    constexpr qsizetype kLongest = 400;
    const QString line = text.left(kLongest).simplified();
    return textWidth(line, font) <= width ? line
                                          : QFontMetricsF(font).elidedText(line, mode, width);
}

} // namespace byway::ui
