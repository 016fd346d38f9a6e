#include "core/io/formats/formats.h"
#include "core/io/writer/json_writer.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

using Members = QList<std::pair<QString, Json>>;

/// A value is a number only if it would be read back to the letter.
Json jsonValue(const QString& text) {
    static const QRegularExpression number(R"(\A(0|-?[1-9]\d{0,17}|-?(0|[1-9]\d{0,17})\.\d+)\z)");
    return number.match(text).hasMatch() ? Json::exact(text) : Json::string(text);
}

/// Attributes whose names the format has taken for itself go one level down.
Json jsonObject(Members members, const Attributes& attributes) {
    Members clashing;
    for (const auto& [name, value] : attributes) {
        const bool clashes =
            isOneOf(name, {u"id", u"source", u"target", u"directed", u"attributes"});
        (clashes ? clashing : members).append({name, jsonValue(value)});
    }
    if (!clashing.isEmpty())
        members.append({"attributes", Json::object(clashing)});
    return Json::object(members);
}

} // namespace

QByteArray writeJson(const GraphData& data) {
    const bool directed = data.isDirected();
    QList<Json> nodes;
    for (const VertexId vertex : data.vertexIds())
        nodes << jsonObject({{"id", Json::string(data.id(vertex))}},
                            data.labelledAttributesOf(vertex));
    QList<Json> links;
    for (const EdgeId id : data.edgeIds()) {
        const EdgeRecord& edge = data.edge(id);
        Members own{{"source", Json::string(data.id(edge.tail))},
                    {"target", Json::string(data.id(edge.head))}};
        if (!data.id(id).isEmpty())
            own.append({"id", Json::string(data.id(id))});
        if (edge.directed != directed)
            own.append({"directed", Json::boolean(false)});
        links << jsonObject(own, data.attributesOf(id));
    }
    // NetworkX looks for "edges" from version 3.6, while D3 and older versions look for "links".
    const Json list = Json::array(links);
    return Json::object({{"directed", Json::boolean(directed)},
                         {"multigraph", Json::boolean(true)},
                         {"graph", jsonObject({}, data.attributes)},
                         {"nodes", Json::array(nodes)},
                         {"links", list},
                         {"edges", list}})
               .text.toUtf8() +
           '\n';
}

} // namespace byway::io
