#include "core/io/formats/formats.h"
#include "core/io/reader/scanner.h"

namespace byway::io {
namespace {

/// Splits a line into words, where "two words" in quotes and [a time span] each count as one.
QList<QStringView> pajekWords(QStringView line) {
    QList<QStringView> words;
    Scanner scanner(line);
    for (scanner.skipBlanks(); !scanner.atEnd(); scanner.skipBlanks()) {
        if (scanner.skip(u"\"")) {
            words << scanner.takeWhile([](QChar c) { return c != u'"'; });
            scanner.take(1);
        } else {
            const bool isSpan = scanner.peek() == u'[';
            words << scanner.takeWhile([&](QChar c) { return isSpan ? c != u']' : !c.isSpace(); });
            scanner.take(1);
        }
    }
    return words;
}

bool isDrawingParameter(QStringView name) {
    return isOneOf(name, {u"w", u"c", u"p", u"s", u"a", u"ap", u"lp", u"lr", u"lphi", u"lc", u"la",
                          u"fos", u"font", u"h1", u"h2", u"a1", u"a2", u"k1", u"k2"});
}

class PajekReader {
public:
    explicit PajekReader(ImportContext& context) : context_(context) {}

    void read() {
        for (const auto& [line, content] : linesOf(context_.text())) {
            line_ = line;
            if (content.startsWith(u'%') || content.startsWith(u"/*"))
                continue;
            if (content.startsWith(u'*'))
                startSection(pajekWords(content));
            else if (section_ == Section::Vertices)
                readVertex(pajekWords(content));
            else if (section_ == Section::Lines)
                readLine(pajekWords(content));
            else if (section_ == Section::Lists)
                readList(wordsOf(content));
            else if (section_ == Section::Matrix)
                readMatrixCells(wordsOf(content));
        }
        checkMatrixIsWhole();
        if (!hasVertices_)
            throw InputError(tr("there is no *Vertices line"), 1);
        context_.expectOneGraph(networks_, line_);
        context_.defaultWeightToOne();
    }

private:
    enum class Section { Skipped, Vertices, Lines, Lists, Matrix };

    void startSection(const QList<QStringView>& words) {
        checkMatrixIsWhole();
        const QString name = words[0].mid(1).toString().toLower();
        section_ = Section::Skipped;
        // A project file goes on with other networks, and partitions with *Vertices of their own.
        if (name == u"network")
            isInFirstNetwork_ = ++networks_ == 1;
        else if (isOneOf(name, {u"partition", u"vector", u"permutation", u"cluster", u"hierarchy"}))
            isInFirstNetwork_ = false;
        else if (isInFirstNetwork_ && name == u"vertices")
            startVertices(words);
        else if (isInFirstNetwork_)
            startEdges(name, words);
    }

    void startVertices(const QList<QStringView>& words) {
        if (std::exchange(hasVertices_, true))
            throw InputError(tr("this is a second *Vertices line"), line_);
        networks_ = 1;
        const qint64 count = ImportContext::headerCount(words.value(1), kMostVertices, line_);
        firstMode_ = words.size() > 2 && toCount(words[2])
                         ? ImportContext::headerCount(words[2], count, line_)
                         : 0;
        context_.addNumberedVertices(count, 1, line_);
        section_ = Section::Vertices;
    }

    void startEdges(const QString& name, const QList<QStringView>& words) {
        if (!isOneOf(name, {u"arcs", u"edges", u"arcslist", u"edgeslist", u"matrix"}))
            throw InputError(tr("the section %1 is not known").arg(quoted(words[0])), line_);
        section_ = name == u"matrix"        ? Section::Matrix
                   : name.endsWith(u"list") ? Section::Lists
                                            : Section::Lines;
        directed_ = name.startsWith(u"arcs") || (section_ == Section::Matrix && firstMode_ == 0);
        cell_ = 0;
        relation_.clear();
        if (words.value(1).startsWith(u':')) {
            const qsizetype at = words[1].size() == 1 ? 2 : 1;
            const QString number = words.value(at).toString().remove(u':');
            if (words.size() > at + 1)
                relationNames_.insert(number, words[at + 1].toString());
            relation_ = relationNames_.value(number, number);
        }
    }

