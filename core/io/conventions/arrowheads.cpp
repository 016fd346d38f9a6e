#include "core/io/conventions/conventions.h"

#include <QRegularExpression>

namespace byway::io {

void followArrows(ImportContext& context, EdgeId id, bool atSource, bool atTarget) {
    if (context.options.directed || !context.options.allows(Guess::Arrowheads))
        return;
    EdgeRecord& edge = context.data.edge(id);
    const EdgeRecord before = edge;
    edge.directed = atSource != atTarget;
    if (atSource && !atTarget)
        std::swap(edge.tail, edge.head);
    if (edge != before)
        context.note(tr("Edges lead the way that their arrowheads point, and both ways if they "
                        "have none or two. --directed reads each from its source."));
}

bool applyArrowAttributes(ImportContext& context) {
    const AttributeTable table = context.data.edgeAttributes;
    const Column& source = table["graphics.sourceArrow"];
    const Column& target = table["graphics.targetArrow"];
    const Column& both = table["arrows"];
    const Column& ends = table["graphics.arrow"];
    if (source.valueCount() + target.valueCount() + both.texts().size() + ends.texts().size() == 0)
        return false;
    const auto hasArrow = [&](const Column& own, EdgeId edge, const QRegularExpression& word,
                              QStringView end) {
        return !isOneOf(own.textView(index(edge)), {u"", u"none"}) ||
               both.text(index(edge)).contains(word) ||
               isOneOf(ends.textView(index(edge)), {end, u"both"});
    };
    // vis.js writes "to", "to, from", or an object in which each may be switched off.
    static const QRegularExpression from(R"(\bfrom\b(?!\W+(enabled\W+)?false))");
    static const QRegularExpression to(R"(\bto\b(?!\W+(enabled\W+)?false))");
    for (const EdgeId edge : context.data.edgeIds())
        followArrows(context, edge, hasArrow(source, edge, from, u"first"),
                     hasArrow(target, edge, to, u"last"));
    return context.options.allows(Guess::Arrowheads);
}

} // namespace byway::io
