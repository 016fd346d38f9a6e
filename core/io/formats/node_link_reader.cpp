#include "core/io/formats/formats.h"
#include "core/io/formats/json_tree.h"

namespace byway::io {
namespace {

using Kind = JsonNode::Kind;

/// Cytoscape keeps all of an element in its `data`. Others keep only attributes there.
const JsonNode& unwrapped(const JsonNode& item) {
    const JsonNode* inner = item.member({u"data"});
    const bool isWrapped =
        inner && inner->kind == Kind::Object && !item.member({u"id", u"source", u"from"});
    return isWrapped ? *inner : item;
}
const JsonNode& unwrapped(JsonNode&&) = delete;

/// Cytoscape may give one flat list of elements, and a script a bare list of edges. Returns the
/// same as an object with a list of each kind.
JsonNode withLists(JsonNode root) {
    const JsonNode* flat = root.kind == Kind::Array ? &root : root.member({u"elements"});
    if (!flat || flat->kind != Kind::Array || root.member({u"links", u"edges"}))
        return root;
    JsonNode nodes{Kind::Array, flat->line, "nodes"};
    JsonNode edges{Kind::Array, flat->line, "edges"};
    for (const JsonNode& item : flat->children) {
        const bool isEdge = unwrapped(item).member({u"source", u"from"}) != nullptr;
        if (!isEdge && !item.member({u"data"}))
            throw InputError(tr("this is a JSON list, but not of edges or of Cytoscape's elements"),
                             item.line);
        (isEdge ? edges : nodes).children.push_back(item);
    }
    JsonNode lists{Kind::Object, flat->line, "elements", {}, {std::move(edges)}};
    if (!nodes.children.empty())
        lists.children.push_back(std::move(nodes));
    if (const JsonNode* directed = root.member({u"directed"}))
        lists.children.push_back(*directed);
    return {Kind::Object, root.line, {}, {}, {std::move(lists)}};
}

InputError unknownJson(const JsonNode& root) {
    QStringList keys;
    for (const JsonNode& member : root.children | std::views::take(6))
        keys << quoted(member.name) +
                    (isOneOf(member.name, {u"type"}) ? ": " + quoted(member.text) : QString());
    return InputError(
        tr("expected an object with a list of “links” or “edges”, but this JSON has %1")
            .arg(keys.isEmpty() ? tr("no keys") : keys.join(", ")),
        root.line);
}

class NodeLinkReader {
public:
    explicit NodeLinkReader(ImportContext& context) : context_(context) {}

    void read(const JsonNode& root) {
        // The JSON Graph Format, and Cytoscape, wrap the same lists in one more object.
        const JsonNode* wrapper = root.member({u"elements", u"graph"});
        const bool isWrapped = !root.member({u"links", u"edges"}) && wrapper;
        const JsonNode& graph = isWrapped ? *wrapper : root;
        const JsonNode* links = graph.member({u"links", u"edges"});
        if (!links || links->kind != Kind::Array)
            throw unknownJson(root);

        if (const JsonNode* edges = graph.member({u"edges"});
            edges && edges != links && edges->asText() != links->asText())
            context_.warn(tr("The lists “links” and “edges” differ; only “links” was read."));
        if (const JsonNode* about = graph.member({u"graph"}); about && about->kind == Kind::Object)
            context_.data.attributes = attributesOf(*about, {});
        const JsonNode* stated =
            graph.member({u"directed"}) ? graph.member({u"directed"}) : root.member({u"directed"});
        // graphology gives the type among its options; in a mixed graph an edge is directed unless
        // marked.
        const JsonNode* options = graph.member({u"options"});
        const JsonNode* type = options && context_.options.allows(Guess::Direction)
                                   ? options->member({u"type"})
                                   : nullptr;
        if (type && !stated && !isOneOf(type->text, {u"directed", u"undirected", u"mixed"}))
            throw InputError(tr("options.type is %1, not directed, undirected or mixed")
                                 .arg(quoted(type->asText())),
                             type->line);
        const JsonNode* nodes = graph.member({u"nodes", u"vertices"});
        // Some files give only the number of vertices here.
        if (nodes && nodes->kind == Kind::Literal)
            nodes = nullptr;
        isGraphology_ =
            type || (context_.options.allows(Guess::Direction) && graph.member({u"attributes"}) &&
                     nodes && !nodes->children.empty() && nodes->children.front().member({u"key"}));
        directed_ = stated ? directedFlag(*stated)
                    : type ? !isOneOf(type->text, {u"undirected"})
                           : context_.assumeDirection(isWrapped || isGraphology_);
        if (nodes) {
            for (const JsonNode& node : nodes->children)
                readNode(node);
            byPosition_ = linksCountPositions(*links);
        }
        for (const JsonNode& link : links->children)
            readLink(unwrapped(link));
        if (nodes)
            context_.warnOfUndeclared();
    }

private:
    static bool directedFlag(const JsonNode& value) {
        if (const auto truth = toBoolean(value.text))
            return *truth;
        throw InputError(tr("directed is %1, not true or false").arg(quoted(value.asText())),
                         value.line);
    }

