#include "core/io/layers/raster.h"

#include "core/io/formats/feature_layer.h"
#include "core/io/layers/raster_system.h"
#include "core/io/reader/decode.h"
#include "core/io/reader/foreign_formats.h"
#include "core/model/input_error.h"
#include "core/model/text.h"

#include <QFile>
#include <QXmlStreamReader>

#include <geotiffio.h>
#include <xtiffio.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <mutex>

namespace byway::io {
namespace {

/// No block, and nothing that libtiff allocates, may be larger.
constexpr tmsize_t kLargestBlock = tmsize_t{256} << 20;

template <class Sample>
double sampleAt(const char* bytes) {
    Sample sample{};
    std::memcpy(&sample, bytes, sizeof sample);
    return static_cast<double>(sample);
}

template <class... Samples>
auto decoderAmong(std::size_t bits) {
    double (*decoder)(const char*) = nullptr;
    ((decoder = 8 * sizeof(Samples) == bits ? sampleAt<Samples> : decoder), ...);
    return decoder;
}

template <class Number>
Number tiffField(TIFF* tiff, ttag_t tag) {
    Number value{};
    TIFFGetFieldDefaulted(tiff, tag, &value);
    return value;
}

/// libtiff gives a count as well for a tag that it does not know, as GDAL's are to some versions.
QString tiffText(TIFF* tiff, ttag_t tag) {
    const TIFFField* field = TIFFFindField(tiff, tag, TIFF_ANY);
    if (!field || TIFFFieldDataType(field) != TIFF_ASCII)
        return {};
    const char* text = nullptr;
    std::uint32_t count = 0;
    if (TIFFFieldPassCount(field) == 0)
        return TIFFGetField(tiff, tag, &text) == 1 ? QString::fromUtf8(text) : QString();
    return TIFFGetField(tiff, tag, &count, &text) == 1 && text
               ? QString::fromUtf8(text, qsizetype(qstrnlen(text, count)))
               : QString();
}

[[gnu::format(printf, 4, 0)]] int keepTiffError(TIFF* /*tiff*/, void* text, const char* /*module*/,
                                                const char* format, va_list values) {
    *static_cast<QString*>(text) = QString::vasprintf(format, values);
    return 1;
}

/// A key that is wrong shows as one that is missing.
// NOLINTNEXTLINE(modernize-avoid-variadic-functions): libgeotiff's type for it.
void ignoreKeyError(GTIF* /*keys*/, int /*level*/, const char* /*format*/, ...) {}

/// C libraries spell “not a number” in many ways, so any text that is no number stands for it.
std::optional<double> noDataIn(QString text, bool isSinglePrecision) {
    if (text.trimmed().isEmpty())
        return std::nullopt;
    bool isNumber = false;
    const double value = text.replace(u',', u'.').toDouble(&isNumber);
    if (!isNumber && !std::isinf(value))
        return std::numeric_limits<double>::quiet_NaN();
    const double largest =
        isSinglePrecision ? std::numeric_limits<float>::max() : std::numeric_limits<double>::max();
    const double held = std::clamp(value, -largest, largest);
    return isSinglePrecision ? static_cast<float>(held) : held;
}

/// Leaves `tiff` at its first image.
bool hasMask(TIFF* tiff, const QString& path) {
    constexpr int kMostImages = 100;
    std::uint16_t count = 0;
    const std::uint16_t* kinds = nullptr;
    TIFFGetField(tiff, TIFFTAG_EXTRASAMPLES, &count, &kinds);
    bool isMasked = QFile::exists(path + ".msk") || QFile::exists(path + ".MSK") ||
                    std::any_of(kinds, kinds + count,
                                [](std::uint16_t kind) { return kind != EXTRASAMPLE_UNSPECIFIED; });
    if (TIFFLastDirectory(tiff) != 0)
        return isMasked;
    for (int image = 1; image < kMostImages && TIFFReadDirectory(tiff) != 0; ++image)
        isMasked |= (tiffField<std::uint32_t>(tiff, TIFFTAG_SUBFILETYPE) & FILETYPE_MASK) != 0;
    if (TIFFSetDirectory(tiff, 0) == 0)
        throw InputError(tr("the raster is damaged"));
    return isMasked;
}

/// ArcGIS nests the system and the control points under names of its own. Returns them by GDAL's.
QHash<QString, QString> arcGisItemsIn(const QByteArray& sideFile) {
    QHash<QString, QString> items;
    for (QXmlStreamReader xml(sideFile); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"SourceGCPs")
            items["GCPList"] = {};
        else if (xml.name() == u"WKT")
            items["SRS"] = xml.readElementText(QXmlStreamReader::SkipChildElements).trimmed();
    }
    return items;
}

/// Returns what is said of the whole raster, and of its first band.
QHash<QString, QString> sideFileOf(const QString& raster) {
    const QString path = raster + ".aux.xml";
    if (!QFile::exists(path))
        return {};
    return withFileName(path, [&] {
        const QByteArray bytes = readFileBytes(path);
        QHash<QString, QString> items = arcGisItemsIn(bytes);
        QXmlStreamReader xml(bytes);
        xml.readNextStartElement();
        const auto keep = [&] {
            const QString name = xml.name().toString();
            items[name] = xml.readElementText(QXmlStreamReader::SkipChildElements).trimmed();
        };
        while (xml.readNextStartElement()) {
            if (xml.name() == u"PAMRasterBand" && xml.attributes().value("band") == u"1")
                while (xml.readNextStartElement())
                    keep();
            else
                keep();
        }
        if (xml.hasError())
            throw InputError(tr("the raster's side file cannot be read; mend it or remove it"));
        return items;
    });
}

} // namespace

