// A product of linear factors. Over H, its factorizations are its orders, unless two factors of one
// class meet as conjugates. Those then are a real factor, which leaves a free pair at every place.
#include "libfactor/formula/flip.h"
#include "libfactor/solve/step/family.h"
#include "libfactor/solve/whole/dual_product.h"
#include "libfactor/solve/whole/flips.h"

namespace skewfactor::core {
namespace {

class definite_product {
 public:
  definite_product(const whole_question& asked, flipper& flips, drafts& out)
      : asked_(asked), flips_(flips), out_(out) {}

  void add_families(const claims& where) {
    const bool lists_them = flips_.given().size() <= limits::factors_with_families;
    if (asked_.wants_factors && lists_them) {
      for (const arrangement& found : families(flips_.given(), where, 0))
        out_.add(found.with_values(), found.where);
      return;
    }
    for_each_pair(flips_.given(), where, 0,
                  [&](const factor_row& /*rest*/, std::size_t origin, const claims& own) {
                    if (asked_.wants_factors) return out_.leave_open(own, why::opposite_factors);
                    solution sphere = asked_.result({0}, zero_kind::sphere, 2);
                    sphere.values = {add_quadric(sphere, class_at(origin, own), 0)};
                    out_.add(sphere, own);
                  });
  }

 private:
  struct arrangement {
    solution frame;
    factor_row row;
    claims where;

    solution with_values() const {
      solution whole = frame;
      whole.values = values_of(row);
      return whole;
    }
  };

  quadratic class_at(std::size_t origin, const claims& where) const {
    const quadratic& m = flips_.class_of(origin);
    return quadratic::around(where.shortest(m.centre()), where.shortest(m.vector_norm()));
  }

  /// Calls the action with what is left of the row without each pair of conjugates that are not
  /// real.
  void for_each_pair(
      const factor_row& row, const claims& where, std::size_t first,
      const std::function<void(const factor_row&, std::size_t, const claims&)>& action) {
    for_each_meeting(
        flips_, row, where, first, [&](factor_row rest, std::size_t n, const claims& there) {
          const placed_factor right = rest[n + 1];
          const claims own = there.where_equal(rest[n].h, held_conjugate(right.h))
                                 .where_different(right.h, held_conjugate(right.h));
          if (!own) return;
          rest.erase(rest.begin() + static_cast<long>(n), rest.begin() + static_cast<long>(n) + 2);
          for (placed_factor& f : rest) f.h = own.shortest(f.h, limits::inlined_definition);
          action(rest, right.origin, own);
        });
  }

  /// The pairs are taken out from left to right, so no set of them comes twice.
  std::vector<arrangement> families(const factor_row& row, const claims& where, std::size_t first) {
    std::vector<arrangement> all;
    for_each_pair(
        row, where, first, [&](const factor_row& rest, std::size_t origin, const claims& own) {
          std::vector<arrangement> inner;
          flips_.for_each_order(rest, own, false,
                                [&](const factor_row& order, const claims& there) {
                                  inner.push_back({asked_.frame, order, there});
                                });
          for (arrangement& found : families(rest, own, origin + 1))
            inner.push_back(std::move(found));
          for (std::size_t distance = 0; distance <= rest.size(); ++distance) {
            for (const arrangement& shorter : inner) {
              for (std::size_t place = 0; place + distance <= rest.size(); ++place) {
                if (arrangement found = with_pair(shorter, origin, place, distance); found.where)
                  all.push_back(std::move(found));
              }
            }
          }
        });
    return all;
  }

  /// With a free factor at `place`, whose conjugate passes that many of the factors after it.
  arrangement with_pair(arrangement found, std::size_t origin, std::size_t place,
                        std::size_t distance) {
    const auto offset = static_cast<long>(place);
    reread(found.frame, 0, found.row.size() + 2, [&](word member) {
      for (std::size_t n = place + distance; n > place; --n)
        std::tie(member[n], member[n + 1]) =
            flip(member[n], member[n + 1], theorem::distinct_classes);
      member.erase(member.begin() + offset, member.begin() + offset + 2);
      return member;
    });
    const quadratic m = class_at(origin, found.where);
    const formula free = add_quadric(found.frame, m, place);
    found.row.insert(found.row.begin() + offset, {{free, origin}, {m.trace() - free, origin}});
    found.where = flips_.move(found.row, place + 1, place + 1 + distance, found.where);
    return found;
  }

  const whole_question& asked_;
  flipper& flips_;
  drafts& out_;
};

/// Past two factors, only the flips are followed. They are all while one factor at most has real
/// roots, and none fails.
void leave_exchanges_open(flipper& flips, const claims& where, drafts& out) {
  const std::size_t count = flips.given().size();
  drafts own;
  for (std::size_t b = 0; b < count; ++b) {
    const claims real = where.where(flips.class_of(b).vector_norm(), negative_sign | zero_sign);
    for (std::size_t a = 0; a < b; ++a) {
      own.leave_open(real.where(flips.class_of(a).vector_norm(), negative_sign | zero_sign),
                     why::only_flips);
      own.leave_open(flips.where_together(where, a, b), why::opposite_factors);
    }
  }
  if (own.omission && count > 3) return out.leave_open(where, why::only_flips);
  for (const auto& [guard, there] : flips.guards())
    own.leave_open(where.where(guard, zero_sign), why::guard_fails);
  out.unresolved.insert(out.unresolved.end(), own.unresolved.begin(), own.unresolved.end());
  if (!out.omission) out.omission = own.omission;
}

}  // namespace

void solve_product(const whole_question& asked, const word& h, const claims& where, drafts& out) {
  const algebra_table& algebra = *asked.frame.algebra;
  if (!algebra.is_quaternion()) return solve_dual_product(asked, h, where, out);
  flipper flips(h, where);
  const auto add = [&](const factor_row& row, const claims& own) {
    const auto is_alike = [&](const placed_factor& f) {
      return !flips.where_apart(own, f.origin, row.back().origin);
    };
    const long copies = asked.wants_factors
                            ? 1
                            : std::count_if(flips.given().begin(), flips.given().end(), is_alike);
    out.add(asked.result(values_of(row), zero_kind::isolated, copies), own);
  };
  if (!flips.for_each_order(flips.given(), where, !asked.wants_factors, add))
    return out.leave_open(where, why::case_cut_short);
  if (algebra.is_definite()) return definite_product(asked, flips, out).add_families(where);
  if (h.size() == 2) return add_split_exchanges(asked, h[0], h[1], where, out);
  leave_exchanges_open(flips, where, out);
}

}  // namespace skewfactor::core
