#pragma once

#include "core/teaching/page.h"

namespace byway {

/// Describes a question that can be put about a query on any graph. The oracle gives the answer.
struct QuestionKind {
    enum class Topic { Keys, Segment, LeastTerm, Hit, Cover, Replacement, Bypass, Middle };

    Topic topic = Topic::Keys;
    QString title;
    /// Its `then` must hold beside any picture, since a lecturer chooses what follows the answer.
    Page page;
    /// Returns whether the question makes sense for this answer, and its picture keeps the secret.
    bool (*suits)(const Graph&, const Priorities&, const Explanation&);
};

/// Practice and homework take these in turn, and a lecturer chooses among them.
QList<QuestionKind> questionKinds();

} // namespace byway
