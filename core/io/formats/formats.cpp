#include "core/io/formats/formats.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace byway::io {

const QList<Format>& formats() {
    static const QList<Format> all{
        {"graphml",
         "GraphML",
         {"graphml", "xml"},
         R"(\A\s*(?=<)[\s\S]*?<(\w+:)?graphml[\s>])",
         readGraphMl,
         writeGraphMl},
        {"tntp", "TNTP", {"tntp"}, R"(^\s*<NUMBER OF (ZONES|NODES|LINKS)>)", readTntp},
        {"dimacs",
         "DIMACS",
         {"gr", "dimacs", "col"},
         R"(^\h*p\h+(sp|edges?|col|max|min)\h+\d+\h+\d+)",
         readDimacs},
    };
    return all;
}

const Format& formatOf(const Reading& reading) {
    constexpr qsizetype kSniffedLength = 1 << 16;
    QStringList names;
    for (const Format& format : formats()) {
        if (format.name.compare(reading.options.format, Qt::CaseInsensitive) == 0)
            return format;
        names << format.name;
    }
    if (!reading.options.format.isEmpty())
        throw InputError(tr("%1 is not a format; the formats are %2")
                             .arg(quoted(reading.options.format), names.join(", ")));

    const QString start = reading.text.left(kSniffedLength);
    const auto flags =
        QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption;
    for (const Format& format : formats())
        if (!format.signature.isEmpty() &&
            QRegularExpression(format.signature, flags).match(start).hasMatch())
            return format;
    for (const Format& format : formats())
        if (format.extensions.contains(QFileInfo(reading.path).suffix(), Qt::CaseInsensitive))
            return format;
    throw InputError(tr("this is none of the formats that Byway reads: %1").arg(names.join(", ")),
                     1);
}

} // namespace byway::io
