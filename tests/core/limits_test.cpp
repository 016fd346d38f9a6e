#include "core/support/memory_limits.h"
#include "tests/files.h"
#include "tests/suite.h"

#include <QDir>

namespace byway::test {

class LimitsTest : public QObject {
    Q_OBJECT

    static std::optional<std::size_t> freeWith(const QMap<QString, QByteArray>& files) {
        const Scratch root;
        for (const auto& [name, contents] : files.asKeyValueRange()) {
            QDir().mkpath(QFileInfo(root.path(name)).path());
            root.write(name, contents);
        }
        return freeInControlGroups(root.path(".").toStdString());
    }

private slots:
    void anEnclosingGroupBinds() {
        QCOMPARE(freeWith({{"proc/self/cgroup", "0::/a/b\n"},
                           {"sys/fs/cgroup/a/b/memory.max", "max\n"},
                           {"sys/fs/cgroup/a/memory.max", "1000\n"},
                           {"sys/fs/cgroup/a/memory.current", "300\n"},
                           {"sys/fs/cgroup/memory.max", "9000\n"}}),
                 700U);
        QCOMPARE(freeWith({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/memory.max", "max\n"}}),
                 std::nullopt);
    }

    void aVersionOneGroupBinds() {
        for (const QString folder : {"sys/fs/cgroup/memory/", "sys/fs/cgroup/memory/jobs/7/"})
            QCOMPARE(freeWith({{"proc/self/cgroup", "5:cpu,cpuacct:/\n4:memory:/jobs/7\n0::/\n"},
                               {folder + "memory.limit_in_bytes", "800\n"},
                               {folder + "memory.usage_in_bytes", "100\n"}}),
                     700U);
    }
};

BYWAY_TEST(LimitsTest)

} // namespace byway::test

#include "limits_test.moc"
