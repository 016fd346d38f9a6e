#pragma once

#include <cstddef>
#include <cstdint>
#include <ranges>
#include <type_traits>
#include <vector>

namespace byway {

/// Vertices and edges are numbered from 0, in the order the graph was given them.
enum class VertexId : std::uint32_t {};
enum class EdgeId : std::uint32_t {};

template <class Id>
    requires std::is_enum_v<Id>
constexpr std::uint32_t index(Id id) {
    return static_cast<std::uint32_t>(id);
}

template <class Id>
constexpr Id idAt(std::integral auto position) {
    return static_cast<Id>(static_cast<std::uint32_t>(position));
}

/// Returns the ids 0 to count - 1.
template <class Id>
constexpr auto firstIds(std::integral auto count) {
    return std::views::iota(std::uint32_t{0}, static_cast<std::uint32_t>(count)) |
           std::views::transform([](std::uint32_t i) { return static_cast<Id>(i); });
}

/// Only one kind of id can index this vector.
template <class Id, class T>
class IdVector : public std::vector<T> {
public:
    using std::vector<T>::vector;

    decltype(auto) operator[](Id id) { return std::vector<T>::operator[](index(id)); }
    decltype(auto) operator[](Id id) const { return std::vector<T>::operator[](index(id)); }
};

} // namespace byway
