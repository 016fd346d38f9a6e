#include "ui/web/figure_states.h"

namespace byway::ui {
namespace {

constexpr int kPreparedRolls = 5;
constexpr int kValuesForEachRoll = 20;

class StateExplorer {
public:
    StateExplorer(const WebData& data, const FigureKind& kind, const WalkthroughInput& input)
        : data_(data), kind_(kind), input_(input) {}

    QJsonObject explore() {
        const Figure opening = draw({kind_.start, 0, {}});
        const int most = opening.sliderMost.value_or(kind_.most);
        const int start = std::min(kind_.start, most);
        const int stride = rolls() ? std::max(1, (most - kind_.least) / kValuesForEachRoll) : 1;
        const int least = start - (start - kind_.least) / stride * stride;
        stateFor({kind_.start, 0, {}}, opening);

        QJsonArray states;
        // The list grows as clicks lead to new states.
        while (states.size() < found_.size()) {
            const FigureState state = found_.at(states.size());
            QJsonArray views;
            for (int value = least; value <= most; value += stride)
                views << data_.view(draw({value, state.presses, state.clicks}));
            const bool hasNextRoll = rolls() && state.presses + 1 < kPreparedRolls;
            if (hasNextRoll)
                found_.append({kind_.start, state.presses + 1, {}});
            states << QJsonObject{{"views", views},
                                  {"pressed", hasNextRoll ? found_.size() - 1 : 0},
                                  {"clicked", clicksFrom(state)}};
        }
        return {{"states", states},
                {"start", (start - least) / stride},
                {"sliderTitle", kind_.sliderTitle},
                {"buttonTitle", kind_.buttonTitle},
                {"hint", kind_.clickHint}};
    }

private:
    /// The button of a figure that takes clicks only starts it again.
    bool rolls() const { return !kind_.buttonTitle.isEmpty() && kind_.clickHint.isEmpty(); }

    Figure draw(const FigureState& state) const {
        input_.control.throwIfCancelled();
        return kind_.make(input_, state);
    }

    /// Clicks that lead to the same marks lead to the same state.
    qsizetype stateFor(const FigureState& state, const Figure& figure) {
        const QJsonValue marks = data_.marks(figure.step.marks);
        if (!marks_.contains(marks)) {
            marks_ << marks;
            found_ << state;
        }
        return marks_.indexOf(marks);
    }

    /// A click that is refused keeps the marks, and has a sentence of its own.
    QJsonArray clicksFrom(const FigureState& state) {
        QJsonArray outcomes;
        if (kind_.clickHint.isEmpty())
            return outcomes;
        for (const Failure element : data_.elements()) {
            FigureState next = state;
            next.clicks.push_back(element);
            const Figure figure = draw(next);
            outcomes << QJsonArray{stateFor(next, figure),
                                   data_.share(webProse(figure.step.sentence))};
        }
        return outcomes;
    }

    const WebData& data_;
    const FigureKind& kind_;
    const WalkthroughInput& input_;
    QList<FigureState> found_;
    QList<QJsonValue> marks_;
};

} // namespace

QJsonObject figureStates(const WebData& data, const FigureKind& kind,
                         const WalkthroughInput& input) {
    return StateExplorer(data, kind, input).explore();
}

QJsonObject framesAsFigure(const QJsonArray& views) {
    return {{"states",
             QJsonArray{QJsonObject{{"views", views}, {"pressed", 0}, {"clicked", QJsonArray()}}}},
            {"start", 0},
            {"sliderTitle", tr("Step")},
            {"plays", true}};
}

} // namespace byway::ui
