#include "core/io/reader/road_rules.h"
#include "core/io/reader/row_selection.h"
#include "core/io/review/review.h"
#include "core/model/failure_sets.h"
#include "core/model/length_names.h"
#include "core/model/text.h"

#include <QRegularExpression>
#include <QSet>

namespace byway::io {
namespace {

/// Judges one edge attribute that has few values.
class ColumnReview {
public:
    ColumnReview(ImportContext& context, const QString& name)
        : context_(context), name_(name), words_(wordsOfName(name)), word_(words_.join(QString())),
          column_(context.data.edgeAttributes[name]) {
        constexpr qsizetype kMostValues = 60;
        QSet<quint64> cells;
        Column::Cell last = Column::Cell::Empty;
        for (qsizetype row = 0; row < context.data.edges.size() && values_.size() <= kMostValues;
             ++row) {
            const Column::Cell cell = column_.cell(row);
            if (std::exchange(last, cell) == cell || cells.contains(quint64(cell)))
                continue;
            cells.insert(quint64(cell));
            if (!meansMissing(column_.text(row)))
                values_ << column_.text(row);
        }
        if (values_.size() > kMostValues)
            values_.clear();
    }

    void judge(const Structure& structure) {
        if (values_.isEmpty())
            return;
        if (isOneOf(word_,
                    {u"parallel", u"numparallel", u"circuits", u"numcircuits", u"ncircuits"}))
            judgeCircuits();
        else if (isOneOf(word_, {u"modes", u"alloweduses"}))
            judgeModes();
        else if (isOneOf(word_, {u"highway", u"fclass"}))
            judgeHighways();
        else if (namesPeriod(name_))
            judgePeriods(structure);
        else if (!judgeService())
            judgeFlag();
    }

private:
    QStringList valuesThat(const std::function<bool(const QString&)>& test) const {
        QStringList found = values_;
        found.removeIf(std::not_fn(test));
        return found;
    }

    std::vector<Element> edgesWith(const QStringList& values) const {
        std::vector<Element> edges;
        std::ranges::copy_if(context_.data.edgeIds(), std::back_inserter(edges), [&](EdgeId edge) {
            return values.contains(column_.text(index(edge)));
        });
        return edges;
    }

    QList<Group> conditionsFor(const QStringList& values) const {
        QList<Group> conditions;
        for (const QString& value : values)
            conditions.append({name_, value});
        return conditions;
    }

    ReadChoice dropping(const QString& title, const QStringList& values) const {
        return ReadChoice::adding(title, "--drop-where", &ReadOptions::dropWhere,
                                  conditionsFor(values));
    }

    /// `text` takes the attribute's name, and the number of edges that have one of `values`.
    void reportEdges(const QString& text, const QStringList& values, const ReadChoice& mend) {
        if (const std::vector<Element> edges =
                values.isEmpty() ? std::vector<Element>() : edgesWith(values);
            !edges.empty())
            context_.report(
                {text.arg(quoted(name_), QString::number(edges.size())), {mend}, edges});
    }

    void judgeCircuits() {
        reportEdges(
            tr("Rows that stand for several circuits by their %1, but were read as one edge: %2."),
            valuesThat([](const QString& value) { return toReal(value) >= 2; }),
            ReadChoice::setting(tr("Make an Edge of Each Circuit"), flagWith("--circuits", name_),
                                &ReadOptions::circuitsColumn, name_));
    }

    void judgeModes() {
        const auto holds = [](const QString& mode) {
            return [mode](const QString& value) { return holdsValue(value, mode); };
        };
        QStringList modes{"car", "auto", "all"};
        modes.removeIf([&](const QString& mode) { return valuesThat(holds(mode)).isEmpty(); });
        const QStringList others = valuesThat([&](const QString& value) {
            return std::ranges::none_of(
                modes, [&](const QString& mode) { return holdsValue(value, mode); });
        });
        if (values_.size() < 2 || others.isEmpty())
            return;
        const QString text =
            tr("The links have different %1, and all were read as one network.").arg(quoted(name_));
        if (modes.isEmpty())
            return context_.report({text, periodChoices(name_, values_)});
        context_.report({text,
                         {ReadChoice::adding(tr("Keep Those for Cars"), "--keep-where",
                                             &ReadOptions::keepWhere, conditionsFor(modes))},
                         edgesWith(others)});
    }

    /// A file that names its junctions may have been made for walking, so nothing is left out
    /// unasked.
    void judgeHighways() {
        const QStringList others = valuesThat(isOtherHighway);
        if (!context_.options.readsAllWays && context_.options.allows(Guess::Roads) &&
            others.size() < values_.size())
            reportEdges(
                tr("Edges that are not for cars by their %1, but were read like the roads: %2."),
                others, dropping(tr("Leave Them Out"), others));
    }

