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
        // GEXF 1.0 says dir, simple and double.
        if (!isOneOf(type, {u"directed", u"undirected", u"mutual", u"dir", u"sim", u"simple",
                            u"dou", u"double"}))
            throw InputError(tr("%1 is not directed, undirected or mutual").arg(quoted(type)),
                             xml_.line());
        return isOneOf(type, {u"directed", u"dir"});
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

    /// Reads the current element's values; `other` is called for each child that holds none.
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
        std::optional<QPointF> position;
        Attributes attributes = readValues("node", {}, [&](const QString& element) {
            if (element == u"position")
                position = toPoint(xml_.attribute("x"), xml_.attribute("y"), YAxis::Up);
            else
                readPart(element);
        });

        const QString valued = attributes.take(u"label").value_or(QString());
        context_.data.labels.set(index(id), label.isEmpty() ? valued : label);
        context_.data.vertex(id).home = position;
        context_.data.setAttributes(id, attributes);
    }

    void readEdge() {
        const int line = xml_.line();
        const VertexId tail = context_.vertex(xml_.requiredAttribute("source"), line);
        const VertexId head = context_.vertex(xml_.requiredAttribute("target"), line);
        const QString type = xml_.attribute("type");
        const EdgeId edge =
            context_.addEdge(tail, head, type.isEmpty() ? directed_ : isDirected(type), line);
        context_.data.fileEdgeIds.set(index(edge), xml_.attribute("id"));
        Attributes attributes;
        context_.set(attributes, "weight", xml_.attribute("cardinal"),
                     line); // This is GEXF 1.0's name.
        for (const char* name : {"weight", "label", "kind"})
            context_.set(attributes, name, xml_.attribute(name), line);
        context_.data.setAttributes(edge, readValues("edge", attributes, [](const QString&) {}));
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
