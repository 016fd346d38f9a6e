#include "ui/tables/element_field.h"

#include "core/model/failure_sets.h"
#include "core/model/streets.h"
#include "core/model/text.h"
#include "core/report/wording.h"
#include "ui/widgets/widgets.h"

#include <QAbstractListModel>
#include <QAbstractProxyModel>
#include <QCompleter>
#include <QListView>
#include <QRegularExpression>

namespace byway::ui {
namespace {

Change failureOf(const GraphData& data, const Group& group) {
    return Change(elementsWhere(data, group.attribute, group.value), group.value, group);
}

/// Lists the names that contain the typed text: a screenful, best first, however large the graph.
class Suggestions : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void search(const Snapshot& snapshot, const QString& typed, bool withEdges) {
        constexpr qsizetype kMost = 60;
        beginResetModel();
        found_.clear();
        std::vector<std::pair<qsizetype, VertexId>> ranked;
        if (typed.isEmpty())
            return endResetModel();
        // Enter takes the first, so that must be the vertex that the text names, if it names one.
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
        // On a street map, a street comes before the junctions that are named after it.
        qsizetype place = hasStreetNames(snapshot.data()) ? (named ? 1 : 0) : found_.size();
        for (const Group& group :
             withEdges ? findGroups(snapshot.data(), typed, 8) : QList<Group>())
            found_.insert(place++, {isOneOf(group.attribute, {u"name", u"street"})
                                        ? tr("%1 (all of it)").arg(group.value)
                                        : QString("%1 (%2)").arg(group.value, group.attribute),
                                    group});
        for (const EdgeId edge : snapshot.graph().edgeIds()) {
            if (!withEdges || ranked.empty() || found_.size() >= kMost)
                break;
            const Edge& ends = snapshot.graph().edge(edge);
            if (ends.tail == ranked.front().second || ends.head == ranked.front().second)
                found_.append({elementName(snapshot, edge), edge});
        }
        endResetModel();
    }

    const std::variant<Element, Group>& choice(int row) const { return found_.at(row).second; }
    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(found_.size());
    }
    QVariant data(const QModelIndex& index, int role) const override {
        return role == Qt::DisplayRole || role == Qt::EditRole ? found_.at(index.row()).first
                                                               : QVariant();
    }

private:
    QList<std::pair<QString, std::variant<Element, Group>>> found_;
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
                if (!index.isValid())
                    return;
                setModified(false);
                const auto& choice = suggestions->choice(index.row());
                try {
                    emit chosen(std::holds_alternative<Group>(choice)
                                    ? failureOf(document_.data(), std::get<Group>(choice))
                                    : Change(std::get<Element>(choice)));
                } catch (const InputError& error) {
                    showFieldError(this, error.cause());
                }
            });
    connect(this, &QLineEdit::editingFinished, this, &ElementField::commit);
}

void ElementField::showVertex(std::optional<VertexId> vertex) {
    setText(vertex ? document_.snapshot().name(*vertex) : QString());
    setCursorPosition(0);
    showFieldError(this, {});
    setToolTip(plainTip(text()));
}

void ElementField::commit() {
    if (!isModified())
        return;
    try {
        const Change found = parse(text().trimmed());
        setModified(false);
        emit chosen(found);
    } catch (const InputError& error) {
        showFieldError(this, error.cause());
    }
}

std::optional<VertexId> ElementField::find(const QString& name, Case match) const {
    const Snapshot& snapshot = document_.snapshot();
    if (const auto exact = snapshot.names().find(name); exact || match == Case::Exact)
        return exact;
    std::vector<VertexId> fits;
    std::ranges::copy_if(
        snapshot.graph().vertexIds(), std::back_inserter(fits), [&](VertexId vertex) {
            return name.compare(snapshot.data().name(vertex), Qt::CaseInsensitive) == 0;
        });
    return fits.size() == 1 ? std::optional(fits.front()) : std::nullopt;
}

Change ElementField::parse(const QString& text) const {
    try {
        return parse(text, Case::Exact);
    } catch (const InputError&) {
        try {
            return parse(text, Case::Any);
        } catch (const InputError&) {
            // Part of a street's name will do, if no other has it.
            const QList<Group> groups = findGroups(document_.data(), text, 2);
            if (takes_ == Takes::Vertices || groups.size() != 1 ||
                !hasStreetNames(document_.data()))
                throw;
            return failureOf(document_.data(), groups.first());
        }
    }
}

Change ElementField::parse(const QString& text, Case match) const {
    const Names& names = document_.snapshot().names();
    if (text.isEmpty())
        return {};
    if (takes_ == Takes::Vertices) {
        const auto typed = find(text, match);
        return typed ? *typed : names.vertex(text);
    }
    if (!names.find(text)) {
        if (const QList<Group> groups = findGroups(document_.data(), text, 1);
            !groups.isEmpty() && isOneOf(groups[0].value, {text}))
            return failureOf(document_.data(), groups[0]);
        if (const Group group{text.section(u'=', 0, 0).trimmed(), text.section(u'=', 1)};
            text.indexOf(u'=') > 0)
            return Change(elementsWhere(document_.data(), group.attribute, group.value), {}, group);
    }
    // A name may itself hold a comma, so parts are joined until they match a name.
    std::vector<Element> elements = parseOne(text, match);
    QStringList pending;
    for (const QString& part : elements.empty() ? text.split(u',') : QStringList()) {
        pending << part;
        for (const Element element : parseOne(pending.join(u',').trimmed(), match)) {
            if (std::ranges::count(elements, element) == 0)
                elements.push_back(element);
            pending.clear();
        }
    }
    if (!pending.isEmpty())
        names.vertex(pending.join(u',').trimmed()); // This throws, and suggests similar names.
    return Change(elements);
}

std::vector<Element> ElementField::parseOne(const QString& text, Case match) const {
    static const QRegularExpression arrow(R"(\s*(?:(<->|<>|⇄)|->|--|[>→–])\s*|\s+(?:-|to)\s+|\s+)");
    const Snapshot& snapshot = document_.snapshot();
    if (const auto vertex = find(text, match))
        return {*vertex};
    // A name may itself hold a blank or an arrow, so each split point is tried.
    for (const QRegularExpressionMatch& split : arrow.globalMatch(text)) {
        const auto tail = find(text.left(split.capturedStart()), match);
        const auto head = tail ? find(text.mid(split.capturedEnd()), match) : std::nullopt;
        if (!tail || !head)
            continue;
        const EdgeId there = snapshot.edgeBetween(*tail, *head);
        const EdgeId back = split.hasCaptured(1) ? snapshot.edgeBetween(*head, *tail) : there;
        return there == back ? std::vector<Element>{there} : std::vector<Element>{there, back};
    }
    return {};
}

} // namespace byway::ui
