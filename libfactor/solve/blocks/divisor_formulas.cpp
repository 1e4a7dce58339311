#include "libfactor/solve/blocks/divisor_formulas.h"

#include <skewfactor/errors.h>
#include "libfactor/formula/solved_unknown.h"
#include "libfactor/solve/blocks/element_roots.h"
#include "libfactor/solve/blocks/short_divisors.h"

namespace skewfactor::core {
namespace {

complex_formula times_imaginary(const complex_formula& z) { return {-z.im, z.re}; }

/// `left*x*right`, term by term if x is a sum of real multiples of exact elements.
formula between(const formula& left, const formula& x, const formula& right) {
  const auto terms = terms_with_constants(x);
  if (left.exact() == nullptr || right.exact() == nullptr || terms.empty())
    return left * named(x, 'r') * right;
  formula sum;
  for (const auto& [weight, constant] : terms) sum = sum + weight * (left * constant * right);
  return sum;
}

/// A real number times x, term by term among matrices.
formula times(const formula& number, const formula& x) {
  const auto terms = terms_with_constants(x);
  if (x->algebra == nullptr || x->algebra->matrix_size() == 0 || terms.empty()) return number * x;
  formula sum;
  for (const auto& [weight, constant] : terms) sum = sum + number * weight * constant;
  return sum;
}

/// The real or the imaginary part of z in the first column, moved to the column that it fills. In a
/// real block these are two columns.
formula in_column(const complex_formula& z, const matrix_block& block, long column, long width) {
  const formula first = between(1, z.re, block.moves[column]);
  return width == 1 ? first : first + between(1, z.im, block.moves[column + 1]);
}

/// Does the invertibility of a factor's g depend on a parameter?
bool may_be_singular(const eigenvalues& spectrum, const divisor_chain& chain, std::size_t degree) {
  const bool has_one_column = blocks_of(spectrum.matrix.algebra())[0].size() == 1;
  for (std::size_t c = 0; c < chain.flags.size(); ++c) {
    const flag& own = *chain.flags[c];
    const std::vector<eigenspace::unit>& units = spectrum.components[c].chains.space().units();
    // Over a division algebra every subspace has a divisor.
    if (has_one_column && own.spare.empty()) continue;
    for (std::size_t s = 0; s < chain.steps_in(c, degree); ++s) {
      for (const eigenspace::vector& x : own.steps[s].generators) {
        for (std::size_t n = 0; n < x.size() * units.size(); ++n) {
          const std::size_t a = n % units.size();
          if (!units[a].is_null && !x[n / units.size()][a].is_constant()) return true;
        }
      }
    }
  }
  return false;
}

formula kept_apart(const formula& x, char letter) {
  return x.exact() != nullptr ? held(*x.exact(), letter) : named(x, letter);
}

}  // namespace

std::vector<divisor_formulas::placed_step> divisor_formulas::steps_of(const divisor_chain& chain,
                                                                      std::size_t factor) const {
  std::vector<placed_step> steps;
  std::map<std::size_t, long> filled;
  for (const std::size_t c : chain.factors[factor]) {
    const component& part = spectrum_.components[c];
    placed_step& own = steps.emplace_back(placed_step{c, chain.steps_in(c, factor), {}});
    for (const std::size_t at : chain.flags[c]->steps[own.step].corners) {
      long& column = filled[part.chains.space().corners()[at].block];
      own.columns.push_back(std::exchange(column, column + part.width(at)));
    }
  }
  return steps;
}

const divisor_formulas::entry_terms& divisor_formulas::terms_of(std::size_t component,
                                                                const flag& chains,
                                                                std::size_t step,
                                                                std::size_t generator,
                                                                std::size_t entry) {
  const std::tuple key(&chains, step, generator, entry);
  if (const auto known = terms_.find(key); known != terms_.end()) return known->second;
  const eigenspace& space = spectrum_.components[component].chains.space();
  const eigenspace::vector& x = chains.steps[step].generators[generator];
  std::map<monomial, eigenspace::vector> by_product;
  for (std::size_t q = 0; q < x.size(); ++q) {
    for (std::size_t a = 0; a < x[q].size(); ++a) {
      for (const auto& [product, c] : x[q][a].terms())
        by_product.try_emplace(product, space.zero()).first->second[q][a] = c;
    }
  }
  entry_terms terms;
  for (const auto& [product, constant] : by_product) {
    const complex_formula z = chains.where.field(space.value_of(constant)[entry]);
    // A matrix is written entry by entry.
    terms.emplace_back(product, space.algebra().matrix_size() > 0
                                    ? z
                                    : complex_formula{named(z.re, 'v'), named(z.im, 'v')});
  }
  return terms_[key] = std::move(terms);
}

formula divisor_formulas::entry_of(const divisor_chain& chain,
                                   const std::vector<placed_step>& steps, std::size_t entry,
                                   bool keeps_apart, cell_parameters& values) {
  formula sum;
  for (const auto& [c, s, columns] : steps) {
    const component& part = spectrum_.components[c];
    for (std::size_t n = 0; n < columns.size(); ++n) {
      const std::size_t at = chain.flags[c]->steps[s].corners[n];
      const matrix_block& block =
          blocks_of(spectrum_.matrix.algebra())[part.chains.space().corners()[at].block];
      for (auto [product, z] : terms_of(c, *chain.flags[c], s, n, entry)) {
        for (formula* x : {&z.re, &z.im}) {
          if (keeps_apart && x->exact() != nullptr && !x->exact()->is_rational())
            *x = held(*x->exact(), 'q');
        }
        const complex_formula weight = values(c, {1, product});
        sum = sum + times(weight.re, in_column(z, block, columns[n], part.width(at)));
        if (!is_zero(weight.im))
          sum = sum +
                times(weight.im, in_column(times_imaginary(z), block, columns[n], part.width(at)));
      }
    }
  }
  return sum;
}

formula divisor_formulas::action_of(const divisor_chain& chain,
                                    const std::vector<placed_step>& steps,
                                    cell_parameters& values) const {
  const std::vector<matrix_block>& blocks = blocks_of(spectrum_.matrix.algebra());
  formula sum;
  for (const auto& [c, s, columns] : steps) {
    const component& part = spectrum_.components[c];
    const eigenspace& space = part.chains.space();
    const flag_step& step = chain.flags[c]->steps[s];
    const auto add = [&, &columns = columns, c = c](std::size_t p, std::size_t q,
                                                    const exact_element& unit,
                                                    const complex_formula& weight) {
      const long width = part.width(step.corners[p]);
      const auto placed = [&](const complex_formula& z) {
        const matrix_block& from = blocks[space.corners()[step.corners[p]].block];
        const matrix_block& to = blocks[space.corners()[step.corners[q]].block];
        const formula first = to.first_column[columns[q]] * in_column(z, from, columns[p], width);
        if (width == 1) return part.is_real ? first : 2 * first;
        return first + to.first_column[columns[q] + 1] *
                           in_column(times_imaginary(z), from, columns[p], width);
      };
      const complex_formula z = chain.flags[c]->where.field(unit);
      sum = sum + weight.re * placed(z) + weight.im * placed(times_imaginary(z));
    };
    const complex_formula eigenvalue = values(c, space.eigenvalue());
    for (std::size_t p = 0; p < columns.size(); ++p) {
      add(p, p, space.corners()[step.corners[p]].idempotent, eigenvalue);
      for (std::size_t n = 0; n < columns.size() * space.units().size(); ++n) {
        const std::size_t q = n / space.units().size();
        const std::size_t a = n % space.units().size();
        for (const auto& [product, weight] : step.action[p][q][a].terms())
          add(p, q, weight * space.units()[a].value, values(c, {1, product}));
      }
    }
  }
  return sum;
}

const std::optional<polynomial>& divisor_formulas::exact_divisor(const divisor_chain& chain,
                                                                 std::size_t degree) {
  std::vector<std::pair<const flag*, std::size_t>> key;
  for (std::size_t c = 0; c < chain.flags.size(); ++c) {
    const flag& own = *chain.flags[c];
    const std::size_t steps = chain.steps_in(c, degree);
    const bool is_used_up =
        steps == own.steps.size() &&
        std::cmp_equal(own.size(), spectrum_.components[c].chains.space().rank());
    key.emplace_back(steps == 0 || is_used_up ? nullptr : &own, is_used_up ? 1 : steps);
  }
  if (divisors_.size() > limits::remembered_verdicts) divisors_.clear();
  const auto known = divisors_.find(key);
  if (known != divisors_.end()) return known->second;
  return divisors_.emplace(key, rational_divisor(spectrum_, chain, degree)).first->second;
}

formula divisor_formulas::next_factor(const divisor_chain& chain, const word& before,
                                      cell_parameters& values, solution& result) {
  const std::size_t degree = before.size() + 1;
  if (const std::optional<polynomial>& divisor = exact_divisor(chain, degree)) {
    const formula sum = -mirrored((*divisor)[divisor->degree() - 1]);
    return named(std::accumulate(before.begin(), before.end(), sum, std::minus<>()), 'h');
  }
  if (const auto root = before.empty() ? root_of_element(spectrum_, chain) : std::nullopt)
    return named(mirrored(*root), 'h');
  const std::vector<placed_step> steps = steps_of(chain, before.size());
  formula action = mirrored(action_of(chain, steps, values));
  if (action->algebra == nullptr) return action;
  const auto first_entry = [&](bool keeps_apart) {
    word sequence;
    for (std::size_t i = 0; i < degree; ++i)
      sequence.push_back(entry_of(chain, steps, i, keeps_apart, values));
    for (const formula& h : before) {
      for (std::size_t i = 0; i + 1 < sequence.size(); ++i)
        sequence[i] = sequence[i + 1] - between(h, sequence[i], 1);
      sequence.pop_back();
    }
    return mirrored(sequence[0]);
  };
  formula g = first_entry(false);
  std::vector<exact_element> numbers;
  for_each_part({g, action}, [&](const formula& x) { numbers.push_back(x->value); });
  const bool folds =
      g.exact() != nullptr && lie_in_small_field(numbers, spectrum_.primes.field()) &&
      (spectrum_.matrix.algebra().dimension() <= limits::expanded_dimension ||
       std::all_of(numbers.begin(), numbers.end(), std::mem_fn(&exact_element::is_rational)));
  if (!folds) {
    g = g->has_parameters
            ? named(g, 'r')
            : kept_apart(first_entry(spectrum_.matrix.algebra().matrix_size() == 0), 'r');
    if (!g->has_parameters) action = kept_apart(action, 'q');
  }
  const formula reciprocal = inverse(g, theorem::known_nonzero);
  // Beside symbols, a test may have left this to the condition that g then has.
  if (!folds && g->is_number() && has_symbols(spectrum_.matrix.monic()) &&
      !approximator().proves_invertible(g, {}))
    throw undecided("some eigenvectors may be dependent");
  if (g->has_parameters ? g->has_symbols || may_be_singular(spectrum_, chain, degree)
                        : g->has_symbols && !folds)
    (g->has_parameters ? result.conditions : result.case_conditions).push_back({reciprocal});
  return named(conjugates_ ? between(reciprocal, action, g) : between(g, action, reciprocal), 'h');
}

word divisor_formulas::operator()(const divisor_chain& chain, const word& member,
                                  solution& result) {
  std::vector<const cell*> cells;
  cells.reserve(chain.flags.size());
  for (const flag* own : chain.flags) cells.push_back(&own->where);
  cell_parameters values(result, cells);
  word found;
  while (found.size() < chain.factors.size())
    found.push_back(next_factor(chain, found, values, result));
  values.add_conditions();
  if (result.is_family()) add_readings(chain, member, values, result);
  return found;
}

// The subspace of a divisor holds the sequences that it takes to zero.
void divisor_formulas::add_readings(const divisor_chain& chain, const word& member,
                                    cell_parameters& values, solution& result) const {
  std::map<std::pair<std::size_t, std::size_t>, complex_formula> readings;
  formula guards;
  long number = 0;
  closed_polynomial divisor = closed_polynomial::constant(1);
  for (std::size_t j = 0; j < chain.factors.size(); ++j) {
    divisor = closed_polynomial::with_zero(mirrored(member[j])) * divisor;
    divisor = divisor.map([](const formula& c) { return named(c, 'r'); });
    for (const std::size_t c : chain.factors[j]) {
      const local_field& field = chain.flags[c]->where.field;
      const std::size_t parts = field.is_real() ? 1 : 2;
      const auto misses = [&](const eigenspace::vector& x) {
        const element_column sequence = spectrum_.components[c].chains.space().value_of(x);
        std::vector<complex_formula> own(sequence.size());
        std::transform(sequence.begin(), sequence.end(), own.begin(), field);
        std::array<word, 2> rows;
        for (std::size_t shift = 0; shift + j + 1 < own.size(); ++shift) {
          complex_formula sum;
          for (long l = 0; l <= divisor.degree(); ++l)
            sum = sum + complex_formula{divisor[l]} * own[shift + l];
          rows[0].insert(rows[0].end(), {sum.re, sum.im});
          rows[1].insert(rows[1].end(), {-sum.im, sum.re});
        }
        return rows;
      };
      for (const membership_test& test : chain.flags[c]->steps[chain.steps_in(c, j)].tests) {
        member_equations equations{
            misses(test.base)[0], {}, test.dimension * long(parts), number++};
        for (const eigenspace::vector& direction : test.directions) {
          const std::array<word, 2> own = misses(direction);
          equations.columns.insert(equations.columns.end(), own.begin(), own.begin() + parts);
        }
        for (std::size_t n = 0; n < test.unknowns.size(); ++n) {
          readings[{c, test.unknowns[n]}] = {
              solved_unknown(equations, parts * n),
              parts == 1 ? formula() : solved_unknown(equations, 2 * n + 1)};
        }
        guards = guards + solved_unknown(equations, std::nullopt);
      }
    }
  }
  values.add_readings([&](std::size_t c, std::size_t n) { return readings.at({c, n}); });
  bool has_spare = false;
  for (std::size_t n = 0; n < result.parameters.size(); ++n) {
    const cell_parameters::source& own = values.sources()[n];
    has_spare |= result.parameters[n].is_spare = chain.flags[own.cell]->spare.contains(own.unknown);
  }
  // Where a reading has a choice, that must not be blamed for what is no member.
  guards = named(guards, 'c');
  for (parameter& u : result.parameters) {
    if (has_spare) u.reading = guards + *u.reading;
  }
}

}  // namespace skewfactor::core
