#include "ui/network/effect_card.h"

#include "core/model/streets.h"
#include "ui/network/work_line.h"

namespace byway::ui {

EffectCard::EffectCard(Workspace& workspace, QWidget* keep)
    : workspace_(workspace), title_(paragraph({}, "heading")), figure_(plainLabel({}, "midFigure")),
      meaning_(paragraph({}, "muted")), lines_(new Sentences("effect")),
      hardest_(plainLabel(tr("Hit hardest"), "muted")), credit_(plainLabel({}, "muted")) {
    title_->setObjectName("effectTitle");
    figure_->setObjectName("effectFigure");
    column()->setSpacing(3);
    column()->addLayout(rowOf({title_, keep}, title_));
    QHBoxLayout* figures = rowOf({figure_, meaning_}, meaning_);
    figures->setSpacing(12);
    column()->addLayout(figures);
    add(lines_);
    add(new WorkLine(workspace.findings, "effect", [] { return &impactStudy(); }));
    credit_->setObjectName("effectCredit");
    column()->addLayout(rowOf({hardest_, nullptr, credit_}));
    for (qsizetype i = 0; PairRow & row : pairs_) {
        row = {new QPushButton, plainLabel()};
        row.name->setObjectName("hardestHit");
        row.name->setCursor(Qt::PointingHandCursor);
        row.name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setRole(row.name, "link");
        column()->addLayout(rowOf({row.name, row.change}, row.name));
        onEvent(row.name, QEvent::Resize, [this] { refresh(); });
        connect(row.name, &QPushButton::clicked, this, [this, which = i++] {
            const EffectText::Pair pair =
                workspace_.findings.shown().effect.value().hardestHit.at(which);
            workspace_.document.setScenario(
                {pair.source, pair.target, workspace_.document.scenario().changes});
            emit workspace_.view.routeWanted();
            emit workspace_.view.pathsWanted();
        });
    }
    connect(&workspace.findings, &FindingsRunner::changed, this, &EffectCard::refresh);
    connect(&workspace.review, &Review::changed, this, &EffectCard::refresh);
    refresh();
}

void EffectCard::refresh() {
    const auto& shown = workspace_.findings.shown().effect;
    const EffectText text = shown.value_or(EffectText{});
    const bool hasFailed = !workspace_.document.scenario().changes.empty();
    title_->setText(shown       ? text.title
                    : hasFailed ? tr("Working out the scenario…")
                                : tr("Nothing has failed"));
    figure_->setText(text.figure);
    figure_->setVisible(shown.has_value());
    meaning_->setText(
        shown || hasFailed ? text.meaning
        : workspace_.review.holdsRanking()
            ? tr("Click a link, type a name after Fails, or choose Fail Area.")
            : tr("Click a row or a link, type a name after Fails, or choose Fail Area."));
    lines_->setSentences(text.lines);
    credit_->setText(text.credit);
    credit_->setVisible(shown.has_value());
    hardest_->setVisible(!text.hardestHit.isEmpty());
    for (qsizetype i = 0; const PairRow& row : pairs_) {
        const EffectText::Pair pair = text.hardestHit.value(i++);
        const QFontMetrics metrics = row.name->fontMetrics();
        const int room = row.name->width() - metrics.horizontalAdvance(tr(" to ")) - 4;
        const QString to = abbreviatedJunction(pair.to.simplified());
        const QString from =
            metrics.elidedText(abbreviatedJunction(pair.from.simplified()), Qt::ElideRight,
                               std::max(room / 2, room - metrics.horizontalAdvance(to)));
        row.name->setText(plainMenuText(
            from + tr(" to ") +
            metrics.elidedText(to, Qt::ElideRight, room - metrics.horizontalAdvance(from))));
        row.name->setToolTip(plainTip(tr("Show the route from %1 to %2").arg(pair.from, pair.to)));
        row.change->setText(pair.change);
        row.name->setVisible(!pair.from.isEmpty());
        row.change->setVisible(!pair.from.isEmpty());
    }
}

} // namespace byway::ui
