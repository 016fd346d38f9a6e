#include "core/teaching/build_steps.h"

#include "core/paper/inside/inspection.h"
#include "core/report/answer_text.h"
#include "core/report/cell_text.h"
#include "core/teaching/build_code.h"
#include "core/teaching/search_steps.h"
#include "core/teaching/strip.h"

namespace byway {
namespace {

/// Has an operator() for each event.
class BuildTeller {
public:
    BuildTeller(const Snapshot& snapshot, const BuildRecord& record, Moment moment)
        : snapshot_(snapshot), record_(record), parts_(record.parts()), text_(snapshot, parts_),
          moment_(moment), try_(record.tryAt(moment)) {}

    Walkthrough tell() && {
        std::visit(*this, record_.event(moment_));
        return {pseudocode_, {step_}};
    }

    void operator()(const event::TreeFound& found) {
        const QString name = text_.name(found.source);
        inLayout(
            "tree", code::GrowTree, tr("The shortest-path tree of %1.").arg(name),
            tr("The builder first chooses one shortest path from %1 to each vertex that it can "
               "reach. Those paths form a tree.")
                .arg(name));
        step_.notation = "§1.2";
        step_.variables[code::EachSource] = "u = " + name;
        step_.marks.tree = treesOf(record_.oracle(), found.source).out;
        step_.marks.highlighted = {found.source};
    }

    void operator()(const event::PriorityDrawn& drawn) {
        const QString name = text_.name(drawn.vertex);
        const QString priority = QString::number(parts_.priorities[drawn.vertex]);
        inLayout("priority", code::DrawPriority, tr("%1 has priority %2.").arg(name, priority),
                 tr("Unless it was set by hand, a vertex's priority is the number of times that it "
                    "tosses a coin to get tails. So each priority is about half as common as the "
                    "one below."));
        step_.variables = {{code::EachVertex, "x = " + name}, {code::DrawPriority, priority}};
        step_.marks.priorities = true;
        step_.marks.highlighted = {drawn.vertex};
    }

    void operator()(const event::KeysFound& found) {
        const Cell pair{found.source, found.target};
        const Path path = shortestPathOf(parts_, pair.source, pair.target);
        const std::vector<VertexId> keys = keyVertices(path.vertices, snapshot_.priorities());
        inLayout("keys", code::MakeCells, tr("The keys of the path from %1.").arg(text_.pair(pair)),
                 tr("The keys are %1. The pair gets %2. A cell is a place for one distance, and is "
                    "open until it is filled.")
                     .arg(AnswerText(snapshot_, Explanation{}).list(keys),
                          pairSavingText(countCells(parts_.tables, pair.source, pair.target))));
        step_.variables[code::EachPair] = text_.name(pair.source) + ", " + text_.name(pair.target);
        step_.marks = {.shortest = path,
                       .keys = keys,
                       .priorities = true,
                       .query = Query{path.vertices.front(), path.vertices.back(), {}}};
    }

    void operator()(const event::CutFound& found) {
        const CellPlace place = placeOf(parts_, found.cell);
        inLayout("cut", code::MarkCuts,
                 tr("%1: no path.").arg(text_.question(place.cell, place.fault)),
                 tr("Every path from %1 needs %2. Byway marks such a cell now, so that no level "
                    "has to look for its path.")
                     .arg(text_.pair(place.cell), text_.name(place.fault)));
        step_.variables[code::EachPair] =
            text_.name(place.cell.source) + ", " + text_.name(place.cell.target);
        step_.marks = marksOfCell(record_, place, cell::NoPath{});
    }

    void operator()(const event::LevelBegun& begun) {
        const QString again =
            try_->redone == 0 ? QString()
            : begun.level == 0
                ? tr("The check found a miss, so the samples are doubled. ")
                : tr("The check found a miss, so the bridging set is drawn at a higher rate. ");
        if (begun.level == 0)
            return inLevel(
                "samples", code::EachSample, tr("Level 0 draws random samples of the graph."),
                again + tr("Level 0 is to find the distances below %1, its radius. It looks for "
                           "them in samples: copies "
                           "of the graph from which some vertices or edges are dropped at random.")
                            .arg(radius()));
        inLevel("extend", code::ExtendHeading,
                tr("Extend draws the bridging set for radius %1.").arg(radius()),
                again +
                    tr("The level below, which the code calls D, knows the distances under r = %1. "
                       "Extend reaches %2, by joining two known paths at a vertex of the bridging "
                       "set H. H holds %3 of the %4 vertices.")
                        .arg(text_.length(try_->lo), radius(),
                             QString::number(
                                 begun.bridgingSet.members(snapshot_.graph().vertexCount()).size()),
                             QString::number(snapshot_.graph().vertexCount())));
    }

