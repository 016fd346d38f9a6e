#include "core/io/formats/formats.h"
#include "core/io/formats/geopackage.h"
#include "core/io/reader/foreign_formats.h"
#include "core/io/tables/csv.h"
#include "core/io/tables/edge_table.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {

const Format& formatOf(ImportContext& context) {
    constexpr qsizetype kSniffedLength = 1 << 16;
    if (context.files.isWorkbook())
        return formatNamed("xlsx");
    if (context.bytes().startsWith(QByteArrayView("\0\0\x27\x0a", 4)))
        return formatNamed("shapefile");
    if (isSqlite(context.bytes()))
        return formatNamed("gpkg");
    if (context.bytes().mid(4, 11) == "\x0a\x09OSMHeader")
        return formatNamed("pbf");
    if (context.bytes().startsWith("\xd0\xcf\x11\xe0"))
        throw InputError(tr("this is a workbook in the old format, or one with a password; save it "
                            "as .xlsx or CSV"));
    if (!context.options.format.isEmpty())
        return formatNamed(context.options.format);
    // Its cells may hold lines that look like another format's.
    if (context.text().startsWith(u"Source") && isOwnCsv(context.text()))
        return formatNamed("csv");
    const QString start = context.text().left(kSniffedLength);
    const auto flags =
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption;
    const QString suffix = QFileInfo(context.files.name).suffix();
    const auto named = std::ranges::find_if(formats(), [&](const Format& format) {
        return format.extensions.contains(suffix, Qt::CaseInsensitive);
    });
    // TGF's only mark is a line of #, which in a table is an empty comment.
    const bool isTable =
        named != formats().end() && named->read == readTable && !isOneOf(suffix, {u"txt"});
    for (const Format& format : formats())
        if (!format.signature.isEmpty() && (!isTable || format.read != readTgf) &&
            QRegularExpression(format.signature, flags).match(start).hasMatch())
            return format;
    refuseForeignFormat(start);
    // Whatever its name ends in, markup of another kind is never a list of edges.
    static const QRegularExpression element(R"(\A\s*+(?=<)[\s\S]*?<([A-Za-z_][\w:.-]*+))");
    static const QRegularExpression markup(R"(\A\s*+(<[?!]|<html|<[\s\S]*?(</|/>)))");
    if (start.contains(markup))
        throw InputError(
            tr("this is XML with the root element %1, which is no format that Byway reads")
                .arg(quoted(element.match(start).captured(1))),
            1);
    if (named != formats().end() && named->read != readWorkbook && named->read != readShapefile &&
        named->read != readOsmPbf && named->read != readGeoPackage && named->read != readTable)
        return *named;
    if (start.contains(QRegularExpression(R"(\A\s*+\[\s*+[\[{"])")))
        return formatNamed("json");
    return context.options.allows(Guess::Rows) && !context.options.columns && isTypedList(start)
               ? formatNamed("typed")
               : formats().last();
}

} // namespace byway::io
