#pragma once

#include "core/graph/decimal.h"

#include <QList>
#include <QPointF>
#include <QString>

namespace byway {

struct Line {
    int number = 0;
    /// The text is trimmed, and never empty.
    QStringView text;
};
QList<Line> linesOf(QStringView text);

/// Splits at blanks of any kind.
QList<QStringView> wordsOf(QStringView line);

/// Returns typed text on one line, without the characters that a document cannot hold.
QString storable(QString text);
/// Ends any change of writing direction that `text` leaves open, such as a right-to-left override,
/// which would otherwise turn round the names and figures that follow it.
QString withDirectionClosed(QString text);

std::optional<Decimal> toDecimal(QStringView text);
/// Returns nothing unless it is a finite number.
std::optional<double> toReal(QStringView text);
/// Returns nothing unless it is a whole number, 0 or more.
std::optional<qint64> toCount(QStringView text);
/// Reads true, yes, 1 and their opposites, in any letter case.
std::optional<bool> toBoolean(QStringView text);
/// Also reads what tables write for those, such as Y, F, 1.0, ja and FAUX.
std::optional<bool> toYesOrNo(QStringView text);

/// Returns whether `text` stands for a missing value, as NA and null do, or for an infinite one.
bool meansMissing(QStringView text);
bool meansInfinite(QStringView text);

/// Writes a measured or converted number plainly, without the noise of floating point.
QString realText(double value);

enum class YAxis { Down, Up };
/// The point has y downwards, whichever way the file has it.
std::optional<QPointF> toPoint(QStringView x, QStringView y, YAxis axis = YAxis::Down);

/// Returns whether `text` is one of `words`, in any letter case.
bool isOneOf(QStringView text, std::initializer_list<QStringView> words);

/// Returns the name that equals `wanted`, or else one that differs only in case.
std::optional<QString> findName(const QStringList& names, const QString& wanted);

} // namespace byway