    void operator()(const event::SampleSolved& solved) {
        inLevel("sample", code::SolveSample,
                tr("This is %1. What it drops is faded.").arg(sampleName(solved.sample)),
                tr("The builder finds every distance below %1 in what is left of the graph.")
                    .arg(radius()));
        step_.variables[code::EachSample] = sampleName(solved.sample);
        step_.marks.faded = droppedBy(record_.oracle(), solved.sample);
    }

    void operator()(const event::FastBegun& /*begun*/) {
        inLevel("fast", code::FastHeading,
                tr("Fast fills the cells below radius %1.").arg(radius()),
                tr("Fast asks %1 once for each open cell whose pair is less than %2 apart, and "
                   "stores the "
                   "answers. After that, any query below %2 takes only a few look-ups.")
                    .arg(try_->level == 0 ? tr("the samples") : tr("Extend"), radius()));
    }

    void operator()(const event::SearchBegun& begun) {
        inSearch(searchStartStep(snapshot_, parts_, placeOf(parts_, begun.cell)));
    }

    void operator()(const event::YProbed& probe) {
        inSearch(probeStep(snapshot_, parts_, placeOf(parts_, *record_.cellAt(moment_)), probe,
                           try_->radius));
    }

    void operator()(const event::CellAsked& asked) {
        inQuestion("ask", code::EachCell,
                   tr("The pair has a cell for %1, which is %2. That cell is still open. %3")
                       .arg(text_.name(asked.fault), text_.role(placeOf(parts_, asked.cell)),
                            try_->level == 0
                                ? tr("Each sample that lacks the failure offers its distance.")
                                : tr("Extend tries each vertex of the bridging set that is near "
                                     "enough to help.")));
    }

    void operator()(const event::BridgeTried& tried) {
        const auto& [cell, fault] = record_.latest<event::CellAsked>(moment_);
        const Arc span = spanOf(parts_.network, tried.bridge);
        const bool isHeavy = std::holds_alternative<ArcId>(tried.bridge);
        const auto part = [&](Length length) {
            return length < try_->lo ? text_.length(length) : "≥ " + text_.length(try_->lo);
        };
        inQuestion("try", isHeavy ? code::HeavyEdges : code::BothKnown, verdictOn(tried));
        step_.variables[code::EachBridge] = isHeavy
                                                ? text_.name(Fault(std::get<ArcId>(tried.bridge)))
                                                : "h = " + text_.name(span.tail);
        step_.variables[code::BothKnown] =
            part(tried.before) + (tried.after ? ", " + part(*tried.after) : QString());

        Marks& marks = step_.marks;
        marks.routeName = tr("known to the level below");
        marks.highlighted = {isHeavy ? Failure(span.edge)
                                     : Failure(parts_.network.original(span.tail))};
        const auto caption = [&](VertexId from, VertexId to, Length length) {
            auto path = replacementPathOf(parts_, from, to, fault);
            if (path->edges.size() > 1)
                marks.captions[path->vertices[path->edges.size() / 2]] =
                    tr("known: %1").arg(text_.length(length));
            return path;
        };
        if (tried.before < try_->lo)
            marks.route = caption(cell.source, span.tail, tried.before);
        if (tried.after && *tried.after < try_->lo) {
            caption(span.head, cell.target, *tried.after);
            marks.route = bridgedPathOf(parts_, cell.source, cell.target, fault, tried.bridge);
        }
    }

