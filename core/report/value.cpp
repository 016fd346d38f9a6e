#include "core/report/value.h"

#include "core/io/tables/csv.h"
#include "core/model/text.h"
#include "core/report/wording.h"
#include "core/support/overloaded.h"

#include <QRegularExpression>

#include <cmath>

namespace byway {

namespace {

QString amountText(const Amount& amount) {
    const auto rough = [&](Total units) {
        return roughText({units, amount.scale, amount.timesCounted});
    };
    const QString figure =
        amount.isIncrease && amount.units < 0 ? u'−' + rough(-amount.units) : rough(amount.units);
    const QString text = (amount.isEstimate ? "≈" : "") + figure +
                         (amount.margin > 0 ? " ± " + rough(amount.margin) : QString());
    return amount.share && amount.units != 0
               ? tr("%1 (%2)").arg(text, amount.isIncrease ? signedPercentText(*amount.share)
                                                           : percentText(*amount.share))
               : text;
}

QString roundedText(const Real& real) {
    const QString text = grouped(real.value < 100 ? QString::number(real.value, 'g', 3)
                                                  : QString::number(real.value, 'f', 0));
    return real.share ? tr("%1 (%2)").arg(text, percentText(*real.share)) : text;
}

/// Keeps ten digits. Bounds that differ are rounded outwards, so that they stay certain.
Bounds inTenDigits(Bounds bounds) {
    const auto rounded = [](double value, double outwards) {
        const double step = value > 1e-290 ? std::pow(10.0, std::floor(std::log10(value)) - 9) : 0;
        return QString::number(value + outwards * 0.501 * step, 'g', 10).toDouble();
    };
    const double outwards = bounds.isExact() ? 0 : 1;
    // A share is never more than the whole.
    return {rounded(bounds.lower, -outwards),
            bounds.upper <= 1 ? std::min(rounded(bounds.upper, outwards), 1.0)
                              : rounded(bounds.upper, outwards),
            bounds.estimate};
}

io::Json intervalJson(const Bounds& given) {
    const Bounds bounds = inTenDigits(given);
    const auto number = [](double value) {
        return io::Json::exact(QString::number(value, 'g', 10));
    };
    io::JsonMembers members{{"lower", number(bounds.lower)}, {"upper", number(bounds.upper)}};
    if (bounds.estimate)
        members << io::JsonMembers{{"estimate", number(bounds.estimate->value)},
                                   {"standard_error", number(bounds.estimate->standardError)}};
    return io::Json::object(members);
}

QString stretchText(const Stretch& stretch) {
    return stretch.isCut               ? tr("cut off")
           : std::isinf(stretch.ratio) ? tr("from 0")
           : stretch.ratio == 1
               ? QString()
               : "×" + QString::number(stretch.ratio, 'f', stretch.ratio < 10 ? 2 : 0);
}

/// Returns the digits of a number, or nothing for any other value.
std::optional<QString> digitsOf(const Value& value) {
    if (const auto* amount = std::get_if<Amount>(&value))
        return QString::fromStdString(amount->scale.format(amount->units));
    if (const auto* real = std::get_if<Real>(&value))
        return QString::number(real->value, 'g', real->digits);
    if (const auto* stretch = std::get_if<Stretch>(&value))
        return QString::number(stretch->ratio);
    return std::nullopt;
}

Value valueOf(Element element) {
    return std::visit([](auto id) { return Value(id); }, element);
}

} // namespace

QString roughText(const Amount& amount) {
    return grouped(
        roughText((amount.units + amount.timesCounted - 1) / amount.timesCounted, amount.scale));
}

QString boundsText(const Bounds& bounds, const std::function<QString(double)>& textOf) {
    QString lower = textOf(bounds.lower);
    const QString upper = textOf(bounds.upper);
    if (lower == upper)
        return lower;
    return bounds.estimate
               ? tr("≈%1 (certainly %2 to %3)").arg(textOf(bounds.estimate->value), lower, upper)
               : tr("%1 to %2").arg(lower, upper);
}

QString roughText(double value) {
    const int places = value > 0 ? 2 - static_cast<int>(std::floor(std::log10(value))) : 0;
    if (places > 9)
        return QString::number(value, 'g', 3);
    static const QRegularExpression padding(R"(\.0*$|(?<=\.)(\d*[1-9])0+$)");
    return grouped(QString::number(value, 'f', std::max(places, 0)).replace(padding, "\\1"));
}

QString shownText(const Snapshot& snapshot, const Value& value) {
    const auto ofLink = [&](const Link& link) { return linkName(snapshot, link.firstEdge()); };
    return std::visit(
        Overloaded{
            [](std::monostate) { return QString(); },
            [](bool holds) { return holds ? tr("yes") : tr("no"); },
            [](const QString& text) { return withDirectionClosed(text); },
            [](Method method) { return answererText(method); },
            [](const Amount& amount) { return amountText(amount); },
            [](const Real& real) { return roundedText(real); },
            [](const Interval& interval) {
                return boundsText(interval.bounds, [&](double each) {
                    return roughText(each / interval.timesCounted);
                });
            },
            [](const Stretch& stretch) { return stretchText(stretch); },
            [&](VertexId vertex) { return snapshot.name(vertex); },
            [&](EdgeId edge) { return elementName(snapshot, edge); },
            [&](DirectedEdge arc) { return linkName(snapshot, arc.edge, u'→', arc.isReverse); },
            [&](VertexPair pair) {
                return tr("%1 to %2").arg(snapshot.name(pair.source), snapshot.name(pair.target));
            },
            ofLink,
            [&](const LinkPair& two) {
                return tr("%1 and %2").arg(ofLink(two[0]), ofLink(two[1]));
            },
            [&](const CandidateLink& link) {
                return snapshot.name(link.a) + (link.isTwoWay ? u'–' : u'→') +
                       snapshot.name(link.b);
            },
            [&](const ElementSet& elements) {
                constexpr qsizetype kMostNamed = 40;
                const auto nameOf = [&](Element element) { return snapshot.name(element); };
                return elements.empty() ? tr("nothing") : listText(elements, kMostNamed, nameOf);
            },
            [&](const Change& change) { return changeName(snapshot, change); }},
        value);
}

QString csvCell(const Snapshot& snapshot, const Value& value) {
    if (const auto digits = digitsOf(value))
        return *digits;
    return io::csvText(
        std::visit(Overloaded{[](bool holds) { return QString(holds ? "true" : "false"); },
                              [](Method method) { return methodName(method); },
                              [&](VertexId vertex) { return snapshot.data().id(vertex); },
                              [&](EdgeId edge) { return snapshot.name(edge); },
                              [&](const ElementSet& elements) {
                                  QStringList ids;
                                  for (const Element element : elements)
                                      ids << (element.index() == 0
                                                  ? snapshot.data().id(std::get<VertexId>(element))
                                                  : snapshot.name(element));
                                  return ids.join(u';');
                              },
                              [&](const auto&) { return shownText(snapshot, value); }},
                   value));
}

io::Json jsonOf(const Snapshot& snapshot, const Value& value) {
    using io::Json;
    if (const auto digits = digitsOf(value))
        return std::isfinite(digits->toDouble()) ? Json::exact(*digits) : Json{};
    const auto id = [&](VertexId vertex) { return Json::string(snapshot.data().id(vertex)); };
    const auto ends = [&](const Link& link) { return Json::array({id(link.a), id(link.b)}); };
    return std::visit(
        Overloaded{
            [](std::monostate) { return Json{}; }, [](bool holds) { return Json::boolean(holds); },
            [](Method method) { return Json::string(methodName(method)); }, id,
            [&](EdgeId edge) {
                return Json::object({{"tail", id(snapshot.data().edge(edge).tail)},
                                     {"head", id(snapshot.data().edge(edge).head)},
                                     {"position", Json::number(index(edge))}});
            },
            [](const Interval& interval) { return intervalJson(interval.bounds); },
            [&](VertexPair pair) { return Json::array({id(pair.source), id(pair.target)}); },
            [&](const Link& link) { return Json::object({{"a", id(link.a)}, {"b", id(link.b)}}); },
            [&](const LinkPair& two) { return Json::array({ends(two[0]), ends(two[1])}); },
            [&](const ElementSet& elements) {
                QList<Json> items;
                for (const Element element : elements)
                    items << jsonOf(snapshot, valueOf(element));
                return Json::array(items);
            },
            [&](const auto&) { return Json::string(shownText(snapshot, value)); }},
        value);
}

ElementSet elementsOf(const Value& value) {
    return std::visit(
        Overloaded{[](VertexId vertex) { return ElementSet{vertex}; },
                   [](EdgeId edge) { return ElementSet{edge}; },
                   [](DirectedEdge arc) { return ElementSet{arc.edge}; },
                   [](VertexPair pair) { return ElementSet{pair.source, pair.target}; },
                   [](const Link& link) { return link.edges; },
                   [](const LinkPair& two) { return two[0].edges + two[1].edges; },
                   [](const CandidateLink& link) { return ElementSet{link.a, link.b}; },
                   [](const ElementSet& elements) { return elements; },
                   [](const Change& change) { return change.elements; },
                   [](const auto&) { return ElementSet(); }},
        value);
}

std::vector<VertexId> endsOf(const Snapshot& snapshot, const Value& value) {
    const auto ofArc = [&](DirectedEdge arc) {
        const EdgeRecord& edge = snapshot.data().edge(arc.edge);
        return arc.isReverse ? std::vector{edge.head, edge.tail}
                             : std::vector{edge.tail, edge.head};
    };
    return std::visit(
        Overloaded{[](VertexId vertex) { return std::vector{vertex}; },
                   [&](EdgeId edge) { return ofArc({edge}); }, ofArc,
                   [](const Link& link) { return std::vector{link.a, link.b}; },
                   [](const CandidateLink& link) { return std::vector{link.a, link.b}; },
                   [](const auto&) { return std::vector<VertexId>(); }},
        value);
}

} // namespace byway
