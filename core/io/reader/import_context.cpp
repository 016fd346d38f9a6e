#include "core/io/reader/import_context.h"

#include "core/io/reader/limits.h"
#include "core/model/removal.h"

namespace byway::io {
namespace {

InputError tooManyVertices(int line) {
    return InputError(tr("more than %1 vertices").arg(kMostVertices), line);
}

} // namespace

void pinEdgeIds(GraphData& data) {
    if (data.fileEdgeIds.valueCount() == data.edges.size() &&
        !ColumnIndex(data.fileEdgeIds).hasRepeats())
        return;
    if (data.fileEdgeIds.valueCount() > 0)
        data.edgeAttributes.edit("id_in_file") = data.fileEdgeIds;
    for (qsizetype row = 0; row < data.edges.size(); ++row)
        data.fileEdgeIds.set(row, QString::number(row));
}

ImportContext::ImportContext(SourceFiles source, ReadOptions readOptions, Control control)
    : files(std::move(source)), options(std::move(readOptions)), control_(std::move(control)),
      bytes_(std::exchange(files.main, {})) {}

const QString& ImportContext::text() {
    if (!text_) {
        text_ = decoded(std::exchange(bytes_, {}));
        if (QStringView(*text_).trimmed().isEmpty())
            throw InputError(tr("the file is empty"), 1);
    }
    return *text_;
}

QString ImportContext::decoded(const QByteArray& bytes) {
    const DecodedText result = decode(bytes);
    if (!result.warning.isEmpty())
        warn(result.warning);
    return result.text;
}

const std::optional<CoordinateSystem>& ImportContext::system() {
    if (system_)
        return *system_;
    const QString definition =
        !options.crs.isEmpty() ? options.crs
        : !statedSystem.isEmpty()
            ? statedSystem
            : data.attributes.findAny({u"crs", u"coordinateReferenceSystem"}).value_or(QString());
    system_.emplace(meansMissing(definition) ? std::nullopt
                                             : CoordinateSystem::defined(definition));
    if (!*system_ && !options.crs.isEmpty())
        throw InputError(tr("%1 is no coordinate system that PROJ knows").arg(quoted(definition)),
                         {}, tr("Give --crs a code such as EPSG:27700."));
    if (!*system_ && !meansMissing(definition))
        warn(tr("The file's coordinate system, %1, is not one that PROJ knows. --crs states "
                "another.")
                 .arg(quoted(definition)));
    return *system_;
}

std::optional<VertexId> ImportContext::findVertex(QStringView id) const {
    const auto row = vertexById_.find(data.ids, id);
    return row ? std::optional(VertexId{*row}) : std::nullopt;
}

VertexId ImportContext::vertex(QStringView id, int line) {
    if (const auto known = findVertex(id))
        return *known;
    throwIfCancelled();
    if (id.isEmpty())
        throw InputError(tr("a vertex has no name"), line);
    if (data.vertices.size() >= kMostVertices)
        throw tooManyVertices(line);
    const VertexId added = data.addVertex(id);
    vertexById_.add(data.ids.cell(index(added)), index(added));
    declared_.push_back(false);
    return added;
}

VertexId ImportContext::declareVertex(QStringView id, int line) {
    const VertexId declared = vertex(id, line);
    if (declared_[declared])
        throw InputError(tr("two vertices have the id %1").arg(quoted(id)), line);
    declared_[declared] = true;
    return declared;
}

void ImportContext::addNumberedVertices(qint64 count, int first, int line) {
    if (count > kMostVertices)
        throw tooManyVertices(line);
    firstNumber_ = first;
    for (qint64 i = data.vertices.size(); i < count; ++i) {
        throwIfCancelled();
        vertex(QString::number(first + i), line);
        declared_.back() = true;
    }
}

VertexId ImportContext::numberedVertex(QStringView number, int line) const {
    const auto value = toCount(number);
    if (!value || *value < firstNumber_ || *value - firstNumber_ >= data.vertices.size())
        throw InputError(tr("%1 is not a vertex number from %2 to %3")
                             .arg(quoted(number), QString::number(firstNumber_),
                                  QString::number(firstNumber_ + data.vertices.size() - 1)),
                         line);
    return idAt<VertexId>(*value - firstNumber_);
}

VertexId ImportContext::numberedVertexOrAdd(QStringView number, int line) {
    if (const auto count = toCount(number); count > data.vertices.size()) {
        addNumberedVertices(*count, 1, line);
        warn(tr("The file has more vertices than its header says."));
    }
    return numberedVertex(number, line);
}

EdgeId ImportContext::addEdge(VertexId tail, VertexId head, bool directed, int line) {
    throwIfCancelled();
    if (data.edges.size() >= kMostEdges)
        throw InputError(tr("more than %1 edges").arg(kMostEdges), line);
    return data.addEdge(tail, head, directed, line);
}

EdgeId ImportContext::addEdge(QStringView tail, QStringView head, bool directed, int line) {
    // Vertices are numbered as they appear, so the tail must come first.
    const VertexId first = vertex(tail, line);
    return addEdge(first, vertex(head, line), directed, line);
}

void ImportContext::countValue(qsizetype others, int line) {
    if (++attributeValues_ > kMostAttributeValues || others >= kMostAttributes)
        throw InputError(tr("too many attributes: the limit is %1 on one element, and %2 in all")
                             .arg(kMostAttributes)
                             .arg(kMostAttributeValues),
                         line);
}

void ImportContext::set(Attributes& attributes, const QString& name, QStringView value, int line) {
    if (value.isEmpty())
        return;
    countValue(attributes.size(), line);
    attributes.set(name.isEmpty() ? QStringLiteral("unnamed") : name, value.toString());
}

void ImportContext::set(Element element, const QString& name, QStringView value, int line) {
    if (value.isEmpty())
        return;
    // Counting an element's values is slow, and needless while there are few names.
    const AttributeTable& table = data.tableOf(element);
    countValue(std::ranges::distance(table) < kMostAttributes
                   ? 0
                   : std::ranges::count_if(table,
                                           [&](const auto& entry) {
                                               return entry.column.has(
                                                   qsizetype(numberOf(element)));
                                           }),
               line);
    data.setAttribute(element, name.isEmpty() ? QStringLiteral("unnamed") : name, value);
}

void ImportContext::remove(const std::vector<Element>& elements) {
    if (elements.empty())
        return;
    pinEdgeIds(data);
    const GraphData before = data;
    removeElements(data, elements);
    for (Finding& finding : messages.findings)
        finding.elements =
            carryOver({{}, {}, {Change(ElementSet(finding.elements))}}, before, data).failures();
}

qint64 ImportContext::headerCount(QStringView word, qint64 limit, int line) {
    const auto count = toCount(word);
    if (!count)
        throw InputError(tr("%1 is not a count").arg(quoted(word)), line);
    if (*count > limit)
        throw InputError(
            tr("the count %1 is over the limit of %2").arg(quoted(word), QString::number(limit)),
            line);
    return *count;
}

void ImportContext::expectVertices(qint64 stated) {
    if (stated != data.vertices.size())
        warn(tr("The header gives the number of vertices as %1, but the file has %2.")
                 .arg(stated)
                 .arg(data.vertices.size()));
}

void ImportContext::expectEdges(qint64 stated) {
    if (stated != data.edges.size())
        warn(tr("The header gives the number of edges as %1, but the file has %2.")
                 .arg(stated)
                 .arg(data.edges.size()));
}

void ImportContext::warnOfUndeclared() {
    const auto first = std::ranges::find(declared_, false);
    if (first != declared_.end())
        warn(tr("Edges name vertices that the file does not list, such as %1. They were added: %2 "
                "in all.")
                 .arg(quoted(data.ids.text(first - declared_.begin())),
                      QString::number(std::count(first, declared_.end(), false))));
}

void ImportContext::expectOneGraph(int count, int line) {
    if (count == 0)
        throw InputError(tr("the file holds no graph"), line);
    if (count > 1)
        warn(tr("The file holds more than one graph; only the first was read."));
}

bool ImportContext::assumeDirection(bool directed) {
    isDirectionAssumed = true;
    return directed;
}

void ImportContext::defaultWeightToOne() {
    const QList<const Column*> weights = data.edgeAttributes.columnsNamed({u"weight"});
    std::vector<EdgeId> lacking;
    std::ranges::copy_if(data.edgeIds(), std::back_inserter(lacking), [&](EdgeId edge) {
        return std::ranges::none_of(weights,
                                    [&](const Column* column) { return column->has(index(edge)); });
    });
    if (lacking.empty() || weights.isEmpty())
        return;
    const QString name = findName(data.edgeAttributes.names(), "weight").value_or("weight");
    for (const EdgeId edge : lacking)
        data.setAttribute(edge, name, u"1");
    note(tr("Edges that give no weight, which this format defines as 1: %1.").arg(lacking.size()));
}

void ImportContext::note(const QString& message) {
    if (!messages.notes.contains(message))
        messages.notes << message;
}

void ImportContext::warn(const QString& message) {
    if (!messages.warnings.contains(message))
        messages.warnings << message;
}

void ImportContext::warnIfLength(const QString& name, const QString& message) {
    if (QStringList& held = heldWarnings_[name]; !held.contains(message))
        held << message;
}

void ImportContext::useAsLength(const QString& name) {
    for (const QString& message : heldWarnings_.value(name))
        warn(message);
}

void ImportContext::readCompanion(const QString& pattern,
                                  const std::function<void(QStringView)>& read) {
    const QStringList found = files.findAll(pattern);
    if (found.isEmpty())
        return;
    // A longer name is that of something else about the nodes, such as a table of their old ids.
    const QString name =
        std::ranges::min(found, {}, [](const QString& other) { return other.indexOf(u'.'); });
    const AttributeTable before = data.vertexAttributes;
    try {
        withFileName(name, [&] { read(decode(files.read(name)).text); });
        note(tr("Coordinates come from %1.").arg(name));
    } catch (const InputError& error) {
        data.vertexAttributes = before;
        warn(tr("Coordinates were not read. %1").arg(error.message()));
    }
}

} // namespace byway::io
