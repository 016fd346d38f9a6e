#include "tests/files.h"
#include "tests/ui/driver.h"
#include "tests/ui/offscreen.h"
#include "ui/lecturer/lesson_editor.h"
#include "ui/teaching/steps_panel.h"

#include <QPushButton>

namespace byway::test {
namespace {

void shoot(QWidget& window, const QString& name, const std::function<bool()>& isReady) {
    const bool becameReady = QTest::qWaitFor(isReady, 60'000);
    QTest::qWait(200); // The widgets take their places.
    if (!becameReady || !window.grab().save(name))
        qFatal("%s was not written.", qPrintable(name));
}

int shootAll() {
    Driver user;
    user.window.resize(1280, 760);
    user.openExample();
    shoot(user.window, "window.png", [&] { return user.window.isSettled(); });

    user.choose("Add This as a Page");
    auto* editor = user.find<ui::LessonEditor>();
    QTest::keyClicks(user.find<QLineEdit>("lessonTitle"), "A closed junction");
    QTest::keyClicks(user.find<QPlainTextEdit>("pageText"),
                     "The pair stores no distance for this failure.");
    shoot(*editor, "lesson-editor.png", [&] {
        auto* question = user.find<QComboBox>("pageQuestion");
        if (!editor->isBusy() && question->currentIndex() == 0) {
            question->setCurrentIndex(2);
            emit question->activated(2);
        }
        return !editor->isBusy();
    });
    editor->close();

    user.choose("Steps");
    auto* steps = user.find<ui::StepsPanel>();
    shoot(user.window, "steps.png", [&] {
        if (steps->isBusy())
            return false;
        steps->advance(static_cast<int>(steps->walkthrough().find("segment") -
                                        steps->walkthrough().steps.data()));
        return true;
    });

    user.window.resize(1280, 860);
    user.choose("Oracle");
    ui::BuildPlayer& player = user.workspace.player;
    player.seek(player.record()->fillingOf(player.strip().rows.at(2).boxes.at(1).place.cell) - 2);
    shoot(user.window, "inside.png", [&] { return user.window.isSettled(); });
    user.window.resize(1280, 760);

    user.openExample("region");
    user.choose("Network");
    shoot(user.window, "findings.png", [&] { return user.window.isSettled(); });

    Driver planner;
    planner.window.resize(1280, 860);
    planner.openExample("region");
    planner.choose("Scenario");
    planner.chooseUnder("addChange", "This Example's Flood");
    planner.enter("thresholdText", "0.2");
    shoot(planner.window, "scenario.png", [&] { return planner.window.isSettled(); });
    planner.showTab("outcomes", "Reopen first");
    shoot(planner.window, "repair.png", [&] { return planner.window.isSettled(); });

    Driver commuter;
    commuter.window.resize(1280, 760);
    commuter.openExample("braess");
    shoot(commuter.window, "congestion.png", [&] { return commuter.window.isSettled(); });

    Driver reviewer;
    reviewer.window.resize(1280, 620);
    reviewer.open(fixture("ordinary/grid/lines.csv"));
    shoot(reviewer.window, "review.png", [&] { return reviewer.window.isSettled(); });

    ui::applyTheme(ui::Theme::dark());
    user.workspace.setChanges({});
    user.find<QPushButton>("suggest")->click();
    shoot(user.window, "suggestions.png", [&] { return user.window.isSettled(); });
    return 0;
}

} // namespace
} // namespace byway::test

/// Writes the manual's pictures into the working folder.
int main(int argc, char** argv) {
    return byway::test::runOffscreen(argc, argv, byway::test::shootAll);
}
