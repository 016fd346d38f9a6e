#include "core/teaching/facts.h"

#include "core/paper/inside/inspection.h"
#include "core/report/answer_text.h"
#include "core/report/wording.h"
#include "core/routing/failure_profile.h"

#include <QRegularExpression>

namespace byway {
namespace {

class FactFinder {
public:
    explicit FactFinder(const WalkthroughInput& input)
        : input_(input), snapshot_(input.snapshot), answer_(input.answer) {}

    QHash<QString, Fact> find() && {
        name("source", {answer_.query.source});
        name("target", {answer_.query.target});
        name("failure", answer_.query.failures);
        say("case", caseName(answer_.queryCase));
        say("vertices", QString::number(snapshot_.graph().vertexCount()));
        say("distance", snapshot_.text(answer_.distance()));
        say("intact", snapshot_.text(answer_.intactDistance()));
        if (!answer_.levels.empty()) {
            say("base", snapshot_.text(answer_.levels.front().radius));
            say("base-settled", QString::number(answer_.levels.front().settled));
            say("levels", QString::number(answer_.levels.size()));
            say("base-settles-any", yesOrNo(answer_.levels.front().settled > 0));
        }
        if (answer_.levels.size() > 1) {
            const std::size_t count = snapshot_.graph().vertexCount();
            const std::size_t ringed = answer_.levels[1].bridgingSet.members(count).size();
            say("first-set-size", QString::number(ringed));
            say("first-set-is-most", yesOrNo(2 * ringed > count));
        }
        if (answer_.intact)
            findOnPath(*answer_.intact);
        if (answer_.unfolding)
            findOnDetour(*answer_.replacement, answer_.unfolding->storedPart());
        if (const auto& segment = answer_.segment) {
            name("s", {segment->first});
            name("t", {segment->last});
            name("y", {segment->y});
            name("segment", {segment->first, segment->last});

            std::vector<Failure> least;
            for (const TermKind kind : kTermKinds)
                if (segment->winner && segment->term(kind).total() == answer_.distance())
                    least.push_back(elementOf(answer_, kind));
            name("least-term", least);
            for (const TermKind kind : kTermKinds)
                say(termName(kind), snapshot_.text(segment->term(kind).total()));
            say("winner", segment->winner ? termName(*segment->winner) : QString());
        }
        return std::move(facts_);
    }

private:
    void say(const QString& key, const QString& text) { facts_.insert(key, {text, {}}); }
    void name(const QString& key, const std::vector<Failure>& elements) {
        if (!elements.empty())
            facts_.insert(key, {AnswerText(snapshot_, answer_).list(elements), elements});
    }

    void findOnPath(const Path& path) {
        const std::vector<VertexId>& keys = answer_.keyVertices;
        if (keys.size() > 2) {
            name("inner-keys", {keys.begin() + 1, keys.end() - 1});
        }
        if (const auto taller = firstTaller(path, snapshot_.priorities()))
            name("first-taller", {*taller});
        const FailureProfile profile = failureProfile(input_.solver, path, input_.control);
        if (const auto worst = profile.worst()) {
            std::vector<Failure> equals;
            for (const auto& entry : profile.entries)
                if (entry.distance == worst->distance)
                    equals.push_back(entry.element);
            name("worst", equals);
            say("worst-distance", snapshot_.text(worst->distance));
        }
        if (const auto& oracle = input_.solver.oracle())
            if (const auto tie = findTie(*oracle, answer_.query.source, answer_.query.target))
                name("tie-winner", {tie->chosenLowest});
    }

    void findOnDetour(const Path& path, const Piece& stored) {
        name("leaves",
             {*std::prev(std::ranges::mismatch(path.vertices, answer_.intact->vertices).in1)});
        std::vector<Failure> off;
        std::ranges::copy_if(path.vertices, std::back_inserter(off),
                             [&](VertexId v) { return !answer_.intact->contains(v); });
        name("detour", off);
        name("stored-from", {path.vertices[stored.first]});
        name("stored-to", {path.vertices[stored.last]});
        say("stored", snapshot_.text(stored.length));

        const auto* hit = std::get_if<Piece::Bridged>(&stored.origin);
        if (!hit)
            return;
        const Level& level = answer_.levels[hit->level];
        const Length lo = answer_.levels[hit->level - 1].radius;
        const Path stretch = stretchOf(snapshot_.graph(), path, stored.first, stored.last);
        std::vector<Failure> middle;
        for (const std::size_t position : middleOf(snapshot_.graph(), stretch, lo))
            middle.emplace_back(stretch.vertices[position]);
        name("middle", middle);
        say("middle-size", QString::number(middle.size()));
        std::erase_if(
            middle, [&](Failure v) { return !level.bridgingSet.contains(std::get<VertexId>(v)); });
        name("hits", middle);
        name("hit", {hit->element()});
        say("level", QString::number(hit->level));
        say("lo", snapshot_.text(lo));
        say("hi", snapshot_.text(level.radius));
        say("set-size",
            QString::number(level.bridgingSet.members(snapshot_.graph().vertexCount()).size()));
    }

    const WalkthroughInput& input_;
    const Snapshot& snapshot_;
    const Explanation& answer_;
    QHash<QString, Fact> facts_;
};

} // namespace

Failure elementOf(const Explanation& answer, TermKind term) {
    return term == TermKind::Bypass ? answer.query.failures.front()
                                    : Failure(answer.segment->anchor(term));
}

QHash<QString, Fact> factsOf(const WalkthroughInput& input) {
    return FactFinder(input).find();
}

QString withFacts(const QString& text, const QHash<QString, Fact>& facts) {
    static const QRegularExpression placeholder(R"(\{([a-z-]+)\})");
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(text)) {
        result += text.mid(done, match.capturedStart() - done) +
                  facts.value(match.captured(1), {match.captured(), {}}).text;
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

} // namespace byway
