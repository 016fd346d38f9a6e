#pragma once

#include "ui/document/loader.h"
#include "ui/document/saver.h"
#include "ui/document/view_state.h"
#include "ui/layout/arranger.h"

namespace byway::ui {

/// Everything that a window shows, without its widgets. Each member hears of a change before
/// those after it, and all of them before any widget.
struct Workspace {
    Notices notices;
    /// Like notices, but not about the document, so opening another leaves them.
    Notices reminders;
    Document document;
    Engine engine{document};
    ViewState view{document, engine};
    Arranger arranger{document, notices};
    Loader loader{document, notices};
    Saver saver{document, notices};

    /// Is all that the window will show already there?
    bool isSettled() const {
        return !loader.isBusy() && !saver.isBusy() && !arranger.isBusy() && engine.isIdle();
    }

    /// All that a story needs, once there is an answer. Its vertex is the selected one, or the
    /// source.
    std::optional<io::Telling> telling() const {
        if (!engine.answer())
            return std::nullopt;
        const auto* chosen =
            view.selection().empty() ? nullptr : std::get_if<VertexId>(&view.selection().front());
        return io::Telling{document.snapshot(), *engine.solver(), *engine.answer(),
                           chosen ? *chosen : engine.answer()->query.source};
    }

    /// Applies `change`, or tells the user why not.
    bool edit(const Edit& change) {
        const auto reason = document.apply(change);
        if (reason)
            notices.error(tr("That change cannot be made."), *reason);
        return !reason;
    }

    /// Makes `element` the one failure, or mends it if it already is.
    void toggleFailure(Failure element) {
        io::Scenario scenario = document.scenario();
        const std::vector only{element};
        scenario.failures = scenario.failures == only ? std::vector<Failure>{} : only;
        document.setScenario(scenario);
    }
};

} // namespace byway::ui
