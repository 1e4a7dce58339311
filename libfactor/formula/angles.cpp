// Cosines and sines as formulas, with their angles reduced.
#include "libfactor/formula/formula.h"

namespace skewfactor::core {
namespace {

/// The angles that everyone knows by their cosines, as parts of Pi, with the squares of those.
const std::vector<std::pair<rational, rational>>& plain_angles() {
  static const std::vector<std::pair<rational, rational>> table{
      {0, 1}, {{1, 6}, {3, 4}}, {{1, 4}, {1, 2}}, {{1, 3}, {1, 4}}, {{1, 2}, 0}};
  return table;
}

arc without_plain_arc(const arc& x) {
  if (x.cosine.exact() == nullptr || x.cosine.exact()->has_symbols()) return x;
  const scalar c = (*x.cosine.exact())[0];
  for (const auto& [turns, square] : plain_angles()) {
    if (c * c == square) return {x.turns + x.multiple * (sign(c) < 0 ? 1 - turns : turns)};
  }
  return x;
}

formula circular(arc x, bool is_sine) {
  x = without_plain_arc(x);
  long side = 1;
  if (x.multiple.sign() < 0) {
    x = {-x.turns, -x.multiple, x.cosine};
    side = is_sine ? -1 : 1;
  }
  x.turns = x.turns - 2 * floor(x.turns / 2);
  if (x.multiple == 0) {
    if (x.turns >= 1) side = -side;
    x = {x.turns - floor(x.turns)};
    if (2 * x.turns > 1) {
      x.turns = 1 - x.turns;
      side = is_sine ? side : -side;
    }
    for (const auto& [turns, square] : plain_angles()) {
      if (turns == x.turns) return side * real_root(scalar(is_sine ? 1 - square : square), 2);
    }
  }
  formula_node node(operation::cosine, {x.cosine});
  node.weights = {x.turns, x.multiple};
  node.imaginary = is_sine;
  return side * formula(std::move(node));
}

}  // namespace

formula cos(const arc& x) { return circular(x, false); }
formula sin(const arc& x) { return circular(x, true); }

}  // namespace skewfactor::core
