#include "core/io/formats/formats.h"
#include "core/io/formats/xml.h"

namespace byway::io {
namespace {

class GexfReader {
public:
    explicit GexfReader(ImportContext& context) : context_(context), xml_(context, u"gexf") {}

    void read() {
        int graphs = 0;
        xml_.forEachChild([&](const QString& element) {
            if (element != u"graph" || ++graphs > 1)
                return;
            if (isOneOf(xml_.attribute("mode"), {u"dynamic"}))
                context_.warn(tr("The graph changes over time. All of it was read as one, with "
                                 "each attribute's last value."));
            const QString stated = xml_.attribute("defaultedgetype");
            directed_ = stated.isEmpty() ? context_.assumeDirection(false) : isDirected(stated);
            xml_.forEachChild([&](const QString& child) { readPart(child); });
        });
        xml_.finish();
        context_.expectOneGraph(graphs, xml_.line());
        context_.warnOfUndeclared();
        context_.defaultWeightToOne();
    }

private:
    struct Columns {
        QHash<QString, QString> titles;
        QList<Attributes::Item> defaults;
    };

    bool isDirected(const QString& type) const {
        if (!isOneOf(type, {u"directed", u"undirected", u"mutual"}))
            throw InputError(tr("%1 is not directed, undirected or mutual").arg(quoted(type)),
                             xml_.line());
        return isOneOf(type, {u"directed"});
    }

    void readPart(const QString& element) {
        if (element == u"attributes")
            readColumns(columns_[xml_.attribute("class")]);
        else if (element == u"nodes" || element == u"edges")
            xml_.forEachChild([&](const QString& child) { readPart(child); });
        else if (element == u"node")
            readNode();
        else if (element == u"edge")
            readEdge();
    }

    void readColumns(Columns& columns) {
        xml_.forEachChild([&](const QString& /*attribute*/) {
            const QString id = xml_.requiredAttribute("id");
            const QString title = xml_.attribute("title").isEmpty() ? id : xml_.attribute("title");
            columns.titles.insert(id, title);
            xml_.forEachChild([&](const QString& element) {
                if (element == u"default")
                    columns.defaults.append({title, xml_.readText()});
            });
        });
    }

    /// Reads the current element's values; `other` is content of each child that holds none.
    Attributes readValues(const QString& domain, Attributes attributes,
                          const std::function<void(const QString&)>& other) {
        const Columns columns = columns_.value(domain);
        for (const auto& [name, value] : columns.defaults)
            if (!attributes.find(name))
                context_.set(attributes, name, value, xml_.line());
        xml_.forEachChild([&](const QString& element) {
            if (element != u"attvalues")
                return other(element);
            xml_.forEachChild([&](const QString& /*attvalue*/) {
                // GEXF 1.0 says id, where later versions say for.
                const QString key = xml_.attribute("id").isEmpty() ? xml_.requiredAttribute("for")
                                                                   : xml_.attribute("id");
                context_.set(attributes, columns.titles.value(key, key), xml_.attribute("value"),
                             xml_.line());
            });
        });
        return attributes;
    }

    void readNode() {
        const VertexId id = context_.declareVertex(xml_.requiredAttribute("id"), xml_.line());
        const QString label = xml_.attribute("label");
        std::optional<QPointF> place;
        Attributes attributes = readValues("node", {}, [&](const QString& element) {
            if (element == u"position")
                place = toPoint(xml_.attribute("x"), xml_.attribute("y"), YAxis::Up);
            else
                readPart(element);
        });
        VertexRecord& vertex = context_.data.vertex(id);
        const QString valued = attributes.take(u"label").value_or(QString());
        vertex.label = label.isEmpty() ? valued : label;
        vertex.home = place;
        vertex.attributes = attributes;
    }

    void readEdge() {
        const int line = xml_.line();
        const VertexId tail = context_.vertex(xml_.requiredAttribute("source"), line);
        const VertexId head = context_.vertex(xml_.requiredAttribute("target"), line);
        const QString type = xml_.attribute("type");
        EdgeRecord& edge =
            context_.addEdge(tail, head, type.isEmpty() ? directed_ : isDirected(type), line);
        edge.id = xml_.attribute("id");
        for (const char* name : {"weight", "label", "kind"})
            context_.set(edge.attributes, name, xml_.attribute(name), line);
        edge.attributes = readValues("edge", edge.attributes, [](const QString&) {});
    }

    ImportContext& context_;
    XmlReader xml_;
    QHash<QString, Columns> columns_;
    bool directed_ = false;
};

} // namespace

void readGexf(ImportContext& context) {
    GexfReader(context).read();
}

} // namespace byway::io
