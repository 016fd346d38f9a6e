#include "ui/window/edit_commands.h"

#include "core/io/document_keys.h"
#include "core/io/formats/formats.h"
#include "core/model/failure_sets.h"
#include "core/model/structure.h"
#include "ui/document/edits.h"
#include "ui/widgets/widgets.h"
#include "ui/window/import_errors.h"

#include <QClipboard>
#include <QGuiApplication>

namespace byway::ui {

EditCommands::EditCommands(Workspace& workspace, Canvas& canvas, Modes& modes, QMenu& menu)
    : QObject(&menu), workspace_(workspace), canvas_(canvas) {
    const auto remove = [this] { workspace_.edit(edits::remove(selection())); };
    const auto direct = [this](bool directed) {
        workspace_.edit(
            edits::setDirected(selection().empty() ? everything() : selection(), directed));
    };
    addHistory(menu);
    menu.addSeparator();
    forAnything_ << menu.addAction(tr("Cu&t"), QKeySequence::Cut, this, [this] {
        copy([this, cut = selection(), revision = workspace_.document.revision()] {
            if (workspace_.document.revision() == revision)
                workspace_.edit(edits::remove(cut));
        });
    });
    forAnything_ << menu.addAction(tr("&Copy"), QKeySequence::Copy, this, [this] { copy({}); });
    paste_ = menu.addAction(tr("&Paste"), QKeySequence::Paste, this, &EditCommands::pasteClipboard);
    forAnything_ << menu.addAction(tr("&Delete"), QKeySequence::Delete, this, remove);
    menu.addAction(tr("Select &All"), QKeySequence::SelectAll, this,
                   [this] { workspace_.view.select(everything()); });
    forAnything_ << menu.addAction(tr("Fai&l the Selection"), QKeySequence(tr("Ctrl+K")), this,
                                   [this] { failSelection(false); });
    menu.addSeparator();
    retype_ = menu.addAction(tr("Change &Name or Length"), QKeySequence(Qt::Key_F2), this,
                             [this, &modes] { modes.drawTool().editInPlace(selection()); });
    forEdges_ << menu.addAction(tr("Re&verse"), QKeySequence(tr("Ctrl+R")), this,
                                [this] { workspace_.edit(edits::reverse(selection())); });
    forEdges_ << menu.addAction(tr("Make D&irected"), this, [direct] { direct(true); });
    forEdges_ << menu.addAction(tr("Make Undir&ected"), this, [direct] { direct(false); });
    zone_ = menu.addAction(tr("&Zone: No Way Through"), this, [this](bool isZone) {
        workspace_.edit(edits::setZone(selection(), isZone));
    });
    zone_->setCheckable(true);

    menu.addAction(tr("&Merge Parallel Edges"), this,
                   [this] { workspace_.edit({tr("Merge Parallel Edges"), mergeParallelEdges}); });
    connect(QGuiApplication::clipboard(), &QClipboard::dataChanged, this, [this] { pastes_ = 0; });
    connect(&workspace.document, &Document::replaced, this, [this] { pasting_.cancel(); });
    connect(&workspace.document, &Document::changed, this, &EditCommands::enable);
    connect(&workspace.view, &ViewState::selectionChanged, this, &EditCommands::enable);
    connect(&canvas, &Canvas::menuRequested, this, &EditCommands::showContextMenu);
    enable();
}

void EditCommands::addHistory(QMenu& menu) {
    QAction* undo = workspace_.document.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = workspace_.document.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence(tr("Ctrl+Shift+Z")), QKeySequence(tr("Ctrl+Y"))});
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    menu.addActions({undo, redo});
}

std::vector<Failure> EditCommands::everything() const {
    const GraphData& data = workspace_.document.data();
    std::vector<Failure> all(data.vertexIds().begin(), data.vertexIds().end());
    all.insert(all.end(), data.edgeIds().begin(), data.edgeIds().end());
    return all;
}