    void operator()(const event::BestImproved& improved) {
        const auto& tried = record_.latest<event::BridgeTried>(moment_);
        (*this)(tried);
        step_.key = "improve";
        step_.pseudocodeLine = code::Improve;
        step_.sentence = tr("The path through %1 has length %2, which is the best so far.")
                             .arg(text_.name(tried.bridge), text_.length(improved.total));
        step_.marks.hits = std::exchange(step_.marks.highlighted, {});
    }

    void operator()(const event::Answered& answered) {
        const QString answer = text_.length(answered.distance);
        const auto* filled = std::get_if<event::CellFilled>(&record_.event(moment_ + 1));
        inQuestion("answer", try_->level == 0 ? int{code::LeastSample} : int{code::ReturnBest},
                   filled ? tr("The shortest path that was found has length %1.").arg(answer)
                   : answered.distance < try_->radius
                       ? tr("The level below already answers %1, from other cells.").arg(answer)
                       : tr("No path shorter than %1 was found, so the answer is the radius "
                            "itself. It means “%1 or more”.")
                             .arg(answer));
        if (try_->level > 0 && !filled && answered.distance < try_->radius)
            step_.pseudocodeLine = code::AlreadyKnown;
        step_.variables[step_.pseudocodeLine] = answer;
        if (filled)
            markCell(filled->cell, moment_ + 1);
    }

    void operator()(const event::CellFilled& filled) {
        const bool isSampled = std::holds_alternative<SampleId>(filled.witness);
        inQuestion("fill", code::Store,
                   (isSampled ? tr("The cell now holds %1, which was found in %2.")
                              : tr("The cell now holds %1. It also keeps its hit, %2, so that the "
                                   "path can be reported later."))
                       .arg(text_.length(filled.distance), text_.name(filled.witness)));
        step_.variables[code::Store] = text_.length(filled.distance);
        markCell(filled.cell, moment_);
    }

    void operator()(const event::CellLeftOpen& /*open*/) {
        inQuestion(
            "open", code::Store,
            tr("No new path shorter than %1 was found, so the cell stays open for a later level.")
                .arg(radius()));
        step_.variables[code::Store] = "≥ " + radius();
    }

    void operator()(const event::MissFound& miss) {
        const Arc& arc = parts_.network.arc(miss.arc);
        const CellState state = record_.stateOf(miss.cell, moment_);
        const auto* filled = std::get_if<cell::Filled>(&state);
        const QString claim =
            filled ? text_.length(filled->distance) : tr("%1 or more").arg(radius());
        inCheck("miss", code::Miss,
                tr("The check finds a miss: %1.").arg(text_.question(miss.cell, miss.fault)),
                tr("The cell for %7 says %1. But the oracle's own distance to %2 is %3, and the "
                   "edge %4 adds %5, which makes %6. So this level missed a path.")
                    .arg(claim, text_.name(arc.tail), text_.length(miss.length - arc.weight),
                         text_.name(Fault(miss.arc)), text_.length(arc.weight),
                         text_.length(miss.length), text_.question(miss.cell, miss.fault)));
        step_.variables[code::EachEdge] = text_.name(Fault(miss.arc));
        step_.variables[code::Miss] = text_.length(miss.length) + " < " +
                                      text_.length(filled ? filled->distance : try_->radius);
        step_.marks = {.shortest = shortestPathOf(parts_, miss.cell.source, miss.cell.target),
                       .highlighted = {arc.edge},
                       .routeName = tr("the path that it missed"),
                       .query = queryOf(miss.cell, miss.fault)};
        if (const auto before = replacementPathOf(parts_, miss.cell.source, arc.tail, miss.fault,
                                                  miss.length - arc.weight))
            step_.marks.route = joined(*before, parts_.network.pathOf(arc.tail, {&miss.arc, 1}));
    }

