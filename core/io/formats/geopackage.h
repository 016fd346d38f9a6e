#pragma once

#include "core/io/formats/wkb.h"
#include "core/model/attributes.h"
#include "core/model/input_error.h"
#include "core/support/control.h"

#include <QStringList>

#include <memory>
#include <optional>

struct sqlite3;
struct sqlite3_stmt;

namespace byway::io {

class SourceFiles;

bool isSqlite(const QByteArray& bytes);
/// Warns if a write-ahead log lies beside the GeoPackage, since that is not read.
QStringList writeAheadWarnings(const SourceFiles& files);

/// Reads the layers of a GeoPackage from memory. Each function throws InputError or Cancelled.
class GeoPackage {
public:
    struct Layer {
        enum class Kind { Empty, Points, Lines, Polygons };

        QString name;
        QString geometryColumn;
        /// This is empty if the layer's coordinate system is not defined.
        QString system;
        Kind kind = Kind::Empty;
        /// This says why the layer cannot be read, if it cannot. Its kind is then Empty.
        std::optional<InputError> error;

        QString warning() const {
            return tr("The layer %1 was left out: %2.")
                .arg(quoted(name), error->line() ? error->cause() : error->message());
        }
    };

    GeoPackage(QByteArray bytes, Control control);
    GeoPackage(const GeoPackage&) = delete;
    GeoPackage& operator=(const GeoPackage&) = delete;

    /// A layer that cannot be read is an error only if no other can be.
    QList<Layer> layers() const;
    /// Rows count from 1. `visit` returns whether to go on.
    void forEachFeature(
        const Layer& layer,
        const std::function<bool(const Attributes&, const Shapes&, int row)>& visit) const;

private:
    bool hasTable(const QString& name) const;
    /// Each of these has an error.
    QList<Layer> rasterLayers() const;
    void forEachRow(const QString& query, const std::function<bool(sqlite3_stmt*)>& visit) const;

    QByteArray bytes_;
    Control control_;
    std::shared_ptr<sqlite3> database_;
};

} // namespace byway::io
