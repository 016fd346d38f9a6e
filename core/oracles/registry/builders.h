#pragma once

#include "core/routing/builder.h"

namespace byway {

/// Lists every builder. The command line, documents and the window all take their choices from it.
std::span<const Builder> builders();

/// Throws std::invalid_argument for Method::Search, which builds nothing.
const Builder& builderFor(Method method);

/// Returns whether BuildOptions::fast changes what this method builds.
constexpr bool takesFast(Method method) {
    return method == Method::Table || method == Method::Demetrescu ||
           method == Method::WeimannYuster || method == Method::GrandoniWilliams;
}

} // namespace byway
