#include "core/io/formats/formats.h"

#include "core/io/tables/csv.h"
#include "core/io/tables/edge_table.h"
#include "core/io/tables/matrix.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {

const QList<Format>& formats() {
    // Signatures are tried in this order. The last format takes whatever no other claims.
    static const QString root =
        R"(\A(?>\s++|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|<!DOCTYPE(?:[^>\[]|\[[\s\S]*?\])*+>)*+<)";
    static const QList<Format> all{
        {{"xlsx"}, "Workbook", {"xlsx", "xlsm"}, {}, readWorkbook},
        {{"shapefile", "shp"}, "Shapefile", {"shp"}, {}, readShapefile},
        {{"pbf"}, "OpenStreetMap PBF", {"pbf"}, {}, readOsmPbf},
        {{"osm"}, "OpenStreetMap", {"osm"}, root + R"(osm[\s>])", readOsmXml},
        {{"sndlib-xml"},
         "SNDlib XML",
         {},
         root + R"(network[\s>][\s\S]*?<networkStructure)",
         readSndlibXml},
        {{"matsim"}, "MATSim", {}, root + R"(network[\s>])", readMatsim},
        {{"geojson"},
         "GeoJSON",
         {"geojson", "geojsonl", "geojsons"},
         R"re(\A[\s\x1e]*+[\[{](?![\s\S]*?"byway\.version")(?:(?!"(?:nodes|links|edges|elements|objects)"\s*+:\s*+[\[{](?!\s*+\{[^{}]*?"href"))[\s\S])*?"type"\s*+:\s*+"(Feature(Collection)?|(Multi)?LineString)")re",
         readGeoJson},
        {{"graphml"},
         "GraphML",
         {"graphml"},
         R"(\A\s*+(?=<)[\s\S]*?<(\w+:)?graphml[\s>])",
         readGraphMl,
         writeGraphMl},
        {{"gexf"}, "GEXF", {"gexf"}, R"(\A\s*+(?=<)[\s\S]*?<(\w+:)?gexf[\s>])", readGexf},
        {{"json"}, "Node-link JSON", {"json"}, R"(\A\s*+(\[\s*+)?\{\s*+["}])", readJson, writeJson},
        {{"dot"},
         "DOT",
         {"dot", "gv"},
         R"(\A(?>\s++|(//|#).*+|/\*[\s\S]*?\*/)*+(strict\s++)?(di)?graph\b\s*+("[^"]*+"|[^\s\[{,;]*+)\s*+\{)",
         readDot,
         writeDot},
        // From here on a signature may match any line, even one inside a value of those above.
        {{"sndlib"}, "SNDlib", {}, R"(^\?SNDlib native|^NODES\h*+\(\h*+$)", readSndlib},
        {{"gml"}, "GML", {"gml"}, R"(^\h*+graph\s*+\[)", readGml},
        {{"mtx"}, "Matrix Market", {"mtx"}, R"(^\h*+%%?MatrixMarket)", readMatrixMarket},
        {{"pajek"}, "Pajek", {"net", "paj"}, R"(^\h*+\*vertices\h+\d)", readPajek},
        {{"tntp"}, "TNTP", {"tntp"}, R"(^\h*+<NUMBER OF (ZONES|NODES|LINKS)>)", readTntp},
        {{"dimacs"},
         "DIMACS",
         {"gr", "dimacs", "col"},
         R"(^\h*+p\h+(sp|edges?|col|max|min)\h+\d+\h+\d+)",
         readDimacs},
        {{"repetita"}, "REPETITA", {}, R"(^\h*+NODES\h+\d+\s++label\b)", readRepetita},
        {{"tgf"}, "TGF", {"tgf"}, R"(\A\s*+[^#%][^#]*+(?<=\n)#\h*+\n\s*+[^#\s])", readTgf},
        {{"adjlist"}, "Adjacency list", {"adjlist"}, {}, readAdjacencyList},
        {{"matrix", "matrix-csv"}, "Adjacency matrix", {}, {}, readAdjacencyMatrix},
        {{"csv", "tsv", "edgelist", "rocketfuel", "algs4", "gmns"},
         "Edge table",
         {"csv", "tsv", "txt", "edges", "edgelist", "intra"},
         {},
         readTable,
         writeCsv},
    };
    return all;
}

const Format& formatNamed(const QString& name) {
    QStringList names;
    for (const Format& format : formats()) {
        if (format.names.contains(name, Qt::CaseInsensitive))
            return format;
        names << format.names.first();
    }
    throw InputError(
        tr("%1 is not a format; the formats are %2").arg(quoted(name), names.join(", ")));
}

const Format& formatOf(ImportContext& context) {
    constexpr qsizetype kSniffedLength = 1 << 16;
    if (context.files.isWorkbook())
        return formatNamed("xlsx");
    if (context.bytes().startsWith(QByteArrayView("\0\0\x27\x0a", 4)))
        return formatNamed("shapefile");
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
    for (const Format& format : formats())
        if (!format.signature.isEmpty() &&
            QRegularExpression(format.signature, flags).match(start).hasMatch())
            return format;
    // Whatever its name ends in, markup of another kind is never a list of edges.
    static const QRegularExpression element(R"(\A\s*+(?=<)[\s\S]*?<([A-Za-z_][\w:.-]*+))");
    static const QRegularExpression markup(R"(\A\s*+(<[?!]|<html|<[\s\S]*?(</|/>)))");
    const auto named = std::ranges::find_if(formats(), [&](const Format& format) {
        return format.extensions.contains(QFileInfo(context.files.name).suffix(),
                                          Qt::CaseInsensitive);
    });
    if (start.contains(markup))
        throw InputError(
            tr("this is XML with the root element %1, which is no format that Byway reads")
                .arg(quoted(element.match(start).captured(1))),
            1);
    if (named != formats().end() && named->read != readWorkbook && named->read != readShapefile &&
        named->read != readOsmPbf && named->read != readTable)
        return *named;
    if (start.contains(QRegularExpression(R"(\A\s*+\[\s*+[\[{"])")))
        return formatNamed("json");
    return formats().last();
}

} // namespace byway::io
