#include "core/io/reader/float_ids.h"

#include "core/model/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace byway::io {
namespace {

bool mayBeFloat(QStringView id) {
    return !id.isEmpty() && id.back().isDigit() &&
           std::ranges::any_of(id, [](QChar c) { return c == u'.' || c == u',' || c == u'+'; });
}

} // namespace

std::optional<QString> wholeNumberBehind(QStringView id) {
    // Exactly three zeros may be thousands.
    static const QRegularExpression spelling(R"(^(-?\d+)[.,](?!000$)0+$|^-?\d(\.\d+)?[eE]\+\d\d$)");
    if (!mayBeFloat(id))
        return std::nullopt;
    const auto match = spelling.match(id.toString());
    if (!match.hasMatch())
        return std::nullopt;
    if (match.hasCaptured(1))
        return match.captured(1);
    const double value = id.toDouble();
    return std::abs(value) < 1e15 && value == std::round(value)
               ? std::optional(QString::number(value, 'f', 0))
               : std::nullopt;
}

void FloatIdSurvey::add(QStringView id) {
    if (!mayBeFloat(id))
        hasPlain_ = true;
    else if (!hasFraction_)
        (wholeNumberBehind(id)                          ? hasFloat_
         : toDecimal(id.toString().replace(u',', u'.')) ? hasFraction_
                                                        : hasPlain_) = true;
}

} // namespace byway::io
