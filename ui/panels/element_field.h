#pragma once

#include "ui/document/document.h"

#include <QLineEdit>

namespace byway::ui {

/// A box for typing the name of a vertex, or of an edge as `A > B`, with completion.
class ElementField : public QLineEdit {
    Q_OBJECT

public:
    enum class Takes { Vertices, VerticesAndEdges };

    ElementField(const Document& document, Takes takes);

    void showElements(const std::vector<Failure>& elements);

signals:
    /// Nothing if the box was emptied.
    void chosen(std::optional<byway::Failure> element);

private:
    void commit();
    Failure parse(const QString& text) const;

    const Document& document_;
    Takes takes_;
};

} // namespace byway::ui