    static const JsonNode& endOf(const JsonNode& link, bool isTail) {
        const JsonNode* end =
            isTail ? link.member({u"source", u"from"}) : link.member({u"target", u"to"});
        if (!end)
            throw InputError(tr("this link has no “%1”").arg(isTail ? "source" : "target"),
                             link.line);
        // D3 replaces an end by its node, once it has run.
        return end->member({u"id"}) ? *end->member({u"id"}) : *end;
    }

    Attributes attributesOf(const JsonNode& object, std::initializer_list<const JsonNode*> used) {
        Attributes attributes;
        for (const JsonNode& member : object.children) {
            if (member.kind == Kind::Object &&
                isOneOf(member.name, {u"attributes", u"metadata", u"data", u"properties"})) {
                for (const JsonNode& inner : member.children)
                    context_.set(attributes, inner.name, inner.asText(), inner.line);
            } else if (std::ranges::count(used, &member) == 0) {
                context_.set(attributes, member.name, member.asText(), member.line);
            }
        }
        return attributes;
    }

    void readNode(const JsonNode& item) {
        const JsonNode& node = unwrapped(item);
        const bool isObject = node.kind == Kind::Object;
        const JsonNode* id = isObject ? node.member({u"id", u"key"}) : &node;
        const QString name = id ? id->asText()
                             : !item.name.isEmpty()
                                 ? item.name
                                 : QString::number(context_.data.vertices.size());
        const VertexId declared = context_.declareVertex(name, node.line);
        if (!isObject)
            return;
        context_.data.setLabelledAttributes(declared, attributesOf(node, {id}));
        if (const JsonNode* given = node.member({u"name"}); given && !id)
            byName_.insert(given->asText(), declared);
        if (const JsonNode* position = item.member({u"pos", u"position"});
            position && position->children.size() >= 2) {
            for (std::size_t axis = 0; const char* fallback : {"x", "y"}) {
                const JsonNode& value = position->children[axis++];
                context_.set(declared, value.name.isEmpty() ? QString(fallback) : value.name,
                             value.text, node.line);
            }
        }
    }

    /// D3 and early NetworkX give an end as a position in the list of nodes, even if those have
    /// ids.
    bool linksCountPositions(const JsonNode& links) {
        bool allAreIds = true;
        for (const JsonNode& link : links.children) {
            for (const bool isTail : {true, false}) {
                const JsonNode& end = endOf(unwrapped(link), isTail);
                if (end.kind != Kind::Literal ||
                    toCount(end.text).value_or(kInfinite) >= context_.data.vertices.size())
                    return false;
                allAreIds = allAreIds && context_.findVertex(end.text);
            }
        }
        if (!allAreIds)
            context_.warn(tr("The links do not give the nodes' ids, so they were read as positions "
                             "in the list."));
        return !allAreIds;
    }

    VertexId vertexAt(const JsonNode& end) {
        if (byPosition_)
            return idAt<VertexId>(*toCount(end.text));
        if (end.kind == Kind::String && byName_.contains(end.text))
            return byName_.value(end.text);
        return context_.vertex(end.asText(), end.line);
    }

    void readLink(const JsonNode& link) {
        const JsonNode* directed = link.member({u"directed"});
        const JsonNode* id = link.member({u"id"});
        const JsonNode* undirected = isGraphology_ ? link.member({u"undirected"}) : nullptr;
        const VertexId tail = vertexAt(endOf(link, true));
        const EdgeId edge = context_.addEdge(tail, vertexAt(endOf(link, false)),
                                             directed     ? directedFlag(*directed)
                                             : undirected ? !directedFlag(*undirected)
                                                          : directed_,
                                             link.line);
        context_.data.fileEdgeIds.set(index(edge), id ? id->asText() : QString());
        context_.data.setAttributes(
            edge, attributesOf(link, {link.member({u"source", u"from"}),
                                      link.member({u"target", u"to"}), directed, undirected, id}));
    }

    ImportContext& context_;
    bool directed_ = false;
    bool isGraphology_ = false;
    bool byPosition_ = false;
    /// These nodes have a name and no id.
    QHash<QString, VertexId> byName_;
};

} // namespace

void readJson(ImportContext& context) {
    NodeLinkReader(context).read(withLists(parseJson(context, context.text())));
}

} // namespace byway::io
