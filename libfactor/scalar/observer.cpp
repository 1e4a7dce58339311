#include "libfactor/scalar/observer.h"
#include "libfactor/scalar/multivariate.h"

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

void rely_on_denominators(const std::vector<scalar>& values) {
  if (is_observed()) rely_on(denominator(values));
}

bool is_positive(const scalar& x) {
  return x.has_symbols() && current != nullptr ? current->is_positive(x) : sign(x) > 0;
}

}  // namespace skewfactor::core
