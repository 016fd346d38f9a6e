#pragma once

#include "ui/document/layout_runner.h"
#include "ui/document/loader.h"
#include "ui/document/saver.h"
#include "ui/document/view_state.h"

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
    LayoutRunner layouts{document, notices};
    Loader loader{document, notices};
    Saver saver{document, notices};

    /// Is all that the window will show already there?
    bool isSettled() const {
        return !loader.isBusy() && !saver.isBusy() && !layouts.isBusy() && engine.isIdle();
    }

    /// All that a walkthrough needs, once there is an answer. Its vertex is the selected one, or
    /// the source.
    std::optional<WalkthroughInput> walkthroughInput() const {
        if (!engine.answer())
            return std::nullopt;
        const auto* chosen =
            view.selection().empty() ? nullptr : std::get_if<VertexId>(&view.selection().front());
        return WalkthroughInput{document.snapshot(), *engine.solver(), *engine.answer(),
                                chosen ? *chosen : engine.answer()->query.source};
    }

    /// Applies `change`, or tells the user why not.
    bool edit(const Edit& change) {
        const auto reason = document.apply(change);
        if (reason)
            notices.error(tr("That change cannot be made."), *reason);
        return !reason;
    }

    void fail(std::vector<Failure> failures) {
        document.setScenario(
            {document.scenario().source, document.scenario().target, std::move(failures)});
    }

    /// Fails `elements`, alone or `besides` what has failed already; or mends them, if they have.
    void toggleFailures(const std::vector<Failure>& elements, bool besides = false) {
        const std::vector<Failure>& failed = document.scenario().failures;
        std::vector<Failure> next = besides || std::ranges::is_permutation(failed, elements)
                                        ? failed
                                        : std::vector<Failure>{};
        const std::size_t restored =
            std::erase_if(next, [&](Failure f) { return std::ranges::count(elements, f) != 0; });
        if (restored < elements.size())
            next.insert(next.end(), elements.begin(), elements.end());
        fail(std::move(next));
    }

    /// An element; and, if it is one way of a link, the other way too.
    std::vector<Failure> withOpposite(Failure element) const {
        const auto* edge = std::get_if<EdgeId>(&element);
        const auto opposite = edge ? oppositeOf(document.snapshot().graph(), *edge) : std::nullopt;
        return opposite ? std::vector<Failure>{element, *opposite} : std::vector{element};
    }
};

} // namespace byway::ui
