#include "core/io/formats/dot_lexer.h"
#include "core/io/formats/dot_names.h"
#include "core/io/formats/entities.h"
#include "core/io/formats/formats.h"

#include <QRegularExpression>

#include <map>
#include <set>

// DOT is parsed here, and not by Graphviz, whose output does not say which line an edge was on.

namespace byway::io {
namespace {

class DotReader {
public:
    explicit DotReader(ImportContext& context)
        : context_(context),
          isDocument_(context.text().contains(QRegularExpression(R"("byway\.version"\s*=)"))),
          lexer_(context.text(), isDocument_) {}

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
        context_.ownDirectionAttribute = "dir";
        finishVertices();
        for (const EdgeId edge : context_.data.edgeIds())
            finishEdge(edge);
    }

private:
    using Settings = QList<std::pair<QString, DotToken>>;
    /// Describes a graph or a subgraph. It sets defaults of its own, and takes the rest from its
    /// parent as they are at the time. A subgraph's name is known only within its parent.
    struct Scope {
        const Scope* parent = nullptr;
        Settings node;
        Settings edge;
        std::set<VertexId> members;
        std::map<QString, std::unique_ptr<Scope>> subgraphs;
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

    static QString valueOf(const QString& name, const DotToken& token, const QString& owner) {
        // Graphviz's own default label stands for no label.
        return name != u"label"      ? token.text()
               : token.raw == u"\\N" ? QString()
                                     : token.label(owner);
    }

    void apply(const Settings& settings, Failure element, const QString& owner = {}) {
        for (const auto& [name, token] : settings) {
            if (const QString value = valueOf(name, token, owner); value.isEmpty())
                context_.data.setAttribute(element, name, {});
            else
                context_.set(element, name, value, token.line);
        }
    }

    void applyDefaults(const Scope& scope, Failure element, const QString& owner = {}) {
        if (scope.parent)
            applyDefaults(*scope.parent, element, owner);
        apply(std::holds_alternative<VertexId>(element) ? scope.node : scope.edge, element, owner);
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
        for (const auto& [name, token] : isTop ? settings : Settings()) {
            context_.data.attributes.take(name);
            context_.set(context_.data.attributes, name, valueOf(name, token, {}), token.line);
        }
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
                apply(settings, id, context_.data.id(id));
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
                applyDefaults(scope, group.back(), name.text());
            scope.members.insert(group.back());
            // A port is only a place on the drawn vertex.
            while (lexer_.skip(u":"))
                takeId();
        } while (lexer_.skip(u","));
        return group;
    }

    std::vector<VertexId> readSubgraph(Scope& parent) {
        std::unique_ptr<Scope> unnamed;
        const bool isNamed =
            lexer_.peek().isKeyword(u"subgraph") && lexer_.take().isId() && lexer_.peek().isId();
        auto& slot = isNamed ? parent.subgraphs[lexer_.take().text()] : unnamed;
        if (!slot)
            slot = std::make_unique<Scope>(Scope{&parent});
        Scope& scope = *slot;
        if (!isNamed || lexer_.peek().isSymbol(u"{"))
            readBody(scope, false);
        std::vector members(scope.members.begin(), scope.members.end());
        parent.members.insert(members.begin(), members.end());
        return members;
    }

    void addEdge(VertexId tail, VertexId head, const Scope& scope, const Settings& settings,
                 int line) {
        // In a strict graph the ends name an edge. Elsewhere the ends and a key do, though a
        // document of version 1 may hold a plain attribute of that name.
        const auto key = std::ranges::find(settings, "key", &Settings::value_type::first);
        auto id = idAt<EdgeId>(context_.data.edges.size());
        if (isStrict_ || (key != settings.end() && !isDocument_)) {
            const bool swaps = !isDigraph_ && head < tail;
            id = namedEdges_
                     .try_emplace({swaps ? head : tail, swaps ? tail : head,
                                   isStrict_ ? QString() : key->second.text()},
                                  id)
                     .first->second;
        }
        if (index(id) == context_.data.edges.size())
            applyDefaults(scope, context_.addEdge(tail, head, isDigraph_, line));
        else
            context_.note(
                isStrict_
                    ? tr("The graph is strict, so a repeated edge changed the first and added "
                         "none.")
                    : tr("An edge repeated with the same key changed the first and added none."));
        apply(settings, id);
    }

    void finishVertices() {
        GraphData& data = context_.data;
        data.labels = data.vertexAttributes.take("label");
        for (const VertexId vertex : data.vertexIds()) {
            // Graphviz draws a vertex that has no label by its id, with its entities replaced.
            if (const QString id = data.id(vertex);
                !isDocument_ && !data.labels.has(index(vertex)) && decodeEntities(id) != id)
                data.labels.set(index(vertex), decodeEntities(id));
            if (auto position = data.attribute(vertex, QStringLiteral("pos")))
                data.vertex(vertex).home =
                    toPoint(position->section(u',', 0, 0),
                            position->section(u',', 1, 1).remove(u'!'), YAxis::Up);
        }
    }

    void finishEdge(EdgeId edge) {
        GraphData& data = context_.data;
        const auto take = [&](const QString& name) {
            QString value = data.edgeAttributes[name].text(index(edge));
            data.setAttribute(edge, name, {});
            return value;
        };
        data.fileEdgeIds.set(index(edge), take(QStringLiteral("id")));
        const QString arrows = data.edgeAttributes[QStringLiteral("dir")].text(index(edge));
        if (isDigraph_ && isOneOf(arrows, {u"none", u"both"})) {
            take(QStringLiteral("dir"));
            data.edge(edge).directed = false;
            context_.note(tr("Edges with dir=none or dir=both were read as undirected."));
        } else if (isOneOf(arrows, {u"back"}) || (!isDigraph_ && isOneOf(arrows, {u"forward"}))) {
            context_.warn(
                tr("dir=%1 only moves an arrowhead; such edges were read as written.").arg(arrows));
        }
        if (!isDocument_ && data.edge(edge).directed &&
            isOneOf(data.edgeAttributes[QStringLiteral("arrowhead")].text(index(edge)), {u"none"}))
            context_.warn(tr("arrowhead=none only hides an arrow; such edges were read as "
                             "directed. dir=none makes one undirected."));
        if (!isDocument_ &&
            data.edgeAttributes[QStringLiteral("style")].text(index(edge)).contains(u"invis"))
            context_.warn(
                tr("style=invis only hides an edge; such edges were read like the rest."));
        for (const auto& [name, written] : kReservedDotAttributes)
            if (const QString value = take(written); !value.isEmpty())
                data.setAttribute(edge, name, value);
    }

    ImportContext& context_;
    bool isDocument_;
    DotLexer lexer_;
    bool isStrict_ = false;
    bool isDigraph_ = false;
    std::map<std::tuple<VertexId, VertexId, QString>, EdgeId> namedEdges_;
};

} // namespace

void readDot(ImportContext& context) {
    DotReader(context).read();
}

} // namespace byway::io
