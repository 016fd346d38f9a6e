#include "core/report/answer_text.h"

#include "core/model/failure_sets.h"
#include "core/model/streets.h"
#include "core/model/units.h"
#include "core/support/overloaded.h"

namespace byway {

namespace {

QString ownMethod(Method method) {
    switch (method) {
    case Method::Demetrescu:
        return tr("This oracle stores the distance without each vertex that is a power of two from "
                  "an end of the path. It also stores the distance without each band, which is a "
                  "run of vertices between two of those. It takes the least of these.");
    case Method::WeimannYuster:
        return tr("Samples, which are random subgraphs, give the short pieces of a path. A search "
                  "joins those pieces at the vertices of a random set, called the hitting set.");
    case Method::GrandoniWilliams:
        return tr("Samples, which are random subgraphs, give any short replacement path. A long "
                  "one passes through a random set of vertices, called the hitting set, whose "
                  "distances are all stored. The shorter of the two wins.");
    default:
        return tr("The table stores the answer for every failure on every shortest path.");
    }
}

} // namespace

AnswerText::AnswerText(const Snapshot& snapshot, const Explanation& answer)
    : snapshot_(snapshot), answer_(answer),
      scenario_{{}, {}, changesFailing(snapshot.data(), answer.query.failures)},
      scale_(snapshot.scaled().scale) {}

QString AnswerText::quantity(Distance distance) const {
    return distance ? withUnit(QString::fromStdString(scale_.format(*distance)),
                               snapshot_.data().lengthUnit())
                    : tr("no path");
}

QString AnswerText::candidate(const Candidate& candidate) const {
    const auto name = [&](std::size_t i) { return snapshot_.name(candidate.vertices.at(i)); };
    const QString count = QString::number(candidate.count);
    switch (candidate.kind) {
    case Candidate::Kind::Stored:
        return tr("This pair stores %1 distances. The one for this failure").arg(count);
    case Candidate::Kind::Before:
        return tr("Through %1, which is %2 before the failure on the path").arg(name(0), count);
    case Candidate::Kind::After:
        return tr("Through %1, which is %2 after the failure on the path").arg(name(0), count);
    case Candidate::Kind::Band:
        return candidate.count == 1 ? tr("Avoiding %1").arg(name(0))
                                    : tr("Avoiding all from %1 to %2").arg(name(0), name(1));
    case Candidate::Kind::AvoidsHead:
        return tr("Avoiding %1, as if it had failed").arg(name(0));
    case Candidate::Kind::ViaHead:
        return tr("Into %1 by another edge").arg(name(0));
    case Candidate::Kind::Samples:
        return tr("The best of the %1 samples that lack the failure").arg(count);
    case Candidate::Kind::HittingSet:
        break;
    }
    return candidate.vertices.empty()
               ? tr("Through the hitting set of %1 vertices, which gives nothing shorter")
                     .arg(count)
               : tr("Joined at %1, from a hitting set of %2 vertices")
                     .arg(list(candidate.vertices), count);
}

QString AnswerText::failures() const {
    constexpr std::size_t kMostListed = 6;
    const std::vector<Failure>& failed = answer_.query.failures;
    const bool hasStreets = !failed.empty() && hasStreetNames(snapshot_.data());
    std::vector<Change> failing = scenario_.changes;
    std::erase_if(failing, [](const Change& change) { return change.factor.has_value(); });
    const bool hasNames = std::ranges::any_of(failing, &Change::isNamed);
    return failed.size() > kMostListed || hasStreets || (hasNames && failed.size() > 2)
               ? changesText(snapshot_, failing)
               : list(failed);
}

QString AnswerText::question() const {
    const QString source = snapshot_.name(answer_.query.source);
    const QString target = snapshot_.name(answer_.query.target);
    if (scenario_.slows() || lastHazardIn(scenario_))
        return tr("%1 to %2 %3").arg(source, target, scenarioText(snapshot_, scenario_));
    return answer_.query.failures.empty()
               ? tr("%1 to %2").arg(source, target)
               : tr("%1 to %2 without %3").arg(source, target, failures());
}

QString AnswerText::change() const {
    const Distance before = answer_.intactDistance();
    const Distance after = answer_.distance();
    if (!before)
        return scenario_.changes.empty() ? QString() : tr("even with nothing failed");
    if (scenario_.changes.empty())
        return tr("nothing has failed");
    if (!after)
        return tr("was %1").arg(quantity(before));
    if (after == before)
        return tr("unchanged");
    QString text = tr("was %1 · +%2").arg(quantity(before), quantity(*after - *before));
    if (!snapshot_.graph().isReweighted() && *before > 0) {
        const double percent = 100 * double(*after - *before) / double(*before);
        text += percent < 0.5 ? tr(" (under 1%)") : tr(" (+%1%)").arg(percent, 0, 'f', 0);
    }
    return text;
}

QString AnswerText::path(const Path& path) const {
    QStringList names;
    for (const VertexId vertex : path.vertices)
        names << snapshot_.name(vertex);
    return names.join(" › ");
}

QString AnswerText::credit() const {
    if (answer_.answeredBy == Method::Hierarchy && answer_.check != Check::Disagrees)
        return answer_.check == Check::Agrees
                   ? tr("From the hierarchy, not the paper's oracle; Dijkstra agrees")
                   : tr("From the hierarchy, not the paper's oracle");
    if (scenario_.slows())
        return tr("From Dijkstra's search: the oracle takes no slowed edges");
    if (answer_.answeredBy == Method::Search)
        return answer_.query.failures.size() > 1
                   ? tr("From Dijkstra's search: the oracle takes one failure at a time")
                   : tr("From Dijkstra's search, not the oracle");
    switch (answer_.check) {
    case Check::Agrees:
        return answer_.isCertified ? tr("From the oracle; Dijkstra agrees")
                                   : tr("From an unchecked oracle; Dijkstra agrees this time");
    case Check::Disagrees:
        return tr("The oracle is wrong here. Dijkstra finds %1")
            .arg(answer_.missed
                     ? snapshot_.text(answer_.missed->length) + ": " + path(*answer_.missed)
                     : tr("no path"));
    case Check::NotChecked:
        break;
    }
    return tr("From the oracle");
}

QString AnswerText::why() const {
    const Query& query = answer_.query;
    const QString source = snapshot_.name(query.source);
    const QString target = snapshot_.name(query.target);
    // Of an arc and its opposite, the oracle was asked about the one on the path.
    std::vector<Failure> onPath = query.failures;
    if (answer_.answeredBy != Method::Search && answer_.answeredBy != Method::Hierarchy &&
        answer_.intact)
        std::erase_if(onPath, [this](Failure f) { return !answer_.intact->contains(f); });
    const QString failed = onPath == query.failures ? failures() : list(onPath);
    // The runs oracle has no keys of its own, so its answers are only told in the paper's terms.
    const bool isRuns = answer_.answeredBy == Method::Runs;
    // Of a pair's edges, only the last has a cell.
    const bool lacksCell = !onPath.empty() && std::holds_alternative<EdgeId>(onPath.front()) &&
                           answer_.intact && !answer_.intact->edges.empty() &&
                           onPath.front() != Failure(answer_.intact->edges.back());
    const QString oracle = isRuns || lacksCell ? tr("the paper's oracle") : tr("the oracle");
    const QString instead =
        lacksCell && !isRuns ? tr(" Byway stores less: it compares the best path through the "
                                  "vertex that the edge leads into with the best that avoids it.")
                             : QString();
    switch (answer_.queryCase) {
    case QueryCase::EndpointFailed:
        return query.fails(query.source) ? tr("The source itself failed, so there is no path.")
                                         : tr("The target itself failed, so there is no path.");
    case QueryCase::Unreachable:
        return tr("There is no path from %1 to %2, even with nothing failed.").arg(source, target);
    case QueryCase::NoFailure:
        return query.source == query.target ? tr("The source is the target.")
                                            : tr("Nothing has failed: this is the shortest path.");
    case QueryCase::OffPath:
        return query.failures.size() == 1
                   ? tr("The failure is not on the path, so the shortest path stands.")
                   : tr("The failures are not on the path, so the shortest path stands.");
    case QueryCase::KeyVertex:
        return tr("%1 is a key vertex of the path, so %2 stores this very distance.")
            .arg(failed, oracle);
    case QueryCase::CoveredBySource:
        return tr("No vertex between %1 and %2 has a higher priority than the source. So the "
                  "source covers this failure, and %3 stores this very distance.")
                   .arg(source, failed, oracle) +
               instead;
    case QueryCase::CoveredByTarget:
        return tr("No vertex between %1 and %2 has a higher priority than the target. So the "
                  "target covers this failure, and %3 stores this very distance.")
                   .arg(failed, target, oracle) +
               instead;
    case QueryCase::ThreeTerms:
        return tr("%1 lies in the segment between the key vertices %2 and %3. The answer is the "
                  "least of three %4:")
            .arg(failed, snapshot_.name(answer_.segment->first),
                 snapshot_.name(answer_.segment->last),
                 isRuns ? tr("terms, each asked of the oracle")
                        : tr("terms, each from one stored distance"));
    case QueryCase::OwnTerms:
        return ownMethod(answer_.answeredBy) + u' ' +
               tr("The path is then traced back from the oracle's own distances.");
    case QueryCase::Guided:
        return scenario_.slows()
                   ? tr("Some lengths have changed, so the hierarchy gave its shortcuts new "
                        "lengths. Its distances then guided the search.")
                   : tr("The shortest path is broken. The hierarchy's distances, with nothing "
                        "failed, guided the search for a way round %1.")
                         .arg(failed);
    case QueryCase::Searched:
        break;
    }
    if (scenario_.slows())
        return tr("Some lengths have changed, so Dijkstra searched the changed graph.");
    return tr("The shortest path is broken, so Dijkstra searched the graph without %1.")
        .arg(failed);
}

QString AnswerText::cutOff() const {
    if (answer_.distance() || !answer_.intact || answer_.queryCase == QueryCase::EndpointFailed ||
        answer_.check == Check::Disagrees)
        return {};
    if (lastHazardIn(scenario_))
        return tr("Every path between the two needs something that is closed.");
    return (answer_.query.failures.size() == 1 ? tr("Every path between the two needs %1.")
                                               : tr("Every path between the two needs one of %1."))
        .arg(failures());
}

QString AnswerText::termTitle(TermKind kind) const {
    switch (kind) {
    case TermKind::Rejoin:
        return tr("Rejoin by %1").arg(snapshot_.name(answer_.segment->last));
    case TermKind::Leave:
        return tr("Leave at or after %1").arg(snapshot_.name(answer_.segment->first));
    case TermKind::Bypass:
        break;
    }
    return tr("Bypass %1, the segment's worst").arg(snapshot_.name(answer_.segment->y));
}

QString AnswerText::termSum(TermKind kind) const {
    const Term& term = answer_.segment->term(kind);
    if (!term.stored || kind == TermKind::Bypass)
        return {};
    const QString stored = snapshot_.text(term.stored);
    const QString intact = snapshot_.text(term.intact);
    return kind == TermKind::Rejoin ? stored + " + " + intact + " ="
                                    : intact + " + " + stored + " =";
}

QString AnswerText::caption() const {
    QStringList lines{question() + ": " + quantity(answer_.distance())};
    for (const TermKind kind : kTermKinds)
        if (const auto& segment = answer_.segment)
            lines << QString(termTitle(kind) + ": " + termSum(kind) + u' ' +
                             snapshot_.text(segment->term(kind).total()))
                             .simplified() +
                         (segment->winner == kind ? tr(", the least") : QString());
    for (const Candidate& compared : answer_.candidates)
        lines << candidate(compared) + ": " + snapshot_.text(compared.total);
    return lines.join(u'\n');
}

QString AnswerText::termNotation(TermKind kind) const {
    const QString u = snapshot_.name(answer_.query.source);
    const QString v = snapshot_.name(answer_.query.target);
    const Segment& segment = *answer_.segment;
    switch (kind) {
    case TermKind::Rejoin:
        return QString("‖%1 %2 ⋄ %3‖ + ‖%2 %4‖")
            .arg(u, snapshot_.name(segment.last), failures(), v);
    case TermKind::Leave:
        return QString("‖%1 %2‖ + ‖%2 %3 ⋄ %4‖")
            .arg(u, snapshot_.name(segment.first), v, failures());
    case TermKind::Bypass:
        break;
    }
    return tr("‖%1 %2 ⋄ y‖, where y = %3 is the vertex of the segment whose failure costs the most")
        .arg(u, v, snapshot_.name(segment.y));
}

QString AnswerText::piece(const Piece& piece) const {
    const std::vector<VertexId>& vertices = answer_.replacement->vertices;
    const QString span =
        tr("%1 to %2 = %3")
            .arg(snapshot_.name(vertices[piece.first]), snapshot_.name(vertices[piece.last]),
                 snapshot_.text(piece.length));
    return std::visit(
        Overloaded{
            [&](Piece::Intact) { return tr("%1, a shortest path").arg(span); },
            [&](Piece::Joined) { return QString(span); },
            [&](Piece::Traced) {
                return answer_.answeredBy == Method::GuRen
                           ? tr("%1, from polynomials, and traced").arg(span)
                           : QString(span);
            },
            [&](Piece::Sampled found) {
                return tr("%1, from %2").arg(span, sampleName(found.sample));
            },
            [&](const Piece::Bridged& hit) {
                return hit.edge ? tr("%1, over heavy edge %2").arg(span, snapshot_.name(*hit.edge))
                                : tr("%1, joined at %2").arg(span, snapshot_.name(hit.tail));
            }},
        piece.origin);
}

QString AnswerText::unfoldingLead(Length length) const {
    return (answer_.isReplayed
                ? tr("Replayed, not stored. How the paper's builder would have found the %1:")
                : tr("Where the stored %1 came from:"))
               .arg(snapshot_.text(length)) +
           (snapshot_.graph().isReweighted() ? tr(" (the radii are of reweighted lengths)")
                                             : QString());
}

QString AnswerText::bridgingSet(std::size_t level) const {
    if (level == 0)
        return answer_.answeredBy == Method::GuRen
                   ? tr("Level 0 uses a matrix of polynomials, and has no bridging set.")
                   : tr("Level 0 uses samples, which are random subgraphs, and has no bridging "
                        "set.");
    const std::size_t n = snapshot_.graph().vertexCount();
    const std::size_t size = answer_.levels.at(level).bridgingSet.members(n).size();
    if (size == n)
        return tr("Every vertex is in this level's bridging set. A path this short has few middle "
                  "vertices, so a smaller set could miss them all.");
    return tr("In this level's bridging set: %1 of %2 vertices.").arg(size).arg(n);
}

} // namespace byway
