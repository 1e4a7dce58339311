#include "libfactor/scalar/observer.h"

namespace skewfactor::core {
namespace {

thread_local observer* current = nullptr;
thread_local bool is_quiet = false;

}  // namespace

observed_by::observed_by(observer& watcher)
    : before_(std::exchange(current, &watcher)), was_quiet_(std::exchange(is_quiet, false)) {}

observed_by::~observed_by() {
  current = before_;
  is_quiet = was_quiet_;
}

unobserved::unobserved() : was_quiet_(std::exchange(is_quiet, true)) {}
unobserved::~unobserved() { is_quiet = was_quiet_; }

observer* current_observer() { return current; }
bool is_observed() { return current != nullptr && !is_quiet; }

void rely_on_one_of(const std::vector<scalar>& values) {
  const auto is_sure = [](const scalar& x) { return !x.has_symbols() && !is_zero(x); };
  if (!is_observed() || std::any_of(values.begin(), values.end(), is_sure)) return;
  current->not_all_zero(values);
}

bool is_positive(const scalar& x) {
  return x.has_symbols() && current != nullptr ? current->is_positive(x) : sign(x) > 0;
}

int sign(const scalar& x) {
  if (x.is_rational()) return x.as_rational().sign();
  if (x.has_symbols() && current_observer() != nullptr) return current_observer()->sign_of(x);
  // Without symbols the form is canonical, so x is not zero and the loop ends.
  for (long precision = initial_precision;; precision *= 2) {
    if (const int found = enclose(x, precision).sign()) return found;
    if (x.has_symbols() && precision > most_constant_bits) {
      throw undecided("a transcendental number cannot be told from zero");
    }
  }
}

}  // namespace skewfactor::core
