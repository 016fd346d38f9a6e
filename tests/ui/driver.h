#pragma once

#include "ui/window/main_window.h"

#include <QLabel>
#include <QTest>

namespace byway::test {

/// Drives a window with simulated input. Each action returns once the window has settled.
class Driver {
public:
    Driver();

    ui::Workspace workspace;
    ui::MainWindow window{workspace};
    ui::Canvas& canvas = window.canvas();

    void settle() const;
    void open(const QString& path);
    void openExample(const QString& name = "harbour");
    void openGenerated(const GeneratorOptions& options, const QString& title);

    const Snapshot& snapshot() const { return workspace.document.snapshot(); }
    VertexId vertex(const QString& name) const { return snapshot().names().vertex(name); }
    EdgeId edge(const QString& tail, const QString& head) const;
    /// Returns the ids, as in "a b c", or an empty string for no path.
    QString idsOf(const std::optional<Path>& path) const;

    void click(QPointF point, Qt::KeyboardModifiers modifiers = {});
    void click(Failure element, Qt::KeyboardModifiers modifiers = {});
    void hover(QPointF point);
    void drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});
    /// Drags through the points of a loop.
    void dragRound(const QPolygonF& loop);
    /// Sends the key to the widget that has the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void type(const QString& text);
    /// Finds an action by its text, without the mnemonic or an ellipsis.
    QAction* action(const QString& text) const;
    void choose(const QString& text);
    /// Clicks the button whose text starts so.
    void clickButton(const QString& text) const;
    void answerFileDialog(const QString& path);

    template <class Widget>
    Widget* find(const QString& name = {}) const {
        auto* widget = window.findChild<Widget*>(name);
        if (!widget)
            qFatal("The window has no such widget.");
        return widget;
    }
    /// Returns the names on the failure chips, and the texts of the labels in a widget.
    QStringList chips() const;
    QString textsIn(const QString& widget) const;
    /// Returns a row of a FindingList, as "name | detail | figure".
    QString row(const QString& list, std::size_t number) const;
    void clickRow(const QString& list, int number);
    void showTab(const QString& bar, const QString& title);
    void showSubject(const QString& title) { showTab("subjects", title); }
    /// Chooses from a menu that is filled only as its button opens it.
    void chooseUnder(const QString& button, const QString& text);
    /// Puts the text in place of what a field holds, and presses Enter.
    void enter(const QString& field, const QString& text);
    /// Chooses an action that writes a file, and returns what it wrote.
    QByteArray exported(const QString& text, const QString& path);

    QString textOf(const QString& label) const { return find<QLabel>(label)->text(); }
};

/// This is a screen of 1280 by 720, less a title bar.
inline constexpr QSize kSmallWindow{1280, 700};

/// Lists the labels, buttons and empty fields that are too small for their text, and the buttons
/// that cannot be seen without scrolling. A window that is larger than kSmallWindow is a fault too.
QStringList layoutFaultsIn(const QWidget& window);

/// Returns a DIMACS file of a two-way grid.
QByteArray gridFile(std::size_t vertices);

} // namespace byway::test
