#include "core/teaching/feedback.h"

#include "core/model/text.h"
#include "core/paper/inside/inspection.h"

namespace byway {
namespace {

class Feedback {
public:
    Feedback(const WalkthroughInput& input, Failure element)
        : input_(input), snapshot_(input.snapshot), answer_(input.answer), element_(element),
          vertex_(std::get_if<VertexId>(&element_)), name_(snapshot_.name(element)) {}

    QString on(const QString& fact) const {
        if (fact == u"worst")
            return onWorst();
        if (fact == u"tie-winner")
            return onTie();
        if (fact == u"least-term")
            return onTerm();
        if (isOneOf(fact, {u"middle", u"hits", u"hit"}))
            return onMiddle(fact);
        if (!vertex_)
            return tr("%1 is an edge, and the question is about a vertex.").arg(name_);
        if (fact == u"detour")
            return isEnd() ? tr("%1 is one of the two ends.").arg(name_)
                   : answer_.query.fails(element_)
                       ? tr("%1 has failed, so a good sample lacks it.").arg(name_)
                       : tr("The replacement path does not need %1, so a sample may drop it.")
                             .arg(name_);
        if (!answer_.intact->contains(element_))
            return tr("%1 is not on the blue path.").arg(name_);
        return fact == u"leaves" ? onLeaving() : fact == u"first-taller" ? onCover() : onKey(fact);
    }

private:
    bool isEnd() const {
        return element_ == Failure(answer_.query.source) ||
               element_ == Failure(answer_.query.target);
    }
    int priorityOf(VertexId vertex) const { return snapshot_.priorities()[vertex]; }

    QString onWorst() const {
        if (isEnd())
            return tr("%1 is an end. Look between the two.").arg(name_);
        const Distance without =
            input_.solver.distance({answer_.query.source, answer_.query.target, {element_}});
        return (without == answer_.intactDistance()
                    ? tr("Without %1 the distance is still %2.")
                    : tr("Without %1 the distance is %2. Another failure costs more."))
            .arg(name_, snapshot_.text(without));
    }

    QString onTie() const {
        const Tie tie =
            findTie(*input_.solver.oracle(), answer_.query.source, answer_.query.target).value();
        if (vertex_ || !(tie.chosen.contains(element_) || tie.rival.contains(element_)))
            return tr("%1 is not an edge of the two grey paths.").arg(name_);
        return (element_ == Failure(tie.rivalLowest)
                    ? tr("%1 has rank %2, the lowest on either grey path. That makes its path the "
                         "loser.")
                    : tr("%1 has rank %2, but another edge of its grey path has a lower rank."))
            .arg(name_, QString::number(numberOf(element_) + 1));
    }

    QString onTerm() const {
        for (const TermKind kind : kTermKinds)
            if (element_ == elementOf(answer_, kind))
                return (kind == TermKind::Bypass
                            ? tr("The bypass term is %2, and a path through a key is shorter.")
                            : tr("The term for a path through %1 is %2, and another term is less."))
                    .replace("%2", snapshot_.text(answer_.segment->term(kind).total()))
                    .replace("%1", name_);
        return tr("%1 stands for no term. Choose one of the two keys, or the failure.").arg(name_);
    }

    QString onLeaving() const {
        if (!answer_.replacement->contains(element_))
            return tr("The replacement path never gets to %1. It has left the blue path by then.")
                .arg(name_);
        const auto parted =
            std::ranges::mismatch(answer_.replacement->vertices, answer_.intact->vertices).in1;
        return (std::ranges::find(answer_.replacement->vertices, *vertex_) < parted
                    ? tr("It is shorter to stay on the blue path past %1.")
                    : tr("At %1 the replacement path is back on the blue path."))
            .arg(name_);
    }

    QString onCover() const {
        const VertexId source = answer_.query.source;
        if (*vertex_ == source)
            return tr("The cover starts at %1. Where does it end?").arg(name_);
        const std::span before =
            std::span(answer_.intact->vertices).first(answer_.intact->positionOf(*vertex_));
        return (std::ranges::any_of(before,
                                    [&](VertexId v) { return priorityOf(v) > priorityOf(source); })
                    ? tr("A vertex of higher priority than %2 comes before %1, and the cover ends "
                         "there.")
                    : tr("%1 has no higher priority than %2, so the cover goes on past it."))
            .arg(name_, snapshot_.name(source));
    }

