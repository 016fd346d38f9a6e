#pragma once

#include "core/report/text_table.h"

#include <QSize>

#include <variant>
#include <vector>

namespace byway {

/// A report as plain text in blocks, for a web page or a PDF to lay out.
struct ReportPage {
    struct Heading {
        QString text;
    };
    struct Paragraph {
        QString text;
        bool isNote = false;
    };
    struct List {
        QStringList items;
        bool isNumbered = false;
    };
    struct Grid {
        TextTable cells;
        bool hasHeader = true;
    };
    struct Map {};
    using Block = std::variant<Heading, Paragraph, List, Grid, Map>;

    QString title;
    std::vector<Block> blocks;
};

/// Returns one page, in which no text is taken for markup. `mapSize` is in pixels.
QString htmlOf(const ReportPage& page, const QString& mapUrl, QSize mapSize);

} // namespace byway
