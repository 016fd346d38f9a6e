#include "core/io/formats/formats.h"
#include "core/io/formats/wound_rings.h"
#include "core/io/reader/line_network.h"

#include <QBuffer>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>
#include <QtEndian>

#include <shapefil.h>

namespace byway::io {
namespace {

/// Lets shapelib read files from memory, by their endings. Its hooks take no pointer of ours, so
/// they find this through a variable of the thread.
class MemoryFiles {
public:
    MemoryFiles() {
        current() = this;
        SASetupDefaultHooks(&hooks);
        hooks.FOpen = [](const char* name, const char* /*access*/, auto... /*userData*/) {
            const auto file = current()->files_.find(QFileInfo(name).suffix().toLower());
            return file == current()->files_.end() ? nullptr
                                                   : reinterpret_cast<SAFile>(&file->second);
        };
        hooks.FRead = [](void* into, SAOffset size, SAOffset count, SAFile file) -> SAOffset {
            const qint64 read =
                bufferOf(file).read(static_cast<char*>(into), qint64(size) * qint64(count));
            return size == 0 || read < 0 ? 0 : SAOffset(read) / size;
        };
        hooks.FSeek = [](SAFile file, SAOffset offset, int whence) -> SAOffset {
            QBuffer& buffer = bufferOf(file);
            const qint64 to = qint64(offset) + (whence == SEEK_END   ? buffer.size()
                                                : whence == SEEK_CUR ? buffer.pos()
                                                                     : 0);
            return to >= 0 && to <= buffer.size() && buffer.seek(to) ? 0 : 1;
        };
        hooks.FTell = [](SAFile file) { return SAOffset(bufferOf(file).pos()); };
        hooks.FClose = [](SAFile) { return 0; };
        hooks.Error = [](const char* message) { current()->error = QString::fromUtf8(message); };
    }

    void add(const QString& ending, const QByteArray& bytes) {
        files_[ending].setData(bytes);
        files_[ending].open(QIODevice::ReadOnly);
    }

    SAHooks hooks{};
    QString error;

private:
    static MemoryFiles*& current() {
        thread_local MemoryFiles* files = nullptr;
        return files;
    }
    static QBuffer& bufferOf(SAFile file) { return *reinterpret_cast<QBuffer*>(file); }

