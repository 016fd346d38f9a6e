#include "core/io/document_keys.h"

#include "core/io/demands/saved_demands.h"
#include "core/io/saved_ranking.h"
#include "core/io/saved_scenarios.h"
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
const QString kFast = "byway.fast";
const QString kAllowsNegative = "byway.allow_negative";
const QString kWantsCongestion = "byway.congestion";
const QString kZone = "byway.zone";
const QString kPriority = "byway.priority";
const QString kEdits = "byway.edits";
const QString kUnit = "byway.unit.";
const QString kDecimal = "byway.decimal.";
const QString kPrefix = "byway.";
const QString kPosition = kPrefix;
const QString kHome = "byway.home_";
/// These are in the order of LengthChoice::Kind.
const QStringList kLengthKinds{"attribute", "hops", "geo", "shape"};

void addPoints(GraphData& data, const QString& prefix,
               std::optional<QPointF> VertexRecord::* member) {
    for (const auto& [axis, coordinate] :
         {std::pair(u'x', &QPointF::x), std::pair(u'y', &QPointF::y)}) {
        Column& column = data.vertexAttributes.edit(prefix + axis);
        for (qsizetype row = 0; row < data.vertices.size(); ++row)
            if (const auto& point = data.vertices.at(row).*member)
                column.set(row, QString::number((*point.*coordinate)(), 'g',
                                                QLocale::FloatingPointShortest));
    }
}

void takePoints(GraphData& data, const QString& prefix,
                std::optional<QPointF> VertexRecord::* member) {
    constexpr double kFarthestPosition = 1e9;
    const Column xs = data.vertexAttributes.take(prefix + u'x');
    const Column ys = data.vertexAttributes.take(prefix + u'y');
    const auto coordinate = [&](const Column& column, QChar axis, qsizetype row) {
        // Column::real() may differ from the saved double in its last bit.
        const auto value = toReal(column.text(row));
        if (column.has(row) && !(std::abs(value.value_or(kFarthestPosition)) < kFarthestPosition))
            throw damaged(prefix + axis, column.text(row));
        return value;
    };
    for (qsizetype row = 0; row < data.vertices.size(); ++row) {
        const auto x = coordinate(xs, u'x', row);
        const auto y = coordinate(ys, u'y', row);
        data.vertices[row].*member = x && y ? std::optional(QPointF(*x, *y)) : std::nullopt;
    }
}

bool takeFlag(GraphData& data, const QString& key) {
    const QString value = data.attributes.take(key).value_or("false");
    if (const auto flag = toBoolean(value))
        return *flag;
    throw damaged(key, value);
}

/// Only a document of version 2 or later has these keys.
void takeNumberFormats(GraphData& data) {
    for (const auto& [key, value] : Attributes(data.attributes)) {
        if (key.startsWith(kUnit))
            data.units.insert(key.mid(kUnit.size()), value);
        else if (key.startsWith(kDecimal) && (value == u"point" || value == u"comma"))
            data.decimalMarks.insert(key.mid(kDecimal.size()), value == u"point" ? u'.' : u',');
        else
            continue;
        data.attributes.take(key);
    }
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

InputError damaged(const QString& key, const QString& value) {
    return InputError(tr("the saved value %1 of %2 is damaged").arg(quoted(value), key));
}

GraphData addDocumentKeys(GraphData data) {
    data.attributes.set(kVersion, QString::number(kFormatVersion));
    data.attributes.set(kLength, kLengthKinds.at(static_cast<int>(data.length.kind)));
    if (data.length.kind == LengthChoice::Kind::Attribute)
        data.attributes.set(kLengthAttribute, data.length.attribute);
    data.attributes.set(kSeed, QString::number(data.settings.seed));
    data.attributes.set(kBuilder, methodName(data.settings.builder));
    data.attributes.set(kProducts, productsName(data.settings.products));
    for (const auto& [name, unit] : std::as_const(data.units).asKeyValueRange())
        data.attributes.set(kUnit + name, unit);
    for (const auto& [name, mark] : std::as_const(data.decimalMarks).asKeyValueRange())
        data.attributes.set(kDecimal + name, mark == u'.' ? "point" : "comma");
    addPoints(data, kPosition, &VertexRecord::position);
    addPoints(data, kHome, &VertexRecord::home);
    for (const VertexId id : data.vertexIds()) {
        const VertexRecord& vertex = std::as_const(data).vertex(id);
        if (vertex.zone)
            data.setAttribute(id, kZone, u"true");
        if (vertex.priority)
            data.setAttribute(id, kPriority, QString::number(*vertex.priority));
    }
    addDemandKeys(data);
    for (const auto& [key, flag] : {std::pair(kFast, data.settings.fast),
                                    std::pair(kAllowsNegative, data.settings.allowsNegative),
                                    std::pair(kWantsCongestion, data.wantsCongestion)})
        if (flag)
            data.attributes.set(key, "true");
    if (!data.editLog.isEmpty())
        data.attributes.set(kEdits, data.editLog.join(kBetweenEdits));
    addScenarioKeys(data);
    addRankingKeys(data);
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
    if (*toCount(*version) >= 2) {
        takeNumberFormats(data);
        takeDemandKeys(data);
        data.settings.fast = takeFlag(data, kFast);
        data.settings.allowsNegative = takeFlag(data, kAllowsNegative);
        data.editLog = data.attributes.take(kEdits).value_or(QString()).split(kBetweenEdits,
                                                                              Qt::SkipEmptyParts);
    }
    if (*toCount(*version) >= 3)
        data.wantsCongestion = takeFlag(data, kWantsCongestion);
    takePoints(data, kPosition, &VertexRecord::position);
    takePoints(data, kHome, &VertexRecord::home);
    const Column zones = data.vertexAttributes.take(kZone);
    const Column priorities = data.vertexAttributes.take(kPriority);
    for (qsizetype row = 0; row < data.vertices.size(); ++row) {
        VertexRecord& vertex = data.vertices[row];
        const QString zone = zones.has(row) ? zones.text(row) : QStringLiteral("false");
        if (!toBoolean(zone))
            throw damaged(kZone, zone);
        vertex.zone = *toBoolean(zone);
        if (const QString priority = priorities.text(row); !priority.isEmpty()) {
            if (toCount(priority) < 1 || toCount(priority) > kTopPriority)
                throw damaged(kPriority, priority);
            vertex.priority = static_cast<Priority>(*toCount(priority));
        }
    }
    takeScenarioKeys(data, *toCount(*version));
    if (*toCount(*version) >= 3)
        takeRankingKeys(data);
    return true;
}

bool renameStrayKeys(GraphData& data) {
    bool found = false;
    for (const auto& [name, value] : Attributes(data.attributes)) {
        if (name.startsWith(kPrefix)) {
            data.attributes.set("old." + name, *data.attributes.take(name));
            found = true;
        }
    }
    for (AttributeTable* table : {&data.vertexAttributes, &data.edgeAttributes}) {
        for (const QString& name : table->names()) {
            if (name.startsWith(kPrefix)) {
                Column column = table->take(name);
                table->edit("old." + name) = std::move(column);
                found = true;
            }
        }
    }
    return found;
}

} // namespace byway::io
