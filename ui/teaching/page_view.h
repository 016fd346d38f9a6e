#pragma once

#include "core/teaching/page.h"
#include "ui/canvas/canvas.h"
#include "ui/tables/element_field.h"
#include "ui/teaching/code_view.h"
#include "ui/teaching/figure_view.h"
#include "ui/teaching/glossary.h"
#include "ui/teaching/strip_card.h"

#include <QPushButton>
#include <QSlider>

namespace byway::ui {

/// Shows one Page: its picture beside its text, with its question or its figure's controls.
class PageView : public QWidget, private Tool {
    Q_OBJECT

public:
    /// `header` and `footer` go above and below the text.
    PageView(Workspace& workspace, QLayout* header, QLayout* footer);

    /// The page stays blank until load() is given the oracle's answer for it.
    void setPage(const Page& page);
    void load(const PageSubject& subject);

    bool isReady() const { return content_ && (!kind_ || figure_) && !figureJob_.isRunning(); }
    bool isAsking() const { return content_ && content_->question && !isAnswered_; }
    /// These must wait for isReady().
    const PageContent& content() const { return *content_; }
    const std::optional<Figure>& figure() const { return figure_; }
    Canvas& canvas() const { return *canvas_; }

    void giveAnswer();

signals:
    void changed();
    /// This is emitted once for a question: at its first wrong try, or when it is settled.
    void judged(bool isRight);
    void turnWanted(int pages);

private:
    QString hint() const override;
    QCursor cursor(const Pointer& pointer) const override;
    QKeySequence shortcut() const override { return {}; }
    void click(const Pointer& pointer) override;
    bool press(const QKeyEvent& key) override;

    void choose(Failure element);
    void checkTyped();
    void judge(const QString& verdict, bool isRight);
    void say(const QString& verdict, const char* role);
    void drawFigure();
    void refresh();
    void showMarks();
    bool takesTyping() const { return isAsking() && content_->question->isTyped(); }
    bool takesClicks() const {
        return (isAsking() && !takesTyping()) || (kind_ && !kind_->clickHint.isEmpty());
    }

    Workspace& workspace_;
    Page page_;
    std::optional<PageSubject> subject_;
    std::optional<PageContent> content_;
    std::vector<Failure> found_;
    bool isAnswered_ = false;
    bool isJudged_ = false;
    std::optional<FigureKind> kind_;
    FigureState state_;
    std::optional<Figure> figure_;
    Marks marks_;
    Job loading_;
    Job figureJob_;

    Canvas* canvas_;
    FigureView* figureView_ = new FigureView;
    StripCard* strip_ = new StripCard;
    Card* source_ = new Card;
    QLabel* inPaper_ = paragraph({}, "muted");
    Prose* text_ = new Prose;
    QLabel* sliderTitle_;
    QSlider* slider_ = new QSlider(Qt::Horizontal);
    QPushButton* button_ = new QPushButton;
    Prose* question_ = new Prose("strong");
    ElementField* typed_;
    QLineEdit* written_ = new QLineEdit;
    QLabel* verdict_;
    Prose* then_ = new Prose;
    CodeView* code_ = new CodeView;
    StepBars* bars_ = new StepBars(110);
};

} // namespace byway::ui
