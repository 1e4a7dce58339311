// The command line.
#pragma once

#include <skewfactor/kinds.h>

#include <optional>
#include <string>
#include <vector>

namespace skewfactor::shell {

inline constexpr long max_digits = 100000;

enum class command_kind { factor, zeros, shell, ginsh };
enum class output_form { plain, json, latex, sympy, mathematica };

struct options {
  command_kind command = command_kind::shell;
  /// The polynomial, or the text of a script.
  std::optional<std::string> text;
  /// Where that is to be read if it is absent; "-" is standard input.
  std::string file = "-";
  /// For ginsh.
  std::vector<std::string> passed_on;
  bool batch = false;
  std::string variable;
  bool ascending = false;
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
  output_form form = output_form::plain;
  bool standalone = false;
  bool explain = false;
  long digits = 0;
};

/// Nothing if the arguments ask for help or for the version, which is then printed. Throws
/// input_error for bad arguments.
std::optional<options> read_options(int argc, const char* const* argv);

}  // namespace skewfactor::shell
