#include "core/teaching/page.h"

namespace byway {

PageContent contentOf(const Page& page, const WalkthroughInput& input) {
    PageContent content{factsOf(input), {}, {}};
    const auto stepNamed = [&](const QString& name) -> std::optional<Step> {
        for (const WalkthroughKind& kind : walkthroughKinds()) {
            if (kind.key != name.section(u'/', 0, 0))
                continue;
            const Walkthrough walkthrough = kind.make(input);
            if (const Step* step =
                    walkthrough.find(withFacts(name.section(u'/', 1), content.facts)))
                return *step;
        }
        return std::nullopt;
    };
    content.asking = stepNamed(page.show);
    content.answered = page.reveal.isEmpty() ? content.asking : stepNamed(page.reveal);
    if (content.asking && !page.answer.isEmpty()) {
        Marks& marks = content.asking->marks;
        marks.hits.clear();
        marks.highlighted.clear();
        if (page.answer == u"hits")
            marks.bands.clear();
    }
    return content;
}

} // namespace byway
