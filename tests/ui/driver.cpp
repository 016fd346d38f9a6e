#include "tests/ui/driver.h"

#include "core/graph/generators.h"
#include "tests/files.h"
#include "ui/network/finding_list.h"

#include <QAction>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QStyleOption>
#include <QTabBar>
#include <QToolButton>

namespace byway::test {
namespace {

int textRoomIn(const QLineEdit& field) {
    // Qt keeps this much on each side of the text, inside the style's padding.
    constexpr int kMargin = 2;
    QStyleOptionFrame option;
    option.initFrom(&field);
    return field.style()->subElementRect(QStyle::SE_LineEditContents, &option, &field).width() -
           2 * kMargin;
}

QWidget* keyTarget(QWidget& window) {
    if (QWidget* popup = QApplication::activePopupWidget())
        return popup;
    return window.focusWidget() ? window.focusWidget() : &window;
}

void moveTo(QWidget& widget, QPointF point, Qt::MouseButtons buttons,
            Qt::KeyboardModifiers modifiers) {
    QMouseEvent move(QEvent::MouseMove, point, widget.mapToGlobal(point), Qt::NoButton, buttons,
                     modifiers);
    QApplication::sendEvent(&widget, &move);
}

} // namespace

Driver::Driver() {
    window.show();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    settle();
}

void Driver::settle() const {
    const QDeadlineTimer deadline(120'000);
    for (QCoreApplication::processEvents(); !workspace.isSettled(); QTest::qWait(1))
        QVERIFY(!deadline.hasExpired());
    QCoreApplication::sendPostedEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void Driver::open(const QString& path) {
    workspace.loader.open({.path = path});
    settle();
}

void Driver::openGenerated(const GeneratorOptions& options, const QString& title) {
    workspace.loader.openGenerated(options, title);
    settle();
}

void Driver::openExample(const QString& name) {
    workspace.loader.openExample(name);
    settle();
}

EdgeId Driver::edge(const QString& tail, const QString& head) const {
    return snapshot().edgeBetween(vertex(tail), vertex(head));
}

QString Driver::idsOf(const std::optional<Path>& path) const {
    QStringList ids;
    for (const VertexId each : path.value_or(Path{}).vertices)
        ids << snapshot().data().id(each);
    return ids.join(u' ');
}

void Driver::click(QPointF point, Qt::KeyboardModifiers modifiers) {
    canvas.setFocus();
    QTest::mouseClick(&canvas, Qt::LeftButton, modifiers, point.toPoint());
    settle();
}

void Driver::click(Failure element, Qt::KeyboardModifiers modifiers) {
    click(canvas.screenPosition(element), modifiers);
}

void Driver::hover(QPointF point) {
    moveTo(canvas, point, Qt::NoButton, {});
    settle();
}

void Driver::drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers) {
    canvas.setFocus();
    QTest::mousePress(&canvas, Qt::LeftButton, modifiers, from.toPoint());
    for (const double share : {0.3, 0.7, 1.0})
        moveTo(canvas, from + (to - from) * share, Qt::LeftButton, modifiers);
    QTest::mouseRelease(&canvas, Qt::LeftButton, modifiers, to.toPoint());
    settle();
}

void Driver::dragRound(const QPolygonF& loop) {
    QTest::mousePress(&canvas, Qt::LeftButton, {}, loop.first().toPoint());
    for (const QPointF point : loop)
        moveTo(canvas, point, Qt::LeftButton, {});
    QTest::mouseRelease(&canvas, Qt::LeftButton, {}, loop.last().toPoint());
    settle();
}

QStringList Driver::chips() const {
    QStringList names;
    for (const QToolButton* chip : window.findChildren<QToolButton*>("failureChip"))
        names << chip->text().chopped(2);
    return names;
}

QString Driver::textsIn(const QString& widget) const {
    QStringList texts;
    for (const QLabel* label : find<QWidget>(widget)->findChildren<QLabel*>())
        if (label->isVisible())
            texts << label->text();
    return texts.join(u'\n');
}

QString Driver::row(const QString& list, std::size_t number) const {
    const std::vector<ListRow>& rows = find<ui::FindingList>(list)->rows();
    return number < rows.size()
               ? QStringList{rows[number].name, rows[number].detail, rows[number].figure}.join(
                     " | ")
               : QString();
}

void Driver::clickRow(const QString& list, int number) {
    auto* view = find<ui::FindingList>(list);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                      view->visualItemRect(view->item(number)).center());
    settle();
}

void Driver::chooseUnder(const QString& button, const QString& text) {
    emit find<QPushButton>(button)->menu()->aboutToShow();
    choose(text);
}

void Driver::enter(const QString& field, const QString& text) {
    find<QLineEdit>(field)->setFocus();
    find<QLineEdit>(field)->selectAll();
    type(text);
    press(Qt::Key_Return);
}

void Driver::showTab(const QString& bar, const QString& title) {
    auto* tabs = find<QTabBar>(bar);
    for (int i = 0; i < tabs->count(); ++i)
        if (tabs->tabText(i) == title)
            tabs->setCurrentIndex(i);
    QCOMPARE(tabs->tabText(tabs->currentIndex()), title);
    settle();
}

QByteArray Driver::exported(const QString& text, const QString& path) {
    choose(text);
    answerFileDialog(path);
    return contentsOf(path);
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    QTest::keyClick(keyTarget(window), key, modifiers);
    settle();
}

void Driver::type(const QString& text) {
    for (const QChar c : text)
        QTest::keyClicks(keyTarget(window), c);
    settle();
}

QAction* Driver::action(const QString& text) const {
    for (QAction* each : window.findChildren<QAction*>())
        if (!each->menu() && each->text().remove(u'&').remove(u'…') == text)
            return each;
    qFatal("The window has no action %s.", qPrintable(text));
}

void Driver::choose(const QString& text) {
    QVERIFY2(action(text)->isEnabled(), qPrintable(text));
    action(text)->trigger();
    settle();
}

void Driver::clickButton(const QString& text) const {
    for (QPushButton* button : window.findChildren<QPushButton*>()) {
        if (button->isVisible() && button->text().startsWith(text)) {
            button->click();
            return settle();
        }
    }
    qFatal("The window has no such button.");
}

void Driver::answerFileDialog(const QString& path) {
    auto* dialog = find<QFileDialog>();
    dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
    static_cast<QDialog*>(dialog)->accept();
    settle();
    window.activateWindow();
}

QStringList layoutFaultsIn(const QWidget& window) {
    QStringList faults;
    if (window.size().boundedTo(kSmallWindow) != window.size())
        faults << "too large: " + window.windowTitle();
    const auto isShown = [&window](const QWidget* part) {
        return part->isVisible() && part->window() == &window;
    };
    for (const QLabel* label : window.findChildren<QLabel*>())
        if (isShown(label) && !label->text().isEmpty() &&
            (label->wordWrap() ? label->height() < label->heightForWidth(label->width())
                               : label->width() < label->sizeHint().width()))
            faults << "cut: " + label->text();
    for (const QPushButton* button : window.findChildren<QPushButton*>()) {
        if (isShown(button) && button->width() < button->sizeHint().width())
            faults << "cut: " + button->text();
        else if (isShown(button) && !button->visibleRegion().contains(button->rect().center()))
            faults << "below the fold: " + button->text();
    }
    for (const QLineEdit* field : window.findChildren<QLineEdit*>())
        if (isShown(field) && field->text().isEmpty() &&
            field->fontMetrics().horizontalAdvance(field->placeholderText()) > textRoomIn(*field))
            faults << "cut: " + field->placeholderText();
    for (const QTabBar* bar : window.findChildren<QTabBar*>())
        if (isShown(bar) && bar->count() > 0 &&
            bar->tabRect(bar->count() - 1).right() > bar->width())
            faults << "cut: " + bar->tabText(bar->count() - 1);
    return faults;
}

QByteArray gridFile(std::size_t vertices) {
    const Graph graph = generate({Family::Grid, vertices, 1, 100}).graph;
    QString text = QString("p sp %1 %2\n").arg(graph.vertexCount()).arg(graph.edgeCount());
    for (const Edge& edge : graph.edges())
        text += QString("a %1 %2 %3\n")
                    .arg(index(edge.tail) + 1)
                    .arg(index(edge.head) + 1)
                    .arg(edge.weight);
    return text.toLatin1();
}

} // namespace byway::test