void EditCommands::copy(const std::function<void()>& then) {
    pasteIsWaiting_ = false;
    copying_.onFailure = [this](const std::exception_ptr& failure) {
        workspace_.notices.error(tr("Nothing was copied."), messageOf(failure));
    };
    copying_.start(
        [data = workspace_.document.data(), chosen = selection()](const Control&) {
            return QString::fromUtf8(
                io::writeGraphMl(io::addDocumentKeys(edits::excerpt(data, chosen))));
        },
        [this, then](const QString& text) {
            QGuiApplication::clipboard()->setText(text);
            if (then)
                then();
            if (pasteIsWaiting_)
                pasteClipboard();
        });
}

void EditCommands::pasteClipboard() {
    pasteIsWaiting_ = copying_.isRunning();
    if (!pasteIsWaiting_)
        paste(QGuiApplication::clipboard()->text(), {});
}

void EditCommands::paste(const QString& text, const io::ReadOptions& options) {
    pasting_.onFailure = [this, text, options](const std::exception_ptr& failure) {
        showImportError(workspace_, canvas_.window(), tr("Nothing was pasted."), failure, options,
                        [this, text](const io::ReadOptions& next) { paste(text, next); });
    };
    pasting_.start(
        [text, options](const Control& control) {
            return io::importText(text, tr("the clipboard"), options, control);
        },
        [this](const io::Import& import) { place(import); });
}

void EditCommands::place(const io::Import& import) {
    const Snapshot& piece = import.snapshot;
    const GraphData before = workspace_.document.data();
    const Viewport& viewport = canvas_.viewport();
    const QPointF centre = Drawing(piece).bounds().center();
    QPointF shift = QPointF(0.4, 0.4) * kSpacing * ++pastes_;
    if (!viewport.area.contains(viewport.toScreen(centre + shift)))
        shift += viewport.toDrawing(viewport.area.center()) - centre;
    if (!workspace_.edit(edits::paste(piece, shift, !import.isDocument)))
        return;
    // A pasted piece has no review, and only what was found about its rows is true of the whole.
    io::Import told = import;
    for (const io::Finding& finding : import.messages.findings)
        if (finding.elements.empty())
            told.messages.warnings << finding.text;
    if (!import.isDocument)
        workspace_.notices.post(summaryNotice(told));
    std::vector<Failure> added;
    for (const VertexId vertex :
         workspace_.document.data().vertexIds() | std::views::drop(before.vertices.size()))
        added.emplace_back(vertex);
    for (const EdgeId edge :
         workspace_.document.data().edgeIds() | std::views::drop(before.edges.size()))
        added.emplace_back(edge);
    workspace_.view.select(before.vertices.isEmpty() ? std::vector<Failure>{} : added);
}

void EditCommands::enable() {
    const auto* vertex =
        selection().empty() ? nullptr : std::get_if<VertexId>(&selection().front());
    const bool hasEdge = !selection().empty() && std::holds_alternative<EdgeId>(selection().back());
    for (QAction* action : std::as_const(forAnything_))
        action->setEnabled(!selection().empty());
    // With nothing selected, the whole graph changes its direction.
    for (QAction* action : std::as_const(forEdges_))
        action->setEnabled(hasEdge || (selection().empty() && action != forEdges_.first()));
    retype_->setEnabled(hasEdge || selection().size() == 1);
    zone_->setEnabled(vertex != nullptr);
    zone_->setChecked(vertex && workspace_.document.data().vertex(*vertex).zone);
}

void EditCommands::failSelection(bool besides) {
    const std::vector<Failure> chosen = selection();
    workspace_.view.select({});
    workspace_.toggleFailure(
        Change(chosen, chosen.size() > 2 ? tr("the %1 selected").arg(chosen.size()) : QString()),
        besides);
}

