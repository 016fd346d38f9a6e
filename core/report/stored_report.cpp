#include "core/report/stored_report.h"

#include "core/report/answer_report.h"
#include "core/report/answer_text.h"
#include "core/report/cell_text.h"
#include "core/report/text_table.h"

namespace byway {

using io::Json;

namespace {

class StoredReport {
public:
    StoredReport(const Snapshot& snapshot, const BuildRecord& record, const Query& query)
        : snapshot_(snapshot), record_(record), parts_(record.parts()), text_(snapshot, parts_),
          pair_{query.source, parts_.network.arrival(query.source, query.target)},
          path_(record.oracle().path(query.source, query.target)),
          places_(cellsOf(parts_, pair_.source, pair_.target)) {
        for (const Cell& cell : cellsRead(parts_, query))
            read_.push_back(placeOf(parts_, cell));
    }

    QString summary() const {
        QStringList lines;
        if (path_)
            lines << text_.pair(pair_) + ": " + text_.distance(pair_, intact())
                  << AnswerText(snapshot_, Explanation{}).path(*path_);
        else
            lines << tr("There is no path from %1.").arg(text_.pair(pair_));
        if (places_.empty())
            lines << tr("This pair has no cells.");
        else
            lines << QString() << tableOf(places_, false) << QString()
                  << pairSavingText(countCells(parts_.tables, pair_.source, pair_.target)) + u'.';
        if (!read_.empty())
            lines << QString() << tr("The query reads:") << tableOf(read_, true) << QString();
        lines << savingText(record_.count());
        if (!parts_.ladder)
            lines << tr("Only the ren builder has levels and hits; these cells were filled by %1.")
                         .arg(methodName(record_.oracle().builder()));
        return lines.join(u'\n');
    }

    Json json() const {
        const auto countOf = [](const CellCount& count) {
            return Json::object({{"cells", Json::number(count.cells)},
                                 {"full_table", Json::number(count.fullTable)}});
        };
        return Json::object(
            {{"path", path_ ? idsJson(snapshot_, path_->vertices) : Json{}},
             {"intact_distance", path_ ? Json::exact(text_.distance(pair_, intact())) : Json{}},
             {"unit", Json::stringOrNull(snapshot_.data().lengthUnit())},
             {"answered_by", Json::string(methodName(record_.oracle().builder()))},
             {"values", values(places_)},
             {"read", values(read_)},
             {"this_pair", countOf(countCells(parts_.tables, pair_.source, pair_.target))},
             {"all_pairs", countOf(record_.count())}});
    }

private:
    Length intact() const { return parts_.paths.distance(pair_.source, pair_.target); }
    static std::optional<cell::Origin> originOf(const CellState& state) {
        const auto* filled = std::get_if<cell::Filled>(&state);
        return filled ? filled->origin : std::nullopt;
    }

    QString tableOf(const std::vector<CellPlace>& places, bool namesPairs) const {
        TextTable table{{tr("Pair"), tr("Without"), tr("Distance"), tr("Data"),
                         tr("Stored because it is"), tr("Level"), tr("Hit or sample")}};
        for (const CellPlace& place : places) {
            const CellState state = record_.stateOf(place.cell, record_.last());
            const auto origin = originOf(state);
            table << QStringList{text_.pair(place.cell),
                                 text_.name(place.fault),
                                 text_.content(place.cell, state),
                                 CellText::dataLetter(place.kind),
                                 text_.role(place),
                                 origin ? QString::number(origin->level) : QString(),
                                 origin ? text_.name(origin->witness) : QString()};
        }
        for (QStringList& row : table)
            row = row.mid(namesPairs ? 0 : 1, (namesPairs ? 5 : 4) + (parts_.ladder ? 2 : 0));
        return alignedText(table);
    }

    Json id(VertexId vertex) const {
        return Json::string(snapshot_.data().id(parts_.network.original(vertex)));
    }
    Json ends(ArcId arc) const {
        return Json::array({id(parts_.network.arc(arc).tail), id(parts_.network.arc(arc).head)});
    }

    Json value(const CellPlace& place) const {
        const CellState state = record_.stateOf(place.cell, record_.last());
        const auto origin = originOf(state);
        const auto* filled = std::get_if<cell::Filled>(&state);
        const auto* arc = std::get_if<ArcId>(&place.fault);
        const Witness* witness = origin ? &origin->witness : nullptr;
        const auto* hit = std::get_if<VertexId>(witness);
        const auto* heavy = std::get_if<ArcId>(witness);
        const auto* sample = std::get_if<SampleId>(witness);
        io::JsonMembers members{
            {"from", id(place.cell.source)},
            {"to", id(place.cell.target)},
            {"data", Json::string(CellText::dataLetter(place.kind))},
            arc ? std::pair(QString("edge"), ends(*arc))
                : std::pair(QString("vertex"), id(std::get<VertexId>(place.fault))),
            {"distance",
             filled ? Json::exact(text_.distance(place.cell, filled->distance)) : Json{}},
            {"level", origin ? Json::number(origin->level) : Json{}},
            {"hit", hit     ? id(*hit)
                    : heavy ? ends(*heavy)
                            : Json{}},
            {"sample", sample ? Json::string(sampleName(*sample)) : Json{}}};
        if (place.kind == CellKind::Segment) {
            const Path path = shortestPathOf(parts_, place.cell.source, place.cell.target);
            members.append({"segment", idsJson(snapshot_, {path.vertices[place.first],
                                                           path.vertices[place.last]})});
        }
        return Json::object(members);
    }
    Json values(const std::vector<CellPlace>& places) const {
        QList<Json> items;
        for (const CellPlace& place : places)
            items << value(place);
        return Json::array(items);
    }

    const Snapshot& snapshot_;
    const BuildRecord& record_;
    const OracleParts& parts_;
    CellText text_;
    Cell pair_;
    std::optional<Path> path_;
    std::vector<CellPlace> places_;
    std::vector<CellPlace> read_;
};

} // namespace

QString storedSummary(const Snapshot& snapshot, const BuildRecord& record, const Query& query) {
    return StoredReport(snapshot, record, query).summary();
}

Json storedJson(const Snapshot& snapshot, const BuildRecord& record, const Query& query) {
    return StoredReport(snapshot, record, query).json();
}

} // namespace byway
