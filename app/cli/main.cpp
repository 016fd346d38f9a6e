#include "app/cli/command.h"
#include "core/studies/studies.h"
#include "core/support/threads.h"

#include <cstdio>

namespace byway::app {
namespace {

struct CommandEntry {
    QString name;
    QString files;
    QString purpose;
    std::function<std::unique_ptr<Command>()> make;
};

QList<CommandEntry> commandEntries() {
    QList<CommandEntry> entries{
        {"info", "FILE", tr("say what was read, assumed and changed"), infoCommand},
        {"query", "FILE", tr("find the shortest path that avoids a failure"), queryCommand},
        {"stored", "FILE", tr("list the distances that the paper's oracle stores for one pair"),
         storedCommand},
        {"verify", "FILE", tr("check the oracle against Dijkstra"), verifyCommand},
    };
    for (const Study* study : studies())
        if (!study->askedBy && !study->isWindowOnly)
            entries.append({study->command, "FILE", tr(study->purpose),
                            [study] { return studyCommand(*study); }});
    return entries +
           QList<CommandEntry>{
               {"convert", "FILE OUT", tr("write the graph in the format that OUT's name ends in"),
                convertCommand},
               {"bench", "FILE", tr("time the build and the queries against plain searches"),
                benchCommand},
               {"race", "FILE", tr("run every builder, and compare them as the graph grows"),
                raceCommand},
           };
}

QString overview() {
    QStringList lines{tr("Usage: byway-cli COMMAND FILE [options]"), {}};
    for (const CommandEntry& entry : commandEntries())
        lines << "  " + (entry.name + u' ' + entry.files).leftJustified(20) + entry.purpose;
    lines << QString()
          << tr("byway-cli COMMAND --help lists a command's options, and byway-cli --version gives "
                "the version.")
          << tr("For a picture or a report, with no display, see byway --help.");
    return lines.join(u'\n');
}

int runCommand(const CommandEntry& entry, const QStringList& words) {
    const std::unique_ptr<Command> command = entry.make();
    Arguments arguments;
    bool help = false;
    arguments.addReading(command->request);
    command->addOptions(arguments);
    arguments.addFlag("--help", tr("show this"), help);
    QStringList files = arguments.parse(words);
    if (help) {
        print(tr("Usage: byway-cli %1 %2 [options]\n\n%3")
                  .arg(entry.name, entry.files, arguments.help()));
        return 0;
    }
    if (files.size() != entry.files.count(u' ') + 1)
        throw UsageError{tr("%1 takes %2").arg(entry.name, entry.files)};
    command->request.path = files.takeFirst();
    const auto limit = command->request.threads ? limitThreads(*command->request.threads) : nullptr;
    return command->run(files);
}

int dispatch(QStringList words) {
    if (words.isEmpty()) {
        printError(overview());
        return kBadUsage;
    }
    const QString name = words.takeFirst();
    if (name == u"--help" || name == u"-h" || name == u"help" || name == u"--version") {
        print(name == u"--version" ? QString("byway-cli " BYWAY_VERSION) : overview());
        return 0;
    }
    for (const CommandEntry& entry : commandEntries())
        if (entry.name == name)
            return runCommand(entry, words);
    throw UsageError{tr("%1 is not a command").arg(quoted(name))};
}

} // namespace
} // namespace byway::app

int main(int argc, char** argv) {
    using namespace byway;
    using namespace byway::app;
    useUtf8Locale();
    const QCoreApplication application(argc, argv);
    try {
        const int status = dispatch(QCoreApplication::arguments().mid(1));
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
            throw InputError(tr("byway-cli: the output could not be written"));
        return status;
    } catch (const UsageError& error) {
        printError(tr("byway-cli: %1\nSee byway-cli --help.").arg(error.message));
        return kBadUsage;
    } catch (const InputError& error) {
        printError(error.message());
    } catch (const std::bad_alloc&) {
        printError(tr("byway-cli: out of memory"));
    } catch (const std::exception& error) {
        printError(tr("byway-cli: %1").arg(QString::fromUtf8(error.what())));
    }
    return kBadInput;
}
