#pragma once

#include "core/io/reader/limits.h"
#include "core/model/input_error.h"

namespace byway::io {

/// Moves through text a character at a time, counting lines and nesting.
class Scanner {
public:
    explicit Scanner(QStringView text) : rest_(text) {}

    int line() const { return line_; }
    bool atEnd() const { return rest_.isEmpty(); }
    /// Returns a null character past the end.
    QChar peek(qsizetype ahead = 0) const { return ahead < rest_.size() ? rest_[ahead] : QChar(); }

    QStringView take(qsizetype count) {
        const QStringView taken = rest_.left(count);
        rest_ = rest_.mid(taken.size());
        line_ += static_cast<int>(std::ranges::count(taken, u'\n'));
        return taken;
    }
    QStringView takeWhile(auto test) {
        return take(std::ranges::find_if_not(rest_, test) - rest_.begin());
    }
    bool skip(QStringView word) { return rest_.startsWith(word) && !take(word.size()).isEmpty(); }
    void skipBlanks() {
        takeWhile([](QChar c) { return c.isSpace(); });
    }
    void skipLine() {
        takeWhile([](QChar c) { return c != u'\n'; });
    }

    /// Takes the text up to `closer`, which is skipped too.
    QStringView takeUntil(QStringView closer) {
        const qsizetype length = rest_.indexOf(closer);
        if (length < 0)
            throw InputError(tr("the closing %1 is missing").arg(closer), line_);
        return take(length + closer.size()).first(length);
    }

    /// Runs `parse` one level deeper.
    void nested(auto parse) {
        if (++depth_ > kDeepestNesting)
            throw InputError(tr("brackets nest more than %1 deep").arg(kDeepestNesting), line_);
        parse();
        --depth_;
    }

private:
    QStringView rest_;
    int line_ = 1;
    int depth_ = 0;
};

} // namespace byway::io
