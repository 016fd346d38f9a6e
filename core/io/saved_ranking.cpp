#include "core/io/saved_ranking.h"

#include "core/io/document_keys.h"
#include "core/model/earlier_ranking.h"
#include "core/model/text.h"

namespace byway::io {
namespace {

const QString kEarlier = "byway.earlier";
const QString kEarlierLink = "byway.earlier_link";
const QString kEarlierLength = "byway.earlier_length";
const QString kEarlierDemands = "byway.earlier_demands";

QString wholeNumbersText(std::initializer_list<Total> numbers) {
    QStringList words;
    for (const Total number : numbers)
        words << QString::fromStdString(WeightScale().format(number));
    return words.join(u' ');
}

/// The numbers may need more than 64 bits.
std::vector<Total> wholeNumbersIn(const QString& key, const QString& text, std::size_t count) {
    constexpr qsizetype kMostDigits = 36;
    std::vector<Total> numbers;
    for (const QStringView word : wordsOf(text)) {
        Total& number = numbers.emplace_back();
        for (const QChar digit : word) {
            if (digit < u'0' || digit > u'9' || word.size() > kMostDigits)
                throw damaged(key, text);
            number = 10 * number + digit.digitValue();
        }
    }
    if (numbers.size() != count)
        throw damaged(key, text);
    return numbers;
}

template <class Id>
void addFigures(GraphData& data, const QString& key,
                const IdVector<Id, std::optional<EarlierRanking::Figures>>& all) {
    for (const Id id : firstIds<Id>(all.size()))
        if (all[id])
            data.setAttribute(id, key, wholeNumbersText({all[id]->cut, all[id]->added}));
}

void takeFigures(AttributeTable& table, const QString& key,
                 std::span<std::optional<EarlierRanking::Figures>> all) {
    const Column column = table.take(key);
    for (qsizetype row = 0; row < std::ssize(all); ++row) {
        if (column.has(row)) {
            const std::vector<Total> numbers = wholeNumbersIn(key, column.text(row), 2);
            all[row] = {numbers[0], numbers[1]};
        }
    }
}

} // namespace

void addRankingKeys(GraphData& data) {
    if (!data.earlierRanking || (data.earlierRanking->isOfImport && data.editLog.isEmpty()))
        return;
    const EarlierRanking ranking = data.earlierRanking->carriedTo(data);
    const EarlierRanking::Totals& totals = ranking.totals;
    data.attributes.set(
        kEarlier,
        wholeNumbersText({totals.demand, totals.routedDemand, totals.travel, totals.singlePoints,
                          totals.worstLink.cut, totals.worstLink.added, totals.lengthScale.places(),
                          totals.volumeScale.places(), totals.hasNegativeLengths,
                          totals.isUndirected, totals.isAllDirected}));
    data.attributes.set(kEarlierLength, ranking.length);
    if (!ranking.demandOrigin.isEmpty())
        data.attributes.set(kEarlierDemands, ranking.demandOrigin);
    addFigures(data, kEarlier, ranking.ofVertex);
    addFigures(data, kEarlier, ranking.ofEdge);
    addFigures(data, kEarlierLink, ranking.ofLink);
}

void takeRankingKeys(GraphData& data) {
    constexpr Total kMostPlaces = 1000;
    const auto text = data.attributes.take(kEarlier);
    if (!text)
        return;
    const std::vector<Total> n = wholeNumbersIn(kEarlier, *text, 11);
    if (std::max(n[6], n[7]) > kMostPlaces)
        throw damaged(kEarlier, *text);
    EarlierRanking ranking{{n[0],
                            n[1],
                            n[2],
                            n[3],
                            {n[4], n[5]},
                            WeightScale(int(n[6])),
                            WeightScale(int(n[7])),
                            n[8] != 0,
                            n[9] != 0,
                            n[10] != 0},
                           data.attributes.take(kEarlierLength).value_or(QString()),
                           data.attributes.take(kEarlierDemands).value_or(QString())};
    ranking.startOn(data);
    takeFigures(data.vertexAttributes, kEarlier, ranking.ofVertex);
    takeFigures(data.edgeAttributes, kEarlier, ranking.ofEdge);
    takeFigures(data.edgeAttributes, kEarlierLink, ranking.ofLink);
    data.earlierRanking = std::make_shared<const EarlierRanking>(std::move(ranking));
}

} // namespace byway::io