    VertexId vertex(QStringView number) {
        // In a list, a minus sign only asks for a dotted line.
        return context_.numberedVertexOrAdd(
            section_ == Section::Lists && number.startsWith(u'-') ? number.mid(1) : number, line_);
    }

    void readVertex(const QList<QStringView>& words) {
        const VertexId listed = vertex(words[0]);
        context_.data.labels.set(index(listed), words.value(1));
        context_.data.vertex(listed).home = toPoint(words.value(2), words.value(3));
    }

    EdgeId addEdge(VertexId tail, VertexId head, const QString& relation) {
        const EdgeId edge = context_.addEdge(tail, head, directed_, line_);
        context_.set(edge, QStringLiteral("relation"), relation, line_);
        if (!relation.isEmpty())
            context_.note(tr("All relations were read as one graph; each edge's is in the "
                             "attribute “relation”."));
        return edge;
    }

    void readLine(QList<QStringView> words) {
        QString relation = relation_;
        if (words[0].endsWith(u':')) {
            const QString number = words.takeFirst().chopped(1).toString();
            relation = relationNames_.value(number, number);
        }
        if (words.size() < 2)
            throw InputError(tr("expected “tail head”, and perhaps a weight"), line_);
        const VertexId tail = vertex(words[0]);
        const EdgeId edge = addEdge(tail, vertex(words[1]), relation);
        if (words.removeIf([](QStringView word) {
                return word.startsWith(u'[') && word.size() > 1 && word[1].isDigit();
            }) > 0)
            context_.warn(tr("Time spans were not applied: every edge was read as always there."));
        // Parameters come in pairs, and may follow the ends with no weight between.
        const QStringView third = words.value(2);
        const bool hasWeight = words.size() == 3 || meansInfinite(third) ||
                               (!third.isEmpty() && !third.front().isLetter());
        if (hasWeight)
            context_.set(edge, QStringLiteral("weight"), third, line_);
        for (qsizetype i = hasWeight ? 3 : 2; i + 1 < words.size(); i += 2)
            if (!isDrawingParameter(words[i]))
                context_.set(edge, words[i] == u"l" ? "label" : words[i].toString(), words[i + 1],
                             line_);
    }

    void readList(const QList<QStringView>& words) {
        const VertexId tail = vertex(words[0]);
        for (const QStringView head : words.mid(1))
            addEdge(tail, vertex(head), relation_);
    }

    qint64 matrixColumns() const { return context_.data.vertices.size() - firstMode_; }
    qint64 matrixCells() const {
        return matrixColumns() * (firstMode_ > 0 ? firstMode_ : matrixColumns());
    }

    void readMatrixCells(const QList<QStringView>& words) {
        for (const QStringView value : words) {
            if (cell_ == matrixCells())
                throw InputError(tr("the matrix has more than its %1 values").arg(cell_), line_);
            if (toReal(value) != 0.0)
                context_.set(addEdge(idAt<VertexId>(cell_ / matrixColumns()),
                                     idAt<VertexId>(firstMode_ + cell_ % matrixColumns()),
                                     relation_),
                             QStringLiteral("weight"), value, line_);
            ++cell_;
        }
    }

    void checkMatrixIsWhole() const {
        if (section_ == Section::Matrix && cell_ < matrixCells())
            throw InputError(
                tr("the matrix ends after %1 of its %2 values").arg(cell_).arg(matrixCells()),
                line_);
    }

    ImportContext& context_;
    int line_ = 1;
    Section section_ = Section::Skipped;
    int networks_ = 0;
    bool isInFirstNetwork_ = true;
    bool hasVertices_ = false;
    bool directed_ = true;
    /// The first mode of a two-mode network has this many vertices.
    qint64 firstMode_ = 0;
    qint64 cell_ = 0;
    QString relation_;
    QHash<QString, QString> relationNames_;
};

} // namespace

void readPajek(ImportContext& context) {
    PajekReader(context).read();
}

} // namespace byway::io
