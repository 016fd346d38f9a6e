#include "ui/teaching/page_view.h"

#include <QKeyEvent>

namespace byway::ui {

PageView::PageView(Workspace& workspace, QLayout* header, QLayout* footer)
    : workspace_(workspace), canvas_(new Canvas(workspace)), sliderTitle_(plainLabel({}, "muted")),
      typed_(new ElementField(workspace.document, ElementField::Takes::VerticesAndEdges)),
      verdict_(paragraph()) {
    canvas_->setTool(this);
    typed_->setObjectName("typedAnswer");
    typed_->setPlaceholderText(tr("Or type a name, or A > B for an edge"));
    typed_->setAccessibleName(tr("Your answer"));
    written_->setObjectName("writtenAnswer");
    written_->setPlaceholderText(tr("Type your answer, then press Enter"));
    written_->setAccessibleName(tr("Your answer"));
    inPaper_->setObjectName("inPaper");
    text_->setObjectName("text");
    verdict_->setObjectName("verdict");
    then_->setObjectName("then");
    slider_->setObjectName("figureSlider");

    bars_->setObjectName("pageBars");

    auto* words = new QWidget;
    QVBoxLayout* column = columnIn(words, 9);
    column->addWidget(text_);
    column->addLayout(rowOf({sliderTitle_, slider_, button_}, slider_));
    for (QWidget* part : std::initializer_list<QWidget*>{question_, typed_, written_, verdict_,
                                                         then_, code_, bars_})
        column->addWidget(part);
    column->addStretch();
    auto* card = new Card;
    card->setObjectName("lesson");
    const auto fitCard = [card] { card->setFixedWidth(qRound(420 * typeScale())); };
    onEvent(card, QEvent::StyleChange, fitCard);
    fitCard();
    card->column()->addLayout(header);
    card->add(scrolling(words), 1);
    card->column()->addLayout(footer);
    source_->column()->setContentsMargins(14, 7, 14, 7);
    source_->column()->setSpacing(2);
    source_->add(inPaper_);
    auto* picture = new QWidget;
    QVBoxLayout* stack = columnIn(picture);
    stack->addWidget(canvas_, 1);
    stack->addWidget(figureView_, 1);
    stack->addWidget(strip_);
    stack->addWidget(source_);
    QHBoxLayout* row = rowOf({picture, card}, picture);
    row->setSpacing(8);
    setLayout(row);
    figureView_->hide();
    strip_->hide();

    loading_.onFailure = figureJob_.onFailure = [this](const std::exception_ptr& failure) {
        text_->setPlainText(messageOf(failure));
    };
    connect(bars_, &StepBars::chosen, this, &PageView::choose);
    connect(&strip_->view(), &StripView::vertexClicked, this, &PageView::choose);
    connect(strip_, &StripCard::marksChanged, this, &PageView::showMarks);
    connect(typed_, &ElementField::chosen, this, [this](const Change& typed) {
        for (const Failure element : typed.elements)
            choose(element);
        // The completer writes its choice into the field after this signal.
        QMetaObject::invokeMethod(typed_, &QLineEdit::clear, Qt::QueuedConnection);
    });
    connect(written_, &QLineEdit::returnPressed, this, &PageView::checkTyped);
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
    subject_.reset();
    content_.reset();
    figure_.reset();
    found_.clear();
    isAnswered_ = isJudged_ = false;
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
    for (Prose* prose : {text_, question_, then_})
        prose->setPlainText({});
    verdict_->clear();
    typed_->showVertex(std::nullopt);
    typed_->hide();
    written_->clear();
    written_->hide();
    code_->showStep({}, {});
    strip_->setStrip({});
    source_->setVisible(!page.notes().isEmpty());
    inPaper_->setText(page.notes().join(u'\n'));
    bars_->showStep({});
    emit changed();
}

void PageView::load(const PageSubject& subject) {
    subject_ = subject;
    loading_.start(
        [given = subject, page = page_](const Control& control) {
            PageSubject own = given;
            if (own.input)
                own.input->control = control;
            return contentOf(page, own);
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
        [given = subject_->input.value(), make = kind_->make,
         state = state_](const Control& control) {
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
    const auto put = [this](Prose* prose, const QString& text) {
        prose->setPlainText(withFacts(text, content_->facts));
    };
    Step shown = figure_ ? figure_->step
                         : (isAsking() ? content_->asking : content_->answered).value_or(Step{});
    text_->setPlainText(content_->textOf(page_));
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
    strip_->setVisible(figure_ && figure_->strip);
    if (figure_) {
        strip_->setStrip(figure_->strip.value_or(Strip{}));
        code_->showStep(figure_->pseudocode, shown);
        slider_->setMaximum(figure_->sliderMost.value_or(kind_->most));
    }
    if ((!takesClicks() && typed_->hasFocus()) || (!takesTyping() && written_->hasFocus()))
        canvas_->setFocus();
    typed_->setVisible(takesClicks());
    written_->setVisible(takesTyping());
    if (isAsking() && !found_.empty())
        shown.marks.highlighted = found_;
    marks_ = shown.marks;
    showMarks();
    emit changed();
}

void PageView::showMarks() {
    if (content_)
        workspace_.view.setMarks(strip_->marks().value_or(marks_));
}

void PageView::say(const QString& verdict, const char* role) {
    verdict_->setText(verdict);
    setRole(verdict_, role);
    refresh();
}

void PageView::judge(const QString& verdict, bool isRight) {
    if ((!isRight || isAnswered_) && !std::exchange(isJudged_, true))
        emit judged(isRight);
    say(verdict, isRight ? "good" : "bad");
}

void PageView::giveAnswer() {
    isAnswered_ = true;
    if (!std::exchange(isJudged_, true))
        emit judged(false);
    say(tr("The answer: %1.").arg(content_->question->answer.text), "muted");
}

void PageView::checkTyped() {
    const QString typed = written_->text().trimmed();
    if (!takesTyping() || typed.isEmpty())
        return;
    const Question& question = *content_->question;
    isAnswered_ = question.takes(typed);
    written_->selectAll();
    judge(isAnswered_ ? question.praise(typed) : question.whyNotTyped(typed), isAnswered_);
}

void PageView::choose(Failure element) {
    if (kind_ && !kind_->clickHint.isEmpty()) {
        state_.clicks.push_back(element);
        return drawFigure();
    }
    if (!takesClicks())
        return;
    const Question& question = *content_->question;
    const std::vector<Failure>& wanted = question.answer.elements;
    if (std::ranges::count(wanted, element) == 0)
        return judge(question.whyNot(element), false);
    if (std::ranges::count(found_, element) == 0)
        found_.push_back(element);
    isAnswered_ = !page_.needsAll || found_.size() == wanted.size();
    const QString name = subject_->snapshot.name(element);
    judge(isAnswered_ ? question.praise(name) : tr("✓ %1. There is more to find.").arg(name), true);
}

QString PageView::hint() const {
    if (takesTyping())
        return tr("Type your answer, then press Enter.");
    return isAsking() ? (bars_->isVisible() && content_->asking->bars.first().element
                             ? tr("Click your answer on the graph or on its bar, or type it.")
                             : tr("Click your answer on the graph, or type it."))
           : kind_    ? (kind_->clickHint.isEmpty() ? tr("Move the slider, and watch the graph.")
                                                    : kind_->clickHint)
                      : tr("Read on, then turn the page.");
}

QCursor PageView::cursor(const Pointer& pointer) const {
    return takesClicks() && pointer.element ? Qt::PointingHandCursor : Qt::OpenHandCursor;
}

void PageView::click(const Pointer& pointer) {
    if (pointer.element)
        choose(*pointer.element);
}

bool PageView::press(const QKeyEvent& key) {
    // Typing on the graph starts an answer.
    if ((takesClicks() || takesTyping()) && !key.text().isEmpty() &&
        key.text().front().isLetterOrNumber()) {
        QLineEdit* field = takesTyping() ? written_ : typed_;
        field->setFocus();
        QKeyEvent first(QEvent::KeyPress, key.key(), key.modifiers(), key.text());
        return QCoreApplication::sendEvent(field, &first);
    }
    const bool forward =
        key.key() == Qt::Key_Right || key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
    const bool back = key.key() == Qt::Key_Left;
    if (forward || back)
        emit turnWanted(forward ? 1 : -1);
    return forward || back;
}

} // namespace byway::ui
