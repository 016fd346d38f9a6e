#include "core/teaching/page.h"

#include <map>

namespace byway {

PageContent contentOf(const Page& page, const WalkthroughInput& input) {
    PageContent content{factsOf(input), {}, {}};
    std::map<QString, Walkthrough> made;
    const auto stepNamed = [&](const QString& name) -> std::optional<Step> {
        const QString key = name.section(u'/', 0, 0);
        for (const WalkthroughKind& kind : walkthroughKinds())
            if (kind.key == key && !made.contains(key))
                made.emplace(key, kind.make(input));
        const Step* step = made[key].find(withFacts(name.section(u'/', 1), content.facts));
        return step ? std::optional(*step) : std::nullopt;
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
