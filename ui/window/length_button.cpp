#include "ui/window/length_button.h"

#include "core/model/missing_coordinates.h"
#include "core/model/numbers.h"
#include "core/report/wording.h"
#include "ui/widgets/widgets.h"
#include "ui/window/import_errors.h"

#include <QMenu>

namespace byway::ui {

LengthButton::LengthButton(Workspace& workspace) : workspace_(workspace) {
    setObjectName("length");
    setAccessibleName(tr("What counts as length"));
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &LengthButton::fillMenu);
    const auto retitle = [this] {
        setText(plainMenuText(
            tr("length: %1").arg(lengthText(workspace_.document.data().length).left(40))));
    };
    connect(&workspace.document, &Document::changed, this, retitle);
    retitle();
}

void LengthButton::fillMenu() {
    constexpr qsizetype kEdgesJudged = 2000;
    const GraphData& graph = workspace_.document.data();
    QStringList numeric;
    for (const auto& [name, column] : graph.edgeAttributes)
        for (qsizetype row = 0; row < kEdgesJudged && !numeric.contains(name); ++row)
            if (looksNumeric(column.text(row)))
                numeric << name;

    menu()->clear();
    const auto add = [&](const LengthChoice& choice) {
        QAction* action = menu()->addAction(plainMenuText(lengthText(choice)), this,
                                            [this, choice] { choose({.weight = choice.name()}); });
        action->setCheckable(true);
        action->setChecked(choice == graph.length);
        return action;
    };
    for (const QString& name : std::as_const(numeric))
        add(LengthChoice::of(name));
    menu()->addSeparator();
    add({LengthChoice::Kind::Hops, {}});
    add({LengthChoice::Kind::GreatCircle, {}})->setEnabled(hasCoordinates(graph));
}

void LengthButton::choose(const io::ReadOptions& options) {
    try {
        workspace_.document.applyOrThrow(
            {tr("Change What Counts as Length"), [options](GraphData& graph) {
                 graph.length = namedLength(graph, options.weight);
                 applyDecimalMark(graph, graph.length.attribute);
                 fillMissingLengths(graph, options.missingWeight);
                 if (options.estimatesCoordinates)
                     estimateMissingCoordinates(graph);
             }});
        const auto rounding = roundingText(workspace_.document.snapshot().scaled());
        workspace_.notices.post(
            rounding ? std::optional(Notice{Notice::Kind::Warning, *rounding, {}, {}})
                     : std::nullopt);
    } catch (const InputError&) {
        showImportError(workspace_, window(), tr("The length was not changed."),
                        std::current_exception(), options,
                        [this](const io::ReadOptions& next) { choose(next); });
    }
}

} // namespace byway::ui