struct Raster::File {
    QString error;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff{nullptr, TIFFClose};

    InputError damaged() const {
        return InputError(tr("the raster cannot be read: %1").arg(quoted(error)));
    }
};

bool isTiff(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && startsAsTiff(file.read(4));
}

Raster::Raster(const QString& path) : file_(std::make_shared<File>()) {
    static std::once_flag once;
    std::call_once(once, XTIFFInitialize);
    const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(
        TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
    TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), kLargestBlock);
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), keepTiffError, &file_->error);
    TIFFOpenOptionsSetWarningHandlerExtR(
        options.get(), [](TIFF*, void*, const char*, const char*, va_list) { return 1; }, nullptr);
    // With "m" the file is not mapped, which would count all of it against a limit on memory.
    file_->tiff.reset(TIFFOpenExt(QFile::encodeName(path).constData(), "rm", options.get()));
    if (!file_->tiff)
        throw file_->damaged();
    const bool isMasked = hasMask(file_->tiff.get(), path);
    const SideFile side = sideFileOf(path);
    readLayout();
    readPlace(side);
    readMeaning(side);
    const QString advice =
        tr("Convert it with GDAL: gdalwarp -ot Float32 -dstnodata nan in.tif out.tif");
    if (isMasked && !noData_)
        throw InputError(tr("the raster marks cells with no data by a mask or an alpha band, which "
                            "Byway does not read"),
                         {}, advice);
    if (isMasked)
        warnings << tr("The raster's mask or alpha band was not read, so only its value for no "
                       "data marks the cells that have none.");
}

