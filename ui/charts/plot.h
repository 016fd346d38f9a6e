#pragma once

#include <QList>
#include <QPointF>
#include <QWidget>

class QChartView;

namespace byway::ui {

/// Measurements as lines with markers, beside theory as dashed lines.
class Plot : public QWidget {
    Q_OBJECT

public:
    struct Series {
        /// Our own words, never a user's: Qt Charts reads markup in it.
        QString name;
        QList<QPointF> points;
        bool isTheory = false;
    };
    enum class Scale { Whole, Linear, Logarithmic };
    struct Axis {
        QString title;
        Scale scale = Scale::Linear;
    };

    Plot();

    void setData(const Axis& across, const Axis& up, const QList<Series>& series);
    const QList<Series>& series() const { return series_; }

private:
    QChartView* view_;
    QList<Series> series_;
};

} // namespace byway::ui
