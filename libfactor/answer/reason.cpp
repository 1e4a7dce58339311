#include "libfactor/answer/reason.h"

namespace skewfactor::core {

reason::reason() = default;
reason::reason(const reason&) = default;
reason::reason(reason&&) noexcept = default;
reason& reason::operator=(const reason&) = default;
reason& reason::operator=(reason&&) noexcept = default;
reason::~reason() = default;

void reason::add(const reason& cause) { arguments.emplace_back(std::vector{cause}); }
void reason::add(const argument& x) { arguments.push_back(x); }

}  // namespace skewfactor::core
