#include "tests/suite.h"
#include "tests/ui/driver.h"

#include <QAccessible>
#include <QApplication>
#include <QScrollArea>
#include <QSlider>

namespace byway::test {

class KeyboardTest : public QObject {
    Q_OBJECT

    /// A blank is Space, and < > ^ v are the arrows.
    static void keys(Driver& user, const QString& presses) {
        const QMap<QChar, Qt::Key> named{{u' ', Qt::Key_Space}, {u'<', Qt::Key_Left},
                                         {u'>', Qt::Key_Right}, {u'^', Qt::Key_Up},
                                         {u'v', Qt::Key_Down},  {u'\r', Qt::Key_Return}};
        for (const QChar key : presses)
            named.contains(key) ? user.press(named[key]) : user.type(key);
    }

private slots:
    void aGraphIsDrawnAndAQueryChosenByKeysAlone() {
        Driver user;
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.press(Qt::Key_2, Qt::ControlModifier);
        keys(user, " ");
        QCOMPARE(user.canvas.accessibleDescription(),
                 "Empty. Space adds a vertex, arrows move, Esc hides the cursor.");
        keys(user, " > v < ^");
        QCOMPARE(user.snapshot().graph().vertexCount(), 4U);
        keys(user, " > 1\r v 1\r");
        keys(user, "<^ v 2\r > 3\r");
        QCOMPARE(user.snapshot().graph().edgeCount(), 4U);

        user.press(Qt::Key_1, Qt::ControlModifier);
        keys(user, "<<^^ >>vv ^^ ");
        QCOMPARE(user.idsOf(user.workspace.engine.answer()->replacement), "A D C");
        QCOMPARE(user.workspace.engine.answer()->distance(), 5);
        keys(user, "< ");
        QCOMPARE(user.textOf("question"), "A to C without A→B");
    }

    void aCarriedVertexIsMovedSelectedOrLeft() {
        Driver user;
        user.openExample("detour");
        user.press(Qt::Key_2, Qt::ControlModifier);
        keys(user, "   ");
        const auto vertex = std::get<VertexId>(user.workspace.view.selection().at(0));
        QVERIFY(!user.workspace.document.isModified());
        keys(user, " >");
        user.press(Qt::Key_Escape);
        QVERIFY(!user.workspace.document.isModified());
        keys(user, "<<");
        const QPointF before = user.canvas.drawing()->point(vertex);
        keys(user, " vv ");
        QVERIFY(user.canvas.drawing()->point(vertex).y() > before.y() + 150);
        user.workspace.view.select({});
        keys(user, "\rQ\r");
        QCOMPARE(user.snapshot().name(vertex), "Q");
    }

    void everyControlHasAName() {
        Driver user;
        user.openExample("region");
        for (const char* window :
             {"Add This as a Page", "Set Homework", "Practise on an Example", "Charts", "Glossary"})
            user.choose(window);
        QStringList unnamed;
        for (QWidget* widget : user.window.findChildren<QWidget*>()) {
            const QWidget* parent = widget->parentWidget();
            // These get their words when they are shown.
            if (!widget->isVisible() &&
                (qobject_cast<QAbstractButton*>(widget) || qobject_cast<QSlider*>(widget)) &&
                (widget->isHidden() || parent->isHidden()))
                continue;
            // What a view or a box is made of goes by the name of the whole.
            if ((widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy() ||
                qobject_cast<QScrollArea*>(widget) || parent->focusProxy() == widget ||
                parent->inherits("QComboBoxPrivateContainer") || parent->inherits("QTabBar"))
                continue;
            if (QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty() &&
                widget->accessibleName().isEmpty())
                unnamed << QString("%1 “%2” in %3")
                               .arg(widget->metaObject()->className(), widget->objectName(),
                                    parent->metaObject()->className());
        }
        QVERIFY2(unnamed.isEmpty(), qPrintable(unnamed.join(u'\n')));
    }

    void unusedEdgesStandOutOnAProjector() {
        Driver user;
        user.openExample();
        const auto darkest = [&] {
            const QImage image = user.canvas.grab().toImage();
            const QPoint at =
                (user.canvas.screenPosition(user.edge("D1", "D2")) * user.canvas.magnification())
                    .toPoint();
            int least = 255;
            for (int y = -3; y <= 3; ++y)
                least = std::min(least, image.pixelColor(at + QPoint(0, y)).lightness());
            return least;
        };
        QVERIFY(darkest() > 180);
        user.choose("Presentation Mode");
        const auto restore = qScopeGuard([&] { user.choose("Presentation Mode"); });
        QVERIFY(darkest() < 135);
    }
};

BYWAY_TEST(KeyboardTest)

} // namespace byway::test

#include "keyboard_test.moc"
