#include "core/report/answer_report.h"

#include "core/report/answer_text.h"
#include "core/report/wording.h"

#include <set>

namespace byway {

using io::Json;

namespace {

class AnswerEncoder {
public:
    AnswerEncoder(const Snapshot& snapshot, const RouteAnswer& answer)
        : snapshot_(snapshot), answer_(answer) {}

    Json encode() const {

        return Json::object({
            {"distance", distance(answer_.distance())},
            {"unit", Json::stringOrNull(snapshot_.data().lengthUnit())},
            {"path", path(answer_.replacement)},
            {"intact_distance", distance(answer_.intactDistance())},
            {"intact_path", path(answer_.intact)},
            {"answered_by", Json::string(methodName(answer_.answeredBy))},
            {"case", Json::string(caseName(answer_.queryCase))},
            {"key_vertices", ids(answer_.keyVertices)},
            {"priorities", priorities()},
            {"segment", segment()},
            {"bridging_hits", hits()},
            {"hits_replayed", Json::boolean(answer_.isReplayed)},
            {"candidates", candidates()},
        });
    }

private:
    Json id(VertexId vertex) const { return Json::string(snapshot_.data().id(vertex)); }
    Json ids(const std::vector<VertexId>& vertices) const { return idsJson(snapshot_, vertices); }
    Json path(const std::optional<Path>& route) const {
        return route ? ids(route->vertices) : Json{};
    }
    Json distance(Distance value) const {
        return value ? Json::exact(QString::fromStdString(answer_.scale.format(*value))) : Json{};
    }

    Json priorities() const {
        std::set<VertexId> vertices;
        for (const auto* route : {&answer_.intact, &answer_.replacement})
            if (*route)
                vertices.insert((*route)->vertices.begin(), (*route)->vertices.end());
        QList<std::pair<QString, Json>> members;
        for (const VertexId vertex : vertices)
            members.append(
                {snapshot_.data().id(vertex), Json::number(int{snapshot_.priorities()[vertex]})});
        return Json::object(members);
    }

    Json segment() const {
        if (!answer_.segment)
            return {};
        const Segment& found = *answer_.segment;

        QList<std::pair<QString, Json>> members{
            {"first", id(found.first)}, {"last", id(found.last)}, {"y", id(found.y)}};
        for (const TermKind kind : kTermKinds)
            members.append({termName(kind), distance(found.term(kind).total())});
        members.append({"winner", found.winner ? Json::string(termName(*found.winner)) : Json{}});
        return Json::object(members);
    }

    Json candidates() const {
        const QStringList kinds{"stored",      "before",   "after",   "band",
                                "avoids_head", "via_head", "samples", "hitting_set"};
        QList<Json> items;
        for (const auto& [kind, total, vertices, count] : answer_.candidates)
            items << Json::object({{"kind", Json::string(kinds.at(static_cast<int>(kind)))},
                                   {"distance", distance(total)},
                                   {"vertices", ids(vertices)},
                                   {"count", Json::number(count)}});
        return Json::array(items);
    }

    Json hits() const {
        QList<Json> items;
        for (const Piece::Bridged& hit : answer_.bridgingHits())
            items << Json::object(
                {{"level", Json::number(hit.level)},
                 {"radius", distance(answer_.levels.at(hit.level).radius)},
                 {"rate", Json::real(answer_.levels.at(hit.level).bridgingSet.rate)},
                 hit.edge ? std::pair(QString("edge"), ids({hit.tail, hit.head}))
                          : std::pair(QString("vertex"), id(hit.tail))});
        return Json::array(items);
    }

    const Snapshot& snapshot_;
    const RouteAnswer& answer_;
};

} // namespace

Json idsJson(const Snapshot& snapshot, const std::vector<VertexId>& vertices) {
    QList<Json> items;
    for (const VertexId vertex : vertices)
        items << Json::string(snapshot.data().id(vertex));
    return Json::array(items);
}

QString answerSummary(const Snapshot& snapshot, const RouteAnswer& answer) {
    const AnswerText wording(snapshot, answer);
    QStringList lines{wording.question() + ": " + wording.quantity(answer.distance())};
    if (!wording.change().isEmpty())
        lines.last() += " · " + wording.change();
    if (answer.replacement)
        lines << wording.path(*answer.replacement);
    lines << wording.credit();
    return lines.join(u'\n');
}

Json answerJson(const Snapshot& snapshot, const RouteAnswer& answer) {
    return AnswerEncoder(snapshot, answer).encode();
}

} // namespace byway
