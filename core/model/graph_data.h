#pragma once

#include "core/model/attributes.h"
#include "core/oracle/explanation.h"
#include "core/oracle/priorities.h"
#include "core/products/choice.h"

#include <QHash>
#include <QPointF>

namespace byway {

/// How far apart neighbouring vertices are drawn, in the units of `position`.
inline constexpr double kSpacing = 100;

struct VertexRecord {
    /// Unique, and kept through every edit.
    QString id;
    /// May be empty, and may repeat.
    QString label;
    /// Where it is drawn, with y downwards; and where the imported file put it.
    std::optional<QPointF> position;
    std::optional<QPointF> home;
    /// No path passes through a zone.
    bool zone = false;
    Attributes attributes;
    /// Set by hand, in place of the one that the seed gives.
    std::optional<Priority> priority;

    const QString& name() const { return label.isEmpty() ? id : label; }
    /// For formats in which the label is one more attribute.
    Attributes labelledAttributes() const {
        Attributes all = attributes;
        if (!label.isEmpty())
            all.set(QStringLiteral("label"), label);
        return all;
    }
    bool operator==(const VertexRecord&) const = default;
};

struct EdgeRecord {
    VertexId tail{};
    VertexId head{};
    bool directed = true;
    /// The file's own id for it, if any.
    QString id;
    Attributes attributes;
    /// The line it was read from, for messages.
    std::optional<int> line;
    /// Tells it from the other edges while edits renumber them.
    quint32 serial = 0;

    bool operator==(const EdgeRecord& other) const {
        return tail == other.tail && head == other.head && directed == other.directed &&
               id == other.id && attributes == other.attributes;
    }
};

/// What counts as an edge's length.
struct LengthChoice {
    enum class Kind { Attribute, Hops, GreatCircle };

    Kind kind = Kind::Hops;
    QString attribute;

    static LengthChoice of(const QString& attribute) { return {Kind::Attribute, attribute}; }
    /// The word that `--weight` takes for it.
    QString name() const {
        return kind == Kind::Attribute ? attribute : kind == Kind::Hops ? "hops" : "geo";
    }
    bool operator==(const LengthChoice&) const = default;
};

/// A query in the making.
struct Scenario {
    std::optional<VertexId> source;
    std::optional<VertexId> target;
    std::vector<Failure> failures;

    std::optional<Query> query() const {
        return source && target ? std::optional(Query{*source, *target, failures}) : std::nullopt;
    }
    bool operator==(const Scenario&) const = default;
};

struct SavedScenario {
    QString name;
    Scenario scenario;

    bool operator==(const SavedScenario&) const = default;
};

struct Settings {
    Seed seed = 1;
    /// Automatic, if not given.
    std::optional<Method> builder;
    Products products = Products::Auto;

    bool operator==(const Settings&) const = default;
};

/// A graph with all that a file or the editor says about it. Copies share their lists.
struct GraphData {
    QList<VertexRecord> vertices;
    QList<EdgeRecord> edges;
    Attributes attributes;
    /// GraphML types that the file declared, by "node/name", "edge/name" or "graph/name".
    QHash<QString, QString> declaredTypes;
    LengthChoice length;
    Settings settings;
    Scenario scenario;
    QList<SavedScenario> saved;

    const VertexRecord& vertex(VertexId id) const { return vertices.at(index(id)); }
    VertexRecord& vertex(VertexId id) { return vertices[index(id)]; }
    const EdgeRecord& edge(EdgeId id) const { return edges.at(index(id)); }
    EdgeRecord& edge(EdgeId id) { return edges[index(id)]; }
    const Attributes& attributesOf(Failure element) const {
        const auto* id = std::get_if<VertexId>(&element);
        return id ? vertex(*id).attributes : edge(std::get<EdgeId>(element)).attributes;
    }
    Attributes& attributesOf(Failure element) {
        const auto* id = std::get_if<VertexId>(&element);
        return id ? vertex(*id).attributes : edge(std::get<EdgeId>(element)).attributes;
    }
    /// Unless it has edges, and all are undirected.
    bool isDirected() const {
        return edges.isEmpty() || std::ranges::any_of(edges, &EdgeRecord::directed);
    }
    auto vertexIds() const { return firstIds<VertexId>(vertices.size()); }
    auto edgeIds() const { return firstIds<EdgeId>(edges.size()); }

    bool operator==(const GraphData& other) const {
        return vertices == other.vertices && edges == other.edges &&
               attributes == other.attributes && length == other.length &&
               settings == other.settings && scenario == other.scenario && saved == other.saved;
    }
};

} // namespace byway