void Raster::readLayout() {
    constexpr std::uint32_t kLongestSide = 1U << 30;
    TIFF* tiff = file_->tiff.get();
    const auto side = [&](ttag_t tag) {
        const auto cells = tiffField<std::uint32_t>(tiff, tag);
        if (cells == 0 || cells > kLongestSide)
            throw InputError(tr("the raster has no cells, or too many"));
        return static_cast<int>(cells);
    };
    size = {side(TIFFTAG_IMAGEWIDTH), side(TIFFTAG_IMAGELENGTH)};
    blockSize = TIFFIsTiled(tiff) != 0 ? QSize(side(TIFFTAG_TILEWIDTH), side(TIFFTAG_TILELENGTH))
                                       : QSize(size.width(), 1);

    const auto bits = tiffField<std::uint16_t>(tiff, TIFFTAG_BITSPERSAMPLE);
    const auto format = tiffField<std::uint16_t>(tiff, TIFFTAG_SAMPLEFORMAT);
    decode_ = format == SAMPLEFORMAT_IEEEFP ? decoderAmong<float, double>(bits)
              : format == SAMPLEFORMAT_INT  ? decoderAmong<qint8, qint16, qint32, qint64>(bits)
              : format == SAMPLEFORMAT_UINT ? decoderAmong<quint8, quint16, quint32, quint64>(bits)
                                            : nullptr;
    const auto photometric = tiffField<std::uint16_t>(tiff, TIFFTAG_PHOTOMETRIC);
    if (photometric == PHOTOMETRIC_RGB || photometric == PHOTOMETRIC_YCBCR)
        throw InputError(tr("this is a picture in colour, and not a raster of values"));
    if (!decode_)
        throw InputError(tr("cells of this kind, with %1 bits, are not read").arg(bits), {},
                         tr("Convert it with GDAL: gdal_translate -ot Float32 in.tif out.tif"));
    isSinglePrecision_ = decode_ == sampleAt<float>;

    const auto bands = tiffField<std::uint16_t>(tiff, TIFFTAG_SAMPLESPERPIXEL);
    if (bands > 1)
        warnings << tr("The raster has %1 bands, and only the first was read.").arg(bands);
    const bool areBandsApart =
        tiffField<std::uint16_t>(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE;
    bytesToNextCell_ = std::size_t{bits} / 8 * (areBandsApart ? 1 : bands);
    if (double(bytesToNextCell_) * blockSize.width() * blockSize.height() > double{kLargestBlock})
        throw InputError(tr("the raster's tiles are too large to read"));
}

void Raster::readPlace(const SideFile& side) {
    const std::unique_ptr<GTIF, decltype(&GTIFFree)> keys(
        GTIFNewEx(file_->tiff.get(), ignoreKeyError, nullptr), GTIFFree);
    const QStringList terms = side["GeoTransform"].split(u',');
    const bool isPlacedBeside = !side["GeoTransform"].isEmpty();
    if (isPlacedBeside &&
        (terms.size() != 6 ||
         !std::ranges::all_of(terms, [](const QString& term) { return toReal(term).has_value(); })))
        throw InputError(tr(
            "the GeoTransform in the raster's side file is not six numbers; mend it or remove it"));
    if (!isPlacedBeside && side.contains("GCPList"))
        throw InputError(
            tr("the raster's side file places it by control points, which Byway does not read"), {},
            tr("Convert it with GDAL: gdalwarp in.tif out.tif"));
    const auto place = [&](double x, double y) {
        const auto along = [&](int first) {
            return terms[first].toDouble() + x * terms[first + 1].toDouble() +
                   y * terms[first + 2].toDouble();
        };
        if (keys && isPlacedBeside)
            return QPointF(along(0), along(3));
        if (!keys || GTIFImageToPCS(keys.get(), &x, &y) == 0 || !std::isfinite(x + y))
            throw InputError(tr("this TIFF does not say where it lies, so it is no GeoTIFF"));
        return QPointF(x, y);
    };
    origin_ = place(0, 0);
    acrossCell_ = (place(size.width(), 0) - origin_) / size.width();
    downCell_ = (place(0, size.height()) - origin_) / size.height();
    if (!std::isfinite(toCells(origin_ + acrossCell_).x()))
        throw InputError(tr("the raster's cells have no size"));
    // Then the coordinates are those of the cells' middles.
    if (unsigned short type = 0;
        !isPlacedBeside && GTIFKeyGetSHORT(keys.get(), GTRasterTypeGeoKey, &type, 0, 1) == 1 &&
        type == RasterPixelIsPoint)
        origin_ = fromCells({-0.5, -0.5});
    system = layerSystem(side["SRS"].isEmpty() ? systemInGeoKeys(keys.get()) : side["SRS"]);
}

void Raster::readMeaning(const SideFile& side) {
    noData_ = noDataIn(side.value("NoDataValue", tiffText(file_->tiff.get(), TIFFTAG_GDAL_NODATA)),
                       isSinglePrecision_);
    QXmlStreamReader xml(tiffText(file_->tiff.get(), TIFFTAG_GDAL_METADATA));
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement ||
            xml.attributes().value("sample") != u"0")
            continue;
        const QString role = xml.attributes().value("role").toString();
        const QString text = xml.readElementText().trimmed();
        if (role == u"scale")
            scale_ = toReal(text).value_or(0);
        else if (role == u"offset")
            offset_ = toReal(text).value_or(0);
        else if (role == u"unittype")
            unit = text;
    }
    scale_ = toReal(side["Scale"]).value_or(scale_);
    offset_ = toReal(side["Offset"]).value_or(offset_);
    unit = side.value("UnitType", unit).simplified().left(20);
    if (scale_ <= 0)
        throw InputError(tr("the raster's values have a scale that is not above 0"));
}

