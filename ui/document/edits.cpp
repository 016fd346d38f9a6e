#include "ui/document/edits.h"

#include "core/model/removal.h"
#include "core/model/text.h"
#include "core/studies/access.h"

#include <QSet>

#include <set>

namespace byway::ui::edits {
namespace {

using Kind = LengthChoice::Kind;

/// A to Z, then A2 to Z2, and so on.
QString freshId(const GraphData& data) {
    constexpr int kLetters = 26;
    // Only names of that shape can be in the way, and a large graph has few of them.
    QSet<QString> taken;
    for (const Column* column : {&data.ids, &data.labels}) {
        for (qsizetype row = 0; row < data.vertices.size(); ++row) {
            const QStringView name = column->textView(row);
            if (!name.isEmpty() && name[0].isUpper() && (name.size() == 1 || name[1].isDigit()))
                taken << name.toString();
        }
    }

    for (int i = 0;; ++i) {
        QString id(QChar(u'A' + i % kLetters));
        if (i >= kLetters)
            id += QString::number(i / kLetters + 1);
        if (!taken.contains(id))
            return id;
    }
}

/// Makes sure that lengths live in an attribute, and returns its name.
QString lengthAttribute(GraphData& data) {
    if (data.length.isMeasured())
        throw InputError(tr("lengths come from the map here; choose another length first"));
    if (data.length.kind == Kind::Hops) {
        const QStringList names = data.edgeAttributes.names();
        QString name = "weight";
        for (int i = 2; names.contains(name); ++i)
            name = QString("weight%1").arg(i);
        data.length = LengthChoice::of(name);
        fillMissingLengths(data, "1");
    }
    return data.length.attribute;
}

/// An edit that applies `change` to each edge, or each vertex, among `elements`.
template <class Id>
Edit forEach(const QString& verb, Elements elements, const auto& change,
             const QString& value = {}) {
    std::erase_if(elements, [](Element element) { return !std::holds_alternative<Id>(element); });
    return {verb,
            [elements, change](GraphData& data) {
                for (const Element element : elements)
                    change(data, std::get<Id>(element));
            },
            false,
            0,
            elements,
            value};
}

} // namespace

Edit addVertex(QPointF position) {
    return {tr("Add Vertex"),
            [position](GraphData& data) { data.addVertex(freshId(data), {.position = position}); }};
}

Edit addEdge(VertexId tail, VertexId head, Joining joining) {
    return {tr("Add Edge"),
            [=](GraphData& data) {
                data.addEdge(tail, head, joining != Joining::Undirected);
                if (joining == Joining::TwoArcs && tail != head)
                    data.addEdge(head, tail, true);
                fillMissingLengths(data, "1");
            },
            false,
            0,
            {tail, head}};
}

Edit addLink(VertexId a, VertexId b, const QString& length, bool isTwoWay,
             const Attributes& others) {
    return {tr("Add Link"),
            [=](GraphData& data) {
                const qsizetype first = data.edges.size();
                addEdge(a, b,
                        !isTwoWay           ? Joining::OneArc
                        : data.isDirected() ? Joining::TwoArcs
                                            : Joining::Undirected)
                    .change(data);
                for (qsizetype i = first; i < data.edges.size() && !data.length.isMeasured(); ++i)
                    setLength({idAt<EdgeId>(i)}, length).change(data);
                for (qsizetype i = first; i < data.edges.size(); ++i)
                    data.setAttributes(idAt<EdgeId>(i), others);
            },
            false,
            0,
            {a, b},
            tr("length %1").arg(length)};
}

Edit remove(Elements elements) {
    return {tr("Delete"), [elements](GraphData& data) { removeElements(data, elements); }, false, 0,
            std::move(elements)};
}

Edit rename(VertexId vertex, const QString& name) {
    return {tr("Rename Vertex"),
            [vertex, label = storable(name)](GraphData& data) {
                if (label != data.name(vertex))
                    data.labels.set(index(vertex), label == data.id(vertex) ? QString() : label);
            },
            false,
            0,
            {vertex},
            storable(name)};
}

Edit setZone(Elements vertices, bool isZone) {
    return forEach<VertexId>(
        isZone ? tr("Make Zone") : tr("Unmake Zone"), std::move(vertices),
        [isZone](GraphData& data, VertexId id) { data.vertex(id).zone = isZone; });
}

Edit setSite(Elements vertices, bool isSite) {
    return forEach<VertexId>(isSite ? tr("Mark Site") : tr("Unmark Site"), std::move(vertices),
                             [isSite](GraphData& data, VertexId id) {
                                 data.setAttribute(id, kSiteAttribute, isSite ? u"yes" : u"");
                             });
}

Edit setLength(Elements edges, const QString& text) {
    return forEach<EdgeId>(
        tr("Change Length"), std::move(edges),
        [length = text.trimmed()](GraphData& data, EdgeId id) {
            if (const auto problem = lengthProblem(length, data.settings.allowsNegative))
                throw InputError(*problem);
            if (data.length.kind == Kind::Hops && length == u"1")
                return;
            const QString name = lengthAttribute(data);
            data.setAttribute(id, name, length);
        },
        storable(text));
}

Edit setAttribute(Element element, const QString& name, const QString& value) {
    return {tr("Change Attribute"),
            [element, name, text = storable(value)](GraphData& data) {
                data.setAttribute(element, name, text);
            },
            false,
            0,
            {element},
            name + " = " + storable(value)};
}

Edit setUnit(const QString& unit) {
    return {tr("Change Unit"),
            [name = storable(unit).left(20)](GraphData& data) {
                if (name.isEmpty())
                    data.units.remove(data.length.name());
                else
                    data.units.insert(data.length.name(), name);
            },
            false,
            0,
            {},
            storable(unit)};
}

Edit reverse(Elements edges) {
    return forEach<EdgeId>(tr("Reverse"), std::move(edges), [](GraphData& data, EdgeId id) {
        if (EdgeRecord& edge = data.edge(id); edge.directed)
            std::swap(edge.tail, edge.head);
    });
}

Edit setDirected(Elements edges, bool directed) {
    return forEach<EdgeId>(
        directed ? tr("Make Directed") : tr("Make Undirected"), std::move(edges),
        [directed](GraphData& data, EdgeId id) { data.edge(id).directed = directed; });
}

Edit move(Elements vertices, QPointF shift, int series) {
    Edit edit =
        forEach<VertexId>(tr("Move"), std::move(vertices), [shift](GraphData& data, VertexId id) {
            if (auto& position = data.vertex(id).position)
                *position += shift;
        });
    edit.onlyRearranges = true;
    edit.series = series;
    return edit;
}

Edit arrange(QList<QPointF> positions) {
    return {tr("Lay Out"),
            [positions = std::move(positions)](GraphData& data) {
                for (qsizetype i = 0; i < positions.size(); ++i)
                    data.vertices[i].position = positions[i];
            },
            true};
}

Edit setPriority(Elements vertices, std::optional<Priority> priority) {
    return forEach<VertexId>(
        tr("Set Priority"), std::move(vertices), [priority](GraphData& data, VertexId id) {
            if (priority && (*priority < 1 || *priority > kTopPriority))
                throw InputError(
                    tr("a priority is a whole number from 1 to %1").arg(int{kTopPriority}));
            data.vertex(id).priority = priority;
        });
}

Edit reroll() {
    return {tr("Re-roll the Seed"), [](GraphData& data) { ++data.settings.seed; }};
}

Edit keepScenario(const QString& name) {
    return {tr("Keep Scenario"),
            [given = storable(name)](GraphData& data) {
                data.keepScenario(given.isEmpty() ? tr("Scenario %1").arg(data.saved.size() + 1)
                                                  : given);
            },
            true};
}

Edit renameScenario(qsizetype which, const QString& name) {
    return {tr("Rename Scenario"),
            [which, given = storable(name)](GraphData& data) {
                if (given.isEmpty())
                    throw InputError(tr("a scenario needs a name"));
                data.saved[which].name = given;
            },
            true};
}

Edit forgetScenario(qsizetype which) {
    return {tr("Remove Scenario"), [which](GraphData& data) { data.saved.remove(which); }, true};
}

Edit replaceData(const QString& verb, GraphData result, const QString& what) {
    return {verb,
            [result = std::move(result)](GraphData& data) {
                const GraphData before = std::exchange(data, result);
                data.scenario = before.scenario;
                data.earlierRanking = before.earlierRanking;
                data.wantsCongestion = before.wantsCongestion;
            },
            false,
            0,
            {},
            storable(what)};
}

GraphData excerpt(const GraphData& data, const Elements& elements) {
    const std::set<Element> chosen(elements.begin(), elements.end());
    std::set<Element> kept = chosen;
    Elements unwanted;
    for (const EdgeId id : data.edgeIds()) {
        const EdgeRecord& edge = data.edge(id);
        if (chosen.contains(id))
            kept.insert({edge.tail, edge.head});
        else if (!chosen.contains(edge.tail) || !chosen.contains(edge.head))
            unwanted.emplace_back(id);
    }
    for (const VertexId id : data.vertexIds())
        if (!kept.contains(id))
            unwanted.emplace_back(id);
    GraphData piece = data;
    piece.scenario = {};
    piece.saved.clear();
    piece.earlierRanking.reset();
    piece.demands = {};
    piece.editLog.clear();
    removeElements(piece, unwanted);
    return piece;
}

Edit paste(const Snapshot& piece, QPointF shift, bool joins) {
    return {tr("Paste"), [piece, shift, joins](GraphData& data) {
                const Names known(data);
                QSet<QString> taken;
                for (const VertexId vertex : data.vertexIds())
                    taken << data.id(vertex) << data.label(vertex);
                IdVector<VertexId, VertexId> placed;
                for (const VertexId old : piece.data().vertexIds()) {
                    const QString stem = piece.data().id(old);
                    const auto same = joins ? known.find(stem) : std::nullopt;
                    placed.push_back(same.value_or(idAt<VertexId>(data.vertices.size())));
                    if (same)
                        continue;
                    QString id = stem;
                    for (int i = 2; taken.contains(id); ++i)
                        id = QString("%1.%2").arg(stem, QString::number(i));
                    taken << id;
                    VertexRecord record = piece.data().vertex(old);
                    if (record.position)
                        *record.position += shift;
                    record.home.reset();
                    const VertexId vertex = data.addVertex(id, record);
                    data.labels.set(index(vertex), piece.data().label(old));
                    data.setAttributes(vertex, piece.data().attributesOf(old));
                }

                // Each edge keeps the length that it had, whatever that was called there.
                const bool hasLengths =
                    data.length != piece.data().length &&
                    (data.length.kind == Kind::Attribute || piece.data().length.kind != Kind::Hops);
                const QString attribute = hasLengths ? lengthAttribute(data) : QString();

                for (const EdgeId id : piece.data().edgeIds()) {
                    const EdgeRecord& old = piece.data().edge(id);
                    const EdgeId edge =
                        data.addEdge(placed[old.tail], placed[old.head], old.directed);
                    data.setAttributes(edge, piece.data().attributesOf(id));
                    if (hasLengths)
                        data.setAttribute(edge, attribute, piece.text(piece.graph().ownWeight(id)));
                }
            }};
}

} // namespace byway::ui::edits
