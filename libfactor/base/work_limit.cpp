#include "libfactor/base/work_limit.h"
#include <utility>
#include "libfactor/base/deadline.h"

namespace skewfactor::core {
namespace {

thread_local work_limit* innermost = nullptr;

}  // namespace

work_limit::work_limit(long most) : outer_(std::exchange(innermost, this)), most_(most) {}

work_limit::~work_limit() {
  innermost = outer_;
  if (outer_ != nullptr) outer_->spent_ += spent_;
}

void work_limit::spend(long amount) {
  check_deadline();
  if (innermost == nullptr) return;
  if (amount > innermost->left()) throw out_of_work();
  innermost->spent_ += amount;
}

}  // namespace skewfactor::core
