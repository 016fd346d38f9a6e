#include "core/report/writers.h"

#include "core/report/geometry.h"

#include <QLocale>

namespace byway {

namespace {

using io::Json;
using io::JsonMembers;

auto tablesIn(const Output& output, Form form) {
    return output.tables |
           std::views::filter([form](const Table& table) { return table.forms.testFlag(form); });
}

QString textOf(const Snapshot& snapshot, const Output& output) {
    const TextTable figures = shownTable(snapshot, output.figures);
    QStringList lines;
    for (qsizetype i = 0; i < figures[0].size(); ++i)
        if (!figures[1][i].isEmpty())
            lines << figures[0][i] + ": " + figures[1][i].simplified();
    QStringList parts{output.cautions.join(u'\n'), lines.join(u'\n')};
    for (const Table& table : tablesIn(output, Form::Text))
        parts << alignedText(shownTable(snapshot, table));
    (parts << output.notes.join(u'\n')).removeAll(QString());
    return parts.join("\n\n");
}

/// Names and locates each row's vertex, or its two ends.
Table withPlaces(const Snapshot& snapshot, const Coordinates& map, Table table) {
    for (const std::size_t end : {0, 1}) {
        const auto add = [&](const QString& key, const std::function<Value(VertexId)>& of) {
            table.add((end == 0 ? "" : "head_") + key, {},
                      [&snapshot, subject = table.subject, end, of](std::size_t row) {
                          const std::vector ends =
                              endsOf(snapshot, subject ? subject(row) : Value());
                          return end < ends.size() ? of(ends[end]) : Value();
                      });
        };
        const auto along = [&map](double (QPointF::*axis)() const) {
            return [&map, axis](VertexId vertex) {
                const auto& point = map.points.at(index(vertex));
                return point ? Real{(*point.*axis)(), QLocale::FloatingPointShortest} : Value();
            };
        };
        add("place", [&snapshot](VertexId vertex) { return snapshot.name(vertex); });
        add(map.areDegrees ? "longitude" : "x", along(&QPointF::x));
        add(map.areDegrees ? "latitude" : "y", along(&QPointF::y));
    }
    return table;
}

QString csvOf(const Snapshot& snapshot, const Output& output, Form form) {
    const bool isWide = form == Form::WideCsv;
    const Coordinates map = isWide ? coordinatesAsRead(snapshot.data()) : Coordinates{};
    std::vector<Table> tables;
    for (const Table& table : tablesIn(output, form))
        tables.push_back(isWide && table.subject ? withPlaces(snapshot, map, table) : table);
    QStringList keys;
    for (const Table& table : tables)
        for (const Table::Column& column : table.columnsIn(form))
            keys << column.key;
    keys.removeDuplicates();

    QStringList lines{keys.join(u',')};
    for (const Table& table : tables) {
        for (const std::size_t row : table.rows) {
            QStringList cells(keys.size());
            for (const Table::Column& column : table.columnsIn(form))
                cells[keys.indexOf(column.key)] = csvCell(snapshot, column.value(row));
            lines << cells.join(u',');
        }
    }
    return lines.join(u'\n');
}

JsonMembers membersOf(const Snapshot& snapshot, const Table& table, std::size_t row, Form form) {
    JsonMembers members;
    for (const Table::Column& column : table.columnsIn(form))
        members.append({column.key, jsonOf(snapshot, column.value(row))});
    return members;
}

Json plainJsonOf(const Snapshot& snapshot, const Output& output) {
    JsonMembers members = membersOf(snapshot, output.figures, 0, Form::Json);
    for (const Table& table : tablesIn(output, Form::Json)) {
        QList<Json> rows;
        for (const std::size_t row : table.rows)
            rows << Json::object(membersOf(snapshot, table, row, Form::Json));
        members.append({table.key, Json::array(rows)});
    }
    return Json::object(members);
}

/// RFC 7946 lets the figures stand beside the features, as foreign members.
Json geoJsonOf(const Snapshot& snapshot, const Output& output) {
    checkHasMap(snapshot.data());
    const Coordinates map = coordinatesOf(snapshot.data());
    QList<Json> features;
    for (const Table& table : tablesIn(output, Form::GeoJson))
        for (const std::size_t row : table.rows)
            features << Json::object(
                {{"type", Json::string(u"Feature")},
                 {"geometry", table.extent    ? wholeGeometryOf(snapshot, map, table.extent(row))
                              : table.subject ? geometryOf(snapshot, map, table.subject(row))
                                              : Json{}},
                 {"properties", Json::object(membersOf(snapshot, table, row, Form::GeoJson))}});
    return Json::object(JsonMembers{{"type", Json::string(u"FeatureCollection")}} +
                        membersOf(snapshot, output.figures, 0, Form::GeoJson) +
                        JsonMembers{{"features", Json::array(features)}});
}

} // namespace

QString written(const Snapshot& snapshot, const Output& output, Form form) {
    return form == Form::Text      ? textOf(snapshot, output)
           : form == Form::Json    ? plainJsonOf(snapshot, output).text
           : form == Form::GeoJson ? geoJsonOf(snapshot, output).text
                                   : csvOf(snapshot, output, form);
}

TextTable shownTable(const Snapshot& snapshot, const Table& table) {
    TextTable shown(std::ssize(table.rows) + 1);
    for (const Table::Column& column : table.columnsIn(Form::Text)) {
        shown[0] << (column.unit.isEmpty() ? column.heading
                                           : tr("%1 (%2)").arg(column.heading, column.unit));
        for (qsizetype line = 1; const std::size_t row : table.rows)
            shown[line++] << shownText(snapshot, column.value(row));
    }
    return shown;
}

void checkHasMap(const GraphData& data) {
    if (!coordinatesOf(data).areDegrees)
        throw InputError(tr("GeoJSON needs longitudes and latitudes, which this graph does not "
                            "have; use --csv or --json"));
}

} // namespace byway
