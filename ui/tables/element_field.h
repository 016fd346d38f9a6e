#pragma once

#include "ui/document/document.h"

#include <QLineEdit>

namespace byway::ui {

/// A box for typing the name of a vertex, with completion. One that takes edges takes `A > B`, `A
/// <> B` for both ways, and lists with commas.
class ElementField : public QLineEdit {
    Q_OBJECT

public:
    enum class Takes { Vertices, VerticesAndEdges };

    ElementField(const Document& document, Takes takes);

    void showElements(const std::vector<Failure>& elements);

signals:
    /// None if the box was emptied.
    void chosen(const std::vector<byway::Failure>& elements);

private:
    void commit();
    std::vector<Failure> parse(const QString& text) const;
    /// Empty if `text` is neither a vertex nor two with an arrow between.
    std::vector<Failure> parseOne(const QString& text) const;

    const Document& document_;
    Takes takes_;
};

} // namespace byway::ui
