#include "app/cli/command.h"
#include "core/report/summary.h"

namespace byway::app {
namespace {

class Info final : public Command {
public:
    void addOptions(Arguments& arguments) override {
        arguments.addDemands(request);
        arguments.addFlag("--json", tr("print JSON"), json_);
    }

    int run(const QStringList& /*files*/) override {
        checkTraffic(request);
        print(json_ ? summaryJson(open()).text : summaryLines(request.open()).join(u'\n'));
        return 0;
    }

private:
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> infoCommand() {
    return std::make_unique<Info>();
}

} // namespace byway::app
