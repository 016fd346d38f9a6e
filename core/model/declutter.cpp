#include "core/model/declutter.h"

#include "core/model/graph_data.h"

#include <cmath>

namespace byway {

void declutter(QList<std::optional<QPointF>>& points, bool isMap) {
    constexpr qsizetype kSmall = 150;
    constexpr qsizetype kLarge = 2000;
    constexpr int kRounds = 40;
    if (points.size() > kLarge)
        return;
    const double clearance = (isMap ? 0.08 : points.size() <= kSmall ? 0.66 : 0.36) * kSpacing;
    std::vector<QPointF*> byX;
    for (auto& point : points)
        if (point)
            byX.push_back(&*point);

    bool moved = true;
    for (int round = 0; moved && round < kRounds; ++round) {
        moved = false;
        std::ranges::stable_sort(byX, {}, [](const QPointF* p) { return p->x(); });
        for (std::size_t i = 0; i < byX.size(); ++i) {
            for (std::size_t j = i + 1; j < byX.size() && byX[j]->x() - byX[i]->x() < clearance;
                 ++j) {
                const QPointF apart = *byX[j] - *byX[i];
                const double distance = std::sqrt(QPointF::dotProduct(apart, apart));
                if (distance >= 0.98 * clearance)
                    continue;
                const auto angle = static_cast<double>(j);
                const QPointF away =
                    distance > 0 ? apart / distance : QPointF(std::cos(angle), std::sin(angle));
                *byX[j] += away * (clearance - distance) / 2;
                *byX[i] -= away * (clearance - distance) / 2;
                moved = true;
            }
        }
    }
}

} // namespace byway
