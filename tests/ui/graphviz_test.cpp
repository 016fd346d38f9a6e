#include "core/model/generated.h"
#include "tests/files.h"
#include "tests/io/described.h"
#include "tests/suite.h"
#include "ui/layout/graphviz.h"

namespace byway::test {

class GraphvizTest : public QObject {
    Q_OBJECT

private slots:
    void aFaultIsReported_data() {
        QTest::addColumn<QString>("error");
        QTest::newRow("kill -SEGV $$") << "crashed";
        QTest::newRow("exec sleep 60") << "did not finish in 1 s";
        QTest::newRow("echo no plugin >&2") << "gave no layout. no plugin";
    }

    void aFaultIsReported() {
        QFETCH(QString, error);
        const Scratch scratch;
        const QString program = scratch.write("neato", QByteArray("#!/bin/sh\ncat >/dev/null\n") +
                                                           QTest::currentDataTag());
        QFile::setPermissions(program, QFile::ReadOwner | QFile::ExeOwner);
        const std::chrono::seconds limit(error.contains("finish") ? 1 : 60);
        const QString said =
            errorOf([&] { ui::runGraphviz(program, generatedData({}), {}, limit); });
        QVERIFY2(said.contains(error), qPrintable(said));
    }
};

BYWAY_TEST(GraphvizTest)

} // namespace byway::test

#include "graphviz_test.moc"
