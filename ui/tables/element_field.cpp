#include "ui/tables/element_field.h"

#include "ui/widgets/widgets.h"

#include <QAbstractListModel>
#include <QAbstractProxyModel>
#include <QCompleter>
#include <QListView>
#include <QRegularExpression>

namespace byway::ui {
namespace {

/// Lists the names that contain the typed text: a screenful, best first, however large the graph.
class Suggestions : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void search(const Snapshot& snapshot, const QString& typed, bool withEdges) {
        constexpr qsizetype kMost = 60;
        beginResetModel();
        found_.clear();
        std::vector<std::pair<qsizetype, VertexId>> ranked;
        // Enter takes the first, so that must be the vertex that the text names, if it names one.
        if (typed.isEmpty())
            return endResetModel();
        const std::optional<VertexId> named = snapshot.names().find(typed);
        for (const VertexId vertex : snapshot.graph().vertexIds()) {
            const QString name = snapshot.data().name(vertex);
            const qsizetype at = name.indexOf(typed, 0, Qt::CaseInsensitive);
            if (at >= 0 || vertex == named)
                ranked.emplace_back(vertex == named ? 0 : at * kMost + name.size(), vertex);
        }
        const auto last = ranked.begin() + std::min<qsizetype>(std::ssize(ranked), kMost / 2);
        std::ranges::partial_sort(ranked, last);
        for (auto match = ranked.begin(); match != last; ++match)
            found_.append({snapshot.name(match->second), match->second});
        for (const EdgeId edge : snapshot.graph().edgeIds()) {
            if (!withEdges || ranked.empty() || found_.size() == kMost)
                break;
            const Edge& ends = snapshot.graph().edge(edge);
            if (ends.tail == ranked.front().second || ends.head == ranked.front().second)
                found_.append({snapshot.name(edge), edge});
        }
        endResetModel();
    }

    Failure element(int row) const { return found_.at(row).second; }
    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(found_.size());
    }
    QVariant data(const QModelIndex& index, int role) const override {
        return role == Qt::DisplayRole || role == Qt::EditRole ? found_.at(index.row()).first
                                                               : QVariant();
    }

private:
    QList<std::pair<QString, Failure>> found_;
};

} // namespace

ElementField::ElementField(const Document& document, Takes takes)
    : document_(document), takes_(takes) {
    setMinimumWidth(70);
    auto* suggestions = new Suggestions(this);
    auto* completer = new QCompleter(suggestions, this);
    completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer->setMaxVisibleItems(12);
    completer->popup()->setMinimumWidth(240);
    setCompleter(completer);

    connect(this, &QLineEdit::textEdited, this, [this, suggestions](const QString& typed) {
        showFieldError(this, {});
        suggestions->search(document_.snapshot(), typed.trimmed(),
                            takes_ == Takes::VerticesAndEdges);
    });
    connect(&document, &Document::changed, this,
            [this, suggestions] { suggestions->search(document_.snapshot(), {}, false); });
    connect(completer, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this, suggestions](const QModelIndex& index) {
                if (index.isValid()) {
                    setModified(false);
                    emit chosen({suggestions->element(index.row())});
                }
            });
    connect(this, &QLineEdit::editingFinished, this, &ElementField::commit);
}

void ElementField::showElements(const std::vector<Failure>& elements) {
    QStringList names;
    for (const Failure element : elements)
        names << document_.snapshot().name(element);
    setText(names.join(", "));
    setCursorPosition(0);
    showFieldError(this, {});
    setToolTip(plainTip(text()));
}

void ElementField::commit() {
    if (!isModified())
        return;
    try {
        const std::vector<Failure> elements = parse(text().trimmed());
        setModified(false);
        emit chosen(elements);
    } catch (const InputError& error) {
        showFieldError(this, error.cause());
    }
}

std::vector<Failure> ElementField::parse(const QString& text) const {
    const Names& names = document_.snapshot().names();
    if (text.isEmpty())
        return {};
    if (takes_ == Takes::Vertices)
        return {names.vertex(text)};
    // A name may itself hold a comma, so parts are joined until they match a name.
    std::vector<Failure> elements = parseOne(text);
    QStringList pending;
    for (const QString& part : elements.empty() ? text.split(u',') : QStringList()) {
        pending << part;
        for (const Failure element : parseOne(pending.join(u',').trimmed())) {
            if (std::ranges::count(elements, element) == 0)
                elements.push_back(element);
            pending.clear();
        }
    }
    if (!pending.isEmpty())
        names.vertex(pending.join(u',').trimmed()); // This throws, and suggests similar names.
    return elements;
}

std::vector<Failure> ElementField::parseOne(const QString& text) const {
    static const QRegularExpression arrow(R"(\s*(?:(<->|<>|⇄)|->|--|[>→–])\s*|\s+(?:-|to)\s+|\s+)");
    const Snapshot& snapshot = document_.snapshot();
    if (const auto vertex = snapshot.names().find(text))
        return {*vertex};
    // A name may itself hold a blank or an arrow, so each split point is tried.
    for (const QRegularExpressionMatch& match : arrow.globalMatch(text)) {
        const auto tail = snapshot.names().find(text.left(match.capturedStart()));
        const auto head = snapshot.names().find(text.mid(match.capturedEnd()));
        if (!tail || !head)
            continue;
        const EdgeId there = snapshot.edgeBetween(*tail, *head);
        const EdgeId back = match.hasCaptured(1) ? snapshot.edgeBetween(*head, *tail) : there;
        return there == back ? std::vector<Failure>{there} : std::vector<Failure>{there, back};
    }
    return {};
}

} // namespace byway::ui
