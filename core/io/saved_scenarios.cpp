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

QJsonObject changeJson(const Change& change) {
    QJsonObject json;
    if (!change.name.isEmpty())
        json["name"] = change.name;
    if (change.factor)
        json["factor"] = factorText(*change.factor);
    if (const auto* group = std::get_if<Group>(&change.origin))
        json["where"] = QJsonArray{group->attribute, group->value};
    if (const auto* area = std::get_if<Area>(&change.origin))
        json["near"] = QJsonArray{area->centre.x(), area->centre.y(), area->radius};
    return json;
}

/// Returns a change with no elements yet, or nothing unless changeJson() would give `json`.
std::optional<Change> changeIn(const QJsonValue& json) {
    Change change({}, json["name"].toString(), {}, toFactor(json["factor"].toString()));
    if (const QJsonValue where = json["where"]; where.isArray())
        change.origin = Group{where[0].toString(), where[1].toString()};
    if (const QJsonValue near = json["near"]; near.isArray())
        change.origin = Area{{near[0].toDouble(), near[1].toDouble()}, near[2].toDouble()};
    return json == changeJson(change) ? std::optional(change) : std::nullopt;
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
    for (const Change& change : scenario.changes) {
        changes << changeJson(change);
        for (const Element element : change.elements)
            mark(element, QString("change:%1").arg(changes.size()));
    }
    if (!changes.isEmpty())
        data.attributes.set(kChanges + suffix, QString::fromUtf8(QJsonDocument(changes).toJson(
                                                   QJsonDocument::Compact)));
}

std::vector<Change> takeChanges(GraphData& data, const QString& key) {
    const QString text = data.attributes.take(key).value_or("[]");
    const QJsonDocument list = QJsonDocument::fromJson(text.toUtf8());
    std::vector<Change> changes;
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
    if (version >= 3)
        scenario.changes = takeChanges(data, kChanges + suffix);
    std::vector<std::vector<Element>> members(scenario.changes.size());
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
                     !(vertex && scenario.changes[number - 1].factor))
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
        scenario.changes[i].elements = std::move(members[i]);
    std::erase_if(scenario.changes, [](const Change& change) { return change.elements.empty(); });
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
