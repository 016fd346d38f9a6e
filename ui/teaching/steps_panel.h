#pragma once

#include "ui/canvas/canvas.h"
#include "ui/teaching/code_view.h"
#include "ui/teaching/glossary.h"
#include "ui/teaching/step_bars.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTimer>

namespace byway::ui {

/// Plays one walkthrough of the scenario on screen. While it shows, its step decides what the
/// canvas marks.
class StepsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StepsPanel(Workspace& workspace);

    const Walkthrough& walkthrough() const { return walkthrough_; }
    WalkthroughKind kind() const { return walkthroughKinds().at(kind_->currentIndex()); }
    /// Names the step on show as a Page does. It is empty if there is nothing to show.
    QString stepName() const {
        return walkthrough_.pseudocode.isEmpty()
                   ? QString()
                   : kind().key + u'/' + walkthrough_.nameOf(scrubber_->value());
    }
    bool showsNotation() const { return wantsNotation_->isChecked(); }
    bool isBusy() const { return making_.isRunning(); }
    /// Moves forward, or back.
    void advance(int steps) { scrubber_->setValue(scrubber_->value() + steps); }

signals:
    void exportWanted();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeControls();
    void rebuild();
    void setWalkthrough(Walkthrough walkthrough);
    void showStep();

    Workspace& workspace_;
    Walkthrough walkthrough_;
    QComboBox* kind_ = new QComboBox;
    QSlider* scrubber_ = new QSlider(Qt::Horizontal);
    QPushButton* play_ = new QPushButton(tr("Play"));
    QLabel* title_;
    QLabel* count_;
    Prose* sentence_ = new Prose;
    StepBars* bars_ = new StepBars(112);
    QCheckBox* wantsNotation_ = new QCheckBox(tr("The paper's notation"));
    QLabel* notation_;
    CodeView* pseudocode_ = new CodeView;
    QTimer player_;
    Job making_;
};

} // namespace byway::ui
