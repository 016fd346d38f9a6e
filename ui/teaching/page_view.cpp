#include "ui/teaching/page_view.h"

#include "core/teaching/feedback.h"

#include <QKeyEvent>

namespace byway::ui {

PageView::PageView(Workspace& workspace, QLayout* header, QLayout* footer)
    : workspace_(workspace), canvas_(new Canvas(workspace)), text_(paragraph()),
      sliderTitle_(plainLabel({}, "muted")), question_(paragraph({}, "strong")),
      verdict_(paragraph()), then_(paragraph()) {
    canvas_->setTool(this);
    canvas_->setMagnification(typeScale());
    text_->setObjectName("text");
    verdict_->setObjectName("verdict");
    then_->setObjectName("then");
    slider_->setObjectName("figureSlider");

    bars_->setObjectName("pageBars");

    auto* words = new QWidget;
    QVBoxLayout* column = columnIn(words, 9);
    column->addWidget(text_);
    column->addLayout(rowOf({sliderTitle_, slider_, button_}, slider_));
    for (QWidget* part : std::initializer_list<QWidget*>{question_, verdict_, then_, bars_})
        column->addWidget(part);
    column->addStretch();
    auto* card = new Card;
    card->setStyleSheet(QString("QLabel[role=''], QLabel[role='strong'], QLabel[role='good'], "
                                "QLabel[role='bad'] { font-size: %1px; }")
                            .arg(qRound(15 * typeScale())));
    card->setFixedWidth(qRound(420 * typeScale()));
    card->column()->addLayout(header);
    card->add(scrolling(words), 1);
    card->column()->addLayout(footer);
    QHBoxLayout* row = rowOf({canvas_, figureView_, card}, canvas_);
    row->setStretchFactor(figureView_, 1);
    row->setSpacing(8);
    setLayout(row);
    figureView_->hide();

    loading_.onFailure = figureJob_.onFailure = [this](const std::exception_ptr& failure) {
        text_->setText(messageOf(failure));
    };
    connect(bars_, &StepBars::chosen, this, &PageView::choose);
    connect(slider_, &QSlider::valueChanged, this, [this](int value) {
        state_.slider = value;
        drawFigure();
    });
    connect(button_, &QPushButton::clicked, this, [this] {
        state_ = {state_.slider, state_.presses + 1, {}};
        drawFigure();
    });
}

void PageView::setPage(const Page& page) {
    page_ = page;
    loading_.cancel();
    figureJob_.cancel();
    input_.reset();
    content_.reset();
    figure_.reset();
    found_.clear();
    isAnswered_ = false;
    kind_ = figureKind(page.figure);
    const FigureKind controls = kind_.value_or(FigureKind{});
    state_ = {controls.start, 0, {}};
    const QSignalBlocker quiet(slider_);
    slider_->setRange(controls.least, controls.most);
    slider_->setValue(controls.start);
    slider_->setPageStep(std::max(1, (controls.most - controls.least) / 20));
    slider_->setAccessibleName(controls.sliderTitle);
    slider_->setVisible(!controls.sliderTitle.isEmpty());
    sliderTitle_->setText(controls.sliderTitle);
    sliderTitle_->setVisible(!controls.sliderTitle.isEmpty());
    button_->setText(controls.buttonTitle);
    button_->setVisible(!controls.buttonTitle.isEmpty());
    for (QLabel* label : {text_, question_, verdict_, then_})
        label->clear();
    bars_->showStep({});
    emit changed();
}

void PageView::load(const WalkthroughInput& input) {
    input_ = input;
    loading_.start(
        [given = input, page = page_](const Control& control) {
            WalkthroughInput subject = given;
            subject.control = control;
            return contentOf(page, subject);
        },
        [this](PageContent content) {
            content_ = std::move(content);
            kind_ ? drawFigure() : refresh();
        });
}

void PageView::drawFigure() {
    if (!content_ || !kind_)
        return;
    figureJob_.start(
        [given = *input_, make = kind_->make, state = state_](const Control& control) {
            WalkthroughInput subject = given;
            subject.control = control;
            return make(subject, state);
        },
        [this](Figure figure) {
            figure_ = std::move(figure);
            refresh();
        });
}

void PageView::refresh() {
    const auto put = [this](QLabel* label, const QString& text) {
        label->setText(withFacts(text, content_->facts));
        label->setVisible(!text.isEmpty());
    };
    Step shown = figure_ ? figure_->step
                         : (isAsking() ? content_->asking : content_->answered).value_or(Step{});
    put(text_, page_.text + (page_.quotes && content_->asking ? "\n\n" + content_->asking->sentence
                                                              : QString()));
    put(question_, page_.question);
    verdict_->setVisible(!verdict_->text().isEmpty());
    put(then_, figure_ ? shown.sentence : isAnswered_ ? page_.then : QString());
    setRole(then_, figure_ ? "strong" : "");

    const bool showsGraph = !figure_ || figure_->showsGraph;
    (showsGraph ? static_cast<QWidget*>(figureView_) : canvas_)->hide();
    (showsGraph ? static_cast<QWidget*>(canvas_) : figureView_)->show();
    if (!showsGraph)
        figureView_->showFigure(*figure_);
    bars_->showStep(showsGraph && (page_.showsBars || (isAnswered_ && !page_.reveal.isEmpty()))
                        ? shown
                        : Step{});
    if (isAsking())
        shown.marks.highlighted = found_;
    workspace_.view.setMarks(shown.marks);
    emit changed();
}

void PageView::say(const QString& verdict, const char* role) {
    verdict_->setText(verdict);
    setRole(verdict_, role);
    refresh();
}

void PageView::giveAnswer() {
    isAnswered_ = true;
    say(tr("The oracle says: %1.").arg(content_->facts.value(page_.answer).text), "muted");
}

void PageView::choose(Failure element) {
    if (kind_ && !kind_->clickHint.isEmpty()) {
        state_.clicks.push_back(element);
        return drawFigure();
    }
    if (!isAsking())
        return;
    const std::vector<Failure> wanted = content_->facts.value(page_.answer).elements;
    if (std::ranges::count(wanted, element) == 0)
        return say(whyNot(*input_, page_.answer, element), "bad");
    if (std::ranges::count(found_, element) == 0)
        found_.push_back(element);
    isAnswered_ = !page_.needsAll || found_.size() == wanted.size();
    say((isAnswered_ ? tr("✓ %1: the oracle agrees.") : tr("✓ %1. There is more to find."))
            .arg(input_->snapshot.name(element)),
        "good");
}

QString PageView::hint() const {
    return isAsking() ? (bars_->isVisible() && content_->asking->bars.first().element
                             ? tr("Click your answer on the graph, or click its bar.")
                             : tr("Click your answer on the graph."))
           : kind_    ? (kind_->clickHint.isEmpty() ? tr("Move the slider, and watch the graph.")
                                                    : kind_->clickHint)
                      : tr("Read on, then choose Next.");
}

QCursor PageView::cursor(const Pointer& pointer) const {
    return (isAsking() || (kind_ && !kind_->clickHint.isEmpty())) && pointer.element
               ? Qt::PointingHandCursor
               : Qt::OpenHandCursor;
}

void PageView::click(const Pointer& pointer) {
    if (pointer.element)
        choose(*pointer.element);
}

bool PageView::press(const QKeyEvent& key) {
    const bool forward =
        key.key() == Qt::Key_Right || key.key() == Qt::Key_PageDown || key.key() == Qt::Key_Return;
    const bool back = key.key() == Qt::Key_Left || key.key() == Qt::Key_PageUp;
    if (forward || back)
        emit turnWanted(forward ? 1 : -1);
    return forward || back;
}

} // namespace byway::ui
