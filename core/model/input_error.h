#pragma once

#include "core/model/text.h"
#include "core/model/tr.h"

#include <exception>

namespace byway {

/// Something that the user gave is wrong, and `cause` says what, in words for them.
class InputError : public std::exception {
public:
    /// Lines count from 1. `advice` is a sentence on the options that would help.
    explicit InputError(QString cause, std::optional<int> line = std::nullopt, QString advice = {})
        : cause_(std::move(cause)), line_(line), advice_(std::move(advice)) {}

    const QString& cause() const { return cause_; }
    std::optional<int> line() const { return line_; }
    /// The innermost file wins.
    void setFile(const QString& file) { file_ = file_.isEmpty() ? file : file_; }

    QString message() const {
        return advice_.isEmpty() ? problem()
                                 : problem() + (cause_.endsWith(u'.') ? " " : ". ") + advice_;
    }

    /// Returns "roads.gr:12: the weight is negative" with no advice, for a window that offers
    /// buttons.
    QString problem() const {
        if (file_.isEmpty())
            return line_ ? tr("line %1: %2").arg(QString::number(*line_), cause_) : cause_;
        return file_ + (line_ ? u':' + QString::number(*line_) : QString()) + ": " + cause_;
    }
    const char* what() const noexcept override { return "bad input"; }

private:
    QString cause_;
    std::optional<int> line_;
    QString advice_;
    QString file_;
};

/// Runs `work`, and puts the name of `file` on any InputError from it.
decltype(auto) withFileName(const QString& file, auto work) {
    try {
        return work();
    } catch (InputError& error) {
        error.setFile(file);
        throw;
    }
}

/// Returns a user's text for use in a message: quoted, on one line, and cut short if it is long.
inline QString quoted(QStringView text) {
    constexpr qsizetype kLongest = 60;
    QString shown = text.left(kLongest).toString();
    for (QChar& c : shown)
        if (c.category() == QChar::Other_Control)
            c = u' ';
    return u'“' + withDirectionClosed(shown) + (text.size() > kLongest ? "…”" : "”");
}

} // namespace byway
