#pragma once

#include "core/graph/decimal.h"
#include "core/graph/element.h"

#include <QList>
#include <QPointF>
#include <QString>

#include <map>

namespace byway {

/// Names the vertices and edges that share a value, such as a street or a duct.
struct Group {
    QString attribute;
    QString value;
    bool operator==(const Group&) const = default;
};

/// The radius is in kilometres on a map, and otherwise in the units of the coordinates.
struct Area {
    QPointF centre;
    double radius = 0;
    bool operator==(const Area&) const = default;
};

/// A loop that was drawn round an area, in the coordinates of the drawing.
struct Loop {
    QList<QPointF> corners;

    bool operator==(const Loop&) const = default;
};

/// Says which edges a layer of polygons, or a raster, closes.
struct Hazard {
    QString path;
    /// Only a greater value closes an edge. Without this, any polygon does, and any cell above 0.
    std::optional<double> above;
    /// This attribute of the polygons holds their values.
    QString valueAttribute;
    /// Only the polygons that have one of these values count, if any is given.
    QList<Group> where;
    /// The edges that have one of these stay open.
    QList<Group> spared;

    bool operator==(const Hazard&) const = default;
};

/// What a change multiplies its edges' lengths by, or their capacities.
struct Factor : Decimal {
    enum class Of { Lengths, Capacity };

    Of of = Of::Lengths;

    bool operator==(const Factor&) const = default;
};

/// Fails some elements, slows some edges, or scales their capacity.
struct Change {
    /// Says how the elements were chosen, unless that was one by one.
    using Origin = std::variant<std::monostate, Group, Area, Loop, Hazard>;

    Change() = default;
    Change(std::convertible_to<Element> auto failed) : elements{failed} {}
    explicit Change(ElementSet chosen, QString title = {}, Origin how = {},
                    std::optional<Factor> scaledBy = {})
        : elements(std::move(chosen)), name(std::move(title)), origin(std::move(how)),
          factor(scaledBy) {}

    ElementSet elements;
    /// If this is empty, the change goes by its origin or its elements, and so follows a rename.
    QString name;
    Origin origin;
    /// Without this, the elements fail.
    std::optional<Factor> factor;

    bool scales(Factor::Of what) const { return factor && factor->of == what; }
    const Hazard* hazard() const { return std::get_if<Hazard>(&origin); }
    /// A hazard that closes nothing is still a change, since its threshold can be lowered.
    bool isVoid() const { return elements.empty() && !hazard(); }
    bool isNamed() const { return !name.isEmpty() || origin.index() != 0; }
    bool operator==(const Change&) const = default;
};

/// A list of changes to the network, and the ends of a route to follow through them, if any.
struct Scenario {
    std::optional<VertexId> source;
    std::optional<VertexId> target;
    std::vector<Change> changes;
    /// These have been switched off, and count for nothing. Each has its place among all().
    std::map<std::size_t, Change> switchedOff;

    struct Entry {
        Change change;
        bool isOn = true;

        bool operator==(const Entry&) const = default;
    };
    /// These get and set the changes together with those that are switched off.
    std::vector<Entry> all() const;
    void setAll(const std::vector<Entry>& entries);

    /// Each failure of the query is a change by itself.
    static Scenario of(const Query& query) {
        return {query.source, query.target, {query.failures.begin(), query.failures.end()}};
    }

    /// Lists each failed element once, in the order of the changes.
    std::vector<Failure> failures() const;
    std::vector<EdgeId> scaledEdges(Factor::Of what) const;
    /// Returns what each edge's length or capacity is multiplied by, where that is anything.
    std::map<EdgeId, double> factorsOn(Factor::Of what) const;
    bool scales(Factor::Of what) const;
    bool slows() const { return scales(Factor::Of::Lengths); }
    /// A query has no place for slowed edges; see answerRoute().
    std::optional<Query> query() const {
        return source && target ? std::optional(Query{*source, *target, failures()}) : std::nullopt;
    }

    /// Takes `elements` out of the changes that fail them, hazards apart. One that loses a part
    /// loses its name.
    void restore(const ElementSet& elements);

    bool operator==(const Scenario&) const = default;
};

struct SavedScenario {
    QString name;
    Scenario scenario;

    bool operator==(const SavedScenario&) const = default;
};

/// Returns nothing unless `text` is a number up to a million, with at most nine decimal places. It
/// must be at least 1 for a length, and above 0 for a capacity.
std::optional<Factor> toFactor(QStringView text, Factor::Of what = Factor::Of::Lengths);
QString factorText(const Decimal& factor);
/// Returns "×1.5" for a length, and "50%" for a capacity.
QString factorSign(const Factor& factor);

/// Returns the position of the last change that is a hazard.
std::optional<std::size_t> lastHazardIn(const Scenario& scenario);

} // namespace byway
