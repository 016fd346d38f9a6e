#pragma once

#include "ui/teaching/strip_view.h"
#include "ui/widgets/widgets.h"

namespace byway::ui {

/// Shows a Strip under its title. Below it is the key to its colours, or what the pointed cell is.
class StripCard : public Card {
    Q_OBJECT

public:
    /// `button`, if there is one, goes beside the key.
    explicit StripCard(QWidget* button = nullptr);

    void setStrip(const Strip& strip);
    StripView& view() const { return *view_; }
    /// These draw the pointed cell's path.
    const std::optional<Marks>& marks() const { return marks_; }

signals:
    void marksChanged();

private:
    void describe();

    QLabel* summary_ = paragraph({}, "muted");
    StripView* view_ = new StripView;
    QWidget* key_;
    QLabel* description_ = paragraph();
    std::optional<Marks> marks_;
};

} // namespace byway::ui
