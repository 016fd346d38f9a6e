#pragma once

#include "core/teaching/figure.h"
#include "ui/web/web_file.h"

#include <QJsonArray>
#include <QJsonObject>

namespace byway::ui {

/// Puts what the window would draw of one graph into a Bundle, in the forms that
/// resources/web/data.d.ts gives. The vertices are numbered first, and then the edges.
class WebData {
public:
    WebData(Bundle& bundle, Snapshot snapshot) : bundle_(bundle), snapshot_(std::move(snapshot)) {}

    QJsonValue share(const QJsonValue& value) const { return bundle_.share(value); }
    std::vector<Failure> elements() const;
    int number(Failure element) const;
    QJsonArray numbers(const auto& elements) const {
        QJsonArray list;
        for (const auto element : elements)
            list << number(element);
        return list;
    }
    QJsonValue path(const Path& path) const;

    QJsonValue graph() const;
    /// Marks with no query of their own are drawn for the document's.
    QJsonValue marks(const Marks& marks) const;
    QJsonValue view(const Figure& figure) const;
    QJsonValue view(const Step& step) const { return view({.step = step, .showsGraph = true}); }

    /// Describing a cell takes time, so strips that are all of the finished oracle share these.
    using KnownCells = std::map<std::tuple<VertexId, VertexId, Slot>, QJsonValue>;
    QJsonValue strip(const Strip& strip, KnownCells& known) const;

private:
    QJsonValue bars(const Step& step) const;

    Bundle& bundle_;
    Snapshot snapshot_;
};

/// Returns `text` with its terms linked to the glossary, but for the entries in `unlinked`.
QJsonArray webProse(const QString& text, const QSet<qsizetype>& unlinked = {});
QJsonArray webGlossary();

} // namespace byway::ui
