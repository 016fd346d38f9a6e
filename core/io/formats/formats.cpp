#include "core/io/formats/formats.h"

#include "core/io/tables/csv.h"
#include "core/io/tables/edge_table.h"
#include "core/io/tables/matrix.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {

const QList<Format>& formats() {
    // Signatures are tried in this order. The last format takes whatever no other claims.
    static const QList<Format> all{
        {{"graphml"},
         "GraphML",
         {"graphml"},
         R"(\A\s*+(?=<)[\s\S]*?<(\w+:)?graphml[\s>])",
         readGraphMl,
         writeGraphMl},
        {{"gexf"}, "GEXF", {"gexf"}, R"(\A\s*+(?=<)[\s\S]*?<(\w+:)?gexf[\s>])", readGexf},
        {{"json"}, "Node-link JSON", {"json"}, R"(\A\s*+\{\s*+["}])", readJson, writeJson},
        {{"dot"},
         "DOT",
         {"dot", "gv"},
         R"(\A(?>\s++|(//|#).*+|/\*[\s\S]*?\*/)*+(strict\s++)?(di)?graph\b\s*+("[^"]*+"|[^\s\[{,;]*+)\s*+\{)",
         readDot,
         writeDot},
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
        {{"matrix", "matrix-csv"}, "Adjacency matrix", {}, {}, readAdjacencyMatrix},
        {{"csv", "tsv", "edgelist", "rocketfuel", "algs4"},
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
    for (const Format& format : formats())
        if (format.extensions.contains(QFileInfo(context.path).suffix(), Qt::CaseInsensitive))
            return format;
    static const QRegularExpression markup(R"(\A\s*+(<[?!]|<html|\[\s*+[\[{]))");
    if (markup.match(start).hasMatch())
        throw InputError(tr("this is not GraphML, GEXF or node-link JSON"), 1);
    return formats().last();
}

} // namespace byway::io
