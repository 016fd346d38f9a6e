#pragma once

#include "core/routing/builder.h"

namespace byway {

/// Builds an oracle on OracleRequest::hierarchy. It is the only one that takes several failures.
Builder hierarchyBuilder();

} // namespace byway
