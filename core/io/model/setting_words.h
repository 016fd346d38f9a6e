#pragma once

#include "core/builders/build.h"

#include <QString>

namespace byway::io {

/// The word that `--builder` takes, a document holds, and `answered_by` gives.
QString methodWord(std::optional<Method> method);
/// The reverse: `auto` is a builder too, the one that is not yet chosen.
std::optional<std::optional<Method>> methodFromWord(QStringView word);

/// The word that `--products` takes, and the reverse.
QString productsWord(Products products);
std::optional<Products> productsFromWord(QStringView word);

} // namespace byway::io
