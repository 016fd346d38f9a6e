#pragma once

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QEvent>
#include <QFrame>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>

namespace byway::ui {

/// Picks the widget's rule in resources/style.qss.
void setRole(QWidget* widget, const char* role);
void setStyleProperty(QWidget* widget, const char* name, const QVariant& value);

/// Returns a label that shows its text as it is, never as markup.
QLabel* plainLabel(const QString& text = {}, const char* role = "");
/// Returns a plain label that wraps, and never widens its panel.
QLabel* paragraph(const QString& text = {}, const char* role = "");
/// Gives `widget` the height of two lines of its type, so that nothing moves when its text wraps.
void keepTwoLinesHigh(QWidget* widget);

/// Qt reads markup in tooltips, and `&` in menus and buttons; these keep a user's text as text.
QString plainTip(const QString& text);
QString plainMenuText(QString text);

/// Marks `field` as wrong and says why beside it; or clears that, if `problem` is empty.
void showFieldError(QWidget* field, const QString& problem);

/// Gives the table compact rows, selected whole, with no grid and no row numbers.
void styleTable(QTableView* table, const QString& accessibleName);

/// Shows the leading columns that fit at their full width, and `atLeast` of them in any case. The
/// first takes the room that is left, so the table never scrolls sideways. Call it once the rows
/// are in.
void fitColumns(QTableView* table, int atLeast);

/// Returns a tooltip with the whole of a cell's row, of which a narrow table hides some.
QString rowTip(const QModelIndex& cell);

/// Calls `react` on each event of that type that `widget` gets.
void onEvent(QWidget* widget, QEvent::Type type, std::function<void()> react);

/// Draws a rounded box with a column of widgets.
class Card : public QFrame {
public:
    explicit Card(const QString& title = {});

    QVBoxLayout* column() const { return column_; }
    template <class Widget>
    Widget* add(Widget* widget, int stretch = 0) {
        column_->addWidget(widget, stretch);
        return widget;
    }

private:
    QVBoxLayout* column_;
};

/// Lays `parent` out as a column with no margins.
QVBoxLayout* columnIn(QWidget* parent, int spacing = 8);
/// In `widgets`, nullptr is a gap that stretches.
QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets, QWidget* stretched = nullptr);

/// Returns a button that shows only an arrow, and repeats while it is held.
QPushButton* stepButton(const QString& arrow, const QString& name, std::function<void()> step);

/// Puts `content` in a frameless area that scrolls up and down.
QWidget* scrolling(QWidget* content);
/// Scrolls the area that holds `widget` to it, once the layout has caught up.
void scrollIntoView(QWidget* widget);

/// Asks for an existing file, starting in the folder of `beside`. `filters` are as QFileDialog's.
void askWhatToRead(QWidget* parent, const QString& title, const QString& beside,
                   const std::function<void(const QString&)>& read, const QString& filters = {});

/// Asks for a file to write. The chosen filter's extension is added where the name has none.
QDialog* askWhereToWrite(QWidget* parent, const QString& title, const QStringList& filters,
                         const QString& folder, QString stem,
                         const std::function<void(const QString&)>& write);

/// Returns a button that looks like a link, and opens a menu, which `fill` makes afresh each time.
QPushButton* menuLink(const QString& text, const std::function<void(QMenu&)>& fill);
/// Returns a row of tabs that look like buttons.
QTabBar* segmentedTabs(const QString& name, Qt::TextElideMode elision = Qt::ElideNone);
/// Opens a dialog that asks for a line of text, and returns it.
QInputDialog* askForText(QWidget* parent, const QString& title, const QString& question,
                         const QString& text = {});

/// Opens a box that offers Save, Discard and Cancel, and returns it.
QDialog* askAboutUnsavedWork(QWidget* parent, const QString& question,
                             const std::function<void()>& save,
                             const std::function<void()>& discard);

/// Returns OK and Cancel, which accept and reject `dialog`.
QDialogButtonBox* okOrCancel(QDialog* dialog);

inline void bringUp(QWidget& window) {
    window.show();
    window.raise();
    window.activateWindow();
}

template <class Dialog>
Dialog* selfDeleting(Dialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    return dialog;
}

} // namespace byway::ui
