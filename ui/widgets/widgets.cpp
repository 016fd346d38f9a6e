#include "ui/widgets/widgets.h"

#include "core/model/tr.h"

#include <QDialog>
#include <QFileDialog>
#include <QHeaderView>
#include <QMessageBox>
#include <QScrollArea>
#include <QStyle>
#include <QTimer>
#include <QToolTip>

namespace byway::ui {

void setStyleProperty(QWidget* widget, const char* name, const QVariant& value) {
    if (widget->property(name) == value)
        return;
    widget->setProperty(name, value);
    // A style sheet is not read again by itself, and a rule may depend on a parent's property.
    for (QWidget* each : widget->findChildren<QWidget*>() + QList{widget}) {
        each->style()->unpolish(each);
        each->style()->polish(each);
    }
    widget->update();
}

void setRole(QWidget* widget, const char* role) {
    setStyleProperty(widget, "role", QString::fromLatin1(role));
}

QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", QString::fromLatin1(role));
    return label;
}

QLabel* paragraph(const QString& text, const char* role) {
    QLabel* label = plainLabel(text, role);
    label->setWordWrap(true);
    label->setMinimumWidth(40);
    return label;
}

void keepTwoLinesHigh(QWidget* widget) {
    const auto fit = [widget] {
        widget->setFixedHeight(2 * widget->fontMetrics().lineSpacing() + 2);
    };
    onEvent(widget, QEvent::FontChange, fit);
    fit();
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

QString plainMenuText(QString text) {
    return text.replace(u'&', "&&").replace(u'\t', u' ');
}

void showFieldError(QWidget* field, const QString& problem) {
    if (problem.isEmpty() && !field->accessibleDescription().isEmpty())
        QToolTip::hideText();
    setRole(field, problem.isEmpty() ? "" : "bad");
    field->setAccessibleDescription(problem);
    field->setToolTip(plainTip(problem));
    if (!problem.isEmpty())
        QToolTip::showText(field->mapToGlobal(QPoint(0, field->height() / 2)), field->toolTip(),
                           field);
}

void styleTable(QTableView* table, const QString& accessibleName) {
    table->setAccessibleName(accessibleName);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 7);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setHighlightSections(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
}

void fitColumns(QTableView* table, int atLeast) {
    constexpr int kColumnGap = 8; // Without a gap, adjacent figures read as one.
    const int leastForFirst = 8 * table->fontMetrics().height();
    QHeaderView* header = table->horizontalHeader();
    table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header->setResizeContentsPrecision(40);
    int room = table->viewport()->width();
    bool fits = true;
    for (int column = 1; column < header->count(); ++column) {
        header->showSection(column);
        table->resizeColumnToContents(column);
        header->resizeSection(column, header->sectionSize(column) + kColumnGap);
        fits = column < atLeast || (fits && room - header->sectionSize(column) >= leastForFirst);
        header->setSectionHidden(column, !fits);
        room -= header->sectionSize(column);
    }
    header->resizeSection(0, room);
}

QString rowTip(const QModelIndex& cell) {
    QStringList lines;
    for (int column = 0; column < cell.model()->columnCount(); ++column)
        if (const QString text = cell.siblingAtColumn(column).data().toString(); !text.isEmpty())
            lines << cell.model()->headerData(column, Qt::Horizontal).toString() + ": " + text;
    return plainTip(lines.join(u'\n'));
}

void onEvent(QWidget* widget, QEvent::Type type, std::function<void()> react) {
    struct Watcher : QObject {
        QEvent::Type type = QEvent::None;
        std::function<void()> react;

        bool eventFilter(QObject* /*watched*/, QEvent* event) override {
            if (event->type() == type)
                react();
            return false;
        }
    };
    auto* watcher = new Watcher;
    watcher->setParent(widget);
    watcher->type = type;
    watcher->react = std::move(react);
    widget->installEventFilter(watcher);
}

Card::Card(const QString& title) : column_(new QVBoxLayout(this)) {
    setProperty("role", "card");
    column_->setContentsMargins(14, 11, 14, 11);
    column_->setSpacing(6);
    if (!title.isEmpty())
        add(plainLabel(title, "heading"));
}

QVBoxLayout* columnIn(QWidget* parent, int spacing) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(spacing);
    return column;
}

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets, QWidget* stretched) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(6);
    for (QWidget* widget : widgets) {
        if (widget)
            row->addWidget(widget, widget == stretched ? 1 : 0);
        else
            row->addStretch(1);
    }
    return row;
}

