#include "libfactor/solve/dual/dual_search.h"

#include <skewfactor/errors.h>

#include "libfactor/answer/members.h"
#include "libfactor/base/limits.h"
#include "libfactor/solve/dual/shuffle.h"

namespace skewfactor::core {

spectrum primal_spectrum(const algebra_table& algebra, const polynomial& p,
                         const search_context& ctx) {
  const polynomial primal = primal_part(p);
  const real_polynomial real_part = real_factor(primal);
  const polynomial rest = divide_right(primal, from_real(real_part)).quotient;
  spectrum primes(real_part, monic(coordinate(norm(rest), 0), ctx), field_of(p), ctx, &algebra);
  primes.rely_on_no_real_factor(rest);
  return primes;
}

dual_search::dual_search(normal_form form, bool real_norms,
                         const std::vector<closed_polynomial>& order, bool real_cofactor,
                         const search_context& ctx)
    : form_(std::move(form)),
      real_norms_(real_norms),
      spectrum_(primal_spectrum(*form_.frame.algebra, form_.monic, ctx)),
      order_(form_.classes_of(order, spectrum_)) {
  number_field field(spectrum_.splitting_field(), ctx);
  norm_divisor extras;
  for (std::size_t p = 0; p < spectrum_.primes().size(); ++p) {
    primary& part =
        parts_.emplace_back(primary{localize(*form_.frame.algebra, form_.monic, spectrum_, p)});
    try {
      solve(part, real_cofactor, field);
    } catch (const limit_error& limit) {
      part.answer = {.omission = real_norms_ ? reason(why::motion_factors_exist, quoted(limit))
                                             : quoted(limit)};
    } catch (const undecided& question) {
      part.answer = {.omission = quoted(question)};
    }
    extras.push_back(static_cast<int>(part.extra));
  }
  cofactor_ = multiplied_out(extras, spectrum_);
  form_.frame.cofactor = form_.restored(cofactor_);
}

void dual_search::solve(primary& part, bool real_cofactor, number_field& field) const {
  if (part.at.has_real_root) {
    part.answer = translation_families(part.at, real_norms_);
  } else if (real_norms_) {
    part.extra = real_cofactor ? motion_orders(part.at).deficit() : 0;
    part.answer = motion_families(part.at, part.extra);
  } else {
    part.answer = general_families(part.at, 0, field);
    if (!real_cofactor || !part.answer.families.empty() || part.answer.is_final) return;
    part.extra = motion_orders(motion_part(primary_divisor(part.at))).deficit();
    part.answer = general_families(part.at, part.extra, field);
    if (part.answer.obstacle && !part.answer.is_final)
      part.answer = {.omission = why::one_cofactor_tried};
  }
}

bool dual_search::is_empty() const {
  const auto has_none = [](const primary& part) { return part.answer.families.empty(); };
  const auto is_mixed = [](const prime_pair& pair) { return pair.first != pair.second; };
  return std::any_of(parts_.begin(), parts_.end(), has_none) ||
         std::any_of(order_.begin(), order_.end(), is_mixed);
}

std::vector<step_note> dual_search::dead_ends() {
  std::vector<step_note> failures;
  for (const primary& part : parts_) {
    const reason& obstacle = part.answer.obstacle;
    if (!obstacle) continue;
    failures.push_back({part.at.m.polynomial(), part.answer.is_final
                                                    ? reason(why::no_cofactor_helps, obstacle)
                                                    : obstacle});
  }
  return failures;
}

summary dual_search::summarize(bool /*thorough*/) {
  if (const std::vector<step_note> failures = dead_ends(); !failures.empty()) {
    return {status::none, 0, form_.for_input({why::failed_steps, failures})};
  }
  rational count = 1;
  long placed = 0;
  bool has_families = false;
  std::vector<step_note> omissions;
  for (const primary& part : parts_) {
    count = count * static_cast<long>(part.answer.families.size());
    if (order_.empty()) count = count * binomial(placed += part.length(), part.length());
    // One factor is never free, and neither is a chain of motion factors without a real primal
    // factor.
    has_families |= part.length() > 1 && (!real_norms_ || part.at.in_real_factor > 0);
    if (part.answer.omission) omissions.push_back({part.at.m.polynomial(), part.answer.omission});
  }
  if (is_empty() && count != 0) return {status::none, 0, why::mixed_real_roots};
  if (!omissions.empty())
    return {status::partial, count, form_.for_input({why::failed_steps, omissions})};
  return {has_families ? status::infinite : status::finite, count};
}

std::vector<std::size_t> dual_search::first_path() const {
  std::vector<std::size_t> path;
  for (const prime_pair& pair : order_) path.push_back(pair.first);
  for (std::size_t p = 0; order_.empty() && p < parts_.size(); ++p)
    path.insert(path.end(), parts_[p].length(), p);
  return path;
}

std::vector<factor_class> dual_search::classes_on(const std::vector<std::size_t>& path) const {
  std::vector<factor_class> classes;
  for (auto p = path.rbegin(); p != path.rend(); ++p) {
    const primary& part = parts_[*p];
    classes.push_back({part.at.m.centre(),
                       part.at.has_real_root ? formula() : part.at.m.vector_norm(),
                       part.answer.has_real_norms});
  }
  return classes;
}

std::vector<step_note> dual_search::steps_on(const std::vector<std::size_t>& path,
                                             const word& values) const {
  std::vector<quadratic> classes;
  std::vector<why> remarks;
  for (auto p = path.rbegin(); p != path.rend(); ++p) {
    const primary& part = parts_[*p];
    const bool is_generic = part.at.in_real_factor <= (part.at.has_real_root ? 1 : 0);
    classes.push_back(part.at.m);
    remarks.emplace_back(!is_generic   ? why::free_primal_step
                         : real_norms_ ? why::invertible_slope
                                       : why::dual_part_by_system);
  }
  return steps_of(to_closed(form_.monic) * cofactor_, values, classes, remarks);
}

solution_cursor dual_search::results() {
  struct walk {
    std::vector<std::size_t> choice;
    std::vector<std::size_t> path;
    bool is_done = false;
    /// For the present choice of families: their parameters, the first of each, their
    /// shuffles.
    solution frame = {};
    std::vector<std::size_t> firsts = {};
    std::optional<shuffle_grid> grid = {};
  };
  return [this, alive = shared_from_this(),
          at = walk{std::vector<std::size_t>(parts_.size()), first_path(), is_empty()}](
             std::vector<step_note>* steps) mutable -> std::optional<solution> {
    if (at.is_done) return std::nullopt;
    if (!at.grid) {
      at.frame = form_.frame;
      at.firsts.clear();
      std::vector<word> words;
      for (std::size_t p = 0; p < parts_.size(); ++p) {
        at.firsts.push_back(at.frame.parameters.size());
        parts_[p].answer.families[at.choice[p]](at.frame, spectrum_.context());
        words.push_back(std::exchange(at.frame.values, {}));
      }
      at.firsts.push_back(at.frame.parameters.size());
      at.grid.emplace(std::move(words));
    }
    solution result = at.frame;
    result.values = at.grid->values(at.path);
    result.classes = classes_on(at.path);
    word member;
    for (std::size_t n = 0; result.is_family() && n < at.path.size(); ++n)
      member.push_back(member_value(*result.algebra, n));
    for (std::size_t p = 0; p < parts_.size(); ++p) {
      if (at.firsts[p] == at.firsts[p + 1]) continue;
      reread(result, at.firsts[p], at.firsts[p + 1], unshuffle(member, at.path, p),
             *result.algebra);
    }
    if (steps != nullptr) *steps = steps_on(at.path, result.values);
    if (!order_.empty() || !std::next_permutation(at.path.begin(), at.path.end())) {
      at.grid.reset();
      std::size_t p = 0;
      for (; p < parts_.size() && ++at.choice[p] == parts_[p].answer.families.size(); ++p)
        at.choice[p] = 0;
      at.is_done = p == parts_.size();
    }
    return result;
  };
}

std::shared_ptr<solution_set> dual_search::with_quaternion_cofactor() {
  const search_context& ctx = spectrum_.context();
  if (cofactor_.degree() == 0) return shared_from_this();
  if (is_empty() || !real_norms_) return with_member_first(shared_from_this(), ctx);
  // If `C*R = W*X` for a quaternion polynomial X whose norm divides the real cofactor R, then C
  // times `conjugate(X)*R/norm(X)` is W.
  number_field field(spectrum_.field(), ctx);
  std::vector<word> words;
  std::vector<std::size_t> path;
  std::vector<std::size_t> rest;
  norm_divisor kept;
  for (std::size_t p = 0; p < parts_.size(); ++p) {
    const primary& part = parts_[p];
    long primal_end = 0;
    if (part.extra > 0) {
      std::tie(words.emplace_back(), primal_end) = word_with_primal_end(part.at, field);
    } else {
      solution family = form_.frame;
      part.answer.families.front()(family, ctx);
      words.push_back(small_member(family, ctx).values);
    }
    primal_end = std::min(primal_end, part.extra);
    path.insert(path.end(), primal_end, p);
    rest.insert(rest.end(), part.length() - primal_end, p);
    kept.push_back(static_cast<int>(part.extra - primal_end));
  }
  shuffle_grid grid(std::move(words));
  closed_polynomial cofactor = multiplied_out(kept, spectrum_);
  const word primal = grid.values(path);
  for (auto h = primal.rbegin(); h != primal.rend(); ++h)
    cofactor = cofactor * closed_polynomial::with_zero(conjugate(*h));
  normal_form form = form_;
  const std::optional<polynomial> exact = to_exact(cofactor);
  if (exact && compatible(field_of(*exact), spectrum_.field()) &&
      degree(field_of(*exact)) <= limits::cofactor_field_growth * degree(spectrum_.field())) {
    form.monic = form.monic * *exact;
    const auto search =
        std::make_shared<dual_search>(form, true, std::vector<closed_polynomial>(), false, ctx);
    search->form_.frame.cofactor = form.restored(cofactor);
    if (!search->is_empty()) return with_member_first(search, ctx);
  }
  solution member = form.frame;
  member.cofactor = form.restored(cofactor);
  member.classes = classes_on(rest);
  path.insert(path.end(), rest.begin(), rest.end());
  member.values = grid.values(path);
  member.values.resize(rest.size());
  return as_set(listed({member}, this->field(), {}, why::cofactor_field_too_large));
}

}  // namespace skewfactor::core
