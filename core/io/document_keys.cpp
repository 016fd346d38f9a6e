#include "core/io/document_keys.h"

#include "core/model/input_error.h"
#include "core/model/setting_names.h"
#include "core/model/text.h"

#include <QLocale>

#include <map>

namespace byway::io {
namespace {

const QString kVersion = "byway.version";
const QString kLength = "byway.length";
const QString kLengthAttribute = "byway.length_attribute";
const QString kSeed = "byway.seed";
const QString kBuilder = "byway.builder";
const QString kProducts = "byway.products";
const QString kZone = "byway.zone";
const QString kPriority = "byway.priority";
const QString kRole = "byway.role";
const QString kSavedName = "byway.scenario.%1";
const QString kSavedRole = "byway.role.%1";
const QString kPrefix = "byway.";
const QString kPosition = kPrefix;
const QString kHome = "byway.home_";
/// In the order of LengthChoice::Kind.
const QStringList kLengthKinds{"attribute", "hops", "geo"};

InputError damaged(const QString& key, const QString& value) {
    return InputError(tr("the saved value %1 of %2 is damaged").arg(quoted(value), key));
}

void addPoint(Attributes& attributes, const QString& prefix, std::optional<QPointF> point) {
    if (!point)
        return;
    attributes.set(prefix + u'x', QString::number(point->x(), 'g', QLocale::FloatingPointShortest));
    attributes.set(prefix + u'y', QString::number(point->y(), 'g', QLocale::FloatingPointShortest));
}

std::optional<QPointF> takePoint(Attributes& attributes, const QString& prefix) {
    constexpr double kFarthestPlace = 1e9;
    const auto coordinate = [&](const QString& key) -> std::optional<double> {
        const auto text = attributes.take(key);
        if (text && !(std::abs(toReal(*text).value_or(kFarthestPlace)) < kFarthestPlace))
            throw damaged(key, *text);
        return text ? toReal(*text) : std::nullopt;
    };
    const auto x = coordinate(prefix + u'x');
    const auto y = coordinate(prefix + u'y');
    return x && y ? std::optional(QPointF(*x, *y)) : std::nullopt;
}

/// Roles sit on the elements, so they survive a tool that reorders them.
void addScenario(GraphData& data, const QString& key, const Scenario& scenario) {
    const auto mark = [&](Failure element, const QString& role) {
        Attributes& attributes = data.attributesOf(element);
        attributes.set(key, (attributes.find(key).value_or(QString()) + u' ' + role).trimmed());
    };
    if (scenario.source)
        mark(*scenario.source, "source");
    if (scenario.target)
        mark(*scenario.target, "target");
    for (std::size_t i = 0; i < scenario.failures.size(); ++i)
        mark(scenario.failures[i], QString("failure:%1").arg(i + 1));
}

Scenario takeScenario(GraphData& data, const QString& key) {
    Scenario scenario;
    std::multimap<int, Failure> failures;
    const auto read = [&](Failure element) {
        const QString roles = data.attributesOf(element).take(key).value_or(QString());
        const auto* vertex = std::get_if<VertexId>(&element);
        bool failed = false;
        for (const QStringView role : wordsOf(roles)) {
            if (vertex && role == u"source")
                scenario.source = *vertex;
            else if (vertex && role == u"target")
                scenario.target = *vertex;
            else if (role.startsWith(u"failure:") && !std::exchange(failed, true))
                failures.emplace(role.mid(role.indexOf(u':') + 1).toInt(), element);
            else
                throw damaged(key, roles);
        }
    };
    std::ranges::for_each(data.vertexIds(), read);
    std::ranges::for_each(data.edgeIds(), read);
    for (const auto& [order, element] : failures)
        scenario.failures.push_back(element);
    return scenario;
}

void takeSettings(GraphData& data) {
    const auto take = [&](const QString& key, const char* fallback) {
        return data.attributes.take(key).value_or(fallback);
    };
    const QString kind = take(kLength, "hops");
    if (!kLengthKinds.contains(kind))
        throw damaged(kLength, kind);
    data.length = {static_cast<LengthChoice::Kind>(kLengthKinds.indexOf(kind)), {}};
    if (data.length.kind == LengthChoice::Kind::Attribute)
        data.length.attribute = take(kLengthAttribute, "");

    const QString seed = take(kSeed, "1");
    bool isNumber = false;
    data.settings.seed = seed.toULongLong(&isNumber);
    if (!isNumber)
        throw damaged(kSeed, seed);

    const QString builder = take(kBuilder, "auto");
    if (!methodFromName(builder))
        throw damaged(kBuilder, builder);
    data.settings.builder = *methodFromName(builder);

    const QString products = take(kProducts, "auto");
    if (!productsFromName(products))
        throw damaged(kProducts, products);
    data.settings.products = *productsFromName(products);
}

} // namespace

GraphData addDocumentKeys(GraphData data) {
    data.attributes.set(kVersion, QString::number(kFormatVersion));
    data.attributes.set(kLength, kLengthKinds.at(static_cast<int>(data.length.kind)));
    if (data.length.kind == LengthChoice::Kind::Attribute)
        data.attributes.set(kLengthAttribute, data.length.attribute);
    data.attributes.set(kSeed, QString::number(data.settings.seed));
    data.attributes.set(kBuilder, methodName(data.settings.builder));
    data.attributes.set(kProducts, productsName(data.settings.products));
    for (VertexRecord& vertex : data.vertices) {
        addPoint(vertex.attributes, kPosition, vertex.position);
        addPoint(vertex.attributes, kHome, vertex.home);
        if (vertex.zone)
            vertex.attributes.set(kZone, "true");
        if (vertex.priority)
            vertex.attributes.set(kPriority, QString::number(*vertex.priority));
    }
    addScenario(data, kRole, data.scenario);
    for (qsizetype i = 0; i < data.saved.size(); ++i) {
        data.attributes.set(kSavedName.arg(i + 1), data.saved.at(i).name);
        addScenario(data, kSavedRole.arg(i + 1), data.saved.at(i).scenario);
    }
    return data;
}

bool takeDocumentKeys(GraphData& data) {
    const auto version = data.attributes.take(kVersion);
    if (!version)
        return false;
    if (toCount(*version).value_or(0) == 0)
        throw damaged(kVersion, *version);
    if (*toCount(*version) > kFormatVersion)
        throw InputError(tr("a newer Byway saved this file, in format version %1; this one reads "
                            "up to version %2")
                             .arg(version->trimmed(), QString::number(kFormatVersion)));
    takeSettings(data);
    for (VertexRecord& vertex : data.vertices) {
        vertex.position = takePoint(vertex.attributes, kPosition);
        vertex.home = takePoint(vertex.attributes, kHome);
        const QString zone = vertex.attributes.take(kZone).value_or("false");
        if (!toBoolean(zone))
            throw damaged(kZone, zone);
        vertex.zone = *toBoolean(zone);
        if (const auto priority = vertex.attributes.take(kPriority)) {
            if (toCount(*priority) < 1 || toCount(*priority) > kTopPriority)
                throw damaged(kPriority, *priority);
            vertex.priority = static_cast<Priority>(*toCount(*priority));
        }
    }
    data.scenario = takeScenario(data, kRole);
    while (const auto name = data.attributes.take(kSavedName.arg(data.saved.size() + 1)))
        data.saved.append({*name, takeScenario(data, kSavedRole.arg(data.saved.size() + 1))});
    return true;
}

bool renameStrayKeys(GraphData& data) {
    bool found = false;
    const auto setAside = [&](Attributes& attributes) {
        for (const auto& [name, value] : Attributes(attributes)) {
            if (name.startsWith(kPrefix)) {
                attributes.take(name);
                attributes.set("old." + name, value);
                found = true;
            }
        }
    };
    setAside(data.attributes);
    for (VertexRecord& vertex : data.vertices)
        setAside(vertex.attributes);
    for (EdgeRecord& edge : data.edges)
        setAside(edge.attributes);
    return found;
}

} // namespace byway::io
