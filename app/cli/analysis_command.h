#pragma once

#include "app/cli/command.h"
#include "core/analysis/analysis_options.h"
#include "core/model/traffic.h"

namespace byway::app {

/// Holds what the commands that weigh a whole network share: its traffic, and the form of the
/// output.
class AnalysisCommand : public Command {
protected:
    enum class Output { Text, Json, Csv, GeoJson };

    /// Adds the options for building and for traffic, --top, and a flag for each form up to `last`.
    void addSharedOptions(Arguments& arguments, Output last);

    /// Reads the file, and sets `traffic` and the demands of `options`. It says so if the file has
    /// demands that were not asked for.
    Snapshot openWithTraffic();
    /// Text shows ten rows by default, and any other form `otherwise`.
    std::size_t top(std::size_t otherwise = std::numeric_limits<std::size_t>::max()) const {
        return top_.value_or(output == Output::Text ? 10 : otherwise);
    }

    Output output = Output::Text;
    Traffic traffic;
    AnalysisOptions options;

private:
    std::optional<std::size_t> top_;
};

} // namespace byway::app
