#include "ui/lecturer/page_form.h"

#include "core/teaching/figure.h"
#include "ui/export/picture.h"

#include <QScopedValueRollback>
#include <QStandardItemModel>

namespace byway::ui {
namespace {

constexpr QSize kThumbnail(560, 190);

/// Returns what a kind of question asks, and what it then says.
QStringList textsOf(const Page& model, const QHash<QString, Fact>& facts) {
    return {withFacts((model.text + u' ' + model.question).trimmed(), facts),
            withFacts(model.then, facts)};
}

} // namespace

PageForm::PageForm() {
    thumbnail_->setObjectName("thumbnail");
    thumbnail_->setAlignment(Qt::AlignCenter);
    thumbnail_->setFixedHeight(kThumbnail.height());
    const auto addRow = [this](const QString& label, QWidget* field, const char* name) {
        field->setObjectName(name);
        field->setAccessibleName(QString(label).remove(u'&'));
        rows_->addRow(label, field);
    };
    addRow(tr("&Text"), text_, "pageText");
    addRow(tr("P&icture"), picture_, "pagePicture");
    addRow(tr("&Question"), question_, "pageQuestion");
    addRow(tr("&Ask"), asked_, "pageAsked");
    addRow(tr("Ans&wer"), accepted_, "pageAccepted");
    addRow(tr("Then sa&y"), then_, "pageThen");
    text_->setPlaceholderText(tr("What the reader should know or notice here"));
    accepted_->setPlaceholderText(
        tr("A vertex, A > B for an edge, a number or a word. Put ; between several."));
    then_->setPlaceholderText(tr("What the reader sees once it is answered"));
    for (QComboBox* box : {picture_, question_})
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (QPlainTextEdit* edit : {text_, asked_, then_}) {
        edit->setTabChangesFocus(true);
        edit->setMinimumHeight(44);
        if (edit != text_)
            edit->setMaximumHeight(62);
        connect(edit, &QPlainTextEdit::textChanged, this, &PageForm::readTexts);
    }
    setFocusProxy(text_);
    QVBoxLayout* column = columnIn(this);
    column->addWidget(thumbnail_);
    column->addLayout(rows_, 1);

    finding_.onFailure = painting_.onFailure = [this](const std::exception_ptr& failure) {
        thumbnail_->setText(problemOf(failure));
    };
    connect(accepted_, &QLineEdit::textEdited, this, &PageForm::readTexts);
    connect(picture_, &QComboBox::activated, this, &PageForm::choosePicture);
    connect(question_, &QComboBox::activated, this, &PageForm::chooseQuestion);
}

void PageForm::showPage(const Lesson& lesson, qsizetype number) {
    const QScopedValueRollback filling(isFilling_, true);
    page_ = lesson.pages.at(number);
    choices_.reset();
    suggested_.clear();
    painting_.cancel();
    thumbnail_->setText(tr("Drawing the picture…"));
    text_->setPlainText(page_.text);
    asked_->setPlainText(page_.question);
    accepted_->setText(page_.accepted.join("; "));
    then_->setPlainText(page_.then);
    picture_->clear();
    question_->clear();
    showRows();
    finding_.start(
        [lesson, page = page_](const Control& control) {
            PageSubject subject = LessonOracles(control).subjectOf(lesson, page);
            Choices found{subject, picturesOf(subject), questionsOn(subject),
                          subject.input ? factsOf(*subject.input) : QHash<QString, Fact>()};
            if (found.subject.input)
                found.subject.input->control = {};
            return found;
        },
        [this](Choices choices) { offer(std::move(choices)); });
}

void PageForm::offer(Choices choices) {
    choices_ = std::move(choices);
    for (const PagePicture& picture : std::as_const(choices_->pictures)) {
        picture_->addItem(picture.title);
        if (picture.figure == page_.figure &&
            picture.step == withFacts(chosenStep(), choices_->facts))
            picture_->setCurrentIndex(picture_->count() - 1);
    }
    question_->addItem(tr("None"));
    for (const QuestionKind& kind : std::as_const(choices_->questions)) {
        question_->addItem(tr("%1 (the oracle knows the answer)").arg(kind.title));
        if (kind.page.answer == page_.answer) {
            question_->setCurrentIndex(question_->count() - 1);
            suggested_ = textsOf(kind.page, choices_->facts);
        }
    }
    question_->addItem(tr("My own question and answer"));
    if (page_.answer.isEmpty() && (page_.asks() || !page_.question.isEmpty()))
        question_->setCurrentIndex(question_->count() - 1);
    showRows();
    paintThumbnail();
}

void PageForm::choosePicture() {
    const PagePicture& picture = choices_->pictures.at(picture_->currentIndex());
    chosenStep() = picture.step;
    page_.figure = picture.figure;
    showRows();
    paintThumbnail();
    emit edited();
}

void PageForm::chooseQuestion() {
    const QString step = chosenStep();
    const Page model = choices_->questions.value(question_->currentIndex() - 1).page;
    page_.answer = model.answer;
    page_.needsAll = model.needsAll;
    page_.showsBars = model.showsBars;
    page_.show = model.show;
    page_.reveal.clear();
    chosenStep() = step;
    const QStringList texts = textsOf(model, choices_->facts);
    for (qsizetype i = 0; QPlainTextEdit * edit : {asked_, then_}) {
        if (edit->toPlainText().isEmpty() || edit->toPlainText() == suggested_.value(i))
            edit->setPlainText(texts[i]);
        ++i;
    }
    suggested_ = texts;
    showRows();
    paintThumbnail();
    readTexts();
}

void PageForm::readTexts() {
    if (isFilling_)
        return;
    page_.text = text_->toPlainText();
    if (choices_) {
        const bool asks = question_->currentIndex() > 0;
        page_.question = asks ? asked_->toPlainText() : QString();
        page_.then = asks ? then_->toPlainText() : QString();
        // An answer from a file may hold a semicolon, so the field is read only once it is edited.
        if (!isOwnQuestion() || accepted_->text() != page_.accepted.join("; ")) {
            page_.accepted.clear();
            for (const QString& answer : accepted_->text().split(u';'))
                if (isOwnQuestion() && !answer.trimmed().isEmpty())
                    page_.accepted << answer.trimmed();
        }
    }
    emit edited();
}

void PageForm::showRows() {
    const bool asks = question_->currentIndex() > 0;
    rows_->setRowVisible(asked_, asks);
    rows_->setRowVisible(accepted_, asks && isOwnQuestion());
    rows_->setRowVisible(then_, asks);
    // A figure's controls take the place of a question.
    question_->setEnabled(choices_ && page_.figure.isEmpty());
    picture_->setEnabled(choices_.has_value());
    const auto* list = static_cast<QStandardItemModel*>(picture_->model());
    for (int i = 0; i < picture_->count(); ++i)
        list->item(i)->setEnabled(!asks || choices_->pictures[i].figure.isEmpty());
    static_cast<QLabel*>(rows_->labelForField(picture_))
        ->setText(page_.answer.isEmpty() ? tr("P&icture") : tr("P&icture, once answered"));
}

void PageForm::paintThumbnail() {
    painting_.start(
        [subject = choices_->subject, page = page_, ratio = devicePixelRatioF(),
         &colours = theme()](const Control&) {
            Marks marks = contentOf(page, subject).asking.value_or(Step{}).marks;
            if (const auto kind = figureKind(page.figure))
                marks = kind->make(subject.input.value(), {kind->start, 0, {}}).step.marks;
            QImage image(kThumbnail * ratio, QImage::Format_ARGB32_Premultiplied);
            image.setDevicePixelRatio(ratio);
            image.fill(Qt::transparent);
            QPainter painter(&image);
            Picture(std::make_shared<const Drawing>(subject.snapshot),
                    overlayOf(subject.snapshot.data().scenario, marks), colours, 0.7)
                .paintInto(painter, QRect({}, kThumbnail));
            painter.end();
            return image;
        },
        [this](const QImage& image) { thumbnail_->setPixmap(QPixmap::fromImage(image)); });
}

} // namespace byway::ui
