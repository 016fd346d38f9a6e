#pragma once

#include "core/model/coordinate_system.h"
#include "core/support/control.h"

#include <QHash>
#include <QSize>
#include <QStringList>

#include <memory>

namespace byway::io {

bool isTiff(const QString& path);

/// Reads the first band of a GeoTIFF, a block at a time. A block is a tile, or else one row. Use it
/// on one thread at a time. Each function throws InputError.
class Raster {
public:
    explicit Raster(const QString& path);

    QSize size;
    QSize blockSize;
    /// This is empty if the file states none.
    std::optional<CoordinateSystem> system;
    QString unit;
    QStringList warnings;

    /// These turn the raster's own coordinates into columns and rows, and back. The first cell
    /// runs from 0 to 1.
    QPointF toCells(QPointF point) const;
    QPointF fromCells(QPointF cell) const {
        return origin_ + cell.x() * acrossCell_ + cell.y() * downCell_;
    }

    /// Makes this the block that at() reads. Rows are quickest from the top down.
    void load(int blockColumn, int blockRow, const Control& control);
    /// Returns a cell of that block as it is stored, or nothing where there is no data.
    std::optional<double> at(int column, int row) const;
    /// Returns what a stored number stands for. A greater one stands for more.
    double valueOf(double stored) const;
    /// Does the same far more quickly, but keeps the noise in the last digits.
    double roughValueOf(double stored) const { return stored * scale_ + offset_; }

private:
    struct File;
    /// GDAL keeps these in NAME.aux.xml, and they overrule the TIFF. The key is an element's name.
    using SideFile = QHash<QString, QString>;

    void readLayout();
    void readPlace(const SideFile& side);
    void readMeaning(const SideFile& side);

    std::shared_ptr<File> file_;
    QPointF origin_;
    QPointF acrossCell_;
    QPointF downCell_;
    double (*decode_)(const char*) = nullptr;
    std::size_t bytesToNextCell_ = 0;
    bool isSinglePrecision_ = false;
    std::optional<double> noData_;
    double scale_ = 1;
    double offset_ = 0;
    /// This is empty for a block that the file leaves out.
    std::vector<char> block_;
    std::uint32_t nextRow_ = 0;
};

} // namespace byway::io