    void operator()(const event::LevelChecked& checked) {
        if (checked.misses == 0) {
            const bool restsOnMiss = std::ranges::any_of(record_.tries(), [&](const auto& each) {
                return each.level < try_->level && !each.isDiscarded &&
                       std::get<event::LevelChecked>(record_.event(each.checked)).misses > 0;
            });
            QStringList sentences{
                tr("No cell of this level can be beaten by the oracle's own path to a neighbour "
                   "and one more edge."),
                restsOnMiss ? tr("But a lower level was kept with a miss, so some distances may "
                                 "still be wrong.")
                            : tr("So every distance below %1 is now exact.").arg(radius()),
                tr("This level filled %1.").arg(cellsText(checked.settled))};
            if (checked.settled == 0 && !restsOnMiss)
                sentences << tr("No cell's distance lies in its range.");
            return inCheck("pass", code::Keep, tr("Radius %1 passes the check.").arg(radius()),
                           sentences.join(u' '));
        }
        // The last miss stays in view, as an example.
        (*this)(record_.latest<event::MissFound>(moment_));
        step_.key = "fail";
        step_.pseudocodeLine = code::IfMissed;
        step_.title =
            tr("Radius %1 fails the check, in %2.").arg(radius(), cellsText(checked.misses));
        step_.variables[code::IfMissed] = QString::number(checked.misses);
        if (!try_->isDiscarded)
            step_.sentence += u' ' + tr("Redoing is switched off, so the level is kept as it is.");
    }

    void operator()(const event::LevelDiscarded& /*discarded*/) {
        inCheck("redo", code::Redo, tr("Radius %1 will be redone.").arg(radius()),
                tr("Every cell that this try filled is open again. The lower levels passed their "
                   "checks, so they stay."));
    }

    void operator()(const event::Finished& /*finished*/) {
        const std::vector<Level>& levels = parts_.ladder->levels;
        if (record_.count().cells == 0)
            return say(code::whole(), "finished", code::ReturnOracle, "§2.4",
                       tr("There is nothing to build yet."),
                       tr("Draw some edges, or open a graph."));
        say(code::whole(), "finished", code::ReturnOracle, "§2.4", tr("The oracle is finished."),
            tr("It took %1, up to radius %2. Play the build, or step through it, to see each cell "
               "filled.")
                .arg(counted(levels.size(), tr("%1 level"), tr("%1 levels")),
                     text_.length(levels.back().radius)));
    }

private:
    QString radius() const { return text_.length(try_->radius); }
    Query queryOf(const Cell& cell, Fault fault) const {
        return {cell.source, parts_.network.original(cell.target), {parts_.failureOf(fault)}};
    }

    void say(const QStringList& pseudocode, const QString& key, int line, const QString& section,
             const QString& title, const QString& sentence) {
        pseudocode_ = pseudocode;
        step_ = {key, title, sentence, section, line, {.hidesQuery = true}};
    }
    void inLayout(const QString& key, int line, const QString& title, const QString& sentence) {
        say(code::layout(), key, line, "§3.1", title, sentence);
    }
    void inCheck(const QString& key, int line, const QString& title, const QString& sentence) {
        say(code::check(), key, line, {}, title, sentence);
    }
    void inLevel(const QString& key, int line, const QString& title, const QString& sentence) {
        const bool isBase = try_->level == 0;
        say(code::fast() + (isBase ? code::samples() : code::extend()), key, line,
            isBase ? tr("§2.1 and §3.1") : tr("§2.3 and §3.1"), title, sentence);
        step_.variables[code::FastHeading] = tr("radius %1").arg(radius());
        if (!isBase) {
            step_.variables[code::ExtendHeading] = "r = " + text_.length(try_->lo);
            step_.marks.bridgingSet = try_->bridgingSet;
        }
    }
    void inSearch(Step step) {
        pseudocode_ = searchPseudocode();
        step_ = std::move(step);
        step_.notation = "§3.3";
        step_.title = tr("Fast searches a segment of %1 for its worst vertex.")
                          .arg(text_.pair(*record_.cellAt(moment_)));
    }
    void inQuestion(const QString& key, int line, const QString& sentence) {
        const auto& [cell, fault] = record_.latest<event::CellAsked>(moment_);
        inLevel(key, line,
                (try_->level == 0 ? tr("Fast asks the samples for %1.")
                                  : tr("Fast asks Extend for %1."))
                    .arg(text_.question(cell, fault)),
                sentence);
        step_.variables[code::EachCell] =
            QStringList{text_.name(cell.source), text_.name(cell.target), text_.name(fault)}.join(
                ", ");
        if (try_->level > 0 && best() < try_->radius)
            step_.variables[code::Improve] = text_.length(best());
        step_.marks.shortest = shortestPathOf(parts_, cell.source, cell.target);
        step_.marks.query = queryOf(cell, fault);
    }
    void markCell(const Cell& cell, Moment moment) {
        const auto bridgingSet = step_.marks.bridgingSet;
        step_.marks = marksOfCell(record_, placeOf(parts_, cell), record_.stateOf(cell, moment));
        step_.marks.bridgingSet = bridgingSet;
    }

