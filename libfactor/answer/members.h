// The members of a family.
#pragma once

#include "libfactor/answer/solution_set.h"

namespace skewfactor::core {

/// The member at these real values of the parameters. Throws input_error if they break a condition.
solution specialize(const solution& family, const std::vector<formula>& values);

/// Is there a member with these values? They have no parameters. Throws undecided if equality of
/// two numbers cannot be decided.
bool has_member(const solution& family, const std::vector<formula>& values);

/// A member at small values of the parameters, rational ones where the family has such points in
/// plain sight. The same on every call. A typical one has larger values, and so shows more of the
/// family.
solution small_member(const solution& family, const search_context& ctx, bool is_typical = false);

/// Is the family proved to have members? It has no free symbols.
bool has_members(const solution& family);
/// Is each equation among the conditions the norm of a vector of parameters?
bool has_only_quadrics(const solution& family);
/// May a condition leave the family without members?
bool has_guard(const solution& family);

/// The same set, with a small member of its first family listed before that family.
std::shared_ptr<solution_set> with_member_first(const std::shared_ptr<solution_set>& set,
                                                const search_context& ctx);

/// A few members at small values. Some may be the same.
std::vector<solution> small_members(const solution& family);

}  // namespace skewfactor::core
