#include "core/io/formats/formats.h"

#include "core/io/tables/csv.h"
#include "core/io/tables/edge_table.h"
#include "core/io/tables/matrix.h"

namespace byway::io {

const QList<Format>& formats() {
    // Signatures are tried in this order. The last format takes whatever no other claims.
    static const QString root =
        R"(\A(?>\s++|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|<!DOCTYPE(?:[^>\[]|\[[\s\S]*?\])*+>)*+<)";
    static const QList<Format> all{
        {{"xlsx"}, "Workbook", {"xlsx", "xlsm"}, {}, readWorkbook},
        {{"shapefile", "shp"}, "Shapefile", {"shp"}, {}, readShapefile},
        {{"gpkg", "geopackage"}, "GeoPackage", {"gpkg"}, {}, readGeoPackage},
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
         R"(\A((?>\s++|(//|#).*+|/\*[\s\S]*?\*/)*+)(strict\s++)?(di)?graph\b(?1)("[^"]*+"|[^\s\[{,;/]*+)(?1)\{)",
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
        {{"typed"}, "Typed list", {}, {}, readTypedList},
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
        names << format.names;
    }
    throw InputError(
        tr("%1 is not a format; the formats are %2").arg(quoted(name), names.join(", ")));
}

} // namespace byway::io
