#include "core/model/capacities.h"

#include "core/model/input_error.h"
#include "core/model/length_names.h"

namespace byway {

Capacities capacitiesOf(const GraphData& data, const QString& attribute) {
    QStringList names = data.edgeAttributes.names();
    if (attribute.isEmpty())
        names.removeIf([](const QString& name) {
            const QStringList words = wordsOfName(name);
            return words.contains("cost") ||
                   !QStringList{"capacity", "cap", "bw", "bandwidth"}.contains(words.value(0));
        });
    if (attribute.isEmpty() && names.size() > 1)
        throw InputError(tr("several attributes could be the capacity: %1").arg(names.join(", ")),
                         {}, tr("Choose one with --capacity."));
    if (attribute.isEmpty() && names.isEmpty())
        return {};
    const QString name = attribute.isEmpty() ? names.first() : attributeNamed(names, attribute);
    return {name, readAmounts(data.edgeAttributes[name], data.edges.size(),
                              data.decimalMarks.value(name, u'.'), [&](qsizetype row) {
                                  const EdgeRecord& edge = data.edges.at(row);
                                  return tr("%1 of the edge from %2 to %3")
                                      .arg(quoted(name), quoted(data.name(edge.tail)),
                                           quoted(data.name(edge.head)));
                              })};
}

} // namespace byway
