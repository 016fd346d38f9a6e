#pragma once

#include "ui/document/loader.h"
#include "ui/document/view_state.h"
#include "ui/layout/arranger.h"

namespace byway::ui {

/// Everything that a window shows, without its widgets. Each member hears of a change before
/// those after it, and all of them before any widget.
struct Workspace {
    Notices notices;
    Document document;
    Engine engine{document};
    ViewState view{document, engine};
    Arranger arranger{document, notices};
    Loader loader{document, notices};

    /// Is all that the window will show already there?
    bool isSettled() const { return !loader.isBusy() && !arranger.isBusy() && engine.isIdle(); }

    /// Makes `element` the one failure, or mends it if it already is.
    void toggleFailure(Failure element) {
        io::Scenario scenario = document.scenario();
        const std::vector only{element};
        scenario.failures = scenario.failures == only ? std::vector<Failure>{} : only;
        document.setScenario(scenario);
    }
};

} // namespace byway::ui
