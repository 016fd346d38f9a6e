#pragma once

#include "core/model/snapshot.h"

namespace byway::ui {

/// A page holds the answers from every source for a graph of up to this many vertices, and from
/// one source for a graph of up to that many.
inline constexpr std::size_t kMostVerticesOnPage = 80;
inline constexpr std::size_t kMostVerticesForOneSource = 400;

enum class PageFit { EverySource, ChosenSource, NeedsSource, TooLarge };
PageFit pageFitOf(const Snapshot& snapshot);

/// Returns a web page with the oracle's answer to each query, which opens on the document's own.
/// Past the first limit it has only the queries from the scenario's source. Throws InputError.
QByteArray graphPage(const Snapshot& snapshot, const QString& title, const Control& control = {});

} // namespace byway::ui
