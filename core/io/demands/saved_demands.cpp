#include "core/io/demands/saved_demands.h"

#include "core/model/input_error.h"
#include "core/model/text.h"

#include <QLocale>

namespace byway::io {
namespace {

const QString kDemandsKey = "byway.demands";
const QString kDemandOriginKey = "byway.demands_origin";
const QString kDemandPlacesKey = "byway.demands_places";
const QString kDemandUnitKey = "byway.demands_unit";
const QString kMassKey = "byway.mass";
const QString kGravityKey = "byway.gravity";

InputError damagedDemand(QStringView value) {
    return InputError(tr("the saved demand %1 is damaged, or names no vertex").arg(quoted(value)));
}

QString exactText(double number) {
    return QString::number(number, 'g', QLocale::FloatingPointShortest);
}

void addGravityKeys(GraphData& data, const Gravity& model) {
    for (const auto& [vertex, mass] : model.masses)
        data.setAttribute(vertex, kMassKey, exactText(mass));
    data.attributes.set(kGravityKey,
                        QStringList{exactText(model.totalMass), QString::number(model.timesForth),
                                    QString::number(model.timesBack)}
                            .join(u' '));
}

Gravity gravityFrom(const QString& saved, const Column& masses, const GraphData& data) {
    const QStringList words = saved.split(u' ');
    Gravity model{{},
                  toReal(words.value(0)).value_or(0),
                  data.demands.scale.unitsInOne(),
                  toCount(words.value(1)).value_or(0),
                  toCount(words.value(2)).value_or(0)};
    for (const VertexId vertex : data.vertexIds()) {
        if (!masses.has(index(vertex)))
            continue;
        const QString text = masses.text(index(vertex));
        if (!(toReal(text) > 0))
            throw damagedDemand(text);
        model.masses.push_back({vertex, *toReal(text)});
    }
    if (words.size() != 3 || !toCount(words[1]) || !toCount(words[2]) || model.masses.size() < 2 ||
        !Demands::isValid(model))
        throw damagedDemand(saved);
    return model;
}

} // namespace

void addDemandKeys(GraphData& data) {
    if (data.demands.isEmpty())
        return;
    if (const std::optional<Gravity> model = data.demands.gravity)
        addGravityKeys(data, *model);
    IdVector<VertexId, QString> lists(data.vertices.size());
    for (const auto& [source, target, volume] : std::as_const(data.demands.entries))
        lists[source] += QString::fromLatin1(data.id(target).toUtf8().toPercentEncoding()) + u':' +
                         QString::fromStdString(data.demands.scale.format(volume)) + u' ';
    for (const VertexId source : data.vertexIds())
        data.setAttribute(source, kDemandsKey, lists[source].trimmed());
    data.attributes.set(kDemandOriginKey, data.demands.origin);
    if (!data.demands.unit.isEmpty())
        data.attributes.set(kDemandUnitKey, data.demands.unit);
    data.attributes.set(kDemandPlacesKey, QString::number(data.demands.scale.places()));
}

void takeDemandKeys(GraphData& data) {
    constexpr qint64 kMostPlaces = 18;
    const Column lists = data.vertexAttributes.take(kDemandsKey);
    const QString places = data.attributes.take(kDemandPlacesKey).value_or("0");
    const QString origin = data.attributes.take(kDemandOriginKey).value_or(QString());
    // A mass with no model is left, to be kept as a stray key.
    const auto gravity = data.attributes.take(kGravityKey);
    if (lists.valueCount() == 0 && !gravity)
        return;
    if (toCount(places).value_or(kMostPlaces + 1) > kMostPlaces)
        throw damagedDemand(places);
    data.demands = {{}, WeightScale(static_cast<int>(*toCount(places))), origin};
    data.demands.unit = data.attributes.take(kDemandUnitKey).value_or(QString());
    if (gravity && lists.valueCount() > 0)
        throw damagedDemand(*gravity);
    if (gravity)
        data.demands.gravity = gravityFrom(*gravity, data.vertexAttributes.take(kMassKey), data);
    const ColumnIndex byId(data.ids);
    Volume total = 0;
    for (const VertexId source : data.vertexIds()) {
        const QString list = lists.text(index(source));
        for (const QStringView entry : wordsOf(list)) {
            const qsizetype colon = std::max<qsizetype>(entry.indexOf(u':'), 0);
            const auto target = byId.find(
                data.ids,
                QString::fromUtf8(QByteArray::fromPercentEncoding(entry.first(colon).toUtf8())));
            const auto amount = toDecimal(entry.sliced(colon + 1));
            const auto volume =
                amount && amount->digits >= 0 ? data.demands.scale.toUnits(*amount) : std::nullopt;
            total += volume.value_or(0);
            if (!target || !volume || total > Demands::kMostVolume)
                throw damagedDemand(entry);
            data.demands.entries.append({source, VertexId{*target}, *volume});
        }
    }
}

} // namespace byway::io
