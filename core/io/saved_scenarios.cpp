#include "core/io/saved_scenarios.h"

#include "core/io/document_keys.h"
#include "core/model/failure_sets.h"
#include "core/model/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace byway::io {
namespace {

// The keys of a saved scenario end in a dot and its number.
const QString kScenarioName = "byway.scenario";
const QString kRoles = "byway.role";
const QString kChanges = "byway.changes";

QJsonArray groupsJson(const QList<Group>& groups) {
    QJsonArray json;
    for (const Group& group : groups)
        json.append(QJsonArray{group.attribute, group.value});
    return json;
}

QList<Group> groupsIn(const QJsonValue& json) {
    QList<Group> groups;
    for (const QJsonValue group : json.toArray())
        groups.append({group[0].toString(), group[1].toString()});
    return groups;
}

QJsonObject changeJson(const Scenario::Entry& entry) {
    const Change& change = entry.change;
    QJsonObject json;
    if (!change.name.isEmpty())
        json["name"] = change.name;
    if (change.factor)
        json[change.scales(Factor::Of::Lengths) ? "factor" : "capacity"] =
            factorText(*change.factor);
    if (!entry.isOn)
        json["off"] = true;
    if (const auto* group = std::get_if<Group>(&change.origin))
        json["where"] = QJsonArray{group->attribute, group->value};
    if (const auto* area = std::get_if<Area>(&change.origin))
        json["near"] = QJsonArray{area->centre.x(), area->centre.y(), area->radius};
    if (const auto* loop = std::get_if<Loop>(&change.origin)) {
        QJsonArray corners;
        for (const QPointF corner : loop->corners)
            corners.append(QJsonArray{corner.x(), corner.y()});
        json["loop"] = corners;
    }
    if (const Hazard* hazard = change.hazard())
        json["hazard"] = QJsonObject{{"file", hazard->path},
                                     {"above", hazard->above ? *hazard->above : QJsonValue()},
                                     {"value", hazard->valueAttribute},
                                     {"where", groupsJson(hazard->where)},
                                     {"spare", groupsJson(hazard->spared)}};
    return json;
}

/// Returns a change with no elements yet, or nothing unless changeJson() would give `json`.
std::optional<Scenario::Entry> changeIn(const QJsonValue& json) {
    Change change({}, json["name"].toString(), {}, toFactor(json["factor"].toString()));
    if (const QJsonValue capacity = json["capacity"]; capacity.isString())
        change.factor = toFactor(capacity.toString(), Factor::Of::Capacity);
    if (const QJsonValue where = json["where"]; where.isArray())
        change.origin = Group{where[0].toString(), where[1].toString()};
    if (const QJsonValue near = json["near"]; near.isArray())
        change.origin = Area{{near[0].toDouble(), near[1].toDouble()}, near[2].toDouble()};
    if (json["loop"].isArray()) {
        Loop loop;
        for (const QJsonValue corner : json["loop"].toArray())
            loop.corners.append({corner[0].toDouble(), corner[1].toDouble()});
        change.origin = loop;
    }
    if (const QJsonValue hazard = json["hazard"]; hazard.isObject())
        change.origin = Hazard{
            hazard["file"].toString(),
            hazard["above"].isDouble() ? std::optional(hazard["above"].toDouble()) : std::nullopt,
            hazard["value"].toString(), groupsIn(hazard["where"]), groupsIn(hazard["spare"])};
    const Scenario::Entry entry{change, !json["off"].toBool()};
    return json == changeJson(entry) ? std::optional(entry) : std::nullopt;
}

/// Roles sit on the elements, so they survive a tool that reorders them.
void addScenario(GraphData& data, const QString& suffix, const Scenario& scenario) {
    const QString key = kRoles + suffix;
    const auto mark = [&](Element element, const QString& role) {
        data.setAttribute(
            element, key,
            (data.attribute(element, key).value_or(QString()) + u' ' + role).trimmed());
    };
    if (scenario.source)
        mark(*scenario.source, "source");
    if (scenario.target)
        mark(*scenario.target, "target");
    QJsonArray changes;
    for (const Scenario::Entry& entry : scenario.all()) {
        changes << changeJson(entry);
        for (const Element element : entry.change.elements)
            mark(element, QString("change:%1").arg(changes.size()));
    }
    if (!changes.isEmpty())
        data.attributes.set(kChanges + suffix, QString::fromUtf8(QJsonDocument(changes).toJson(
                                                   QJsonDocument::Compact)));
}

std::vector<Scenario::Entry> takeChanges(GraphData& data, const QString& key) {
    const QString text = data.attributes.take(key).value_or("[]");
    const QJsonDocument list = QJsonDocument::fromJson(text.toUtf8());
    std::vector<Scenario::Entry> changes;
    for (const auto& json : list.array())
        if (const auto change = changeIn(json))
            changes.push_back(*change);
    if (!list.isArray() || std::ssize(changes) != list.array().size())
        throw damaged(key, text);
    return changes;
}

/// Before version 3 a scenario was a list of failures, each with its place in that list.
Scenario takeScenario(GraphData& data, const QString& suffix, qint64 version) {
    const QString key = kRoles + suffix;
    Scenario scenario;
    std::vector<Scenario::Entry> entries;
    if (version >= 3)
        entries = takeChanges(data, kChanges + suffix);
    std::vector<std::vector<Element>> members(entries.size());
    std::multimap<int, Element> failures;
    const std::array columns{data.vertexAttributes.take(key), data.edgeAttributes.take(key)};
    const auto read = [&](Element element) {
        const QString roles = columns.at(element.index()).text(qsizetype(numberOf(element)));
        const auto* vertex = std::get_if<VertexId>(&element);
        bool failed = false;
        for (const QStringView role : wordsOf(roles)) {
            const int number = role.mid(role.indexOf(u':') + 1).toInt();
            if (vertex && role == u"source")
                scenario.source = *vertex;
            else if (vertex && role == u"target")
                scenario.target = *vertex;
            else if (role.startsWith(u"change:") && number >= 1 && number <= std::ssize(members) &&
                     !(vertex && entries[number - 1].change.factor))
                members[number - 1].push_back(element);
            else if (role.startsWith(u"failure:") && !std::exchange(failed, true))
                failures.emplace(number, element);
            else
                throw damaged(key, roles);
        }
    };
    std::ranges::for_each(data.vertexIds(), read);
    std::ranges::for_each(data.edgeIds(), read);

    for (std::size_t i = 0; i < members.size(); ++i)
        entries[i].change.elements = std::move(members[i]);
    scenario.setAll(entries);
    std::vector<Element> inOrder;
    std::ranges::copy(failures | std::views::values, std::back_inserter(inOrder));
    std::ranges::move(changesFailing(data, inOrder), std::back_inserter(scenario.changes));
    return scenario;
}

QString suffixOf(qsizetype saved) {
    return u'.' + QString::number(saved + 1);
}

} // namespace

void addScenarioKeys(GraphData& data) {
    addScenario(data, {}, data.scenario);
    for (qsizetype i = 0; i < data.saved.size(); ++i) {
        data.attributes.set(kScenarioName + suffixOf(i), data.saved.at(i).name);
        addScenario(data, suffixOf(i), data.saved.at(i).scenario);
    }
}

void takeScenarioKeys(GraphData& data, qint64 version) {
    data.scenario = takeScenario(data, {}, version);
    while (const auto name = data.attributes.take(kScenarioName + suffixOf(data.saved.size())))
        data.saved.append({*name, takeScenario(data, suffixOf(data.saved.size()), version)});
}

} // namespace byway::io
