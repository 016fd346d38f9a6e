#include "core/io/layers/exposure.h"
#include "core/io/layers/placement.h"
#include "core/io/layers/raster.h"

#include <QRect>

#include <cmath>
#include <map>

namespace byway::io {
namespace {

/// Calls `visit(column, row)` for each square of a unit grid, within `window`, that a line crosses.
void forEachSquare(const QLineF& line, const QRect& window, auto visit) {
    const auto squaresBetween = [](double a, double b, int first, int last) {
        const auto square = [&](double at) {
            return static_cast<int>(std::clamp(std::floor(at), first - 1.0, last + 1.0));
        };
        return std::pair(std::max(square(std::min(a, b)), first),
                         std::min(square(std::max(a, b)), last));
    };
    if (!std::isfinite(line.dx() + line.dy()))
        return;
    const auto [top, bottom] = squaresBetween(line.y1(), line.y2(), window.top(), window.bottom());
    for (int row = top; row <= bottom; ++row) {
        const auto xAt = [&](double y, double level) {
            return line.dy() == 0
                       ? level
                       : line.x1() + line.dx() * std::clamp((y - line.y1()) / line.dy(), 0.0, 1.0);
        };
        const auto [left, right] = squaresBetween(xAt(row, line.x1()), xAt(row + 1, line.x2()),
                                                  window.left(), window.right());
        for (int column = left; column <= right; ++column)
            visit(column, row);
    }
}

/// Says what is wanted from one block of the raster.
struct BlockWork {
    std::vector<std::pair<EdgeId, QLineF>> stretches;
    /// Each of these cells gives one of the picture's.
    std::vector<std::pair<QPoint, std::size_t>> samples;
};
/// The key is the block's row and then its column, which is the order of the file.
using BlockPlan = std::map<std::pair<int, int>, BlockWork>;

QRectF boxOfRaster(const Raster& raster) {
    Points corners;
    for (const int x : {0, raster.size.width()})
        for (const int y : {0, raster.size.height()})
            corners << raster.fromCells(QPointF(x, y));
    return *boundsOf(corners);
}

void planPicture(const Raster& raster, const Placement& placement, HazardPicture& picture,
                 BlockPlan& plan, const Control& control) {
    constexpr int kSide = 900;
    constexpr double kMostCellsForPicture = 50e6;
    const QRectF network = *boundsOf(placement.map().points);
    const double margin = 0.25 * std::max(network.width(), network.height());
    picture.box = network.adjusted(-margin, -margin, margin, margin);
    if (!placement.isOnDrawnMap() || margin == 0)
        return;
    picture.size = picture.box.size().scaled(kSide, kSide, Qt::KeepAspectRatio).toSize();
    picture.cells.assign(std::size_t(picture.size.width()) * picture.size.height(),
                         std::numeric_limits<float>::quiet_NaN());

    const QSize block = raster.blockSize;
    const std::size_t blocksOfEdges = plan.size();
    for (std::size_t i = 0; i < picture.cells.size(); ++i) {
        control.throwIfCancelled();
        const int row = int(i) / picture.size.width();
        const int column = int(i) % picture.size.width();
        const auto point = placement.toLayer(
            {picture.box.left() + (column + 0.5) * picture.box.width() / picture.size.width(),
             picture.box.bottom() - (row + 0.5) * picture.box.height() / picture.size.height()});
        if (const QPointF at = point ? raster.toCells(*point) : QPointF(-1, -1);
            at.x() >= 0 && at.y() >= 0 && at.x() < raster.size.width() &&
            at.y() < raster.size.height())
            plan[{int(at.y()) / block.height(), int(at.x()) / block.width()}].samples.emplace_back(
                QPoint(int(at.x()), int(at.y())), i);
    }
    if (double(plan.size() - blocksOfEdges) * block.width() * block.height() > kMostCellsForPicture)
        std::erase_if(plan, [](const auto& entry) { return entry.second.stretches.empty(); });
}

} // namespace

Exposure exposureToRaster(const GraphData& data, const QString& path, WithPicture picture,
                          const Control& control) {
    Raster raster(path);
    Exposure exposure{.values = IdVector<EdgeId, std::optional<double>>(data.edges.size()),
                      .isRaster = true,
                      .hasValues = true,
                      .unit = raster.unit,
                      .warnings = raster.warnings};
    const Placement placement(data, raster.system, boxOfRaster(raster), exposure.warnings);
    const QSize block = raster.blockSize;
    const QRect blocks(0, 0, (raster.size.width() - 1) / block.width() + 1,
                       (raster.size.height() - 1) / block.height() + 1);
    const auto inBlocks = [&](QPointF cell) {
        return QPointF(cell.x() / block.width(), cell.y() / block.height());
    };

    BlockPlan plan;
    for (const EdgeId edge : data.edgeIds()) {
        control.throwIfCancelled();
        for (const QLineF& stretch : placement.stretchesOf(edge)) {
            const QLineF line(raster.toCells(stretch.p1()), raster.toCells(stretch.p2()));
            forEachSquare({inBlocks(line.p1()), inBlocks(line.p2())}, blocks,
                          [&](int column, int row) {
                              plan[{row, column}].stretches.emplace_back(edge, line);
                          });
        }
    }
    if (picture == WithPicture::Yes && !plan.empty())
        planPicture(raster, placement, exposure.picture, plan, control);

    IdVector<EdgeId, bool> isCovered(data.edges.size());
    for (double done = 0; const auto& [place, work] : plan) {
        control.throwIfCancelled();
        if (control.report)
            control.report({Phase::Exposing, 0, done++ / double(plan.size())});
        raster.load(place.second, place.first, control);
        const QRect window =
            QRect(QPoint(place.second * block.width(), place.first * block.height()), block) &
            QRect({}, raster.size);
        for (const auto& stretch : work.stretches)
            forEachSquare(stretch.second, window, [&](int column, int row) {
                std::optional<double>& greatest = exposure.values[stretch.first];
                greatest = std::max(greatest, raster.at(column, row));
                isCovered[stretch.first] = true;
            });
        for (const auto& [cell, sample] : work.samples)
            if (const auto stored = raster.at(cell.x(), cell.y()))
                exposure.picture.cells[sample] =
                    float(std::clamp(raster.roughValueOf(*stored), -1e30, 1e30));
    }
    for (std::optional<double>& value : exposure.values)
        if (value)
            value = raster.valueOf(*value);

    const auto outside = std::ranges::count(isCovered, false);
    if (outside == data.edges.size())
        throw placement.missesTheNetwork();
    if (outside > 0)
        exposure.warnings
            << tr("Edges that lie outside the raster, and stay open: %1.").arg(outside);
    return exposure;
}

} // namespace byway::io
