#pragma once

// The public interface of byway::core. The headers that this one brings in may move.

#include "core/registry/build.h"
#include "core/routing/search.h"
