#pragma once

#include "core/registry/build.h"

#include <QString>

namespace byway {

/// The word that `--builder` takes, a document holds, and `answered_by` gives.
QString methodName(std::optional<Method> method);
/// Lists the automatic choice, every builder, and search.
std::vector<std::optional<Method>> methodChoices();
/// The reverse: `auto` is a builder too, the one that is not yet chosen.
std::optional<std::optional<Method>> methodFromName(QStringView word);

/// The word that `--products` takes, and the reverse.
QString productsName(Products products);
std::optional<Products> productsFromName(QStringView word);

} // namespace byway