    void judgePeriods(const Structure& structure) {
        if (values_.size() > 1 && 4 * structure.parallel >= context_.data.edges.size())
            context_.report({.text = tr("The edges are listed for several values of %1, and all "
                                        "were read as one network.")
                                         .arg(quoted(name_)),
                             .mends = periodChoices(name_, values_),
                             .isSerious = true,
                             .needsChoice = true});
    }

    /// An edge that is out of service today may still belong in a plan, so it is kept.
    bool judgeService() {
        const bool meansOpen = isOneOf(word_, {u"active", u"isactive", u"inservice", u"enabled",
                                               u"open", u"opened", u"isopen"});
        const bool meansClosed =
            isOneOf(word_, {u"closed", u"isclosed", u"disabled", u"blocked", u"outofservice"});
        const bool isStatus = words_.contains("status") || word_ == u"state";
        const QStringList closed = valuesThat([&](const QString& value) {
            return meansOpen || meansClosed
                       ? toYesOrNo(value) == meansClosed
                       : isStatus && (isOneOf(value, {u"closed", u"inactive", u"disabled", u"down",
                                                      u"planned", u"proposed", u"abandoned"}) ||
                                      (word_ == u"status" && value == u"0"));
        });
        reportEdges(tr("Edges that are not in service by their %1, but were read as usable: %2."),
                    closed, dropping(tr("Leave Them Out"), closed));
        return meansOpen || meansClosed || !closed.isEmpty();
    }

    void judgeFlag() {
        // These describe an edge, and do not say whether it can be used; or they count something.
        static const QRegularExpression harmless(
            "^(b|key|id|bridge|tunnel|reversed|lit|toll|lanes|layer|level|power|speed|capacity|"
            "type|"
            "class|line|route|label|value|time|[ft]?zlev|flag|osmid|fid)$");
        const QStringList yes =
            valuesThat([](const QString& value) { return toYesOrNo(value) == true; });
        const QStringList no =
            valuesThat([](const QString& value) { return toYesOrNo(value) == false; });
        if (yes.isEmpty() || no.isEmpty() || yes.size() + no.size() < values_.size() ||
            isLengthName(name_) || std::ranges::any_of(words_, [](const QString& word) {
                return word.contains(harmless);
            }))
            return;
        const bool isYesRarer = edgesWith(yes).size() < edgesWith(no).size();
        Finding finding{tr("%1 says yes or no of each edge, and was not used.").arg(quoted(name_)),
                        {},
                        edgesWith(isYesRarer ? yes : no)};
        for (const QStringList& values : {isYesRarer ? yes : no, isYesRarer ? no : yes})
            finding.mends << dropping(tr("Leave Out %1").arg(quoted(values.first())), values);
        if (context_.isDirectionOpen)
            finding.mends << ReadChoice::setting(tr("It Means One-Way"),
                                                 flagWith("--direction", name_),
                                                 &ReadOptions::directionColumn, name_);
        context_.report(finding);
    }

    ImportContext& context_;
    QString name_;
    QStringList words_;
    QString word_;
    const Column& column_;
    /// This is empty if there are many.
    QStringList values_;
};

void offerTravelTimes(ImportContext& context) {
    const GraphData& data = context.data;
    if (!context.options.weight.isEmpty() || namesTravelTime(data.length.attribute) ||
        data.length.kind == LengthChoice::Kind::Hops)
        return;
    for (const QString& name : data.edgeAttributes.names()) {
        const Column& column = data.edgeAttributes[name];
        if (namesTravelTime(name) &&
            std::ranges::all_of(data.edgeIds(),
                                [&](EdgeId edge) { return column.real(index(edge)) >= 0; }) &&
            std::ranges::any_of(data.edgeIds(),
                                [&](EdgeId edge) { return column.real(index(edge)) > 0; })) {
            context.messages.offers.prepend(ReadChoice::lengthFrom(name, tr("Use Travel Times")));
            return;
        }
    }
}

} // namespace

void reviewColumns(ImportContext& context, const Structure& structure) {
    for (const QString& name : context.data.edgeAttributes.names())
        if (name != context.data.length.attribute && name != context.ownDirectionAttribute &&
            !context.usedColumns.contains(name) &&
            !(context.isDirectionSettled && name == u"oneway"))
            ColumnReview(context, name).judge(structure);
    offerTravelTimes(context);
}

} // namespace byway::io