QPushButton* stepButton(const QString& arrow, const QString& name, std::function<void()> step) {
    auto* button = new QPushButton(arrow);
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setAutoRepeat(true);
    QObject::connect(button, &QPushButton::clicked, button, std::move(step));
    return button;
}

void scrollIntoView(QWidget* widget) {
    QTimer::singleShot(30, widget, [widget] {
        for (QWidget* outer = widget->parentWidget(); outer; outer = outer->parentWidget())
            if (auto* area = qobject_cast<QScrollArea*>(outer))
                area->ensureWidgetVisible(widget, 0, 0);
    });
}

QPushButton* menuLink(const QString& text, const std::function<void(QMenu&)>& fill) {
    auto* button = new QPushButton(text + " ▾");
    setRole(button, "link");
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, button, [menu, fill] {
        menu->clear();
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        fill(*menu);
    });
    return button;
}

QTabBar* segmentedTabs(const QString& name, Qt::TextElideMode elision) {
    auto* tabs = new QTabBar;
    tabs->setObjectName(name);
    tabs->setDrawBase(false);
    tabs->setUsesScrollButtons(false);
    tabs->setElideMode(elision);
    setRole(tabs, "segments");
    return tabs;
}

QInputDialog* askForText(QWidget* parent, const QString& title, const QString& question,
                         const QString& text) {
    auto* dialog = selfDeleting(new QInputDialog(parent->window()));
    dialog->setWindowTitle(title);
    dialog->setLabelText(question);
    dialog->setTextValue(text);
    for (QLabel* label : dialog->findChildren<QLabel*>())
        label->setTextFormat(Qt::PlainText);
    dialog->open();
    return dialog;
}

QDialogButtonBox* okOrCancel(QDialog* dialog) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

void askWhatToRead(QWidget* parent, const QString& title, const QString& beside,
                   const std::function<void(const QString&)>& read, const QString& filters) {
    auto* dialog =
        selfDeleting(new QFileDialog(parent->window(), title, QFileInfo(beside).path(), filters));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setOption(QFileDialog::HideNameFilterDetails);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, read);
    dialog->open();
}

QDialog* askWhereToWrite(QWidget* parent, const QString& title, const QStringList& filters,
                         const QString& folder, QString stem,
                         const std::function<void(const QString&)>& write) {
    const auto suffixOf = [](const QString& filter) { return filter.section(u'.', -1).chopped(1); };
    auto* dialog = selfDeleting(new QFileDialog(parent, title, folder));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(suffixOf(filters.first()));
    dialog->selectFile(stem.replace(u'/', u'-') + u'.' + dialog->defaultSuffix());
    QObject::connect(
        dialog, &QFileDialog::filterSelected, dialog,
        [dialog, suffixOf](const QString& filter) { dialog->setDefaultSuffix(suffixOf(filter)); });
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, write);
    dialog->open();
    return dialog;
}

QDialog* askAboutUnsavedWork(QWidget* parent, const QString& question,
                             const std::function<void()>& save,
                             const std::function<void()>& discard) {
    auto* box = selfDeleting(
        new QMessageBox(QMessageBox::Warning, tr("Unsaved Work"), question,
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, parent));
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(QMessageBox::Save);
    QObject::connect(box, &QDialog::finished, parent, [save, discard](int answer) {
        if (answer == QMessageBox::Save)
            save();
        else if (answer == QMessageBox::Discard)
            discard();
    });
    box->open();
    return box;
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

} // namespace byway::ui
