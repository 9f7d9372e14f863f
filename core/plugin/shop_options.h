#pragma once

#include "core/plugin/options.h"
#include "core/steel/nesting/cutting_plan.h"

namespace gusset {

/// From the options "stock" and "kerf". Throws UsageError, also where no stock is given.
nesting::Supply supplyOf(const Options& options);

/// The option "k-factor". Throws UsageError.
double kFactorOf(const Options& options);

} // namespace gusset
