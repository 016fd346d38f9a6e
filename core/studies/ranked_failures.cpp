#include "core/studies/ranked_failures.h"

#include "core/report/wording.h"

namespace byway {

Output RankedFailures::outputFor(const Snapshot& snapshot) const {
    Output output;
    output.figures.addConstant("answered_by", {}, answerer());
    figures.addScope(output, snapshot, start);
    return output;
}

void RankedFailures::addColumns(const Snapshot& snapshot, Table& table, const QString& kind,
                                const QString& heading,
                                const std::function<void()>& addIdentity) const {
    const Table::Cell subject = table.subject;
    const auto name = [&snapshot, subject](std::size_t row) {
        const Value value = subject(row);
        const auto* edge = std::get_if<EdgeId>(&value);
        return edge ? snapshot.name(*edge) : shownText(snapshot, value);
    };
    table.add({}, heading, subject);
    table.addConstant("kind", {}, kind, kCsvForms | Form::GeoJson);
    table.add("rank", {}, [](std::size_t row) { return countOf(row + 1); }, Form::GeoJson);
    table.add("label", {}, name, Form::GeoJson);
    table.add(
        "id", {},
        [subject](std::size_t row) {
            const Value value = subject(row);
            return std::holds_alternative<VertexId>(value) || std::holds_alternative<Change>(value)
                       ? value
                       : Value();
        },
        kCsvForms);
    table.add("tail", {}, endOf(snapshot, table, 0), kCsvForms);
    table.add("head", {}, endOf(snapshot, table, 1), kCsvForms);
    table.add("name", {}, name, kCsvForms);
    addIdentity();
    figures.addColumns(table);
    // A file may hold several rankings, so each row says who answered.
    table.add(
        "answered_by", {},
        [this, isMadeExact = table.isMadeExact](std::size_t row) {
            return isMadeExact(row) ? Method::Hierarchy : answerer();
        },
        Form::WideCsv | kJsonForms);
    if (figures.sampleTotals.isSample)
        table.add(
            "exact", {},
            [this, isMadeExact = table.isMadeExact](std::size_t row) {
                return !figures.sampleTotals.isEstimate() || isMadeExact(row);
            },
            Form::WideCsv | kJsonForms);
}

void RankedFailures::addOwnTraffic(Table& table,
                                   const std::function<Total(std::size_t)>& demand) const {
    if (!figures.hasDemands)
        return;
    table.add(
        "demand_at_failed", tr("Own traffic lost"),
        [this, demand](std::size_t row) { return figures.ownTraffic(demand(row)); },
        kAllForms ^ Form::Csv);
    // People should meet it beside the two figures that leave it out.
    const auto next = std::ranges::find(table.columns, QString("pairs_cut"), &Table::Column::key);
    std::rotate(next, table.columns.end() - 1, table.columns.end());
}

Table::Cell endOf(const Snapshot& snapshot, const Table& table, std::size_t end) {
    return [&snapshot, subject = table.subject, end](std::size_t row) {
        const std::vector<VertexId> ends = endsOf(snapshot, subject(row));
        return ends.size() == 2 ? ends[end] : Value();
    };
}

void addEdgeColumns(const Snapshot& snapshot, Table& table, Forms forms) {
    table.add("tail", {}, endOf(snapshot, table, 0), forms);
    table.add("head", {}, endOf(snapshot, table, 1), forms);
    table.add(
        "position", {},
        [subject = table.subject](std::size_t row) {
            return countOf(numberOf(elementsOf(subject(row)).front()));
        },
        forms);
}

} // namespace byway
