#include "ui/route/protection_card.h"

#include "core/model/streets.h"
#include "core/model/units.h"
#include "core/report/wording.h"
#include "core/studies/protect.h"
#include "ui/network/rate_chooser.h"
#include "ui/network/work_line.h"

namespace byway::ui {
namespace {

/// On a street map, a route goes by its streets.
QString wayText(const Snapshot& snapshot, const Path& route) {
    constexpr qsizetype kMostNamed = 12;
    QStringList names;
    if (hasStreetNames(snapshot.data()))
        for (const EdgeId edge : route.edges)
            names << streetOf(snapshot.data(), edge);
    names.removeAll(QString());
    names.removeDuplicates();
    for (std::size_t i = 1, last = names.isEmpty() ? route.edges.size() : 0; i < last; ++i)
        names << snapshot.name(route.vertices[i]).simplified();
    return names.isEmpty() ? tr("direct") : tr("by %1").arg(listText(names, kMostNamed));
}

} // namespace

ProtectionCard::ProtectionCard(Workspace& workspace, const QList<QAction*>& exports)
    : workspace_(workspace) {
    FindingsRunner& runner = workspace.findings;
    disjoint_->addTab(tr("No shared link"));
    disjoint_->addTab(tr("No shared vertex"));
    availability_->setObjectName("availability");
    assumption_->setObjectName("assumption");
    column()->addLayout(
        rowOf({plainLabel(tr("Two disjoint routes"), "heading"), nullptr,
               menuLink(tr("Export"), [exports](QMenu& menu) { menu.addActions(exports); })}));
    add(disjoint_);
    add(new WorkLine(runner, "protection", [] { return &protectStudy(); }));
    add(routes_);
    add(verdict_);
    column()->addSpacing(6);
    add(plainLabel(tr("Availability"), "heading"));
    add(new WorkLine(runner, "availability", [] { return &availabilityStudy(); }));
    add(availability_);
    add(new RateChooser(workspace, "pair"));
    add(assumption_);

    connect(disjoint_, &QTabBar::currentChanged, this,
            [&runner](int tab) { runner.setOption(kDisjoint, tab == 0 ? "links" : "vertices"); });
    connect(&workspace.document, &Document::replaced, this,
            [this] { disjoint_->setCurrentIndex(0); });
    connect(&runner, &FindingsRunner::statusChanged, this, &ProtectionCard::refresh);
}

void ProtectionCard::showEvent(QShowEvent* /*event*/) {
    watch(true);
}

void ProtectionCard::hideEvent(QHideEvent* /*event*/) {
    watch(false);
    workspace_.view.setDisjointRoutes(std::nullopt);
}

void ProtectionCard::watch(bool watches) {
    for (const Study* study : {&protectStudy(), &availabilityStudy()})
        workspace_.findings.setWatched(*study, watches);
}

void ProtectionCard::refresh() {
    const Findings& findings = workspace_.findings.findings();
    const Snapshot& snapshot = findings.snapshot();
    // The runner may have yet to hear of a change to the graph.
    if (!isVisible() || &snapshot.graph() != &workspace_.document.snapshot().graph())
        return;
    const auto* protection = findings.resultAs<Protection>(protectStudy());
    QList<Sentence> routes;
    for (const Path& route : protection ? protection->found.routes : std::vector<Path>())
        routes.append({(routes.isEmpty() ? tr("First: %1, %2.") : tr("Second: %1, %2."))
                           .arg(withUnit(roughText(Amount{route.length, protection->scale}),
                                         snapshot.data().lengthUnit()),
                                wayText(snapshot, route))});
    if (const auto lack = lacksEnds(findings.given))
        routes.append({*lack});
    routes_->setSentences(routes);
    verdict_->setSentences(protection ? protection->verdict(snapshot) : QList<Sentence>());
    workspace_.view.setDisjointRoutes(protection ? std::optional(protection->found) : std::nullopt);

    const StudyResult* risk = findings.resultOf(availabilityStudy());
    const Output output = risk ? risk->describe(snapshot) : Output();
    availability_->setText(output.conclusions.join(u' '));
    assumption_->setText(output.notes.join(u' '));
}

} // namespace byway::ui
