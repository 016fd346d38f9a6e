#pragma once

#include "core/io/reader/read_options.h"
#include "core/model/input_error.h"

#include <algorithm>
#include <functional>

namespace byway::io {

/// Returns a flag with its value, quoted so that it can be pasted into a shell.
inline QString flagWith(const QString& flag, QString value) {
    const bool isPlain = std::ranges::all_of(
        value, [](QChar c) { return c.isLetterOrNumber() || QStringView(u"._-/=:,").contains(c); });
    return flag + u' ' + (isPlain ? value : u'\'' + value.replace(u'\'', R"('\'')") + u'\'');
}

/// Describes another way to read a file, which the user can choose.
struct ReadChoice {
    /// The window puts the title on a button, and the command line names the flag.
    QString title;
    QString flag;
    std::function<void(ReadOptions&)> apply;

    template <class Value>
    static ReadChoice setting(const QString& title, const QString& flag,
                              Value ReadOptions::* option,
                              const std::type_identity_t<Value>& value) {
        return {title, flag, [option, value](ReadOptions& options) { options.*option = value; }};
    }
    /// Adds to a list, whose flag is given once for each entry.
    template <class Entry>
    static ReadChoice adding(const QString& title, const QString& flag,
                             QList<Entry> ReadOptions::* option,
                             const std::type_identity_t<QList<Entry>>& entries) {
        QStringList flags;
        for (const Entry& entry : entries) {
            if constexpr (std::is_same_v<Entry, Group>)
                flags << flagWith(flag, entry.attribute + u'=' + entry.value);
            else
                flags << flagWith(flag, entry);
        }
        return {title, flags.join(u' '),
                [option, entries](ReadOptions& options) { options.*option << entries; }};
    }
    static ReadChoice lengthFrom(const QString& name, const QString& title) {
        return setting(title, flagWith("--weight", name), &ReadOptions::weight, name);
    }

    static ReadChoice decimalMark(QChar mark, const QString& title) {
        return setting(title, mark == u'.' ? "--decimal point" : "--decimal comma",
                       &ReadOptions::decimalMark, mark);
    }

    static ReadChoice without(Guess guess, const QString& title) {
        return {title, "--no-guess " + kGuessNames.at(static_cast<int>(guess)),
                [guess](ReadOptions& options) { options.guessesOff.insert(guess); }};
    }
};

/// The file can be read in several ways that give different answers, so the user must choose.
class ImportQuestion : public InputError {
public:
    ImportQuestion(const QString& cause, std::optional<int> line, QList<ReadChoice> offered,
                   QStringList shown = {})
        : InputError(cause, line, adviceFor(offered)), choices(std::move(offered)),
          preview(std::move(shown)) {}

    QList<ReadChoice> choices;
    /// These few lines show what is in doubt.
    QStringList preview;

private:
    static QString adviceFor(const QList<ReadChoice>& choices) {
        QStringList flags;
        for (const ReadChoice& choice : choices)
            flags << choice.flag;
        return tr("Settle it with %1.").arg(flags.join(tr(", or ")));
    }
};

/// Describes something about an imported graph that the user should look at.
struct Finding {
    QString text;
    /// The likeliest mend comes first.
    QList<ReadChoice> mends;
    /// These show it on the map.
    std::vector<Element> elements;
    /// A ranking of the graph as it was read would probably mislead.
    bool isSerious = false;
    /// No mend is likelier than the others, or the likeliest loses data, so none is made unseen.
    bool needsChoice = false;

    QString withFlags() const {
        QStringList flags;
        for (const ReadChoice& mend : mends)
            flags << tr("%1: %2.").arg(mend.title, mend.flag);
        return (QStringList{text} + flags).join(u' ');
    }
};

/// Holds what a reader has to say besides the graph.
struct ImportMessages {
    /// Notes say what was assumed or changed.
    QStringList notes;
    /// Warnings say what may be a mistake in the file.
    QStringList warnings;
    /// Each offer is another way to read the file, which a note or a warning speaks of.
    QList<ReadChoice> offers;
    /// The review's findings are warnings too, with the serious ones first.
    QList<Finding> findings;

    /// Returns the warnings, and then the findings with their flags.
    QStringList allWarnings() const {
        QStringList all = warnings;
        for (const Finding& finding : findings)
            all << finding.withFlags();
        return all;
    }
};

} // namespace byway::io