QPointF Raster::toCells(QPointF point) const {
    const auto cross = [](QPointF a, QPointF b) { return a.x() * b.y() - a.y() * b.x(); };
    const double area = cross(acrossCell_, downCell_);
    return {cross(point - origin_, downCell_) / area, cross(acrossCell_, point - origin_) / area};
}

void Raster::load(int blockColumn, int blockRow, const Control& control) {
    TIFF* tiff = file_->tiff.get();
    const auto x = std::uint32_t(blockColumn * blockSize.width());
    const auto y = std::uint32_t(blockRow * blockSize.height());
    const bool isTiled = TIFFIsTiled(tiff) != 0;
    const std::uint32_t part =
        isTiled ? TIFFComputeTile(tiff, x, y, 0, 0) : TIFFComputeStrip(tiff, y, 0);
    if (TIFFGetStrileByteCount(tiff, part) == 0)
        return block_.clear();
    block_.resize(std::max<std::size_t>(bytesToNextCell_ * blockSize.width() * blockSize.height(),
                                        isTiled ? 0 : TIFFScanlineSize(tiff)));
    if (isTiled) {
        if (TIFFReadEncodedTile(tiff, part, block_.data(), std::ssize(block_)) < 0)
            throw file_->damaged();
        return;
    }
    // A compressed strip can only be read from its start.
    const std::uint32_t first =
        y - y % std::max(tiffField<std::uint32_t>(tiff, TIFFTAG_ROWSPERSTRIP), 1U);
    for (nextRow_ = nextRow_ > y ? first : std::max(nextRow_, first); nextRow_ <= y; ++nextRow_) {
        control.throwIfCancelled();
        if (TIFFReadScanline(tiff, block_.data(), nextRow_, 0) < 0)
            throw file_->damaged();
    }
}

std::optional<double> Raster::at(int column, int row) const {
    const std::size_t cell =
        std::size_t(row % blockSize.height()) * blockSize.width() + column % blockSize.width();
    const double stored =
        block_.empty() ? noData_.value_or(0) : decode_(&block_[cell * bytesToNextCell_]);
    // The largest number of a type often marks no data, and is often written with only six digits.
    const bool isMarked = stored == noData_ || (noData_ && std::abs(*noData_) > 3.4e38 &&
                                                std::abs(stored / *noData_ - 1) < 1e-5);
    return std::isfinite(stored) && !isMarked ? std::optional(stored) : std::nullopt;
}

double Raster::valueOf(double stored) const {
    // A depth that was written as 0.3 is not above 0.3, though its nearest float is.
    const int digits = isSinglePrecision_ ? 7 : 15;
    const double value = roughValueOf(stored);
    if (offset_ == 0 || !std::isfinite(value))
        return QString::number(value, 'g', digits).toDouble();
    // A sum has no more decimal places than either term, however small it is.
    const auto places = [](double term, int kept) {
        return kept - 1 - std::floor(std::log10(std::abs(term)));
    };
    const double known = std::min(places(stored * scale_, digits), places(offset_, 15));
    return QString::number(value, 'f', int(std::max(known, 0.0))).toDouble() + 0.0;
}

} // namespace byway::io
