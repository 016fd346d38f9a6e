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

    struct Link {
        QString a;
        QString b;
    };
    struct Where {
        QString attribute;
        QString value;
    };
    struct Near {
        QPointF centre;
        double radius = 0;
    };

    std::optional<QString> source;
    std::optional<QString> target;
    std::vector<std::variant<Vertex, EdgeByEnds, EdgeById, Link, Where, Near>> failures;

    bool isEmpty() const { return !source && !target && failures.empty(); }
    /// Throws InputError.
    Scenario resolve(const Snapshot& snapshot) const;
};

/// Holds a file to open, and everything that a command line can say about it.
struct Request {
    QString path;
    ReadOptions reading;
    /// This names another network, whose coordinates and lines the graph takes.
    QString coordinates;
    /// These override what a saved document holds.
    std::optional<std::optional<Method>> builder;
    std::optional<Products> products;
    std::optional<Seed> seed;
    bool fast = false;
    NamedScenario scenario;
    /// These make up demands, from vertex attributes; see demand_models.h.
    QString gravity;
    std::optional<NamedScenario::Where> nearest;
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
