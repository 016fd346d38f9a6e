#include "core/io/reader/foreign_formats.h"

#include <QRegularExpression>

#include <array>

namespace byway::io {
namespace {

struct ForeignFormat {
    const char* signature;
    const char* name;
    const char* advice;
};

constexpr ForeignFormat kTimetable{
    R"(\A(?=.*\b(stop_sequence|stop_lat|route_type|agency_timezone|service_id)\b)(?!.*\b(from|source))[\w\x22, ]+$)",
    "a GTFS timetable",
    "Make a table with a row for each pair of consecutive stops in stop_times.txt, and open that "
    "with --nodes stops.txt."};

constexpr std::array<ForeignFormat, 7> kForeignFormats{{
    {R"(\A\s*+(?=<)[\s\S]*?<(\w+:)?kml[\s>])", "KML",
     "Convert it with GDAL: ogr2ogr network.gpkg network.kml"},
    {R"(\A\s*+(?=<)[\s\S]*?<(net[\s>][\s\S]*?<(location|edge|junction)\s|edges[\s>][\s\S]*?<edge\s[^>]*?\b(numLanes|priority)=))",
     "a SUMO network",
     "Convert it with SUMO: netconvert --sumo-net-file network.net.xml --matsim-output "
     "network.xml"},
    {R"(\A\s*+(?=<)[\s\S]*?<(mxfile|mxGraphModel)[\s>])", "a draw.io diagram",
     "List its links as rows such as A -> B: 4, or draw it again in Byway."},
    {R"(^\h*+\[(JUNCTIONS|PIPES|RESERVOIRS)\]\h*+(;.*)?$)", "an EPANET model",
     "Convert it with WNTR's write_geojson, and open the pipes with --undirected; or save the rows "
     "under [PIPES] as a table."},
    {R"(^\h*+(function\h+mpc\h*+=|mpc\.(bus|branch|baseMVA)\h*+=))", "a MATPOWER case",
     "Save mpc.branch as CSV, and open that with --columns 1,2 --undirected --weight hops."},
    {R"(^\h*+(OSPF(v3)? Router with (Process )?ID|OSPF3? (link state )?database, Area|OSPF Process \d+ with Router ID|LS age:|IS-?IS .*(link.state|LSP) database|LSPID\h+LSP Seq|LSP ID\h+(PduLen|Seq)))",
     "a dump of a router's OSPF or IS-IS database",
     "List its adjacencies as a table with the columns from, to and cost."},
    kTimetable,
}};

InputError refusalOf(const ForeignFormat& format) {
    return InputError(tr("this is %1, which Byway does not read").arg(tr(format.name)), {},
                      tr(format.advice));
}

} // namespace

void refuseForeignFormat(const QString& start) {
    for (const ForeignFormat& format : kForeignFormats)
        if (start.contains(QRegularExpression(format.signature,
                                              QRegularExpression::MultilineOption |
                                                  QRegularExpression::CaseInsensitiveOption)))
            throw refusalOf(format);
}

bool startsAsTiff(const QByteArray& bytes) {
    const QByteArray start = bytes.left(4).toHex();
    return start == "49492a00" || start == "4d4d002a" || start == "49492b00" || start == "4d4d002b";
}

InputError timetableError() {
    return refusalOf(kTimetable);
}

} // namespace byway::io
