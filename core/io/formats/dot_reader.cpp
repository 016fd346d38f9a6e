#include "core/io/formats/dot_lexer.h"
#include "core/io/formats/dot_names.h"
#include "core/io/formats/formats.h"

#include <map>
#include <set>

// DOT is parsed here, and not by Graphviz, whose output does not say which line an edge was on.

namespace byway::io {
namespace {

class DotReader {
public:
    explicit DotReader(ImportContext& context) : context_(context), lexer_(context.text) {}

    void read() {
        isStrict_ = lexer_.peek().isKeyword(u"strict") && lexer_.take().isId();
        isDigraph_ = lexer_.peek().isKeyword(u"digraph");
        if (!isDigraph_ && !lexer_.peek().isKeyword(u"graph"))
            throw unexpected(tr("graph or digraph"));
        lexer_.take();
        if (lexer_.peek().isId())
            lexer_.take();
        Scope top;
        readBody(top, true);
        lexer_.skip(u";");
        if (lexer_.peek().isId())
            context_.expectOneGraph(2, lexer_.peek().line);
        else if (lexer_.peek().kind != DotToken::Kind::End)
            throw unexpected(tr("the end of the file"));
        for (VertexRecord& vertex : context_.data.vertices)
            finish(vertex);
        for (EdgeRecord& edge : context_.data.edges)
            finish(edge);
    }

private:
    using Settings = QList<std::pair<QString, DotToken>>;
    /// A graph or a subgraph: the defaults in force there, and the vertices named in it.
    struct Scope {
        Settings node;
        Settings edge;
        std::set<VertexId> members;
    };

    InputError unexpected(const QString& wanted) const {
        const DotToken& token = lexer_.peek();
        return InputError(token.kind == DotToken::Kind::End
                              ? tr("expected %1, but the file ends").arg(wanted)
                              : tr("expected %1, not %2").arg(wanted, quoted(token.raw)),
                          token.line);
    }
    DotToken takeId() {
        if (!lexer_.peek().isId())
            throw unexpected(tr("a name"));
        return lexer_.take();
    }
    void expect(QStringView symbol) {
        if (!lexer_.skip(symbol))
            throw unexpected(symbol.toString());
    }

    void readBody(Scope& scope, bool isTop) {
        expect(u"{");
        lexer_.nested([&] {
            while (!lexer_.skip(u"}"))
                if (!lexer_.skip(u";"))
                    readStatement(scope, isTop);
        });
    }

    /// A name given twice keeps its last value.
    void readSettings(Settings& settings) {
        while (lexer_.skip(u"[")) {
            while (!lexer_.skip(u"]")) {
                const QString name = takeId().text();
                expect(u"=");
                settings.removeIf([&](const auto& old) { return old.first == name; });
                settings.append({name, takeId()});
                if (settings.size() > kMostAttributes)
                    throw InputError(tr("too many attributes"), lexer_.peek().line);
                if (!lexer_.skip(u","))
                    lexer_.skip(u";");
            }
        }
    }

    void apply(const Settings& settings, Attributes& attributes, const QString& owner = {}) {
        for (const auto& [name, token] : settings) {
            // Graphviz's own default label, which stands for no label.
            const QString value = name != u"label"      ? token.text()
                                  : token.raw == u"\\N" ? QString()
                                                        : token.label(owner);
            if (value.isEmpty())
                attributes.take(name);
            context_.set(attributes, name, value, token.line);
        }
    }

    void readStatement(Scope& scope, bool isTop) {
        context_.throwIfCancelled();
        Settings settings;
        std::optional<DotToken> first;
        if (lexer_.peek().isId() && !lexer_.peek().isKeyword(u"subgraph"))
            first = lexer_.take();
        if (first && (first->isKeyword(u"node") || first->isKeyword(u"edge")))
            return readSettings(first->isKeyword(u"node") ? scope.node : scope.edge);
        if (first && first->isKeyword(u"graph"))
            readSettings(settings);
        else if (first && lexer_.skip(u"="))
            settings.append({first->text(), takeId()});
        else
            return readChain(scope, first);
        if (isTop)
            apply(settings, context_.data.attributes);
    }

