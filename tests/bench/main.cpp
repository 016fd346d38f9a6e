#include "ui/document/job.h"
#include "ui/widgets/theme.h"

#include <QApplication>

#include <benchmark/benchmark.h>

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    byway::ui::applyTheme(byway::ui::Theme::light());
    benchmark::RunSpecifiedBenchmarks();
    byway::ui::Job::waitForWorkers();
}
