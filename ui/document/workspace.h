#pragma once

#include "ui/document/build_player.h"
#include "ui/document/findings_runner.h"
#include "ui/document/layout_runner.h"
#include "ui/document/loader.h"
#include "ui/document/saver.h"
#include "ui/document/view_state.h"

namespace byway::ui {

/// Lists the factors that the window offers, with their titles.
QList<std::pair<QString, Factor>> usualFactors(Factor::Of what);

/// Holds everything that a window shows, without its widgets. Each member hears of a change to the
/// document before those after it, and before any widget. A widget that listens to a member may
/// thus be called before the later members have caught up.
struct Workspace {
    Workspace();

    Notices notices;
    /// These are like notices, but are not about the document, so opening another keeps them.
    Notices reminders;
    Document document;
    Engine engine{document};
    ViewState view{document, engine};
    BuildPlayer player{document, engine};
    Review review{document};
    FindingsRunner findings{document, engine, review};
    LayoutRunner layouts{document, notices};
    Loader loader{document, notices, reminders, review};
    Saver saver{document, notices};

    /// Returns whether all background work that affects the window has finished.
    bool isSettled() const;

    /// Returns all that a walkthrough needs, once there is an answer with no slowed edge. Its
    /// vertex is the selected one, or the source.
    std::optional<WalkthroughInput> walkthroughInput() const;

    /// Applies `change`, or reports why it was refused.
    bool edit(const Edit& change);

    /// Selects the vertices that have these ids, and the edges from each to the next. Returns
    /// whether there are any.
    bool showCycle(const QStringList& ids);

    /// Returns the scenario, without the worst failure if that is only on show.
    Scenario chosenScenario() const;
    /// Returns whether a click adds to the changes, and does not replace them. It does in the
    /// Scenario tab, and anywhere once they hold a hazard or are too many to make again at once.
    bool isBuildingScenario() const;
    /// Returns the layer that comes with the open example, if it has one.
    std::optional<QString> exampleHazard() const;
    void setEnds(std::optional<VertexId> source, std::optional<VertexId> target);

    void setChanges(std::vector<Change> changes);
    /// Returns whether the slowed edges of a scenario can be, and otherwise says why not.
    bool canSlow(const Scenario& scenario);
    /// Makes a change as well as those that the user has made already, or says why it cannot.
    void addChange(const Change& added);
    /// Reads a layer in the background, and closes what it covers, with the bridges left open.
    void addHazard(const QString& path);
    /// Reads the last hazard's layer again, by other rules.
    void changeHazard(const Hazard& rules);
    /// Makes a change that fails something, alone or `besides` the others. If all of that has
    /// already failed, it is restored.
    void toggleFailure(const Change& change, bool besides = false);
    /// Returns `element` and, if it is an arc that has an opposite, that too.
    ElementSet withOpposite(Element element) const;

private:
    void readHazard(const Hazard& rules, bool isNew);
    /// Undo does not cover the scenario, so one click could otherwise lose a hazard or many
    /// changes.
    void offerLostScenario();

    Scenario lastScenario_;
};

} // namespace byway::ui
