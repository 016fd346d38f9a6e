#include "app/cli/command.h"
#include "core/io/save.h"
#include "core/model/text.h"

#include <QFileInfo>

namespace byway::app {
namespace {

class Convert final : public Command {
public:
    void addOptions(Arguments& arguments) override {
        arguments.addDemands(request);
        arguments.addScenario(request);
        arguments.addText("--keep", "NAME",
                          tr("save the scenario in the document, under this name"), kept_);
    }

    int run(const QStringList& files) override {
        if (!kept_.isEmpty() && request.scenario.isEmpty())
            throw UsageError{tr("--keep needs a scenario, such as --fail-link A B")};
        const io::Import import = open();
        if (!import.isDocument && QFileInfo(files[0]) == QFileInfo(request.path))
            throw InputError(tr("%1: this would overwrite the file being converted").arg(files[0]));
        GraphData data = import.snapshot.data();
        if (!kept_.isEmpty()) {
            data.saved.removeIf(
                [&](const SavedScenario& old) { return old.name == storable(kept_); });
            data.keepScenario(storable(kept_));
        }
        io::saveGraph(data, files[0]);
        return 0;
    }

private:
    QString kept_;
};

} // namespace

std::unique_ptr<Command> convertCommand() {
    return std::make_unique<Convert>();
}

} // namespace byway::app
