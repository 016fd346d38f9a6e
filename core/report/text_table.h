#pragma once

#include <QStringList>

namespace byway {

/// Holds rows of text under a header, for a terminal, a table on screen or a page.
using TextTable = QList<QStringList>;
QString alignedText(const TextTable& table);

} // namespace byway