    std::map<QString, QBuffer> files_;
};

/// The header of a .dbf file numbers its language driver, each of which has a code page.
const QHash<int, int> kCodePages{
    {0x01, 437},  {0x02, 850},  {0x13, 932},  {0x1f, 852},  {0x22, 852},  {0x23, 852},
    {0x26, 866},  {0x4d, 936},  {0x4e, 949},  {0x4f, 950},  {0x50, 874},  {0x64, 852},
    {0x65, 866},  {0x66, 865},  {0x67, 861},  {0x6a, 737},  {0x6b, 857},  {0x78, 950},
    {0x79, 949},  {0x7a, 936},  {0x7b, 932},  {0x7c, 874},  {0x7d, 1255}, {0x7e, 1256},
    {0xc8, 1250}, {0xc9, 1251}, {0xca, 1254}, {0xcb, 1253}, {0xcc, 1257}};

/// The .cpg file names the encoding in one of several ways, or else the table's header numbers it.
/// Many programs leave that number as it was when they write UTF-8.
QByteArray encodingOf(QByteArray stated, const QByteArray& table) {
    constexpr qsizetype kDriverByte = 29;
    stated = stated.trimmed().toUpper().replace("ANSI ", "");
    if (stated.isEmpty()) {
        const int page = kCodePages.value(quint8(table.at(kDriverByte)));
        const bool isUtf8 =
            table.mid(qFromLittleEndian<quint16>(table.constData() + 8)).isValidUtf8();
        return page == 0 || isUtf8 ? QByteArray() : "cp" + QByteArray::number(page);
    }
    return stated.startsWith("8859") ? "ISO-8859-" + stated.mid(4).replace("-", "")
           : stated.toInt() > 0      ? "cp" + stated
                                     : stated;
}

QString fieldText(ImportContext& context, const QByteArray& bytes, const QByteArray& codePage) {
    if (std::ranges::all_of(bytes, [](char c) { return (c & 0x80) == 0; }))
        return QString::fromLatin1(bytes).trimmed();
    QStringDecoder named(codePage.constData());
    return (named.isValid() ? QString(named(bytes)) : context.decoded(bytes)).trimmed();
}

Attributes recordOf(ImportContext& context, DBFHandle table, int record,
                    const QByteArray& codePage) {
    Attributes properties;
    for (int field = 0; field < DBFGetFieldCount(table); ++field) {
        std::array<char, XBASE_FLDNAME_LEN_READ + 1> name{};
        const DBFFieldType type = DBFGetFieldInfo(table, field, name.data(), nullptr, nullptr);
        if (DBFIsAttributeNULL(table, record, field))
            continue;
        QString value = fieldText(context, DBFReadStringAttribute(table, record, field), codePage);
        // A number is padded with zeros to its field's width, which would make 2 another id.
        if (const auto number =
                type == FTDouble && value.contains(u'.') ? toReal(value) : std::nullopt)
            value = realText(*number);
        if (type == FTLogical)
            value = isOneOf(value, {u"t", u"y"}) ? "true" : "false";
        context.set(properties, fieldText(context, name.data(), codePage), value, record + 1);
    }
    return properties;
}

QList<QList<QPointF>> partsOf(const SHPObject& shape) {
    QList<QList<QPointF>> parts(shape.nParts);
    for (int part = 0; part < shape.nParts; ++part)
        for (int i = shape.panPartStart[part];
             i < (part + 1 < shape.nParts ? shape.panPartStart[part + 1] : shape.nVertices); ++i)
            if (std::isfinite(shape.padfX[i]) && std::isfinite(shape.padfY[i]))
                parts[part].append({shape.padfX[i], shape.padfY[i]});
    return parts;
}

/// The types with heights, and those with measures, are numbered ten and twenty higher.
int flatTypeOf(int type) {
    return type == SHPT_MULTIPATCH ? type : type % 10;
}

Shapes shapesOf(const SHPObject& shape) {
    const int type = flatTypeOf(shape.nSHPType);
    if (type == SHPT_POLYGON)
        return polygonsOfWoundRings(partsOf(shape));
    Shapes shapes;
    if (type == SHPT_ARC)
        shapes.lines = partsOf(shape);
    if (shape.nSHPType == SHPT_ARCZ)
        shapes.heights = QList<double>(shape.padfZ, shape.padfZ + shape.nVertices);
    for (int i = 0; (type == SHPT_POINT || type == SHPT_MULTIPOINT) && i < shape.nVertices; ++i)
        if (std::isfinite(shape.padfX[i]) && std::isfinite(shape.padfY[i]))
            shapes.points.append({shape.padfX[i], shape.padfY[i]});
    return shapes;
}

} // namespace

QList<QList<QPointF>> shapefileParts(const QString& path) {
    const std::unique_ptr<SHPInfo, decltype(&SHPClose)> shapes(
        path.isEmpty() ? nullptr : SHPOpen(QFile::encodeName(path).constData(), "rb"), SHPClose);
    QList<QList<QPointF>> parts;
    for (int record = 0; shapes && record < shapes->nRecords; ++record)
        if (const std::unique_ptr<SHPObject, decltype(&SHPDestroyObject)> shape(
                SHPReadObject(shapes.get(), record), SHPDestroyObject);
            shape)
            parts << partsOf(*shape);
    return parts;
}

std::optional<QString>
forEachShape(ImportContext& context,
             const std::function<void(const Attributes&, const Shapes&, int)>& visit) {
    const QString stem = QFileInfo(context.files.name).completeBaseName();
    const auto companion = [&](const char* ending, bool isNeeded) {
        const QString name = context.files.find(QRegularExpression::escape(stem + u'.' + ending));
        if (name.isEmpty() && isNeeded)
            throw InputError(
                tr("%1 is missing; a shapefile needs its .shx and .dbf files beside it")
                    .arg(quoted(stem + u'.' + ending)));
        return name.isEmpty() ? QByteArray() : context.files.read(name);
    };
    MemoryFiles files;
    files.add("shp", context.bytes());
    files.add("shx", companion("shx", true));
    const QByteArray records = companion("dbf", true);
    files.add("dbf", records);
    const std::unique_ptr<SHPInfo, decltype(&SHPClose)> shapes(
        SHPOpenLL("layer.shp", "rb", &files.hooks), SHPClose);
    const std::unique_ptr<DBFInfo, decltype(&DBFClose)> table(
        DBFOpenLL("layer.dbf", "rb", &files.hooks), DBFClose);
    const auto damaged = [&] {
        return InputError(tr("the shapefile is damaged. %1").arg(files.error).trimmed());
    };
    if (!shapes)
        throw damaged();
    if (!table || DBFGetRecordCount(table.get()) != shapes->nRecords)
        throw InputError(
            tr("the shapefile is damaged: its .dbf file does not describe its %1 shapes")
                .arg(shapes->nRecords));

    const QByteArray codePage = encodingOf(companion("cpg", false), records);
    for (int record = 0; record < shapes->nRecords; ++record) {
        const std::unique_ptr<SHPObject, decltype(&SHPDestroyObject)> shape(
            SHPReadObject(shapes.get(), record), SHPDestroyObject);
        if (shape && !DBFIsRecordDeleted(table.get(), record))
            visit(recordOf(context, table.get(), record, codePage), shapesOf(*shape), record + 1);
        if (!shape || !files.error.isEmpty())
            throw damaged();
    }

    context.statedSystem = decode(companion("prj", false)).text;
    return flatTypeOf(shapes->nShapeType) == SHPT_ARC
               ? std::nullopt
               : std::optional<QString>(SHPTypeName(shapes->nShapeType));
}

void readShapefile(ImportContext& context) {
    LineNetwork network(context);
    if (const auto other = forEachShape(
            context, [&](const Attributes& properties, const Shapes& shapes, int record) {
                network.addLines(shapes.lines, properties, record, shapes.heights);
            }))
        throw InputError(tr("the shapefile holds shapes of the type %1, and no lines").arg(*other));
    network.build(false);
}

} // namespace byway::io
