#include "ui/teaching/code_view.h"

#include "ui/canvas/glyphs.h"
#include "ui/canvas/text_cache.h"

namespace byway::ui {
namespace {

constexpr double kCodeLine = 18;

} // namespace

CodeView::CodeView() {
    setAccessibleName(tr("Pseudocode"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void CodeView::showStep(const QStringList& pseudocode, const Step& step) {
    if (std::exchange(pseudocode_, pseudocode) != pseudocode)
        updateGeometry();
    line_ = step.pseudocodeLine;
    variables_ = step.variables;
    setAccessibleDescription(pseudocode.value(line_));
    setVisible(!pseudocode.isEmpty());
    update();
}

QSize CodeView::sizeHint() const {
    return {40, qRound(double(pseudocode_.size() + (daggerNote(pseudocode_).isEmpty() ? 0 : 1)) *
                       kCodeLine * typeScale())};
}

void CodeView::paintEvent(QPaintEvent* /*event*/) {
    const Theme& t = theme();
    QPainter painter(this);
    const QFont plain = sizedFont(13 * typeScale());
    const QFont strong = sizedFont(13 * typeScale(), QFont::DemiBold);
    QRectF row(0, 0, width(), kCodeLine * typeScale());
    const auto put = [&](double left, const QString& text, const QFont& font,
                         const QColor& colour) {
        Glyphs(painter, t)
            .text({left, row.top(), textWidth(text, font), row.height()}, text, font, colour);
    };
    for (int line = 0; line < pseudocode_.size(); ++line, row.translate(0, row.height())) {
        if (line == line_)
            painter.fillRect(row, t.replacementFill);
        const QString code = pseudocode_[line].trimmed();
        const double left = 4 + 5 * typeScale() * double(pseudocode_[line].indexOf(code));
        const QString value =
            variables_.contains(line)
                ? fitted(
                      variables_.at(line), strong,
                      std::max(row.width() - left - textWidth(code, plain) - 12, row.width() / 4))
                : QString();
        const double right = row.right() - 4 - textWidth(value, strong);
        put(left, fitted(code, plain, right - left - (value.isEmpty() ? 0 : 6)), plain,
            line == line_ ? t.text : t.muted);
        put(right, value, strong, mix(t.replacement, t.text, 0.35));
    }
    put(4, daggerNote(pseudocode_), sizedFont(11 * typeScale()), t.muted);
}

} // namespace byway::ui
