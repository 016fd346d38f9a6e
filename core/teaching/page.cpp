#include "core/teaching/page.h"

#include "core/model/text.h"
#include "core/report/wording.h"
#include "core/teaching/feedback.h"

#include <map>

namespace byway {
namespace {

bool isSameAnswer(const QString& a, const QString& b) {
    const auto valueOf = [](QString text) { return toReal(text.replace(u',', u'.').trimmed()); };
    return valueOf(a) ? valueOf(a) == valueOf(b)
                      : a.simplified().compare(b.simplified(), Qt::CaseInsensitive) == 0;
}

/// Answers that all name vertices or edges are clicked, and any others are typed. A number is
/// always typed, since it may count something as well as name a vertex.
Question ownQuestion(const QStringList& accepted, const Snapshot& snapshot) {
    Question question{
        .answer = {listText(accepted, Conjunction::Or), {}},
        .accepted = accepted,
        .isOwn = true,
        .whyNot =
            [snapshot](Failure element) {
                return tr("%1 is not the answer. Try again.").arg(snapshot.name(element));
            },
        .hint = tr("That is not the answer. Try again.")};
    const Graph& graph = snapshot.graph();
    std::vector<Failure> found;
    for (const QString& name : accepted) {
        const std::size_t before = found.size();
        for (const VertexId vertex : graph.vertexIds())
            if (!toReal(name) && isSameAnswer(name, snapshot.name(vertex)))
                found.emplace_back(vertex);
        // Besides "A > B", an edge may be written as Byway shows it.
        const QChar between = name.contains(u'>') ? u'>' : name.contains(u'→') ? u'→' : u'–';
        const auto tail = snapshot.names().find(name.section(between, 0, 0).trimmed());
        const auto head = snapshot.names().find(name.section(between, 1).trimmed());
        for (const EdgeId edge : graph.edgeIds())
            if (tail && head && graph.edge(edge).leads(*tail, *head))
                found.emplace_back(edge);
        if (found.size() == before)
            return question;
    }
    question.answer.elements = ElementSet(found).list();
    return question;
}

Question oracleQuestion(const Page& page, const QHash<QString, Fact>& facts,
                        WalkthroughInput input) {
    const QString& fact = page.answer;
    input.control = {};
    Question question{
        .answer = facts[fact],
        .accepted = {facts[fact].text},
        .whyNot = [input, fact](Failure element) { return whyNot(input, fact, element); }};
    if (question.isTyped())
        std::tie(question.slips, question.hint) = slipsOn(fact, facts);
    if (!question.isTyped() && !page.needsAll) {
        QStringList names;
        for (const Failure element : question.answer.elements)
            names << input.snapshot.name(element);
        question.answer.text = listText(names, Conjunction::Or);
    }
    return question;
}

} // namespace

QStringList Page::notes() const {
    QStringList lines;
    if (!section.isEmpty() || !notation.isEmpty())
        lines << tr("In the paper: %1").arg(section) +
                     (section.isEmpty() || notation.isEmpty() ? "" : "  ·  ") + notation;
    if (!own.isEmpty())
        lines << tr("Byway's own, and not the paper's: %1").arg(own);
    return lines;
}

bool Question::takes(const QString& typed) const {
    return std::ranges::any_of(accepted,
                               [&](const QString& right) { return isSameAnswer(right, typed); });
}

QString Question::whyNotTyped(const QString& typed) const {
    for (const auto& [slip, reason] : slips.asKeyValueRange())
        if (isSameAnswer(slip, typed))
            return reason;
    return hint;
}

PageContent contentOf(const Page& page, const PageSubject& subject) {
    PageContent content;
    if (!page.accepted.isEmpty())
        content.question = ownQuestion(page.accepted, subject.snapshot);
    if (!subject.input)
        return content;
    const WalkthroughInput& input = *subject.input;
    content.facts = factsOf(input);
    std::map<QString, Walkthrough> made;
    const auto stepNamed = [&](const QString& name) -> std::optional<Step> {
        if (name == u"answer")
            return answerStep(input.snapshot, input.answer);
        const QString key = name.section(u'/', 0, 0);
        for (const WalkthroughKind& kind : walkthroughKinds())
            if (kind.key == key && !made.contains(key))
                made.emplace(key, kind.make(input));
        const Step* step = made[key].find(withFacts(name.section(u'/', 1), content.facts));
        return step ? std::optional(*step) : std::nullopt;
    };
    content.asking = stepNamed(page.show);
    content.answered = page.reveal.isEmpty() ? content.asking : stepNamed(page.reveal);
    if (!content.facts.contains(page.answer))
        return content;
    content.question = oracleQuestion(page, content.facts, input);
    if (content.asking) {
        Marks& marks = content.asking->marks;
        marks.hits.clear();
        marks.highlighted.clear();
        if (isOneOf(page.answer, {u"hits", u"middle-size"}))
            marks.bands.clear();
    }
    return content;
}

} // namespace byway
