#pragma once

#include <QWidget>

namespace byway::ui {

/// Shows a row of bars, each with a figure above and a name below. This folder is the only place
/// that knows Qt Charts.
class BarChart : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Pale, Strong, Alarm };

    struct Bar {
        /// An Alarm bar is always of full height.
        double value = 0;
        Tone tone = Tone::Strong;
        QString figure;
        QString name;
        /// A minor bar's name is shown only where it fits, or while the bar is chosen or
        /// highlighted.
        bool isMinor = false;
        /// A diamond goes in place of the name, however narrow the bar.
        bool hasDiamond = false;

        bool operator==(const Bar&) const = default;
    };

    BarChart();

    /// The tallest bar fills the chart, unless `top` is more.
    void setBars(QList<Bar> bars, double top = 0);
    const QList<Bar>& bars() const { return bars_; }
    /// The chosen bar is drawn in the colour of the replacement path, and scrolled into view.
    void setChosen(std::optional<int> bar);
    std::optional<int> chosen() const { return chosen_; }
    void setHighlighted(std::optional<int> bar);
    /// The placeholder is shown when there are no bars.
    void setPlaceholder(const QString& text);

    /// Returns the widget that takes clicks, and a point in it on `bar`.
    std::pair<QWidget*, QPoint> clickTarget(int bar) const;

signals:
    void clicked(int bar);
    void hovered(std::optional<int> bar);

protected:
    void changeEvent(QEvent* event) override;

private:
    class View;

    QList<Bar> bars_;
    double leastTop_ = 0;
    std::optional<int> chosen_;
    std::optional<int> highlighted_;
    QString placeholder_;
    View* view_;
};

} // namespace byway::ui
