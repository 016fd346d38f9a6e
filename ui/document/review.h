#pragma once

#include "core/io/request.h"
#include "ui/document/document.h"

namespace byway::ui {

/// Holds what was found about the open document when it was imported, and the ways to read its file
/// again. All of that lapses while edits make it another graph.
class Review : public QObject {
    Q_OBJECT

public:
    struct Reading {
        io::Request request;
        io::ImportMessages messages;
        GraphData data;
    };

    explicit Review(const Document& document);

    /// Call this just before the document is replaced: with nothing, unless that is by an import.
    void expect(std::optional<Reading> reading);
    /// Returns null unless the document is the graph that was imported.
    const Reading* reading() const;

    /// Returns whether a serious finding has been neither mended nor accepted.
    bool holdsRanking() const;
    void accept();
    /// Asks for the file to be read again, with all these changes.
    void mend(const QList<io::ReadChoice>& choices);

signals:
    void changed();
    void reopenWanted(const byway::io::Request& request);
    /// The user wants to see the review.
    void wanted();

private:
    const Document& document_;
    std::optional<Reading> reading_;
    bool isAccepted_ = false;
    bool wasCurrent_ = false;
};

} // namespace byway::ui
