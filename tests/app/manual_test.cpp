#include "tests/app/program.h"
#include "tests/suite.h"

#include <QDir>
#include <QRegularExpression>

namespace byway::test {

class ManualTest : public QObject {
    Q_OBJECT

    static QString pageOf(const QString& path) {
        return QString::fromUtf8(contentsOf(QDir(BYWAY_SOURCE_DIR).filePath(path)));
    }

private slots:
    void theCommandsPrintWhatThePageShows_data() {
        QTest::addColumn<QString>("page");
        for (const char* page :
             {"README.md", "docs/tutorial-students.md", "docs/tutorial-planners.md"})
            QTest::newRow(page) << page;
    }
    /// A block of text shows some of the lines that the commands before it print.
    void theCommandsPrintWhatThePageShows() {
        QFETCH(QString, page);
        const Scratch scratch;
        QVERIFY(QDir().mkpath(scratch.path("build")) &&
                QFile::link(BYWAY_PROGRAM_DIR, scratch.path("build/bin")) &&
                QFile::link(BYWAY_SOURCE_DIR "/resources", scratch.path("resources")));
        QString script;
        QStringList shown;
        for (const QRegularExpressionMatch& block :
             QRegularExpression("```(sh|text)\n([^`]*)```").globalMatch(pageOf(page))) {
            if (block.captured(1) == u"text")
                shown << block.captured(2).split(u'\n', Qt::SkipEmptyParts);
            else if (!block.captured(2).startsWith("./run"))
                script += block.captured(2);
        }
        QVERIFY(script.contains("byway-cli"));
        // The program that follows the script only ends the shell.
        const Outcome outcome =
            runProgram("byway-cli", {"--version"},
                       ("set -e; cd '" + scratch.path({}) + "'\n" + script).toUtf8());
        QVERIFY2(outcome.status == 0 && outcome.error.isEmpty(), qPrintable(outcome.error));
        const QStringList printed = outcome.out.split(u'\n');
        for (const QString& line : shown)
            QVERIFY2(std::ranges::count(printed, line.simplified(),
                                        [](const QString& each) { return each.simplified(); }) > 0,
                     qPrintable(line));
    }

    void everyLinkLeadsSomewhere() {
        static const QRegularExpression link(R"(\]\(([^)#:]*)(?:#([^)]*))?\))");
        static const QRegularExpression heading("^#+ (.*)$", QRegularExpression::MultilineOption);
        static const QRegularExpression punctuation(R"([^\w -])");
        const QDir docs(BYWAY_SOURCE_DIR "/docs");
        for (const QString& name : docs.entryList({"*.md"}) + QStringList{"../README.md"}) {
            const QFileInfo page(docs.filePath(name));
            for (const QRegularExpressionMatch& match : link.globalMatch(pageOf(page.filePath()))) {
                const QString target = match.captured(1).isEmpty()
                                           ? page.filePath()
                                           : page.dir().filePath(match.captured(1));
                QStringList anchors{QString()};
                for (const QRegularExpressionMatch& title :
                     heading.globalMatch(target.endsWith(".md") ? pageOf(target) : QString()))
                    anchors << title.captured(1).toLower().remove(punctuation).replace(u' ', u'-');
                QVERIFY2(QFile::exists(target) && anchors.contains(match.captured(2)),
                         qPrintable(name + ": " + match.captured()));
            }
        }
    }
};

BYWAY_TEST(ManualTest)

} // namespace byway::test

#include "manual_test.moc"
