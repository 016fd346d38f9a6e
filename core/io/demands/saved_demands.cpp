#include "core/io/demands/saved_demands.h"

#include "core/model/input_error.h"
#include "core/model/text.h"

namespace byway::io {
namespace {

const QString kDemandsKey = "byway.demands";
const QString kDemandOriginKey = "byway.demands_origin";
const QString kDemandPlacesKey = "byway.demands_places";

} // namespace

void addDemandKeys(GraphData& data) {
    if (data.demands.entries.isEmpty())
        return;
    IdVector<VertexId, QString> lists(data.vertices.size());
    for (const auto& [source, target, volume] : std::as_const(data.demands.entries))
        lists[source] += QString::fromLatin1(data.id(target).toUtf8().toPercentEncoding()) + u':' +
                         QString::fromStdString(data.demands.scale.format(volume)) + u' ';
    for (const VertexId source : data.vertexIds())
        data.setAttribute(source, kDemandsKey, lists[source].trimmed());
    data.attributes.set(kDemandOriginKey, data.demands.origin);
    data.attributes.set(kDemandPlacesKey, QString::number(data.demands.scale.places()));
}

void takeDemandKeys(GraphData& data) {
    constexpr qint64 kMostPlaces = 18;
    const Column lists = data.vertexAttributes.take(kDemandsKey);
    const QString places = data.attributes.take(kDemandPlacesKey).value_or("0");
    const QString origin = data.attributes.take(kDemandOriginKey).value_or(QString());
    if (lists.valueCount() == 0)
        return;
    const auto damaged = [](QStringView value) {
        return InputError(
            tr("the saved demand %1 is damaged, or names no vertex").arg(quoted(value)));
    };
    if (toCount(places).value_or(kMostPlaces + 1) > kMostPlaces)
        throw damaged(places);
    data.demands = {{}, WeightScale(static_cast<int>(*toCount(places))), origin};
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
                throw damaged(entry);
            data.demands.entries.append({source, VertexId{*target}, *volume});
        }
    }
}

} // namespace byway::io
