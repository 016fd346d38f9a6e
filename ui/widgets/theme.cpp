#include "ui/widgets/theme.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QPalette>
#include <QRegularExpression>
#include <QStyle>

namespace byway::ui {
namespace {

const Theme* current = nullptr;
double currentScale = 1;

QPalette paletteOf(const Theme& t) {
    QPalette palette(t.card, t.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::ToolTipText, QPalette::HighlightedText}) {
        palette.setColor(role, t.text);
        palette.setColor(QPalette::Disabled, role, t.faint);
    }
    palette.setColor(QPalette::Base, t.card);
    palette.setColor(QPalette::ToolTipBase, t.card);
    palette.setColor(QPalette::AlternateBase, t.chip);
    palette.setColor(QPalette::Highlight, t.band);
    palette.setColor(QPalette::Link, t.accent);
    palette.setColor(QPalette::PlaceholderText, t.faint);
    return palette;
}

QString styleSheetOf(const Theme& t) {
    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    for (const auto& [name, colour] : t.named())
        sheet.replace("${" + name + u'}', colour.name());
    static const QRegularExpression size("font-size: (\\d+)px");
    for (qsizetype at = 0; size.match(sheet, at).hasMatch();) {
        const QRegularExpressionMatch match = size.match(sheet, at);
        sheet.replace(match.capturedStart(1), match.capturedLength(1),
                      QString::number(qRound(match.captured(1).toInt() * currentScale)));
        at = match.capturedStart(1);
    }
    // Some widgets keep the last size that a sheet gave them, so all are always given one.
    sheet.prepend(QString("QWidget { font-size: %1pt; }\n")
                      .arg(QApplication::font().pointSizeF() * currentScale));
    return sheet;
}

} // namespace

const Theme& Theme::light() {
    static const Theme colours{.isDark = false,
                               .window = 0xf3f4f6,
                               .card = 0xffffff,
                               .chip = 0xf1f3f5,
                               .border = 0xdde1e6,
                               .text = 0x1f2430,
                               .muted = 0x646c7a,
                               .faint = 0x98a0ad,
                               .edge = 0xb6bcc7,
                               .accent = 0x0072b2,
                               .accentFill = 0xe1eff8,
                               .band = 0xb5d7ea,
                               .replacement = 0xe69f00,
                               .replacementFill = 0xfdf1d8,
                               .key = 0x8540b0,
                               .bridge = 0x009e73,
                               .bridgeText = 0x007a59,
                               .bridgeFill = 0xc9ebe0,
                               .failed = 0xcf3220,
                               .failedFill = 0xfbe7e4,
                               .selection = 0xcc79a7,
                               .heat = 0x6a3d9a,
                               .relief = 0x8cc49f,
                               .land = 0xfcfbf7,
                               .sea = 0xe4edf4,
                               .water = 0x8cc3e8};
    return colours;
}

const Theme& Theme::dark() {
    static const Theme colours{.isDark = true,
                               .window = 0x15181e,
                               .card = 0x1e222a,
                               .chip = 0x292e38,
                               .border = 0x353b47,
                               .text = 0xe8ebf0,
                               .muted = 0x9ea7b5,
                               .faint = 0x6d7686,
                               .edge = 0x505968,
                               .accent = 0x56b4e9,
                               .accentFill = 0x1c3343,
                               .band = 0x27516d,
                               .replacement = 0xf0ad1c,
                               .replacementFill = 0x3d3219,
                               .key = 0xc08cf0,
                               .bridge = 0x2ec79a,
                               .bridgeText = 0x4fd6ad,
                               .bridgeFill = 0x1b463b,
                               .failed = 0xff705c,
                               .failedFill = 0x452522,
                               .selection = 0xe896c3,
                               .heat = 0xc9a0f5,
                               .relief = 0x4f8f68,
                               .land = 0x23272f,
                               .sea = 0x161d28,
                               .water = 0x2c6490};
    return colours;
}

QList<std::pair<QString, QColor>> Theme::named() const {
    return {{"window", window},
            {"card", card},
            {"chip", chip},
            {"border", border},
            {"text", text},
            {"muted", muted},
            {"faint", faint},
            {"edge", edge},
            {"accent", accent},
            {"accentFill", accentFill},
            {"replacement", replacement},
            {"replacementFill", replacementFill},
            {"band", band},
            {"key", key},
            {"bridge", bridge},
            {"bridgeText", bridgeText},
            {"bridgeFill", bridgeFill},
            {"failed", failed},
            {"failedFill", failedFill}};
}

QColor Theme::priorityFill(Priority priority) const {
    constexpr std::array kShares{0.13, 0.33, 0.58, 0.85, 1.0};
    return mix(card, key, kShares.at(std::min<std::size_t>(priority, kShares.size()) - 1));
}

QColor Theme::priorityText(Priority priority) const {
    return priority >= 4 ? card : text;
}

QColor mix(const QColor& a, const QColor& b, double share) {
    const auto blend = [share](int x, int y) { return qRound(x + (y - x) * share); };
    return {blend(a.red(), b.red()), blend(a.green(), b.green()), blend(a.blue(), b.blue())};
}

const Theme& theme() {
    return current ? *current : Theme::light();
}

void applyTheme(const Theme& chosen) {
    if (!current) {
        QApplication::setStyle("Fusion");
        QFont font = QApplication::font();
        if (QFontDatabase::hasFamily("Inter"))
            font = QFont("Inter", std::max(font.pointSize(), 10));
        QApplication::setFont(font);
    }
    current = &chosen;
    QApplication::setPalette(paletteOf(chosen));
    qApp->setStyleSheet(styleSheetOf(chosen));
}

double typeScale() {
    return currentScale;
}

void setTypeScale(double scale) {
    currentScale = scale;
    applyTheme(theme());
}

QFont sizedFont(double pixels, QFont::Weight weight) {
    QFont font = QApplication::font();
    font.setPixelSize(std::max(1, qRound(pixels)));
    font.setWeight(weight);
    // Unhinted text has the same width on screen and in every export.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace byway::ui
