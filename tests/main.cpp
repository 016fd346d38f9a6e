#include "tests/suite.h"

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return byway::test::runSuites(QCoreApplication::arguments());
}
