#include "ui/teaching/code_view.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

CodeView::CodeView() {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setMinimumWidth(40);
    setAccessibleName(tr("Pseudocode"));
    // The colours are in the text.
    onEvent(this, QEvent::PaletteChange, [this] { refresh(); });
}

void CodeView::showStep(const QStringList& pseudocode, const Step& step) {
    pseudocode_ = pseudocode;
    line_ = step.pseudocodeLine;
    variables_ = step.variables;
    setVisible(!pseudocode.isEmpty());
    refresh();
}

void CodeView::refresh() {
    const Theme& colours = theme();
    const QString valueColour = mix(colours.replacement, colours.text, 0.35).name();
    QString html;
    for (int line = 0; line < pseudocode_.size(); ++line) {
        const QString value = variables_.contains(line) ? variables_.at(line) : QString();
        // Each line is a table of its own, so that a long value narrows no other line.
        html += QString("<table width='100%' cellspacing='0' bgcolor='%1'><tr>"
                        "<td style='white-space:pre-wrap; padding:1px 4px; color:%2'>%3</td>"
                        "<td align='right' style='padding:1px 4px; font-weight:600; "
                        "color:%4'>%5</td></tr></table>")
                    .arg((line == line_ ? colours.replacementFill : colours.card).name(),
                         (line == line_ ? colours.text : colours.muted).name(),
                         pseudocode_[line].toHtmlEscaped(), valueColour, value.toHtmlEscaped());
    }
    if (pseudocode_.join(QString()).contains(u'†'))
        html += QString("<div style='margin:3px 4px; color:%1'><small>%2</small></div>")
                    .arg(colours.muted.name(), tr("† is Byway's own, and not in the paper."));
    setText(html);
}

} // namespace byway::ui
