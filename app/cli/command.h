#pragma once

#include "app/arguments.h"
#include "core/routing/solver.h"
#include "core/studies/study.h"

namespace byway::app {

/// Implements one of byway-cli's commands.
class Command {
public:
    virtual ~Command() = default;

    /// Adds the options that it takes besides those for reading.
    virtual void addOptions(Arguments& arguments) = 0;
    /// `files` are the words after FILE. Returns the exit status; throws UsageError or InputError.
    virtual int run(const QStringList& files) = 0;

    io::Request request;

protected:
    /// Returns whether both ends were given, or a saved scenario that may have them.
    bool mayHaveEnds() const;
    /// Reads the file, and prints its warnings.
    io::Import open() const;
    /// Builds the oracle; says so if there is to be none although one was wanted.
    Build build(const Snapshot& snapshot) const { return build(snapshot, snapshot.scaled().graph); }
    /// `graph` has the snapshot's vertices, and may have other edges. Given the work, the oracle
    /// builds only what it is asked for, if it is of a kind that can.
    Build build(const Snapshot& snapshot, const std::shared_ptr<const Graph>& graph,
                const std::optional<Workload>& work = {}) const;
    Solver solve(const Snapshot& snapshot, const Workload& work) const {
        return snapshot.solver().with(build(snapshot, snapshot.scaled().graph, work).oracle);
    }
};

std::unique_ptr<Command> benchCommand();
std::unique_ptr<Command> convertCommand();
std::unique_ptr<Command> infoCommand();
std::unique_ptr<Command> queryCommand();
std::unique_ptr<Command> raceCommand();
std::unique_ptr<Command> storedCommand();
std::unique_ptr<Command> studyCommand(const Study& study);
std::unique_ptr<Command> verifyCommand();

} // namespace byway::app
