#include "ui/window/length_button.h"

#include "core/io/model/missing_places.h"
#include "core/io/words/wording.h"
#include "ui/widgets.h"
#include "ui/window/import_help.h"

#include <QMenu>

namespace byway::ui {

LengthButton::LengthButton(Workspace& workspace) : workspace_(workspace) {
    setObjectName("length");
    setAccessibleName(tr("What counts as length"));
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &LengthButton::fillMenu);
    const auto retitle = [this] {
        setText(plainMenuText(
            tr("length: %1").arg(io::lengthText(workspace_.document.data().length).left(40))));
    };
    connect(&workspace.document, &Document::changed, this, retitle);
    retitle();
}

void LengthButton::fillMenu() {
    constexpr qsizetype kEdgesJudged = 2000;
    const io::GraphData& graph = workspace_.document.data();
    QStringList numeric;
    for (const io::EdgeRecord& edge : graph.edges.mid(0, kEdgesJudged))
        for (const auto& [name, value] : edge.attributes)
            if (!numeric.contains(name) && io::toDecimal(value))
                numeric << name;

    menu()->clear();
    const auto add = [&](const io::LengthChoice& choice) {
        QAction* action = menu()->addAction(plainMenuText(io::lengthText(choice)), this,
                                            [this, choice] { choose({.weight = choice.name()}); });
        action->setCheckable(true);
        action->setChecked(choice == graph.length);
        return action;
    };
    for (const QString& name : std::as_const(numeric))
        add(io::LengthChoice::of(name));
    menu()->addSeparator();
    add({io::LengthChoice::Kind::Hops, {}});
    add({io::LengthChoice::Kind::GreatCircle, {}})->setEnabled(io::hasPlaces(graph));
}

void LengthButton::choose(const io::ReadOptions& options) {
    try {
        workspace_.document.applyOrThrow(
            {tr("Change What Counts as Length"), [options](io::GraphData& graph) {
                 graph.length = io::namedLength(graph, options.weight);
                 io::fillMissingLengths(graph, options.missingWeight);
                 if (options.estimatesPlaces)
                     io::estimateMissingPlaces(graph);
             }});
        const auto rounding = io::roundingText(workspace_.document.snapshot().weighing());
        workspace_.notices.post(
            rounding ? std::optional(Notice{Notice::Kind::Warning, *rounding, {}, {}})
                     : std::nullopt);
    } catch (const io::InputError&) {
        explainRefusal(workspace_, window(), tr("The length was not changed."),
                       std::current_exception(), options,
                       [this](const io::ReadOptions& next) { choose(next); });
    }
}

} // namespace byway::ui
