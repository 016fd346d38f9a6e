#pragma once

#include "core/analysis/damage.h"
#include "core/io/writer/json_writer.h"
#include "core/model/snapshot.h"
#include "core/report/text_table.h"

namespace byway {

/// Returns text such as "×1.25" or "cut off", or an empty string.
QString stretchText(const Damage& damage);
/// Returns text such as "A to B", or an empty string.
QString worstPairText(const Snapshot& snapshot, const Damage& damage);

/// Each of these reports the `top` worst vertices and the `top` worst edges.
TextTable rankingTable(const Snapshot& snapshot, std::span<const Damage> ranking,
                       const QString& heading, std::size_t top);
QString rankingCsv(const Snapshot& snapshot, const WeakPoints& points, std::size_t top);
io::Json rankingJson(const Snapshot& snapshot, const WeakPoints& points, std::size_t top);

} // namespace byway
