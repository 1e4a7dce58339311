// Cuts a formula into pieces between which a row of LaTeX may break.
#pragma once

#include "ginac_ext/print/latex_printer.h"

namespace skewfactor::print {

struct latex_piece {
  std::string text;
  /// An estimate, in points of a 10-point font.
  long width = 0;
  /// It is a further factor, and needs a dot at the start of a row.
  bool is_factor = false;
  /// The width of that whole factor, which had better start a row than be broken.
  long factor_width = 0;
};
using latex_pieces = std::vector<latex_piece>;

/// One piece if x fits the room. A piece has no `\left` without its `\right`, and a fraction or a
/// square root that is too wide is written with a stroke or an exponent.
latex_pieces pieces_of(const core::expression& x, long room, latex_printer& write);

}  // namespace skewfactor::print
