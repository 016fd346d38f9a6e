#include "core/graph/element.h"

#include <functional>

namespace byway {

ElementSet::ElementSet(std::vector<Element> elements) : elements_(std::move(elements)) {
    if (std::ranges::adjacent_find(elements_, std::greater_equal()) == elements_.end())
        return;
    FailureSet seen;
    std::erase_if(elements_, [&](Element element) { return !seen.insert(element); });
}

ElementSet ElementSet::operator+(const ElementSet& other) const {
    std::vector<Element> both = elements_;
    both.insert(both.end(), other.begin(), other.end());
    return both;
}

ElementSet ElementSet::operator-(const ElementSet& other) const {
    ElementSet rest = *this;
    std::erase_if(rest.elements_, [taken = FailureSet(other.elements_)](Element element) {
        return taken.contains(element);
    });
    return rest;
}

} // namespace byway
