#pragma once

#include <QByteArray>
#include <QList>

#include <numeric>

namespace byway::test {

/// Returns a tar file of these names and contents. Byway takes a workbook's parts from any archive.
inline QByteArray tarOf(const QList<std::pair<QByteArray, QByteArray>>& files) {
    constexpr qsizetype kBlock = 512;
    const auto octal = [](qsizetype number, qsizetype width) {
        return QByteArray::number(number, 8).rightJustified(width - 1, '0') + '\0';
    };
    QByteArray tar;
    for (const auto& [name, contents] : files) {
        QByteArray header = name.leftJustified(100, '\0') + octal(0, 8).repeated(3) +
                            octal(contents.size(), 12) + octal(0, 12) + "        0";
        header =
            QByteArray(header.leftJustified(257, '\0') + "ustar  ").leftJustified(kBlock, '\0');
        tar += header.replace(148, 7, octal(std::accumulate(header.begin(), header.end(), 0), 7));
        tar += contents.leftJustified((contents.size() + kBlock - 1) / kBlock * kBlock, '\0');
    }
    return tar + QByteArray(2 * kBlock, '\0');
}

} // namespace byway::test
