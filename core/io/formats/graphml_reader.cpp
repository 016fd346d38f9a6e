#include "core/io/conventions/conventions.h"
#include "core/io/formats/formats.h"
#include "core/io/formats/xml.h"

namespace byway::io {
namespace {

class GraphMlReader {
public:
    explicit GraphMlReader(ImportContext& context) : context_(context), xml_(context, u"graphml") {}

    void read() {
        int graphs = 0;
        xml_.forEachChild([&](const QString& element) {
            if (element == u"key")
                readKey();
            else if (element == u"graph" && ++graphs == 1)
                readGraph(true, true);
        });
        xml_.finish();
        context_.expectOneGraph(graphs, xml_.line());
        context_.warnOfUndeclared();
    }

private:
    struct Default {
        QString domain;
        QString name;
        QString value;
    };

    /// Holds what yEd keeps in elements of its own.
    struct Graphics {
        QString label;
        std::optional<QPointF> centre;
        /// These say whether the edge has an arrowhead at its source, and at its target.
        std::optional<std::pair<bool, bool>> arrows;
    };

    void readKey() {
        const QString id = xml_.requiredAttribute("id");
        const QString given = xml_.attribute("attr.name");
        const QString name = given.isEmpty() ? id : given;
        const QString type = xml_.attribute("attr.type");
        const QString scope = xml_.attribute("for");
        const QStringList domains = scope.isEmpty() || scope == u"all"
                                        ? QStringList{"graph", "node", "edge"}
                                        : QStringList{scope};
        QString fallback;
        xml_.forEachChild([&](const QString& element) {
            if (element == u"default")
                fallback = xml_.readText();
        });
        // Some writers give a node key and an edge key the same id.
        keyNames_.insert(id, name);
        for (const QString& domain : domains) {
            keyNames_.insert(domain + u'/' + id, name);
            if (!type.isEmpty())
                context_.data.declaredTypes.insert(domain + u'/' + name, type);
            if (!fallback.trimmed().isEmpty())
                defaults_.append({domain, name, fallback});
        }
    }

    void readGraph(bool isTop, bool parentDirected) {
        const QString stated = xml_.attribute("edgedefault");
        if (!stated.isEmpty() && !isOneOf(stated, {u"directed", u"undirected"}))
            throw InputError(
                tr("edgedefault is %1, not directed or undirected").arg(quoted(stated)),
                xml_.line());
        if (stated.isEmpty() && isTop)
            context_.assumeDirection(parentDirected);
        const bool directed = stated.isEmpty() ? parentDirected : isOneOf(stated, {u"directed"});

        Attributes attributes = defaultsFor("graph");
        Graphics ignored;
        xml_.forEachChild([&](const QString& element) {
            if (element == u"node")
                readNode(directed);
            else if (element == u"edge")
                readEdge(directed);
            else if (element == u"data")
                readData("graph", attributes, ignored);
            else if (element == u"locator")
                context_.warn(
                    tr("A graph's content is in another file (locator), which was not read."));
            else if (element == u"hyperedge")
                throw InputError(tr("hyperedges have no length between two vertices"), xml_.line());
        });
        if (isTop)
            context_.data.attributes = attributes;
    }

    void readNode(bool directed) {
        const VertexId id = context_.declareVertex(xml_.requiredAttribute("id"), xml_.line());
        Graphics graphics;
        const Attributes attributes = readContent("node", directed, graphics);
        context_.data.setLabelledAttributes(id, attributes, graphics.label);
        context_.data.vertex(id).home = graphics.centre;
    }

    void readEdge(bool graphDirected) {
        const int line = xml_.line();
        const VertexId tail = context_.vertex(xml_.requiredAttribute("source"), line);
        const VertexId head = context_.vertex(xml_.requiredAttribute("target"), line);
        const QString id = xml_.attribute("id");
        const QString stated = xml_.attribute("directed");
        const auto directed = stated.isEmpty() ? graphDirected : toBoolean(stated);
        if (!directed)
            throw InputError(tr("directed is %1, not true or false").arg(quoted(stated)), line);

        Graphics graphics;
        Attributes attributes = readContent("edge", graphDirected, graphics);
        if (!attributes.find(u"label"))
            context_.set(attributes, QStringLiteral("label"), graphics.label, line);
        const EdgeId edge = context_.addEdge(tail, head, *directed, line);
        if (graphics.arrows)
            followArrows(context_, edge, graphics.arrows->first, graphics.arrows->second);
        context_.data.fileEdgeIds.set(index(edge), id);
        context_.data.setAttributes(edge, attributes);
    }

    Attributes readContent(const QString& domain, bool directed, Graphics& graphics) {
        Attributes attributes = defaultsFor(domain);
        xml_.forEachChild([&](const QString& element) {
            if (element == u"data")
                readData(domain, attributes, graphics);
            else if (element == u"graph")
                readGraph(false, directed);
        });
        return attributes;
    }

    Attributes defaultsFor(const QString& domain) {
        Attributes attributes;
        for (const Default& item : std::as_const(defaults_))
            if (item.domain == domain)
                context_.set(attributes, item.name, item.value, xml_.line());
        return attributes;
    }

    void readData(const QString& domain, Attributes& attributes, Graphics& graphics) {
        const QString key = xml_.requiredAttribute("key");
        const QString name = keyNames_.value(domain + u'/' + key, keyNames_.value(key, key));
        bool structured = false;
        const QString value = xml_.readText([&](const QString& element) {
            structured = true;
            readGraphics(element, graphics);
        });
        if (structured)
            return;
        if (value.isEmpty())
            attributes.take(name);
        context_.set(attributes, name, value, xml_.line());
    }

    void readGraphics(const QString& element, Graphics& graphics) {
        const auto number = [&](const char* name) { return toReal(xml_.attribute(name)); };
        if (element == u"Geometry" && !graphics.centre && number("x") && number("y"))
            graphics.centre = QPointF(*number("x") + number("width").value_or(0) / 2,
                                      *number("y") + number("height").value_or(0) / 2);
        else if (element == u"Arrows")
            graphics.arrows = {!isOneOf(xml_.attribute("source"), {u"none", u""}),
                               !isOneOf(xml_.attribute("target"), {u"none", u""})};
        else if ((element == u"NodeLabel" || element == u"EdgeLabel") && graphics.label.isEmpty())
            graphics.label = xml_.readText().trimmed();
        else
            xml_.forEachChild([&](const QString& child) { readGraphics(child, graphics); });
    }

    ImportContext& context_;
    XmlReader xml_;
    QHash<QString, QString> keyNames_;
    QList<Default> defaults_;
};

} // namespace

void readGraphMl(ImportContext& context) {
    GraphMlReader(context).read();
}

} // namespace byway::io
