#include "core/teaching/example_search.h"

#include "core/report/answer_text.h"

namespace byway {

QStringList exampleTitles() {
    return {tr("A failure that the source covers"),
            tr("A failure that the target covers"),
            tr("A failed key vertex"),
            tr("The first term, rejoin, wins"),
            tr("The second term, leave, wins"),
            tr("The third term, bypass, wins"),
            tr("A heavy edge is the hit"),
            tr("The deepest tree of hits")};
}

ExampleOutcome searchForExample(const Snapshot& snapshot, const Oracle& oracle,
                                BuildOptions options, ExampleKind kind, const Control& control) {
    // Each seed takes a whole build, so a large graph tries fewer.
    const Seed seeds = snapshot.graph().vertexCount() <= 200 ? 30 : 3;
    if (needsLadder(kind) && oracle.levels().empty())
        return {.sentence = tr("This builder keeps no hits. Choose Ren's builder under Settings.")};
    if (const auto query = findExample(oracle, kind, control)) {
        const Explanation answer =
            oracle.explain(query->source, query->target, query->failures.front());
        return {query, std::nullopt,
                tr("%1: %2.").arg(exampleTitles().at(static_cast<int>(kind)),
                                  AnswerText(snapshot, answer).question()) +
                    (kind == ExampleKind::DeepestHits
                         ? tr(" Its depth is %1.").arg(depthOfHits(*answer.unfolding))
                         : QString())};
    }
    const QString none = (needsLadder(kind) ? tr("With seed %1, this graph has no example of “%2”.")
                                            : tr("With seed %1, no failed vertex gives an example "
                                                 "of “%2” that has a replacement path."))
                             .arg(QString::number(snapshot.data().settings.seed),
                                  exampleTitles().at(static_cast<int>(kind)));
    // Priorities alone decide the other kinds, and the direct builder is far quicker.
    options.builder = needsLadder(kind) ? oracle.builder() : Method::Direct;
    GraphData data = snapshot.data();
    for (Seed tried = 0; tried < seeds; ++tried) {
        options.seed = ++data.settings.seed;
        options.priorities = snapshot.edited(data).priorities();
        const auto other = buildOracle(snapshot.scaled().graph, options, control).oracle;
        if (!other)
            return {.sentence = none + u' ' + tr("There is not enough memory to try other seeds.")};
        if (const auto query = findExample(*other, kind, control))
            return {query, options.seed, none + u' ' + tr("Seed %1 has one.").arg(options.seed)};
    }
    return {.sentence = none + u' ' +
                        tr("The next %1 seeds have none either. Try a graph with longer paths, or "
                           "with more ways to avoid them.")
                            .arg(seeds)};
}

} // namespace byway
