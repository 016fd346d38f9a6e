#pragma once

#include "core/model/tr.h"

#include <QStringList>

// The builder's pseudocode. A dagger marks a line that is Byway's own, and not the paper's.

namespace byway::code {

enum LayoutLine { EachSource, GrowTree, EachVertex, DrawPriority, EachPair, MakeCells, MarkCuts };
inline QStringList layout() {
    return {tr("for each vertex u:"),
            tr("  find the shortest-path tree of u"),
            tr("for each vertex x:"),
            tr("  priority ← coin tosses until tails"),
            tr("for each pair (u, v):"),
            tr("  find its keys, and make its cells"),
            tr("  † mark the cells that have no path")};
}

/// One of the three blocks below follows these lines.
enum FastLine { FastHeading, EachCell, FindY, Store, FastLines };
inline QStringList fast() {
    return {tr("Fast(slow):"), tr("  for each open cell (u, v, f):"),
            tr("    segments last, with f ← FindY"), tr("    cell ← slow(u, v, f)")};
}

enum SampleLine { EachSample = FastLines, SolveSample, SamplesHeading, LeastSample };
inline QStringList samples() {
    return {tr("for each sample:"), tr("  drop some at random; solve the rest"),
            tr("slow = D⁰(u, v, f):"), tr("  return their least distance without f")};
}

enum ExtendLine {
    ExtendHeading = FastLines,
    AlreadyKnown,
    EachBridge,
    BothKnown,
    Improve,
    HeavyEdges,
    ReturnBest
};
inline QStringList extend() {
    return {tr("slow = Extend(D)(u, v, f):"),
            tr("  best ← 3r/2; if D(u,v,f) < r: return D(u,v,f)"),
            tr("  for h in the bridging set H:"),
            tr("    if D(u,h,f) < r and D(h,v,f) < r:"),
            tr("      best ← min(best, their sum)"),
            tr("  † do the same for each heavy edge"),
            tr("  return best")};
}

enum CheckLine { CheckHeading, EachEdge, Miss, IfMissed, Redo, Keep };
inline QStringList check() {
    return {tr("† Check(D):"),
            tr("  for each cell (u, v, f) and edge x→v:"),
            tr("    if D(u,x,f) + w(x,v) < cell: a miss"),
            tr("  if there was a miss:"),
            tr("    redo the level, at twice the rate"),
            tr("  else: keep the level")};
}

enum WholeLine { LayOut, Base, WhileOpen, NextLevel, ReturnOracle };
inline QStringList whole() {
    return {tr("find the trees, the keys and the cells"), tr("D ← Fast(D⁰); † check it"),
            tr("while r < nM († or until all are filled):"),
            tr("  D ← Fast(Extend(D)); † check it"), tr("return D")};
}

} // namespace byway::code