void EditCommands::fillFactors(QMenu& menu, Factor::Of what) {
    for (const auto& [title, usual] : usualFactors(what)) {
        menu.addAction(title, this, [this, factor = usual] {
            const std::vector<EdgeId> edges = ElementSet(selection()).all<EdgeId>();
            workspace_.view.select({});
            if (!edges.empty())
                workspace_.addChange(Change(ElementSet::of(edges), {}, {}, factor));
        });
    }
}

void EditCommands::addStreetActions(QMenu& menu, EdgeId edge) {
    const GraphData& data = workspace_.document.data();
    for (const QString& street : valuesIn(data.name(edge))) {
        for (const Group& group : findGroups(data, street, 1)) {
            menu.addAction(plainMenuText(tr("Close All of %1").arg(street)), this, [this, group] {
                workspace_.view.select({});
                workspace_.addChange(
                    Change(elementsWhere(workspace_.document.data(), group.attribute, group.value),
                           group.value, group));
            });
        }
    }
}

void EditCommands::fillPriorities(QMenu& menu) {
    constexpr Priority kHighestOffered = 8;
    for (Priority c = 1; c <= kHighestOffered; ++c)
        menu.addAction(QString::number(c), this,
                       [this, c] { workspace_.edit(edits::setPriority(selection(), c)); });
    menu.addAction(tr("From the Seed"), this,
                   [this] { workspace_.edit(edits::setPriority(selection(), std::nullopt)); });
}

void EditCommands::showContextMenu(const Pointer& pointer) {
    auto* menu = selfDeleting(new QMenu(&canvas_));
    connect(&workspace_.document, &Document::changed, menu, &QMenu::close);
    if (const auto element = pointer.element) {
        if (std::ranges::count(selection(), *element) == 0)
            workspace_.view.select(pointer.isOnMap ? workspace_.withOpposite(*element).list()
                                                   : std::vector{*element});
        const Scenario scenario = workspace_.document.scenario();
        if (const auto vertex = pointer.vertex()) {
            menu->addAction(tr("Start Here"), this,
                            [=, this] { workspace_.setEnds(vertex, scenario.target); });
            menu->addAction(tr("Go Here"), this,
                            [=, this] { workspace_.setEnds(scenario.source, vertex); });
        }
        menu->addAction(tr("Fail or Restore"), this, [this] { failSelection(false); });
        menu->addAction(tr("Fail as Well"), this, [this] { failSelection(true); });
        if (const auto both = workspace_.withOpposite(*element);
            both.size() == 2 && !pointer.isOnMap)
            menu->addAction(tr("Fail Both Ways"), this,
                            [this, both] { workspace_.toggleFailure(Change(both)); });
        if (!pointer.vertex())
            fillFactors(*menu->addMenu(tr("Slow Down")), Factor::Of::Lengths);
        if (!pointer.vertex() && workspace_.findings.offersCongestion())
            fillFactors(*menu->addMenu(tr("Close Lanes")), Factor::Of::Capacity);
        if (const auto* edge = std::get_if<EdgeId>(&*element);
            edge && canvas_.drawing()->isStreetMap())
            addStreetActions(*menu, *edge);
        menu->addSeparator();
        menu->addAction(retype_);
        menu->addActions(pointer.vertex() ? QList{zone_} : forEdges_);
        if (pointer.vertex() && workspace_.view.showsReasons())
            fillPriorities(*menu->addMenu(tr("Priority")));
        menu->addSeparator();
        menu->addActions(forAnything_.first(3));
    } else {
        menu->addAction(tr("Add a Vertex Here"), this,
                        [this, at = pointer.drawing] { workspace_.edit(edits::addVertex(at)); });
        menu->addAction(paste_);
        menu->addAction(tr("Fit"), &canvas_, &Canvas::fit);
        menu->addAction(tr("Fit the Paths"), &canvas_, &Canvas::fitPaths);
        menu->addAction(tr("Start Over"), this, [this] { workspace_.document.setScenario({}); });
    }
    menu->popup(canvas_.mapToGlobal((pointer.screen * canvas_.magnification()).toPoint()));
}

} // namespace byway::ui
