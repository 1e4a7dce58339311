#include "libfactor/scalar/search_context.h"
#include <stdexcept>
#include "libfactor/base/limits.h"

namespace skewfactor::core {

void search_context::rely_on_one_of(const scalar_vector& values) const {
  const auto is_sure = [](const scalar& x) { return !x.has_symbols() && !is_zero(x); };
  if (is_exempt_ || std::any_of(values.begin(), values.end(), is_sure)) return;
  if (watcher_) return watcher_->not_all_zero(values);
  if (std::any_of(values.begin(), values.end(), std::mem_fn(&scalar::has_symbols))) {
    throw std::logic_error("a step relies on a value with symbols, and has no context for that");
  }
}

int sign(const scalar& x, const search_context& ctx) {
  if (x.is_rational()) return x.as_rational().sign();
  if (x.has_symbols() && ctx.watcher() != nullptr) return ctx.watcher()->sign_of(x);
  // Without symbols the form is canonical, so x is not zero and the loop ends.
  for (long precision = limits::initial_precision;; precision *= 2) {
    if (const int found = enclose(x, precision).sign()) return found;
    if (x.has_symbols() && precision > limits::constant_precision) {
      throw undecided("a transcendental number cannot be told from zero");
    }
  }
}

bool is_positive(const scalar& x, const search_context& ctx) {
  return x.has_symbols() && ctx.watcher() != nullptr ? ctx.watcher()->is_positive(x) : sign(x) > 0;
}

}  // namespace skewfactor::core
