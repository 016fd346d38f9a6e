#include "ui/network/advice_card.h"

#include "core/model/coordinates.h"
#include "core/model/failure_sets.h"
#include "core/model/text.h"
#include "core/model/units.h"
#include "core/report/wording.h"
#include "ui/document/edits.h"
#include "ui/network/work_line.h"

namespace byway::ui {

AdviceCard::AdviceCard(Workspace& workspace)
    : Card(tr("What would help")), workspace_(workspace), caption_(add(paragraph({}, "muted"))),
      list_(add(new FindingList(tr("New links, best first"), 4, true))) {
    list_->setObjectName("suggestions");
    suggest_->setObjectName("suggest");
    add_->setObjectName("addLink");
    setRole(suggest_, "primary");
    suggest_->setToolTip(tr("Find the new links that would help most"));
    setRole(add_, "primary");
    auto* own = new QPushButton(tr("Try My Own…"));
    own->setToolTip(tr("Rank the links in a table: two ends, and a length"));
    add(new WorkLine(workspace.findings, "advice", [] { return &adviceStudy(); }));
    budget_->setObjectName("budget");
    budget_->setPlaceholderText(tr("Budget…"));
    budget_->setAccessibleName(tr("The budget"));
    budget_->setToolTip(tr("Choose links one after another, for this cost in all. A link costs its "
                           "length, unless your table has a column named cost."));
    budget_->setMaximumWidth(90);
    column()->addLayout(rowOf({add_, own, nullptr, budget_}));
    connect(budget_, &QLineEdit::editingFinished, this, [this] {
        FindingsRunner& runner = workspace_.findings;
        if (budget_->text().trimmed() == runner.findings().given.options[kBudget])
            return;
        runner.setOption(kBudget, budget_->text().trimmed());
        runner.complete(adviceStudy());
    });
    connect(&workspace.document, &Document::replaced, budget_, &QLineEdit::clear);

    connect(suggest_, &QPushButton::clicked, this, [this] {
        show();
        scrollIntoView(this);
        if (list_->rows().empty())
            suggest({});
    });
    connect(&workspace.document, &Document::replaced, this, &QWidget::hide);
    hide();
    connect(own, &QPushButton::clicked, this, &AdviceCard::askForTable);
    connect(add_, &QPushButton::clicked, this, &AdviceCard::addChosen);
    connect(list_, &FindingList::chosen, this, [this](std::size_t row) {
        workspace_.view.setProposal(linkAt(chosen_ = row));
        emit workspace_.view.revealWanted(list_->rows().at(row).shows.list());
    });
    connect(list_, &FindingList::hovered, this, [this](std::optional<std::size_t> row) {
        workspace_.view.setProposal(linkAt(row ? row : chosen_));
    });
    connect(&workspace.findings, &FindingsRunner::changed, this, &AdviceCard::refresh);
    refresh();
}

void AdviceCard::hideEvent(QHideEvent* /*event*/) {
    workspace_.view.setProposal(std::nullopt);
}

void AdviceCard::showEvent(QShowEvent* /*event*/) {
    workspace_.view.setProposal(linkAt(chosen_));
}

std::optional<CandidateLink> AdviceCard::linkAt(std::optional<std::size_t> row) const {
    const auto& links = workspace_.findings.shown().suggested;
    return row && *row < links.size() ? std::optional(links[*row].first) : std::nullopt;
}

void AdviceCard::suggest(const QString& table) {
    const GraphData& graph = workspace_.document.data();
    if (table.isEmpty() && graph.length.kind != LengthChoice::Kind::Hops &&
        !coordinatesOf(graph).nearest({}))
        askForLength();
    else
        workspace_.findings.suggest(table, {});
}

void AdviceCard::askForTable() {
    askWhatToRead(this, tr("Links That Could Be Built"), workspace_.document.origin().path,
                  [this](const QString& path) { suggest(path); });
}

void AdviceCard::askForLength() {
    const GraphData& graph = workspace_.document.data();
    const QInputDialog* dialog = askForText(
        this, tr("Length of a New Link"),
        tr("There are no coordinates to estimate from. How long would a new link be, in %1?\nOr "
           "choose Cancel, and Try My Own with a table of links and lengths.")
            .arg(graph.lengthUnit().isEmpty() ? lengthText(graph) : graph.lengthUnit()));
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this](const QString& length) { workspace_.findings.suggest({}, length.trimmed()); });
}

QString AdviceCard::capacityShown() const {
    const Findings& findings = workspace_.findings.findings();
    if (!findings.resultOf(loadStudy()))
        return {};
    QStringList warnings;
    const LoadFigures loads(findings.inputFor(loadStudy()), warnings);
    return loads.isAgainstCapacity ? loads.capacities.attribute : QString();
}

void AdviceCard::addChosen() {
    const auto link = linkAt(chosen_);
    if (!link)
        return;
    const QString length = workspace_.findings.shown().suggested.at(*chosen_).second;
    const auto build = [this, link, length](const Attributes& others) {
        if (workspace_.edit(edits::addLink(link->a, link->b, length, link->isTwoWay, others)))
            workspace_.view.select(
                linkBetween(workspace_.document.data(), link->a, link->b).edges.list());
        hide();
    };
    const QString attribute = capacityShown();
    if (attribute.isEmpty())
        return build({});
    QInputDialog* dialog = askForText(this, tr("Capacity of the New Link"),
                                      tr("What can the new link carry each way, as its %1?\nLeave "
                                         "this empty if that is not known.")
                                          .arg(quoted(attribute)));
    connect(&workspace_.document, &Document::changed, dialog, &QDialog::reject);
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, build, attribute](const QString& typed) {
                const QString text = storable(typed);
                if (!text.isEmpty() && !(toReal(splitUnit(text).number) >= 0))
                    return workspace_.notices.error(tr("The link was not added."),
                                                    tr("%1 is no capacity.").arg(quoted(text)));
                Attributes capacity;
                capacity.set(attribute, text);
                build(capacity);
            });
}

void AdviceCard::refresh() {
    const ListRows& shown = workspace_.findings.shown().suggestions;
    const bool isNew = shown.rows != list_->rows();
    caption_->setText(shown.caption.isEmpty()
                          ? tr("Try the short new links against every single "
                               "failure, and rank them by what they save. Your own table needs the "
                               "columns from, to and length.")
                          : shown.caption);
    list_->setRows(shown.rows);
    list_->setVisible(!shown.rows.empty());
    add_->setVisible(!shown.rows.empty());

    if (isNew) {
        chosen_ = shown.rows.empty() ? std::nullopt : std::optional<std::size_t>(0);
        list_->mark(chosen_);
        workspace_.view.setProposal(isVisible() ? linkAt(chosen_) : std::nullopt);
        if (chosen_)
            scrollIntoView(this);
    }
}

} // namespace byway::ui
