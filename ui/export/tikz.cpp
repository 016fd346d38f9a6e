#include "ui/export/tikz.h"

#include <QFontMetricsF>
#include <QHash>
#include <QPaintEngine>
#include <QPainterPath>

#include <span>

namespace byway::ui {
namespace {

constexpr double kPointsPerPixel = 0.75;

QString texNumber(double value) {
    return QString::number(std::round(value * 100) / 100, 'f', 2);
}

QString texPoints(double pixels) {
    return texNumber(pixels * kPointsPerPixel) + "bp";
}

QString texColour(const QColor& c) {
    return QString("{rgb,255:red,%1;green,%2;blue,%3}").arg(c.red()).arg(c.green()).arg(c.blue());
}

QString texText(const QString& text) {
    static const QHash<QChar, QString> named{
        {u'\\', "\\textbackslash{}"},
        {u'^', "\\textasciicircum{}"},
        {u'~', "\\textasciitilde{}"},
        {u'<', "\\textless{}"},
        {u'>', "\\textgreater{}"},
        {u'"', "\\textquotedbl{}"},
        {u'\'', "\\textquotesingle{}"},
        {u'`', "\\textasciigrave{}"},
        {u'|', "\\textbar{}"},
        {u'\u2009', "\\,"},
        {u'-', "-{}"},
        {u',', ",{}"}}; // The last two would join into ligatures.
    QString escaped;
    for (const QChar c : text)
        escaped += QStringView(u"#$%&_{}").contains(c) ? u'\\' + QString(c) : named.value(c, c);
    return escaped;
}

/// Turns QPainter's calls into TikZ, so that this export cannot drift from the screen.
class TikzEngine : public QPaintEngine {
public:
    TikzEngine() : QPaintEngine(AllFeatures) {}

    QString body;

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*changes*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/,
                    const QRectF& /*from*/) override {}

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QStringList corners;
        for (const QPointF point : std::span(points, static_cast<std::size_t>(count)))
            corners << place(point);
        emitPath(corners.join(" -- ") + (mode == PolylineMode ? "" : " -- cycle"),
                 mode != PolylineMode);
    }

    void drawPath(const QPainterPath& path) override {
        QString text;
        for (int i = 0; i < path.elementCount(); ++i) {
            const QPainterPath::Element element = path.elementAt(i);
            if (element.isCurveTo()) {
                text += QString(" .. controls %1 and %2 .. %3")
                            .arg(place(element), place(path.elementAt(i + 1)),
                                 place(path.elementAt(i + 2)));
                i += 2;
            } else {
                text += (element.isMoveTo() ? " " : " -- ") + place(element);
            }
        }
        emitPath(text.trimmed(), true);
    }

    /// Centres the text where it is on screen, since TeX's letters have other widths.
    void drawTextItem(const QPointF& origin, const QTextItem& item) override {
        const QFont font = item.font();
        const double angle = state->transform().map(QLineF(0, 0, 1, 0)).angle();
        body += QString("\\node[anchor=base, inner sep=0, %6text=%1, "
                        "font=\\sffamily%2\\fontsize{%3}{%3}\\selectfont] at %4 {%5};\n")
                    .arg(texColour(state->pen().color()),
                         font.weight() > QFont::Medium ? "\\bfseries" : "",
                         texPoints(font.pixelSize() * scale()),
                         place(origin + QPointF(item.width() / 2, 0)), texText(item.text()),
                         angle == 0 ? QString() : "rotate=" + texNumber(angle) + ", ");
    }

private:
    double scale() const { return state->transform().map(QLineF(0, 0, 1, 0)).length(); }

    QString place(QPointF point) const {
        point = state->transform().map(point);
        return u'(' + texNumber(point.x()) + u',' + texNumber(point.y()) + u')';
    }

    void emitPath(const QString& path, bool mayFill) {
        const QPen pen = state->pen();
        const QBrush brush = state->brush();
        QStringList style;
        if (mayFill && brush.style() != Qt::NoBrush)
            style << "fill=" + texColour(brush.color())
                  << "fill opacity=" + texNumber(brush.color().alphaF());
        if (pen.style() != Qt::NoPen) {
            const double width = std::max(pen.widthF(), 1.0) * scale();
            style << "draw=" + texColour(pen.color())
                  << "draw opacity=" + texNumber(pen.color().alphaF())
                  << "line width=" + texPoints(width);
            if (pen.capStyle() == Qt::RoundCap)
                style << "line cap=round";
            if (const QList<qreal> dashes = pen.dashPattern(); dashes.size() > 1)
                style << "dash pattern=on " + texPoints(dashes[0] * width) + " off " +
                             texPoints(dashes[1] * width);
        }
        body += "\\path[" + style.join(", ") + "] " + path + ";\n";
    }
};

class TikzDevice : public QPaintDevice {
public:
    explicit TikzDevice(QSize size) : size_(size) {}

    QPaintEngine* paintEngine() const override { return &engine; }
    mutable TikzEngine engine;

protected:
    int metric(PaintDeviceMetric which) const override {
        switch (which) {
        case PdmWidth:
            return size_.width();
        case PdmHeight:
            return size_.height();
        case PdmDevicePixelRatio:
        case PdmDevicePixelRatioScaled:
            return which == PdmDevicePixelRatio ? 1 : static_cast<int>(devicePixelRatioFScale());
        default:
            return 96;
        }
    }

private:
    QSize size_;
};

} // namespace

QByteArray tikzOf(QSize size, const std::function<void(QPainter&)>& paint) {
    TikzDevice device(size);
    QPainter painter(&device);
    paint(painter);
    painter.end();
    return QString("% The tikzpicture can be copied into any document that loads tikz.\n"
                   "% Names outside the Latin alphabet need LuaLaTeX, and a font that has them.\n"
                   "\\documentclass{article}\n"
                   "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n\\usepackage{tikz}\n"
                   "\\usepackage[paperwidth=%1, paperheight=%2, margin=0pt]{geometry}\n"
                   "\\pagestyle{empty}\n\\begin{document}\n\\noindent\n"
                   "\\begin{tikzpicture}[x=0.75bp, y=-0.75bp, line join=round]\n%3"
                   "\\end{tikzpicture}\n\\end{document}\n")
        .arg(texPoints(size.width() + 1), texPoints(size.height() + 1), device.engine.body)
        .toUtf8();
}

} // namespace byway::ui
