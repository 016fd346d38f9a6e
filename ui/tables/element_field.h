#pragma once

#include "core/model/scenario.h"
#include "ui/document/document.h"

#include <QLineEdit>

namespace byway::ui {

/// Accepts the name of a vertex, with completion. A field that allows edges also accepts `A > B`,
/// `A <> B` for both ways, lists with commas, and a street or a group by its name.
class ElementField : public QLineEdit {
    Q_OBJECT

public:
    enum class Takes { Vertices, VerticesAndEdges };

    ElementField(const Document& document, Takes takes);

    void showVertex(std::optional<VertexId> vertex);

signals:
    /// Only a street or a group has a name. There are no elements if the box was cleared.
    void chosen(const byway::Change& found);

private:
    enum class Case { Exact, Any };

    void commit();
    Change parse(const QString& text) const;
    Change parse(const QString& text, Case match) const;
    /// With any case, this looks at every name, and takes one only if no other fits.
    std::optional<VertexId> find(const QString& name, Case match) const;
    /// Returns no elements if `text` is neither a vertex nor two with an arrow between.
    std::vector<Element> parseOne(const QString& text, Case match) const;

    const Document& document_;
    Takes takes_;
};

} // namespace byway::ui
