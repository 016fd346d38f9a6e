#include "ui/web/web_data.h"

#include "core/teaching/glossary.h"
#include "ui/canvas/drawing.h"
#include "ui/canvas/overlay.h"

namespace byway::ui {
namespace {

/// The page draws every vertex at one size, so a crowded drawing is spread out.
double roomyZoom(const Drawing& drawing) {
    // A name that does not fit in its vertex goes beside it.
    const bool hasLongNames =
        std::ranges::any_of(drawing.graph().vertexIds(), [&](VertexId vertex) {
            return drawing.snapshot().name(vertex).size() > 4;
        });
    const double leastGap = hasLongNames ? 130 : 70;
    constexpr double kMostZoom = 4;
    std::vector<double> gaps;
    for (const VertexId a : drawing.graph().vertexIds()) {
        gaps.push_back(leastGap);
        for (const VertexId b : drawing.graph().vertexIds())
            if (a != b)
                gaps.back() = std::min(gaps.back(), lengthOf(drawing.point(a) - drawing.point(b)));
    }
    std::ranges::sort(gaps);
    return gaps.empty() ? 1 : leastGap / std::max(gaps[gaps.size() / 4], leastGap / kMostZoom);
}

QJsonArray roundedPoint(QPointF point) {
    return {std::round(point.x()), std::round(point.y())};
}

/// Leaves out what is empty or false, which the page takes for granted.
QJsonObject sparse(QJsonObject object) {
    for (auto each = object.begin(); each != object.end();)
        each = each->isNull() || *each == false || *each == QString("") ||
                       *each == QJsonValue(QJsonArray())
                   ? object.erase(each)
                   : std::next(each);
    return object;
}

QJsonObject webMatrix(const Figure::Matrix& matrix) {
    QJsonArray rows;
    for (const QStringList& row : matrix.cells)
        rows << QJsonArray::fromStringList(row);
    const auto orNull = [](std::optional<qsizetype> line) {
        return line ? QJsonValue(qint64{*line}) : QJsonValue();
    };
    return sparse({{"title", matrix.title},
                   {"rows", rows},
                   {"markedRow", orNull(matrix.markedRow)},
                   {"markedColumn", orNull(matrix.markedColumn)},
                   {"isSketch", matrix.isSketch}});
}

} // namespace

std::vector<Failure> WebData::elements() const {
    const Graph& graph = snapshot_.graph();
    std::vector<Failure> all(graph.vertexIds().begin(), graph.vertexIds().end());
    all.insert(all.end(), graph.edgeIds().begin(), graph.edgeIds().end());
    return all;
}

int WebData::number(Failure element) const {
    return static_cast<int>(numberOf(element) + (std::holds_alternative<EdgeId>(element)
                                                     ? snapshot_.graph().vertexCount()
                                                     : 0));
}

QJsonValue WebData::path(const Path& path) const {
    return share(QJsonObject{{"vertices", numbers(path.vertices)}, {"edges", numbers(path.edges)}});
}

QJsonValue WebData::graph() const {
    const Drawing drawing(snapshot_);
    const Viewport viewport{.zoom = roomyZoom(drawing)};
    const GraphData& data = snapshot_.data();
    QSet<QString> taken;
    const auto addressFor = [&](const QString& plain) {
        QString address = plain;
        for (int copy = 2; taken.contains(address); ++copy)
            address = plain + u'~' + QString::number(copy);
        taken.insert(address);
        return address;
    };
    QJsonArray vertices;
    for (const VertexId vertex : data.vertexIds())
        vertices << QJsonObject{{"name", snapshot_.name(vertex)},
                                {"address", addressFor(data.id(vertex))},
                                {"at", roundedPoint(viewport.toScreen(drawing.point(vertex)))},
                                {"priority", snapshot_.priorities()[vertex]},
                                {"isZone", data.vertex(vertex).zone}};
    QHash<QString, int> namesakes;
    for (const EdgeId id : data.edgeIds())
        ++namesakes[snapshot_.name(id)];
    QJsonArray edges;
    for (const EdgeId id : data.edgeIds()) {
        const EdgeRecord& edge = data.edge(id);
        const Curve curve = drawing.curve(id, viewport);
        QJsonArray line;
        // The page's map has no edges to go round.
        for (const QPointF corner :
             curve.echo == 0 ? curve.polyline()
                             : QPolygonF{viewport.toScreen(drawing.point(edge.tail)), curve.to})
            line << roundedPoint(corner);
        const QString length = snapshot_.text(snapshot_.graph().ownWeight(id));
        edges << QJsonObject{
            {"name", namesakes[snapshot_.name(id)] == 1
                         ? snapshot_.name(id)
                         : tr("%1 (length %2)").arg(snapshot_.name(id), length)},
            {"address", addressFor(data.id(edge.tail) + u'>' + data.id(edge.head))},
            {"tail", number(edge.tail)},
            {"length", length},
            {"isDirected", edge.directed},
            {"line", line}};
    }
    return share(QJsonObject{{"vertices", vertices},
                             {"edges", edges},
                             {"showsLengths", data.length.kind != LengthChoice::Kind::Hops},
                             {"isMap", drawing.map() != nullptr}});
}

QJsonValue WebData::marks(const Marks& marks) const {
    const Overlay overlay = overlayOf(snapshot_.data().scenario, marks);
    const auto pathOf = [this](const std::optional<Path>& given) {
        return given ? path(*given) : QJsonValue();
    };
    QJsonArray bands;
    for (const Path& band : marks.bands)
        bands << path(band);
    QJsonArray captions;
    for (const auto& [vertex, text] : marks.captions)
        captions << QJsonArray{number(vertex), text};
    QJsonArray faded = numbers(overlay.fadedEdges(snapshot_.graph()));
    for (const Failure element : marks.faded)
        if (std::holds_alternative<VertexId>(element))
            faded << number(element);
    return share(
        sparse({{"source", overlay.source ? number(*overlay.source) : QJsonValue()},
                {"target", overlay.target ? number(*overlay.target) : QJsonValue()},
                {"failures", numbers(overlay.failures)},
                {"shortest", pathOf(marks.shortest)},
                {"route", pathOf(marks.route)},
                {"otherRoute", pathOf(marks.otherRoute)},
                {"dropped", pathOf(marks.dropped)},
                {"bands", bands},
                {"tree", numbers(marks.tree)},
                {"keys", numbers(marks.keys)},
                {"bridgingSet", marks.bridgingSet ? share(numbers(marks.bridgingSet->members(
                                                        snapshot_.graph().vertexCount())))
                                                  : QJsonValue()},
                {"hits", numbers(marks.hits)},
                {"highlighted", numbers(marks.highlighted)},
                {"faded", faded},
                {"priorities", marks.priorities},
                {"ranks", marks.ranks},
                {"captions", captions},
                {"routeName", marks.routeName},
                {"otherRouteName", marks.otherRouteName},
                {"bandName", marks.bandName},
                {"headline", marks.headline}}));
}

QJsonValue WebData::bars(const Step& step) const {
    const QStringList emphases{"plain", "strong", "chosen"};
    QJsonArray bars;
    for (const StepBar& bar : step.bars)
        bars << share(sparse({{"value", bar.value},
                              {"figure", bar.figure},
                              {"name", bar.hasDiamond ? "◇" : bar.name},
                              {"emphasis", emphases.at(static_cast<int>(bar.emphasis))},
                              {"element", bar.element ? number(*bar.element) : QJsonValue()}}));
    return bars.isEmpty()
               ? QJsonValue()
               : share(QJsonObject{
                     {"bars", bars}, {"meaning", step.barsMeaning}, {"top", step.barsTop}});
}

QJsonValue WebData::strip(const Strip& strip, KnownCells& known) const {
    const QStringList looks{"filled", "filling", "open", "no-path"};
    const Strip::Lanes lanes = strip.lanes();
    QJsonArray columns;
    for (std::size_t i = 0; const Strip::Column& column : strip.columns)
        columns << QJsonObject{{"vertex", number(column.vertex)},
                               {"lane", int(lanes.ofColumns[i++])},
                               {"isKey", column.isKey}};
    QJsonArray rows;
    for (const Strip::Row& row : strip.rows) {
        QJsonArray boxes;
        QJsonArray read;
        for (const Strip::Box& box : row.boxes) {
            const auto [source, target, slot] = box.place.cell;
            QJsonValue& cell = known[{source, target, slot}];
            if (cell.isNull()) {
                const Step told = box.describe();
                cell = share(sparse({{"text", box.text},
                                     {"worst", box.worst},
                                     {"isSegment", box.place.kind == CellKind::Segment},
                                     {"look", looks.at(static_cast<int>(box.look))},
                                     {"sentence", told.sentence},
                                     {"marks", marks(told.marks)}}));
            }
            if (box.isRead)
                read << boxes.size();
            const auto [first, last] = lanes.of(box.place);
            boxes << QJsonArray{int(first), int(last), cell};
        }
        rows << QJsonObject{
            {"pair",
             share(QJsonObject{{"name", row.name}, {"intact", row.intact}, {"boxes", boxes}})},
            {"read", read}};
    }
    return share(QJsonObject{{"columns", share(columns)},
                             {"lanes", int(lanes.count)},
                             {"rows", rows},
                             {"summary", share(strip.summary)}});
}

QJsonValue WebData::view(const Figure& figure) const {
    const Step& step = figure.step;
    QJsonArray curves;
    for (const Figure::Curve& curve : figure.curves) {
        QJsonArray points;
        for (const QPointF point : curve.points)
            points << QJsonArray{point.x(), point.y()};
        curves << share(
            QJsonObject{{"name", curve.name}, {"points", points}, {"isDashed", curve.isDashed}});
    }
    QJsonArray matrices;
    for (const Figure::Matrix& matrix : figure.matrices)
        matrices << share(webMatrix(matrix));
    QJsonObject variables;
    for (const auto& [line, values] : step.variables)
        variables[QString::number(line)] = values;
    KnownCells cells;
    return share(sparse(
        {{"title", step.title},
         {"sentence", webProse(step.sentence)},
         {"notation", step.notation},
         {"marks", figure.showsGraph ? marks(step.marks) : QJsonValue()},
         {"bars", bars(step)},
         {"plot",
          curves.isEmpty()
              ? QJsonValue()
              : QJsonObject{{"curves", curves}, {"across", figure.across}, {"up", figure.up}}},
         {"matrices", matrices},
         {"strip", figure.strip ? strip(*figure.strip, cells) : QJsonValue()},
         {"code", figure.pseudocode.isEmpty()
                      ? QJsonValue()
                      : QJsonObject{{"lines", share(QJsonArray::fromStringList(figure.pseudocode))},
                                    {"line", step.pseudocodeLine},
                                    {"variables", variables},
                                    {"note", daggerNote(figure.pseudocode)}}}}));
}

QJsonArray webProse(const QString& text, const QSet<qsizetype>& unlinked) {
    QJsonArray runs;
    for (const auto& [words, entry] : termsIn(text, unlinked))
        if (!words.isEmpty())
            runs << (entry ? QJsonArray{words, qint64{*entry}} : QJsonValue(words));
    return runs;
}

QJsonArray webGlossary() {
    QJsonArray entries;
    for (const GlossaryEntry& entry : glossary())
        entries << QJsonObject{{"term", entry.term},
                               {"meaning", webProse(entry.meaning, {entries.size()})},
                               {"origin", entry.origin()}};
    return entries;
}

} // namespace byway::ui
