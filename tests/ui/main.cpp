#include "tests/suite.h"
#include "tests/ui/offscreen.h"

int main(int argc, char** argv) {
    using namespace byway::test;
    return runOffscreen(argc, argv, [] { return runSuites(QApplication::arguments()); });
}
