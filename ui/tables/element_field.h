#pragma once

#include "ui/document/document.h"

#include <QLineEdit>

namespace byway::ui {

/// Accepts the name of a vertex, with completion. A field that allows edges also accepts `A > B`,
/// `A <> B` for both ways, and lists with commas.
class ElementField : public QLineEdit {
    Q_OBJECT

public:
    enum class Takes { Vertices, VerticesAndEdges };

    ElementField(const Document& document, Takes takes);

    void showElements(const std::vector<Failure>& elements);

signals:
    /// `elements` is empty if the box was cleared.
    void chosen(const std::vector<byway::Failure>& elements);

private:
    void commit();
    std::vector<Failure> parse(const QString& text) const;
    /// Returns no elements if `text` is neither a vertex nor two with an arrow between.
    std::vector<Failure> parseOne(const QString& text) const;

    const Document& document_;
    Takes takes_;
};

} // namespace byway::ui
