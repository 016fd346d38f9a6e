#pragma once

#include <QList>
#include <QPointF>
#include <QWidget>

class QChartView;

namespace byway::ui {

/// Plots measurements as lines with markers, beside theory as dashed lines.
class Plot : public QWidget {
    Q_OBJECT

public:
    struct Series {
        /// This must never be a user's text, because Qt Charts parses markup in it.
        QString name;
        QList<QPointF> points;
        bool isTheory = false;
    };
    /// A Linear axis starts at zero, and a Close one near the least value.
    enum class Scale { Whole, Linear, Close, Logarithmic };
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
