// Families with other parameters, or with fewer members.
#pragma once

#include "libfactor/answer/solution.h"

namespace skewfactor::core {

/// The family in which each reading is in terms of the member alone.
solution with_direct_readings(solution family);

/// Puts the `fresh` parameters in the place of as many as there are `images`, from number `first`
/// on. The images are in the new numbering. Three parameters that stand as one `vector` keep that
/// form. Nothing if a condition fails by this.
std::optional<solution> with_other_parameters(const solution& family, std::size_t first,
                                              const word& images,
                                              const std::vector<parameter>& fresh,
                                              const std::optional<formula>& vector = std::nullopt);

/// The family with a further condition on its parameters and symbols. Nothing if that is proved to
/// fail.
std::optional<solution> with_condition(solution family, const condition& claim);

/// The family at a value of parameter n, which may hold the others in their new numbering. Nothing
/// if a condition fails.
std::optional<solution> at_parameter(const solution& family, std::size_t n, const formula& value);

/// Results that make up the family, and in which its equations are solved for parameters as far as
/// they are linear in one, or hold only one. With `takes_roots`, quadratic ones are solved too.
std::vector<solution> with_solved_equations(const solution& family, bool takes_roots);

bool has_equations(const solution& family);

/// Without the parameters that neither its values nor its conditions hold.
solution without_idle_parameters(solution family);

}  // namespace skewfactor::core
