#pragma once

#include "ui/window/modes.h"

#include <QMenu>

namespace byway::ui {

/// Provides the Edit menu, and the canvas's context menu. Both act on the selection.
class EditCommands : public QObject {
    Q_OBJECT

public:
    EditCommands(Workspace& workspace, Canvas& canvas, Modes& modes, QMenu& menu);

private:
    const std::vector<Failure>& selection() const { return workspace_.view.selection(); }
    std::vector<Failure> everything() const;
    void addHistory(QMenu& menu);
    /// `then` runs only once the selection is on the clipboard.
    void copy(const std::function<void()>& then);
    void pasteClipboard();
    void paste(const QString& text, const io::ReadOptions& options);
    void place(const io::Import& import);
    void enable();
    void failSelection(bool besides);
    void addStreetActions(QMenu& menu, EdgeId edge);
    void fillFactors(QMenu& menu, Factor::Of what);
    void fillPriorities(QMenu& menu);
    void showContextMenu(const Pointer& pointer);

    Workspace& workspace_;
    Canvas& canvas_;
    QList<QAction*> forAnything_;
    QList<QAction*> forEdges_;
    QAction* retype_ = nullptr;
    QAction* zone_ = nullptr;
    QAction* paste_ = nullptr;
    /// Each paste of one copy lands a little further on.
    int pastes_ = 0;
    /// If this is set, a paste was asked for while a copy was still under way.
    bool pasteIsWaiting_ = false;
    Job copying_;
    Job pasting_;
};

} // namespace byway::ui
