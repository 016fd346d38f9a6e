#pragma once

#include "ui/charts/curve_view.h"
#include "ui/network/sentences.h"
#include "ui/network/study_list.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>

namespace byway::ui {

/// Shows one study of the scenario at a time: its answer in words, and then its list.
class OutcomeCard : public Card {
    Q_OBJECT

public:
    explicit OutcomeCard(Workspace& workspace);

    /// The owner places this.
    QPushButton* compareButton() const { return compare_; }

private:
    void fillCompareMenu(QMenu& menu);
    void compareWith(const QString& saved, const QString& design);
    void showStudy(const Study& study, std::size_t listing);
    void take(const ListRow& row);
    void showMeasures(const TextTable& table);
    void refresh();

    Workspace& workspace_;
    /// Each of these has a tab.
    std::vector<const Study*> studies_;
    QTabBar* tabs_ = segmentedTabs("outcomes", Qt::ElideRight);
    QTabBar* hurt_ = segmentedTabs("hurt");
    /// A comparison has no tab, and this takes the place of the tabs while it shows.
    QWidget* comparing_ = new QWidget;
    QPushButton* compare_;
    QWidget* access_;
    QLabel* prompt_ = paragraph({}, "muted");
    QLabel* figure_ = plainLabel({}, "midFigure");
    QLabel* meaning_ = paragraph({}, "muted");
    Sentences* lines_ = new Sentences("outcomeLines");
    QGridLayout* measures_ = new QGridLayout(new QWidget);
    TextTable measuresShown_;
    CurveView* recovery_ = new CurveView("recovery");
    StudyList* rows_;
    /// Until the user chooses, the pairs are listed only while nothing is cut off.
    bool hasChosenHurt_ = false;
};

} // namespace byway::ui