    void readChain(Scope& scope, const std::optional<DotToken>& first) {
        std::vector<std::vector<VertexId>> groups{readGroup(scope, first)};
        std::vector<int> lines;
        while (lexer_.peek().isSymbol(u"->") || lexer_.peek().isSymbol(u"--")) {
            lines.push_back(lexer_.peek().line);
            expect(isDigraph_ ? u"->" : u"--");
            groups.push_back(readGroup(scope, std::nullopt));
        }
        Settings settings;
        readSettings(settings);
        if (groups.size() == 1 && first)
            for (const VertexId id : groups.front())
                apply(settings, context_.data.vertex(id).attributes, context_.data.vertex(id).id);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            if (std::ssize(groups[i]) * std::ssize(groups[i + 1]) >
                kMostEdges - context_.data.edges.size())
                throw InputError(tr("more than %1 edges").arg(kMostEdges), lines[i]);
            for (const VertexId tail : groups[i])
                for (const VertexId head : groups[i + 1])
                    addEdge(tail, head, scope, settings, lines[i]);
        }
    }

    std::vector<VertexId> readGroup(Scope& scope, std::optional<DotToken> first) {
        if (!first && (lexer_.peek().isKeyword(u"subgraph") || lexer_.peek().isSymbol(u"{")))
            return readSubgraph(scope);
        std::vector<VertexId> group;
        do {
            const DotToken name = first ? *std::exchange(first, std::nullopt) : takeId();
            const bool isNew = !context_.findVertex(name.text());
            group.push_back(context_.vertex(name.text(), name.line));
            if (isNew)
                apply(scope.node, context_.data.vertex(group.back()).attributes, name.text());
            scope.members.insert(group.back());
            while (lexer_.skip(u":")) // A port.
                takeId();
        } while (lexer_.skip(u","));
        return group;
    }

    std::vector<VertexId> readSubgraph(Scope& parent) {
        Scope unnamed{parent.node, parent.edge, {}};
        const bool isNamed =
            lexer_.peek().isKeyword(u"subgraph") && lexer_.take().isId() && lexer_.peek().isId();
        Scope& scope =
            isNamed ? subgraphs_.try_emplace(lexer_.take().text(), unnamed).first->second : unnamed;
        if (!isNamed || lexer_.peek().isSymbol(u"{"))
            readBody(scope, false);
        std::vector members(scope.members.begin(), scope.members.end());
        parent.members.insert(members.begin(), members.end());
        return members;
    }

    void addEdge(VertexId tail, VertexId head, const Scope& scope, const Settings& settings,
                 int line) {
        auto id = idAt<EdgeId>(context_.data.edges.size());
        if (isStrict_)
            id = simpleEdges_
                     .try_emplace(isDigraph_ || tail < head ? std::pair(tail, head)
                                                            : std::pair(head, tail),
                                  id)
                     .first->second;
        if (index(id) == context_.data.edges.size())
            apply(scope.edge, context_.addEdge(tail, head, isDigraph_, line).attributes);
        else
            context_.note(
                tr("The graph is strict, so a repeated edge changed the first and added none."));
        apply(settings, context_.data.edge(id).attributes);
    }

    static void finish(VertexRecord& vertex) {
        vertex.label = vertex.attributes.take(u"label").value_or(QString());
        const QString place = vertex.attributes.find(u"pos").value_or(QString()).remove(u'!');
        vertex.home = toPoint(place.section(u',', 0, 0), place.section(u',', 1, 1), YAxis::Up);
    }

    void finish(EdgeRecord& edge) {
        edge.id = edge.attributes.take(u"id").value_or(QString());
        const QString arrows = edge.attributes.find(u"dir").value_or(QString());
        if (isDigraph_ && isOneOf(arrows, {u"none", u"both"})) {
            edge.attributes.take(u"dir");
            edge.directed = false;
            context_.note(tr("Edges with dir=none or dir=both were read as undirected."));
        } else if (isOneOf(arrows, {u"back"}) || (!isDigraph_ && isOneOf(arrows, {u"forward"}))) {
            context_.warn(
                tr("dir=%1 only moves an arrowhead; such edges were read as written.").arg(arrows));
        }
        for (const auto& [name, written] : kTakenInDot)
            if (const auto value = edge.attributes.take(written))
                edge.attributes.set(name, *value);
    }

    ImportContext& context_;
    DotLexer lexer_;
    bool isStrict_ = false;
    bool isDigraph_ = false;
    std::map<QString, Scope> subgraphs_;
    std::map<std::pair<VertexId, VertexId>, EdgeId> simpleEdges_;
};

} // namespace

void readDot(ImportContext& context) {
    DotReader(context).read();
}

} // namespace byway::io