    /// Returns Extend's variable of that name, within a question.
    Length best() const {
        for (Moment at = moment_; !std::holds_alternative<event::CellAsked>(record_.event(at));
             --at)
            if (const auto* improved = std::get_if<event::BestImproved>(&record_.event(at)))
                return improved->total;
        return try_->radius;
    }

    QString verdictOn(const event::BridgeTried& tried) const {
        const auto& [cell, fault] = record_.latest<event::CellAsked>(moment_);
        const Arc span = spanOf(parts_.network, tried.bridge);
        const QString bridge = text_.name(tried.bridge);
        const QString lo = text_.length(try_->lo);
        const auto unknown = [&](VertexId from, VertexId to) {
            return tr("Without %1, the level below knows no path from %2 that is shorter than %3. "
                      "So %4 is no use here.")
                .arg(text_.name(fault), text_.pair({from, to}), lo, bridge);
        };
        if (tried.before >= try_->lo)
            return unknown(cell.source, span.tail);
        if (!tried.after)
            return (tried.before + span.weight + parts_.paths.distance(span.head, cell.target) >=
                            best()
                        ? tr("The first part has length %1. Even with nothing failed after that, a "
                             "path through %2 "
                             "could not beat %3, so Byway skips the second look-up.")
                              .arg(text_.length(tried.before), bridge, text_.length(best()))
                        : tr("The first part has length %1, so %2 comes before the middle third of "
                             "any path of this "
                             "level. On a graph of this size, Byway skips such vertices.")
                              .arg(text_.length(tried.before), bridge));
        if (*tried.after >= try_->lo)
            return unknown(span.head, cell.target);
        const bool improves =
            std::holds_alternative<event::BestImproved>(record_.event(moment_ + 1));
        return tr("Both parts are shorter than %1, so the level below knows them. Joined at %2, "
                  "they make %3.")
                   .arg(lo, bridge, text_.length(tried.before + span.weight + *tried.after)) +
               (improves ? QString()
                         : u' ' + tr("The best so far stays at %1.").arg(text_.length(best())));
    }

    const Snapshot& snapshot_;
    const BuildRecord& record_;
    const OracleParts& parts_;
    CellText text_;
    Moment moment_;
    const BuildRecord::Try* try_;
    QStringList pseudocode_;
    Step step_;
};

} // namespace

Walkthrough buildStep(const Snapshot& snapshot, const BuildRecord& record, Moment moment) {
    Walkthrough told = BuildTeller(snapshot, record, moment).tell();
    Step& step = told.steps.first();
    step.marks.headline = step.title;
    step.sentence = (step.sentence + u' ' + CellText(snapshot, record.parts()).caveat()).trimmed();
    return told;
}

std::vector<BuildPart> partsOfBuild(const Snapshot& snapshot, const BuildRecord& record) {
    if (!record.isWatched())
        return {};
    const CellText text(snapshot, record.parts());
    std::vector<BuildPart> parts;
    if (const std::size_t n = snapshot.graph().vertexCount(); n > 0)
        parts = {{tr("trees"), tr("the shortest-path trees"), n - 1},
                 {tr("keys"), tr("priorities and keys"), record.tries().front().begin - 1}};
    for (const BuildRecord::Try& each : record.tries()) {
        if (each.level == 0)
            parts.push_back({tr("samples"), tr("the samples"), each.fastBegin - 1});
        parts.push_back(
            {text.length(each.radius),
             tr("radius %1 of %2")
                     .arg(text.length(each.radius), text.length(record.tries().back().radius)) +
                 (each.redone > 0 ? tr(", try %1").arg(each.redone + 1) : QString()),
             each.end(), each.isDiscarded});
    }
    parts.back().last = record.last();
    return parts;
}

} // namespace byway
