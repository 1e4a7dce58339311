#include "libfactor/solve/blocks/flags.h"

#include <span>

#include "libfactor/scalar/linear_system.h"
#include "libfactor/solve/blocks/elimination.h"

namespace skewfactor::core {
namespace {

/// Calls `visit` with each choice of generators among the `rest` that has this share.
void for_each_choice(const eigenspace& space, std::span<const std::size_t> rest, flag::share& share,
                     std::vector<std::size_t>& chosen, const std::function<void()>& visit) {
  const long wanted = std::accumulate(share.begin(), share.end(), 0L);
  if (wanted == 0) return visit();
  if (wanted > std::ssize(rest)) return;
  // The last generators come first, since they give the largest cells.
  for_each_choice(space, rest.subspan(1), share, chosen, visit);
  long& left = share[space.generators()[rest.front()].corner];
  if (left == 0) return;
  --left;
  chosen.push_back(rest.front());
  for_each_choice(space, rest.subspan(1), share, chosen, visit);
  chosen.pop_back();
  ++left;
}

/// The same for each falling list of heights with that sum which the `bounds` hold.
void for_each_type(const std::vector<long>& bounds, long sum, std::vector<long>& heights,
                   const std::function<void()>& visit) {
  if (sum == 0) return visit();
  if (heights.size() == bounds.size()) return;
  for (long height =
           std::min({sum, bounds[heights.size()], heights.empty() ? sum : heights.back()});
       height > 0; --height) {
    heights.push_back(height);
    for_each_type(bounds, sum - height, heights, visit);
    heights.pop_back();
  }
}

/// The lengths of the Jordan chains, falling.
std::vector<long> chain_lengths(const eigenspace& space) {
  std::vector<long> lengths;
  std::size_t chain = 0;
  long height = 1;
  for (const eigenspace::generator& g : space.generators()) {
    if (std::exchange(height, g.height) != g.height) chain = 0;
    lengths.resize(std::max(lengths.size(), ++chain));
    lengths[chain - 1] = height;
  }
  return lengths;
}

/// The dimension of the kernel of the `height`-th power, over the corner.
long kernel_size(const std::vector<long>& lengths, long height) {
  return std::accumulate(lengths.begin(), lengths.end(), 0L,
                         [&](long sum, long length) { return sum + std::min(length, height); });
}

eigenspace::vector vector_in(const membership_test& test) {
  eigenspace::vector x = test.base;
  for (std::size_t n = 0; n < test.unknowns.size(); ++n) {
    const sparse_polynomial u = sparse_polynomial::unknown(test.unknowns[n]);
    for (std::size_t q = 0; q < x.size(); ++q) {
      for (std::size_t a = 0; a < x[q].size(); ++a)
        x[q][a].add_product(u, test.directions[n][q][a]);
    }
  }
  return x;
}

void simplify(std::vector<std::vector<eigenspace::entry>>& matrix, const cell& where) {
  for (auto& column : matrix) {
    for (eigenspace::entry& x : column) {
      for (sparse_polynomial& c : x) c = is_zero(where.cleared(c)) ? 0 : where.simplified(c);
    }
  }
}

flag continued(const flag& from) {
  flag next{from.where, from.steps, from.spare, from.taken, from.has_moving_neighbour};
  next.steps.emplace_back();
  return next;
}

}  // namespace

flag_tree::flag_tree(std::shared_ptr<const eigenspace> space, const local_field& field,
                     std::optional<norm_rule> rule, bool wants_charts)
    : space_(std::move(space)),
      rule_(std::move(rule)),
      is_homogeneous_(!wants_charts && !rule_ && space_->algebra().null_units().empty() &&
                      !space_->is_cyclic()),
      root_(std::make_unique<flag>(flag{cell(field)})) {
  root_->taken.resize(space_->corners().size());
  root_->rest.resize(space_->rank());
  std::iota(root_->rest.begin(), root_->rest.end(), 0);
  root_->quotient = space_->shift();
}

long flag_tree::count_in(std::size_t corner) const {
  return std::count_if(space_->generators().begin(), space_->generators().end(),
                       [&](const eigenspace::generator& g) { return g.corner == corner; });
}

std::list<flag>& flag_tree::extensions(flag& from, const flag::share& share, long order,
                                       bool is_last) {
  if (const auto known = from.longer.find({share, order, is_last}); known != from.longer.end())
    return known->second;
  std::list<flag> found;
  const bool takes_all = from.steps.empty() && share[0] == std::ssize(space_->generators());
  if (is_homogeneous_ && !takes_all && space_->is_semisimple()) {
    found.push_back(with_eigenvectors(from, share[0]));
  } else if (is_homogeneous_ && !takes_all && from.steps.empty() && is_last) {
    std::vector<long> heights;
    for_each_type(chain_lengths(*space_), share[0], heights,
                  [&] { found.push_back(with_jordan_type(from, heights)); });
  } else {
    flag::share left = share;
    std::vector<std::size_t> pivots;
    if (space_->is_cyclic()) {
      add_chart(from, {from.rest.begin(), from.rest.begin() + share[0]}, order, found);
    } else {
      for_each_choice(*space_, from.rest, left, pivots,
                      [&] { add_chart(from, pivots, order, found); });
    }
  }
  const bool moves = std::any_of(found.begin(), found.end(),
                                 [](const flag& next) { return !next.where.is_point(); });
  for (flag& next : found) {
    next.has_moving_neighbour |= moves;
    for (std::size_t c = 0; c < share.size(); ++c) next.taken[c] += share[c];
  }
  return from.longer[{share, order, is_last}] = std::move(found);
}

// The new generators are those at the pivots, plus unknown multiples of the others. Modulo the null
// units these come before the pivot, which makes the cells of Schubert.
void flag_tree::add_chart(const flag& from, const std::vector<std::size_t>& pivots, long order,
                          std::list<flag>& found) {
  const eigenspace& space = *space_;
  flag next = continued(from);
  flag_step& step = next.steps.back();
  std::set_difference(from.rest.begin(), from.rest.end(), pivots.begin(), pivots.end(),
                      std::back_inserter(next.rest));
  for (const std::size_t p : pivots) {
    step.corners.push_back(space.generators()[p].corner);
    membership_test& test = step.tests.emplace_back(membership_test{space.basis_vector(p)});
    for (std::size_t a = 0; a < space.units().size(); ++a) {
      const eigenspace::unit& unit = space.units()[a];
      for (const std::size_t q : next.rest) {
        if (unit.row != space.generators()[q].corner || unit.column != step.corners.back() ||
            (!unit.is_null && q > p))
          continue;
        test.directions.push_back(space.basis_vector(q, a));
        test.unknowns.push_back(next.where.unknown_count++);
      }
    }
    step.generators.push_back(vector_in(test));
  }
  // Takes a vector of the quotient so far to the next one.
  const auto reduced = [&](eigenspace::vector x) {
    for (std::size_t n = 0; n < pivots.size(); ++n) {
      for (const std::size_t q : next.rest)
        space.add_product(x[q], step.generators[n][q], x[pivots[n]], -1);
      x[pivots[n]] = eigenspace::entry(space.units().size());
    }
    return x;
  };
  sparse_vector equations;
  for (const eigenspace::vector& x : step.generators) {
    eigenspace::vector image = space.zero();
    for (const std::size_t p : from.rest) {
      for (const std::size_t q : from.rest) space.add_product(image[q], from.quotient[p][q], x[p]);
    }
    auto& action = step.action.emplace_back();
    for (const std::size_t p : pivots) action.push_back(image[p]);
    for (const eigenspace::entry& miss : reduced(image))
      equations.insert(equations.end(), miss.begin(), miss.end());
  }
  next.in_norm = from.in_norm + order;
  std::vector<cell> cells = solve_in(next.where, equations);
  if (cells.empty()) return;
  if (rule_) {
    const sparse_vector further = norm_equations(next, order);
    equations.insert(equations.end(), further.begin(), further.end());
    cells = solve_in(next.where, equations);
  }
  next.quotient.assign(space.rank(), space.zero());
  for (const std::size_t q : next.rest) next.quotient[q] = reduced(from.quotient[q]);
  for (cell& where : cells) {
    flag& own = found.emplace_back(next);
    own.where = std::move(where);
    simplify(own.quotient, own.where);
    for (flag_step& each : own.steps) {
      simplify(each.generators, own.where);
      simplify(each.action, own.where);
    }
  }
}

// The factor is a zero of its norm, and the subspace is isotropic.
sparse_vector flag_tree::norm_equations(const flag& chain, long order) {
  const flag_step& step = chain.steps.back();
  sparse_vector equations;
  for (const auto& column : step.action) {
    for (std::size_t q = 0; q < column.size(); ++q) {
      eigenspace::entry power = order == 1 ? column[q] : eigenspace::entry(column[q].size());
      for (std::size_t m = 0; order == 2 && m < column.size(); ++m)
        space_->add_product(power, step.action[m][q], column[m]);
      for (std::size_t a = 0; a < power.size(); ++a) {
        if (!rule_->is_primal || !space_->units()[a].is_null) equations.push_back(power[a]);
      }
    }
  }
  const auto add_pair = [&](const eigenspace::vector& x, const eigenspace::vector& y) {
    for (const bilinear_form& form : pole_forms(chain.in_norm)) {
      sparse_polynomial& sum = equations.emplace_back();
      for (const form_term& term : form) {
        if (!is_zero(x[term.q][term.a]) && !is_zero(y[term.p][term.b]))
          sum.add_product(x[term.q][term.a] * term.weight, y[term.p][term.b]);
      }
    }
  };
  // The form is symmetric up to the involution, so one order of each pair is enough.
  for (const eigenspace::vector& x : step.generators) {
    for (const flag_step& other : chain.steps) {
      for (const eigenspace::vector& y : other.generators) {
        add_pair(x, y);
        if (&x == &y) break;
      }
    }
  }
  return equations;
}

// A vector is the rational function `sum of ((C - z)^n*x)[0]/(t - z)^(n + 1)`. These forms are the
// coordinates of the term of `star(x)*y` whose pole is one higher than the order.
const std::vector<flag_tree::bilinear_form>& flag_tree::pole_forms(long order) {
  if (const auto known = forms_.find(order); known != forms_.end()) return known->second;
  const eigenspace& space = *space_;
  const algebra_table& algebra = space.algebra();
  std::vector<std::pair<std::size_t, std::size_t>> places;
  std::vector<std::vector<exact_element>> poles;
  for (std::size_t q = 0; q < space.rank(); ++q) {
    for (std::size_t a = 0; a < space.units().size(); ++a) {
      if (space.units()[a].row != space.generators()[q].corner) continue;
      places.emplace_back(q, a);
      std::vector<exact_element>& own = poles.emplace_back();
      for (auto x = space.basis_vector(q, a); std::ssize(own) < order; x = space.shifted(x))
        own.push_back(space.value_of(x)[0]);
    }
  }
  std::vector<scalar_vector> rows(algebra.dimension());
  for (const std::vector<exact_element>& x : poles) {
    for (const std::vector<exact_element>& y : poles) {
      exact_element sum;
      for (long n = 0; n < order; ++n) sum = sum + rule_->star(x[n]) * y[order - 1 - n];
      for (std::size_t u = 0; u < rows.size(); ++u)
        rows[u].push_back(rule_->is_primal && algebra.square(u) == 0 ? 0 : sum[u]);
    }
  }
  row_reduce(rows, root_->where.field.context());
  std::vector<bilinear_form> forms(rows.size());
  for (std::size_t r = 0; r < rows.size(); ++r) {
    for (std::size_t n = 0; n < rows[r].size(); ++n) {
      const auto& [q, a] = places[n / places.size()];
      const auto& [p, b] = places[n % places.size()];
      if (!is_zero(rows[r][n])) forms[r].push_back({q, a, p, b, rows[r][n]});
    }
  }
  return forms_[order] = std::move(forms);
}

/// Any vector up to that height. It gets its unknowns from the cell, if there is one.
membership_test flag_tree::free_vector(long height, long dimension, cell* where) const {
  const long width = std::ssize(space_->units());
  membership_test test{.base = space_->zero(), .dimension = dimension * width};
  for (std::size_t q = 0; q < space_->rank() && space_->generators()[q].height <= height; ++q) {
    for (long a = 0; a < width; ++a) {
      test.directions.push_back(space_->basis_vector(q, a));
      if (where != nullptr) test.unknowns.push_back(where->unknown_count++);
    }
  }
  return test;
}

// All images of a space with these Jordan chains. Their dimension is that of the maps into the
// eigenspace, less that of the maps into itself.
flag flag_tree::with_jordan_type(const flag& from, const std::vector<long>& heights) const {
  const eigenspace& space = *space_;
  const std::vector<long> lengths = chain_lengths(space);
  const bool is_unique = kernel_size(lengths, heights[0]) == kernel_size(heights, heights[0]);
  flag next = continued(from);
  flag_step& step = next.steps.back();
  const auto size = static_cast<std::size_t>(kernel_size(heights, heights[0]));
  step.corners.resize(size);
  step.action.assign(size, {size, eigenspace::entry(space.units().size())});
  for (std::size_t chain = 0; chain < heights.size(); ++chain) {
    const long height = heights[chain];
    membership_test test{space.basis_vector(kernel_size(lengths, height - 1) + chain)};
    if (!is_unique) test = free_vector(height, kernel_size(heights, height), &next.where);
    next.spare.insert(test.unknowns.begin(), test.unknowns.begin() + test.dimension);
    step.generators.push_back(vector_in(test));
    for (long n = 1; n < height; ++n) {
      step.action[step.generators.size() - 1][step.generators.size()][0] = 1;
      step.generators.push_back(space.shifted(step.generators.back()));
    }
    step.tests.push_back(std::move(test));
  }
  for (long height = 1; height <= lengths[0]; ++height) {
    if (std::find(heights.begin(), heights.end(), height) == heights.end())
      step.tests.push_back(free_vector(height, kernel_size(heights, height), nullptr));
  }
  return next;
}

flag flag_tree::with_eigenvectors(const flag& from, long count) const {
  flag next = continued(from);
  flag_step& step = next.steps.back();
  const auto size = static_cast<std::size_t>(count);
  step.corners.resize(size);
  step.action.assign(size, {size, eigenspace::entry(space_->units().size())});
  for (long n = 0; n < count; ++n) {
    const membership_test& test =
        step.tests.emplace_back(free_vector(1, from.size() + count, &next.where));
    next.spare.insert(test.unknowns.begin(), test.unknowns.begin() + test.dimension);
    step.generators.push_back(vector_in(test));
  }
  return next;
}

}  // namespace skewfactor::core
