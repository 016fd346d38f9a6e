#include "app/cli/command.h"
#include "core/io/save.h"

#include <QFileInfo>

namespace byway::app {
namespace {

class Convert final : public Command {
public:
    void addOptions(Arguments& arguments) override { arguments.addDemands(request); }

    int run(const QStringList& files) override {
        const io::Import import = open();
        if (!import.isDocument && QFileInfo(files[0]) == QFileInfo(request.path))
            throw InputError(tr("%1: this would overwrite the file being converted").arg(files[0]));
        io::saveGraph(import.snapshot.data(), files[0]);
        return 0;
    }
};

} // namespace

std::unique_ptr<Command> convertCommand() {
    return std::make_unique<Convert>();
}

} // namespace byway::app
