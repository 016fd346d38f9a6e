#include "ui/window/length_button.h"

#include "core/io/amend.h"
#include "core/io/conventions/travel_times.h"
#include "core/model/missing_coordinates.h"
#include "core/model/numbers.h"
#include "core/model/units.h"
#include "core/report/wording.h"
#include "ui/document/edits.h"
#include "ui/widgets/widgets.h"
#include "ui/window/import_errors.h"

#include <QInputDialog>
#include <QMenu>

namespace byway::ui {

LengthButton::LengthButton(Workspace& workspace) : workspace_(workspace) {
    setObjectName("length");
    setAccessibleName(tr("What counts as length"));
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &LengthButton::fillMenu);
    const auto retitle = [this] {
        setText(
            plainMenuText(tr("length: %1").arg(lengthText(workspace_.document.data()).left(40))));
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
            if (looksNumeric(splitUnit(column.text(row)).number))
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
    if (io::canEstimateTravelTimes(graph))
        add(LengthChoice::of(io::kTravelTime))->setText(tr("travel time, estimated"));
    menu()->addSeparator();
    add({LengthChoice::Kind::Hops, {}});
    add({LengthChoice::Kind::GreatCircle, {}})->setEnabled(hasCoordinates(graph));
    add({LengthChoice::Kind::Shape, {}})->setEnabled(graph.lines() != nullptr);
    menu()->addSeparator();
    QAction* negative = menu()->addAction(tr("Allow Negative Lengths"), this, [this](bool allows) {
        workspace_.edit(
            edits::changeSetting(tr("Allow Negative Lengths"), &Settings::allowsNegative, allows));
    });
    negative->setCheckable(true);
    negative->setChecked(graph.settings.allowsNegative);
    menu()
        ->addAction(tr("Unit…"), this, &LengthButton::askForUnit)
        ->setEnabled(graph.length.kind == LengthChoice::Kind::Attribute);
}

void LengthButton::askForUnit() {
    const QInputDialog* dialog =
        askForText(this, tr("Unit"), tr("The unit that the lengths are in, such as km or min:"),
                   workspace_.document.data().lengthUnit());
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this](const QString& text) { workspace_.edit(edits::setUnit(text)); });
}

void LengthButton::choose(const io::ReadOptions& options) {
    try {
        QStringList warnings;
        workspace_.document.applyOrThrow(
            {tr("Change What Counts as Length"),
             [&](GraphData& graph) { warnings = io::changeLength(graph, options).warnings; },
             false,
             0,
             {},
             options.weight});
        if (const auto rounding = roundingText(workspace_.document.snapshot().scaled()))
            warnings << *rounding;
        workspace_.notices.warn(warnings);
    } catch (const InputError&) {
        showImportError(workspace_, window(), tr("The length was not changed."),
                        std::current_exception(), options,
                        [this](const io::ReadOptions& next) { choose(next); });
    }
}

} // namespace byway::ui