    QString onKey(const QString& fact) const {
        const Path& path = *answer_.intact;
        const std::size_t position = path.positionOf(*vertex_);
        if (std::ranges::count(answer_.keyVertices, *vertex_) == 0) {
            const auto tallestIn = [&](std::span<const VertexId> side) {
                return snapshot_.name(
                    std::ranges::max(side, {}, [this](VertexId v) { return priorityOf(v); }));
            };
            return tr("%1 is not a key. Its priority is %2, and both %3 before it and %4 after it "
                      "have at least that.")
                .arg(name_, QString::number(priorityOf(*vertex_)),
                     tallestIn(std::span(path.vertices).first(position)),
                     tallestIn(std::span(path.vertices).subspan(position + 1)));
        }
        if (fact == u"inner-keys")
            return tr("%1 is an end, and the ends are always keys. Look between them.").arg(name_);
        return (fact == u"t" && position <= path.positionOf(answer_.segment->first)
                    ? tr("%1 is a key, but it comes before the failure.")
                    : tr("%1 is a key, but another lies between it and the failure."))
            .arg(name_);
    }

    QString onMiddle(const QString& fact) const {
        const Piece& stored = answer_.unfolding->storedPart();
        const std::size_t level = std::get<Piece::Bridged>(stored.origin).level;
        const Length lo = answer_.levels[level - 1].radius;
        const Path stretch =
            stretchOf(snapshot_.graph(), *answer_.replacement, stored.first, stored.last);
        if (!stretch.contains(element_))
            return tr("%1 is not on the orange path from %2 to %3.")
                .arg(name_, snapshot_.name(stretch.vertices.front()),
                     snapshot_.name(stretch.vertices.back()));
        if (!vertex_)
            return (fact == u"hit"
                        ? tr("%1 is on the replacement path, but it does not cross the middle.")
                        : tr("%1 is an edge, and the question is about a vertex."))
                .arg(name_);
        const Length before =
            stretchOf(snapshot_.graph(), stretch, 0, stretch.positionOf(*vertex_)).length;
        if (const Length after = stretch.length - before; std::max(before, after) >= lo)
            return tr("%1 is %2 from %3, which is not less than %4, so that piece is not known.")
                .arg(name_, snapshot_.text(std::max(before, after)),
                     snapshot_.name(before > after ? stretch.vertices.front()
                                                   : stretch.vertices.back()),
                     snapshot_.text(lo));
        return tr("%1 is in the middle, but it has no ring: the builder never tries it.")
            .arg(name_);
    }

    const WalkthroughInput& input_;
    const Snapshot& snapshot_;
    const Explanation& answer_;
    Failure element_;
    const VertexId* vertex_;
    QString name_;
};

} // namespace

QString whyNot(const WalkthroughInput& input, const QString& fact, Failure element) {
    return Feedback(input, element).on(fact);
}

std::pair<QMap<QString, QString>, QString> slipsOn(const QString& fact,
                                                   const QHash<QString, Fact>& facts) {
    QMap<QString, QString> slips;
    const auto add = [&](const QString& other, const QString& reason) {
        if (facts.contains(other) && facts[other].text != facts[fact].text)
            slips.insert(facts[other].text, withFacts(reason, facts));
    };
    if (fact == u"distance" || fact == u"bypass")
        add("intact", tr("That is the length of the blue path, with nothing failed."));
    if (fact == u"bypass")
        add("distance", tr("That is the distance without {failure}. Another vertex of the segment "
                           "costs more."));
    const QString hint =
        fact == u"distance"
            ? tr("No. Add up the lengths along the best path that avoids {failure}.")
        : fact == u"bypass"
            ? tr("No. Fail each vertex from {s} to {t} in turn, and keep the largest distance.")
        : fact == u"middle-size" ? tr("No. Count the vertices of the orange path that are less "
                                      "than {lo} from both ends.")
                                 : tr("The oracle has another answer. Try again.");
    return {slips, withFacts(hint, facts)};
}

} // namespace byway
