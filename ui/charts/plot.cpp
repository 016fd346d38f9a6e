#include "ui/charts/plot.h"

#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QChartView>
#include <QLegendMarker>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QScatterSeries>
#include <QValueAxis>

namespace byway::ui {
namespace {

QAbstractAxis* scaledAxis(Plot::Scale scale, double least, double most) {
    if (scale == Plot::Scale::Logarithmic) {
        auto* axis = new QLogValueAxis;
        axis->setRange(std::pow(10, std::floor(std::log10(least))),
                       std::pow(10, std::floor(std::log10(most)) + 1));
        axis->setLabelFormat("%g");
        return axis;
    }
    auto* axis = new QValueAxis;
    axis->setLabelFormat("%.8g");
    if (scale == Plot::Scale::Whole) {
        axis->setRange(least - 0.3, most + 0.3);
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTickInterval(std::max(1.0, std::ceil((most - least) / 16)));
    } else {
        scale == Plot::Scale::Close ? axis->setRange(least, most)
                                    : axis->setRange(0, std::max(most * 1.05, 1.0));
        axis->applyNiceNumbers();
    }
    return axis;
}

QAbstractAxis* axisFor(const Plot::Axis& wanted, const QList<Plot::Series>& series,
                       qreal (QPointF::*coordinate)() const) {
    QList<double> values;
    for (const Plot::Series& each : series)
        for (const QPointF point : each.points)
            values << (point.*coordinate)();
    const auto [least, most] = std::ranges::minmax(values.isEmpty() ? QList{1.0} : values);
    QAbstractAxis* axis = scaledAxis(wanted.scale, least, most);
    axis->setTitleText(wanted.title);
    axis->setTitleFont(sizedFont(13 * typeScale()));
    axis->setTitleBrush(theme().muted);
    axis->setLabelsFont(sizedFont(12 * typeScale()));
    axis->setLabelsColor(theme().muted);
    axis->setGridLineColor(theme().chip);
    axis->setLinePenColor(theme().border);
    return axis;
}

} // namespace

Plot::Plot() : view_(new QChartView) {
    view_->setAccessibleName(tr("Chart"));
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setFrameShape(QFrame::NoFrame);
    columnIn(this)->addWidget(view_);
}

void Plot::setData(const Axis& across, const Axis& up, const QList<Series>& series) {
    series_ = series;
    view_->setAccessibleDescription(tr("%1, against %2").arg(up.title, across.title));
    auto* chart = new QChart;
    chart->setBackgroundVisible(false);
    chart->legend()->setAlignment(series.size() > 4 ? Qt::AlignRight : Qt::AlignBottom);
    chart->legend()->setFont(sizedFont(13 * typeScale()));
    chart->legend()->setLabelColor(theme().text);
    chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart->addAxis(axisFor(across, series, &QPointF::x), Qt::AlignBottom);
    chart->addAxis(axisFor(up, series, &QPointF::y), Qt::AlignLeft);
    const auto add = [&](QXYSeries* drawn, const Series& values) {
        drawn->setName(values.name);
        drawn->append(values.points);
        chart->addSeries(drawn);
        for (QAbstractAxis* axis : chart->axes())
            drawn->attachAxis(axis);
    };

    const std::array colours{theme().accent,    theme().replacement, theme().bridge,
                             theme().muted,     theme().key,         theme().failed,
                             theme().selection, theme().relief,      theme().text};
    const std::array shapes{QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeRectangle,
                            QScatterSeries::MarkerShapeTriangle,
                            QScatterSeries::MarkerShapeRotatedRectangle};
    for (std::size_t i = 0; const Series& values : series) {
        const QColor colour = colours.at(i % colours.size());
        auto* line = new QLineSeries;
        line->setPen(QPen(colour, 2,
                          !values.isTheory ? Qt::SolidLine
                          : i % 2 == 1     ? Qt::DashLine
                                           : Qt::DotLine));
        add(line, values);
        if (!values.isTheory) {
            auto* markers = new QScatterSeries;
            markers->setMarkerShape(shapes.at(i % shapes.size()));
            markers->setMarkerSize(10);
            markers->setColor(colour);
            markers->setBorderColor(theme().card);
            add(markers, values);
            chart->legend()->markers(line).constFirst()->setVisible(false);
        }
        ++i;
    }
    const std::unique_ptr<QChart> old(view_->chart());
    view_->setBackgroundBrush(theme().card);
    view_->setChart(chart);
}

} // namespace byway::ui
