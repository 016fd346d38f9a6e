#pragma once

#include <QWidget>

#include <optional>

namespace byway::ui {

/// Draws shares that fall from left to right, at even steps, small enough to sit in a card.
class CurveView : public QWidget {
public:
    /// The curve runs from this far inside the left edge, to kRightInset inside the right.
    static constexpr int kLeftInset = 44;
    static constexpr int kRightInset = 8;

    explicit CurveView(const QString& name);

    const std::vector<double>& shares() const { return shares_; }
    /// `meaning` says what the shares are. The two ends are named below the curve, unless empty.
    void setCurve(std::vector<double> shares, const QString& meaning, const QString& first = {},
                  const QString& last = {});
    void setMarked(std::optional<std::size_t> step);

    QSize sizeHint() const override { return {200, 6 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<double> shares_;
    QString meaning_;
    QString first_;
    QString last_;
    std::optional<std::size_t> marked_;
};

} // namespace byway::ui
