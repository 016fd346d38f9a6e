#include "ui/teaching/strip_card.h"

#include "ui/canvas/glyphs.h"
#include "ui/canvas/text_cache.h"

namespace byway::ui {
namespace {

class StripKey : public QWidget {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        using enum Strip::Box::Look;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QFont font = sizedFont(12 * typeScale());
        double left = 1;
        const auto put = [&](const QString& text) {
            const double wide = textWidth(text, font);
            if (left + wide <= width())
                Glyphs(painter, theme())
                    .text({left, 0, wide, double(height())}, text, font, theme().muted);
            left += wide + 16;
        };
        for (const auto& [look, text] :
             {std::pair(Filled, byway::tr("filled")),
              std::pair(Filling, byway::tr("being worked on")),
              std::pair(Open, byway::tr("open: nothing shorter found yet"))}) {
            StripView::paintBox(painter, {left, height() / 2.0 - 7, 22, 14}, look, false);
            left += 28;
            put(text);
        }
        put(byway::tr("Point at a cell for its path."));
    }
};

} // namespace

StripCard::StripCard(QWidget* button) : key_(new StripKey) {
    column()->setContentsMargins(14, 9, 14, 5);
    column()->setSpacing(2);
    summary_->setObjectName("stripSummary");
    summary_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    description_->setObjectName("cellDescription");
    // Neither asks for room of its own, so the graph keeps still as the pointer moves.
    description_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    description_->hide();
    column()->addLayout(
        rowOf({plainLabel(tr("What is stored for this route"), "heading"), summary_}, summary_));
    add(view_);
    auto* foot = add(new QWidget);
    QHBoxLayout* row = rowOf({key_, description_}, key_);
    row->setStretchFactor(description_, 1);
    if (button)
        row->addWidget(button);
    foot->setLayout(row);
    keepTwoLinesHigh(foot);
    connect(view_, &StripView::pointerMoved, this, [this] {
        describe();
        emit marksChanged();
    });
}

void StripCard::setStrip(const Strip& strip) {
    summary_->setText(strip.rows.empty() ? QString() : strip.summary);
    view_->setStrip(strip);
    describe();
}

void StripCard::describe() {
    const Strip::Box* box = view_->pointed();
    const Step step = box ? box->describe() : Step{};
    marks_ = box ? std::optional(step.marks) : std::nullopt;
    description_->setText(step.sentence);
    view_->setAccessibleDescription(step.sentence);
    (box ? key_ : description_)->hide();
    (box ? description_ : key_)->show();
}

} // namespace byway::ui
