#include "ui/scenario/outcome_card.h"

#include "core/studies/repair.h"
#include "ui/scenario/access_controls.h"

namespace byway::ui {

OutcomeCard::OutcomeCard(Workspace& workspace)
    : workspace_(workspace),
      compare_(menuLink(tr("Compare"), [this](QMenu& menu) { fillCompareMenu(menu); })),
      access_(new AccessControls(workspace)),
      rows_(new StudyList(workspace, FindingsRunner::Place::Scenario, "outcome")) {
    for (const auto& [study, listing] : listTabs(FindingsRunner::Place::Scenario)) {
        if (listing != &study->listings.front() || study == &compareStudy())
            continue;
        studies_.push_back(study);
        tabs_->setTabToolTip(tabs_->addTab(byway::tr(listing->title)), byway::tr(listing->tip));
    }
    hurt_->addTab(tr("Cut off"));
    hurt_->addTab(tr("Hit hardest"));
    compare_->setObjectName("compare");
    prompt_->setObjectName("outcomePrompt");
    figure_->setObjectName("outcomeFigure");
    measures_->parentWidget()->setObjectName("measures");
    measures_->setContentsMargins(0, 0, 0, 0);
    measures_->setHorizontalSpacing(12);
    measures_->setVerticalSpacing(3);
    measures_->setColumnStretch(0, 1);
    rows_->addBeforeCaption(rows_->search);
    rows_->addBeforeCaption(hurt_);

    auto* back = new QPushButton(tr("Stop Comparing"));
    setRole(back, "link");
    comparing_->setLayout(rowOf({plainLabel(tr("Side by side"), "heading"), nullptr, back}));
    add(tabs_);
    add(comparing_);
    add(access_);
    add(prompt_);
    QHBoxLayout* lead = rowOf({figure_, meaning_}, meaning_);
    lead->setSpacing(12);
    column()->addLayout(lead);
    add(lines_);
    add(measures_->parentWidget());
    add(recovery_);
    add(rows_, 100);
    column()->addStretch(1);

    const auto showTab = [this] {
        const Study& study = *studies_.at(tabs_->currentIndex());
        showStudy(study, &study == &impactStudy() ? hurt_->currentIndex() : 0);
    };
    connect(tabs_, &QTabBar::currentChanged, this, showTab);
    connect(back, &QPushButton::clicked, this, showTab);
    connect(hurt_, &QTabBar::currentChanged, this, [this](int tab) {
        hasChosenHurt_ = true;
        showStudy(impactStudy(), tab);
    });
    connect(rows_->list, &QListWidget::activated, this, [this](const QModelIndex& cell) {
        if (rows_->filter().tab.study == &nextFailureStudy())
            workspace_.addChange(Change(rows_->list->rows().at(cell.row()).changes.at(0)));
    });
    connect(rows_, &StudyList::chosen, this, &OutcomeCard::take);
    connect(rows_->list, &FindingList::hovered, this, [this](std::optional<std::size_t> row) {
        recovery_->setMarked(row && rows_->filter().text.isEmpty() ? std::optional(*row + 1)
                                                                   : std::nullopt);
    });
    connect(&workspace.findings, &FindingsRunner::changed, this, &OutcomeCard::refresh);
    connect(&workspace.document, &Document::replaced, this, [this] {
        hurt_->setCurrentIndex(0);
        tabs_->setCurrentIndex(0);
        hasChosenHurt_ = false;
    });
    refresh();
}

void OutcomeCard::showStudy(const Study& study, std::size_t listing) {
    rows_->search->clear();
    // A hazard is one change, and nobody reopens all that it closed at once.
    if (const auto* by = study.listings.at(listing).attribute;
        &study == &repairStudy() && lastHazardIn(workspace_.document.scenario()) &&
        workspace_.findings.findings().given.options[*by].isEmpty())
        workspace_.findings.setOption(*by, kByLink);
    rows_->changeFilter([&](RowFilter& next) { next.tab = {&study, &study.listings.at(listing)}; });
    refresh();
}

void OutcomeCard::fillCompareMenu(QMenu& menu) {
    const QList<SavedScenario>& saved = workspace_.document.data().saved;
    for (const SavedScenario& scenario : saved)
        menu.addAction(plainMenuText(tr("With %1").arg(scenario.name.left(60))), this,
                       [this, name = scenario.name] { compareWith(name, {}); });
    if (saved.isEmpty())
        menu.addAction(tr("No scenario has been kept yet"))->setEnabled(false);
    menu.addSeparator();
    menu.addAction(tr("With Another Design of the Network…"), this, [this] {
        askWhatToRead(this, tr("Another Design"), workspace_.document.origin().path,
                      [this](const QString& path) { compareWith({}, path); });
    });
}

void OutcomeCard::compareWith(const QString& saved, const QString& design) {
    // The design may have changed on the disk, which no input shows.
    workspace_.findings.setOption(kVersusDesign, {});
    workspace_.findings.changeOptions([&](Options& options) {
        options.set(kVersus, saved);
        options.set(kVersusDesign, design);
    });
    showStudy(compareStudy(), 0);
}

void OutcomeCard::take(const ListRow& row) {
    if (row.route) {
        const Scenario& now = workspace_.document.scenario();
        workspace_.document.setScenario(
            {row.route->first, row.route->second, now.changes, now.switchedOff});
        emit workspace_.view.pathsWanted();
    } else {
        emit workspace_.view.revealWanted(row.shows.list());
    }
}

void OutcomeCard::showMeasures(const TextTable& table) {
    measures_->parentWidget()->setVisible(!table.isEmpty());
    if (std::exchange(measuresShown_, table) == table)
        return;
    qDeleteAll(measures_->parentWidget()->findChildren<QLabel*>());
    for (int row = 0; row < table.size(); ++row) {
        measures_->addWidget(paragraph(row == 0 ? QString() : table[row][0]), row, 0);
        for (const int side : {1, 2}) {
            QLabel* cell = plainLabel(
                fontMetrics().elidedText(table[row][side].simplified(), Qt::ElideRight,
                                         9 * fontMetrics().height() - 20),
                row == 0 || (side == 1 && !comparing_->isVisible()) ? "muted" : "strong");
            cell->setToolTip(plainTip(table[row][side]));
            measures_->addWidget(cell, row, side, Qt::AlignRight);
        }
    }
}

void OutcomeCard::refresh() {
    const FindingsRunner& runner = workspace_.findings;
    const FindingsRunner::Shown& shown = runner.shown();
    const Study& study = *rows_->filter().tab.study;
    if (const ScenarioImpact* impact = runner.findings().impact();
        impact && &study == &impactStudy() && !hasChosenHurt_) {
        hurt_->setCurrentIndex(impact->parts.empty() ? 1 : 0);
        hasChosenHurt_ = false;
    }
    const auto lack = study.whatIsLacking(runner.findings().inputFor(study));
    const bool isShown = !lack && shown.tab.study == &study;
    prompt_->setText(lack.value_or(QString()));
    prompt_->setVisible(lack.has_value());
    tabs_->setVisible(&study != &compareStudy());
    comparing_->setVisible(&study == &compareStudy());
    access_->setVisible(&study == &accessStudy());
    hurt_->setVisible(&study == &impactStudy());
    rows_->setVisible(!lack);

    const bool hasLead = isShown && &study == &impactStudy() && shown.effect;
    figure_->setText(hasLead ? shown.effect->figure : QString());
    meaning_->setText(hasLead ? shown.effect->meaning + ",\n" + shown.effect->credit : QString());
    figure_->setVisible(hasLead);
    meaning_->setVisible(hasLead);
    lines_->setSentences(isShown ? shown.lines : QList<Sentence>());
    showMeasures(isShown ? shown.measures : TextTable());

    const auto* repairs =
        &study == &repairStudy() ? runner.findings().resultAs<Repairs>(study) : nullptr;
    if (repairs)
        recovery_->setCurve(repairs->recovery(),
                            repairs->hasCuts() ? tr("still cut off") : tr("travel still added"),
                            tr("now"), tr("after step %1").arg(repairs->steps.size()));
    else
        recovery_->hide();
}

} // namespace byway::ui
