#include "ui/document/heat.h"

#include "core/model/units.h"
#include "core/report/harm_text.h"

#include <cmath>

namespace byway::ui {
namespace {

float rootShare(double value, double greatest) {
    return greatest > 0 ? static_cast<float>(std::sqrt(std::min(value / greatest, 1.0))) : 0;
}

} // namespace

std::shared_ptr<const Heat> heatOf(const Snapshot& snapshot, const WeakPoints& points) {
    Total greatest = 0;
    double mostCut = 0;
    for (const auto* ranking : {&points.vertices, &points.edges}) {
        for (const Damage& damage : *ranking) {
            greatest = std::max(greatest, damage.addedDistance);
            mostCut = std::max(mostCut, static_cast<double>(damage.pairsCut));
        }
    }
    // Where nothing cuts off more than one stray vertex, all marks stay small.
    mostCut = std::max(mostCut, 0.04 * std::pow(static_cast<double>(points.vertices.size()), 2));

    Heat heat{
        IdVector<VertexId, Heat::Cell>(points.vertices.size()),
        IdVector<EdgeId, Heat::Cell>(points.edges.size()),
        points.isEstimate() ? tr("Estimated distance added over all pairs, if it fails")
                            : tr("Distance added over all pairs, if it fails"),
        withUnit(HarmText(snapshot, {}, points).travel(greatest), snapshot.data().lengthUnit()),
        tr("single point of failure")};
    for (const auto* ranking : {&points.vertices, &points.edges}) {
        for (const Damage& damage : *ranking) {
            const auto* vertex = std::get_if<VertexId>(&damage.element);
            (vertex ? heat.vertices[*vertex] : heat.edges[std::get<EdgeId>(damage.element)]) = {
                rootShare(static_cast<double>(damage.addedDistance), static_cast<double>(greatest)),
                rootShare(static_cast<double>(damage.pairsCut), mostCut)};
        }
    }
    return std::make_shared<const Heat>(std::move(heat));
}

std::shared_ptr<const Heat> heatOf(const Snapshot& snapshot, const SourceImpact& impact) {
    const auto addedAt = [&](VertexId v) {
        return impact.after[v] ? *impact.after[v] - *impact.before[v] : 0;
    };
    Length greatest = 0;
    for (const VertexId v : snapshot.graph().vertexIds())
        greatest = std::max(greatest, addedAt(v));
    Heat heat{
        {}, {}, tr("Distance added from the source"), snapshot.quantity(greatest), tr("cut off")};
    for (const VertexId v : snapshot.graph().vertexIds())
        heat.vertices.push_back(
            {rootShare(static_cast<double>(addedAt(v)), static_cast<double>(greatest)),
             impact.before[v] && !impact.after[v] ? 0.3F : 0});
    return std::make_shared<const Heat>(std::move(heat));
}

} // namespace byway::ui
