#pragma once

#include "core/io/import.h"

namespace byway::io {

/// Holds a scenario in the user's words, before there is a graph to find them in.
struct NamedScenario {
    struct Vertex {
        QString name;
    };
    struct EdgeByEnds {
        QString tail;
        QString head;
    };
    struct EdgeById {
        QString id;
    };

    /// Each of these two scales its edges if it has a factor, and otherwise fails them.
    struct LinkByEnds {
        QString a;
        QString b;
        std::optional<Factor> factor;
    };
    struct Where {
        Group group;
        std::optional<Factor> factor;
    };
    /// This stands for all the changes of a saved scenario, and for its ends unless others are
    /// given.
    struct Saved {
        QString name;
    };

    std::optional<QString> source;
    std::optional<QString> target;
    std::vector<std::variant<Vertex, EdgeByEnds, EdgeById, LinkByEnds, Where, Area, Hazard, Saved>>
        changes;

    bool isEmpty() const { return !source && !target && changes.empty(); }
    /// Throws InputError.
    Scenario resolve(const Snapshot& snapshot, QStringList* warnings = nullptr,
                     const Control& control = {}) const;
};

/// Holds a file to open, and everything that a command line can say about it.
struct Request {
    QString path;
    ReadOptions reading;
    /// This names another network, whose coordinates and lines the graph takes.
    QString coordinates;
    /// The window's studies take this attribute for the capacity.
    QString capacity;
    /// The demands are to be routed with congestion.
    bool congestion = false;
    /// These override what a saved document holds.
    std::optional<std::optional<Method>> builder;
    std::optional<Products> products;
    std::optional<Seed> seed;
    bool fast = false;
    NamedScenario scenario;
    /// These make up demands, from vertex attributes; see demand_models.h.
    QString gravity;
    std::optional<Group> nearest;
    QString population;
    /// Each demand is sent back as well.
    bool bothWays = false;

    bool wantsDemands() const {
        return !reading.demands.isEmpty() || !gravity.isEmpty() || nearest;
    }

    /// These belong to the machine, and are never saved.
    std::optional<int> threads;
    std::optional<std::size_t> memoryBudget;

    /// Reads the file, and puts the settings, any modelled demands and the scenario into its data.
    Import open(const Control& control = {}) const;
    BuildOptions buildOptions(const Snapshot& snapshot) const;
};

} // namespace byway::io
