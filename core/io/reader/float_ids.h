#pragma once

#include <QString>

#include <optional>

namespace byway::io {

/// Returns the whole number that `id` was before it went through floating point, as 2 for 2.0 and
/// 100000 for 1e+05. Returns nothing for any other id.
std::optional<QString> wholeNumberBehind(QStringView id);

/// Judges whether some of a file's ids, but not all, went through floating point.
class FloatIdSurvey {
public:
    void add(QStringView id);
    /// Ids such as 1.1 show that the digits after a point matter.
    bool shouldMerge() const { return hasPlain_ && hasFloat_ && !hasFraction_; }

private:
    bool hasPlain_ = false;
    bool hasFloat_ = false;
    bool hasFraction_ = false;
};

} // namespace byway::io
