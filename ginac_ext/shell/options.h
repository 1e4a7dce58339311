// The command line.
#pragma once

#include <skewfactor/kinds.h>

#include <optional>
#include <string>
#include <vector>

namespace skewfactor::shell {

inline constexpr long max_digits = 100000;

struct options {
  bool wants_zeros = false;
  std::string polynomial;
  /// Empty for the default.
  std::string algebra;
  bool all = false;
  bool count = false;
  std::optional<long> limit;
  side zero_side = side::right;
  cofactor_kind cofactor = cofactor_kind::none;
  std::vector<std::string> order;
  std::vector<std::string> assume;
  factor_kind factors = factor_kind::automatic;
  /// Signs, or the name of an involution; empty for the default.
  std::string involution;
  bool project = false;
  bool json = false;
  bool explain = false;
  long digits = 0;
};

/// Nothing if the arguments ask for help or for the version, which is then printed. Throws
/// input_error for bad arguments.
std::optional<options> read_options(int argc, const char* const* argv);

}  // namespace skewfactor::shell
