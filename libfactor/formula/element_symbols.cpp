#include "libfactor/formula/element_symbols.h"

#include "libfactor/scalar/multivariate.h"

namespace skewfactor::core {
namespace {

using form = spelled_term::form;

/// A value that has a short text, and a monomial that tells its share in another value.
struct spelling {
  exact_element value;
  spelled_term term;
  std::size_t unit;
  /// Each comes as often as its exponent.
  std::vector<std::size_t> variables;
};

/// The variable of each coordinate; empty if the ring lacks one.
std::vector<std::size_t> variables_for(const element_symbol& symbol, const ring_pointer& ring) {
  std::vector<std::size_t> variables;
  for (const GiNaC::ex& c : symbol.coordinates) {
    const auto found = std::find_if(ring->atoms().begin(), ring->atoms().end(),
                                    [&](const GiNaC::ex& atom) { return atom.is_equal(c); });
    if (found == ring->atoms().end()) return {};
    variables.push_back(found - ring->atoms().begin());
  }
  return variables;
}

std::vector<spelling> spellings_in(const ring_pointer& ring, const std::set<std::size_t>& used,
                                   const element_symbols& symbols) {
  std::vector<spelling> plain;
  for (const element_symbol& symbol : symbols) {
    const std::vector<std::size_t> variables = variables_for(symbol, ring);
    if (variables.size() < 2 || !used.contains(variables[1])) continue;
    scalar_vector coordinates;
    for (const std::size_t n : variables) coordinates.emplace_back(fraction::atom(ring, n));
    plain.push_back({{symbol.algebra, coordinates}, {form::itself, &symbol}, 1, {variables[1]}});
  }
  std::vector<spelling> all;
  for (const spelling& a : plain) {
    all.push_back(a);
    all.push_back({conjugate(a.value), {form::conjugate, a.term.first}, 1, a.variables});
  }
  for (auto a = plain.begin(); a != plain.end() && a->value.algebra()->is_quaternion(); ++a) {
    all.push_back(
        {norm(a->value), {form::norm, a->term.first}, 0, {a->variables[0], a->variables[0]}});
    for (auto b = plain.begin(); b != a; ++b) {
      for (const bool is_mirrored : {false, true}) {
        const exact_element product = b->value * (is_mirrored ? conjugate(a->value) : a->value);
        all.push_back({2 * product[0],
                       {is_mirrored ? form::trace_with_conjugate : form::trace_of_product,
                        b->term.first, a->term.first},
                       0,
                       {b->variables[0], a->variables[0]}});
      }
    }
  }
  return all;
}

/// The coefficient of the monomial in the numerator of x, over the denominator.
scalar share_in(const scalar& x, const std::vector<std::size_t>& variables) {
  if (!x.has_symbols()) return 0;
  for (tower level = x.field(); has_symbols(level); level = level->below) {
    if (!level->known_as.variable) return 0;
  }
  scalar rest = numerator(x);
  for (const std::size_t n : std::set(variables.begin(), variables.end())) {
    if (!rest.has_symbols()) return 0;
    rest = in_variable(rest, n)[std::count(variables.begin(), variables.end(), n)];
  }
  return divide(rest, denominator({x}), theorem::rational_functions);
}

expression written(const spelled_term& term) {
  const auto name = [](const element_symbol* x) {
    return tree::node(expression_kind::element, x->name);
  };
  if (term.kind == form::itself) return name(term.first);
  if (term.second == nullptr)
    return tree::call(term.kind == form::norm ? "norm" : "conjugate", {name(term.first)});
  const expression right = term.kind == form::trace_of_product
                               ? name(term.second)
                               : tree::call("conjugate", {name(term.second)});
  return tree::call("trace", {tree::product(name(term.first), right)});
}

expressions written(const spelled_element& x, const scalar_writer& write) {
  expressions all;
  for (const spelled_term& term : x.terms)
    all.push_back(tree::product(as_term(write(term.weight)), written(term)));
  for (const expression& term : terms_of(x.rest, write)) all.push_back(term);
  return all;
}

}  // namespace

std::string coordinate_name(const std::string& element, std::size_t n) {
  return element + "_" + std::to_string(n);
}

std::size_t weighed_size(const expression& x, const element_symbols& symbols) {
  const std::string text = to_text(x);
  return text.size() +
         (symbols.empty() ? 0
                          : limits::coordinate_penalty * std::count(text.begin(), text.end(), '_'));
}

spelled_element spelled(const exact_element& x, const scalar_writer& write,
                        const element_symbols& symbols) {
  spelled_element best{{}, x};
  ring_pointer ring;
  for (const scalar& c : x.coordinates()) ring = ring || symbols.empty() ? ring : ring_of(c);
  if (!ring) return best;
  std::set<std::size_t> used;
  for (const scalar& c : x.coordinates()) used.merge(variables_of(c));
  const std::vector<spelling> spellings = spellings_in(ring, used, symbols);
  if (spellings.empty()) return best;
  const auto size = [&](const spelled_element& y) {
    return weighed_size(tree::sum(written(y, write)), symbols);
  };
  std::size_t least = size(best);
  for (bool improves = true; std::exchange(improves, false);) {
    const spelled_element before = best;
    for (const spelling& s : spellings) {
      const scalar share = share_in(before.rest[s.unit], s.variables);
      if (is_zero(share)) continue;
      spelled_element own = before;
      own.terms.push_back(s.term);
      own.terms.back().weight = share / share_in(s.value[s.unit], s.variables);
      own.rest = own.rest - own.terms.back().weight * s.value;
      const std::size_t own_size = size(own);
      if (own_size < least) std::tie(best, least, improves) = std::tuple(own, own_size, true);
    }
  }
  return best;
}

expressions terms_of(const exact_element& x, const scalar_writer& write,
                     const element_symbols& symbols) {
  return written(spelled(x, write, symbols), write);
}

}  // namespace skewfactor::core
