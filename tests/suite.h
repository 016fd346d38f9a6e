#pragma once

#include <QTest>

#include <functional>
#include <map>
#include <memory>

namespace byway::test {

/// Returns the test classes of one program, by name.
inline auto& suites() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> all;
    return all;
}

template <class Suite>
bool addSuite() {
    const QString name = QString::fromLatin1(Suite::staticMetaObject.className());
    suites()[name.section(u':', -1).toLower()] = [] { return std::make_unique<Suite>(); };
    return true;
}

/// `program some_thing [QtTest arguments]` runs SomeThingTest; with no arguments, all run.
inline int runSuites(QStringList arguments) {
    if (arguments.size() == 1) {
        int failures = 0;
        for (const auto& [name, make] : suites())
            failures += QTest::qExec(make().get(), arguments);
        return failures == 0 ? 0 : 1;
    }
    const auto suite = suites().find(arguments.takeAt(1).remove(u'_') + "test");
    if (suite == suites().end())
        qFatal("There is no such test class.");
    return QTest::qExec(suite->second().get(), arguments);
}

} // namespace byway::test

#define BYWAY_TEST(Suite) const bool k##Suite##Added = ::byway::test::addSuite<Suite>();
