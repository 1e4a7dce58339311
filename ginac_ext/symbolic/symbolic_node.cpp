// What GiNaC asks of the class. symbolic_node_arithmetic.cpp builds the nodes.
#include "ginac_ext/symbolic/symbolic_node.h"

#include <skewfactor/errors.h>

#include "ginac_ext/symbolic/exact_bridge.h"
#include "libfactor/base/limits.h"

namespace skewfactor {

using GiNaC::ex;
using GiNaC::ex_to;
using GiNaC::is_a;

[[gnu::init_priority(101)]] GINAC_IMPLEMENT_REGISTERED_CLASS_OPT(
    skewfactor_symbolic, GiNaC::basic,
    print_func<GiNaC::print_context>(&skewfactor_symbolic::do_print)
        .print_func<GiNaC::print_tree>(&skewfactor_symbolic::do_print_tree))
    GINAC_BIND_UNARCHIVER(skewfactor_symbolic);

namespace {

/// The symbol that has the name t, if there is one; else one that does not occur.
ex usual_indeterminate(const ex& e) {
  const auto found = std::find_if(e.preorder_begin(), e.preorder_end(), [](const ex& x) {
    return is_a<GiNaC::symbol>(x) && ex_to<GiNaC::symbol>(x).get_name() == "t";
  });
  return found != e.preorder_end() ? *found : ex(GiNaC::symbol());
}

void collect_symbols(const ex& e, std::map<std::string, core::element_symbol>& found,
                     GiNaC::exset& seen) {
  if (is_a<lazy_node>(e) || is_a<skewfactor_element>(e) || !seen.insert(e).second) return;
  if (is_element_symbol(e)) {
    const core::element_symbol own = skewfactor_symbolic::in(e)->as_symbol();
    const auto [entry, is_new] = found.emplace(own.name, own);
    if (!is_new && !entry->second.coordinates[0].is_equal(own.coordinates[0]))
      throw input_error("two different element symbols have the name " + own.name);
  }
  for (const ex& operand : e) collect_symbols(operand, found, seen);
}

}  // namespace

skewfactor_symbolic::skewfactor_symbolic() : algebra_(nullptr) {}

const skewfactor_symbolic* skewfactor_symbolic::in(const ex& e) {
  return GiNaC::is_exactly_a<skewfactor_symbolic>(e) ? &ex_to<skewfactor_symbolic>(e) : nullptr;
}

bool is_element_symbol(const ex& e) {
  return is_symbolic(e) && skewfactor_symbolic::in(e)->kind() == skewfactor_symbolic::form::symbol;
}

core::element_symbols element_symbols_in(const ex& e) {
  std::map<std::string, core::element_symbol> found;
  GiNaC::exset seen;
  collect_symbols(e, found, seen);
  core::element_symbols all;
  for (auto& entry : found) all.push_back(std::move(entry.second));
  return all;
}

GiNaC::exmap with_coordinate_values(GiNaC::exmap values) {
  for (const auto& [key, value] : GiNaC::exmap(values)) {
    if (!is_element_symbol(key)) continue;
    const core::element_symbol x = skewfactor_symbolic::in(key)->as_symbol();
    if (values.contains(x.coordinates[0])) continue;
    const element image =
        restricted(element(element(key).algebra(), value), internals::handle(*x.algebra));
    for (std::size_t n = 0; n < x.coordinates.size(); ++n)
      values[x.coordinates[n]] = image.coordinates()[n];
  }
  return values;
}

element in_coordinates(const element& x) {
  return is_symbolic(x) ? element(skewfactor_element::make(table_of(x), x.coordinates())) : x;
}

ex as_real_if_symbolic(const ex& e) {
  return is_symbolic(e) && element(e).is_real() ? element(e).coordinates()[0] : e;
}

element declared_symbol(const std::string& name, const algebra& home, GiNaC::symtab& symbols) {
  const auto refuse = [](const std::string& part, const std::string& whole) {
    throw input_error(part + " is a coordinate of " + whole + ", and cannot be an element too");
  };
  for (const auto& [other, value] : symbols) {
    for (std::size_t n = 0; is_element_symbol(value) && n < value.nops(); ++n) {
      if (core::coordinate_name(other, n) == name) refuse(name, other);
    }
  }
  core::element_symbol x{name, &internals::table(home), {}};
  for (std::size_t n = 0; n < home.dimension(); ++n) {
    const std::string own = core::coordinate_name(name, n);
    x.coordinates.push_back(symbols.try_emplace(own, GiNaC::realsymbol(own)).first->second);
    if (!is_a<GiNaC::symbol>(x.coordinates.back())) refuse(own, name);
  }
  return skewfactor_symbolic::symbol(x);
}

element skewfactor_symbolic::symbol(const core::element_symbol& x) {
  auto& node = GiNaC::dynallocate<skewfactor_symbolic>();
  node.algebra_ = node.declared_ = x.algebra;
  node.name_ = x.name;
  node.operands_ = x.coordinates;
  return element(node.hold());
}

std::vector<element> skewfactor_symbolic::operands() const {
  std::vector<element> all;
  all.reserve(operands_.size());
  for (const ex& x : operands_) all.emplace_back(internals::handle(*algebra_), x);
  return all;
}

const GiNaC::exvector& skewfactor_symbolic::coordinates() const {
  if (!coordinates_) coordinates_ = in_coordinates();
  return ex_to<skewfactor_element>(*coordinates_).coordinates();
}

ex skewfactor_symbolic::carried(const core::algebra_table& target) const {
  if (kind_ == form::symbol) {
    if (target.dimension() < declared_->dimension()) return element_base::carried(target);
    auto& node = GiNaC::dynallocate<skewfactor_symbolic>(*this);
    node.algebra_ = &target;
    node.coordinates_.reset();
    return node.hold();
  }
  std::vector<element> images;
  try {
    for (const ex& x : operands_) images.emplace_back(ex_to<element_base>(x).carried(target));
  } catch (const input_error&) {
    return element_base::carried(target);  // Odd factors may have an even product.
  }
  return make(kind_, images, exponent_);
}

int skewfactor_symbolic::compare_same_type(const GiNaC::basic& other) const {
  const auto& that = static_cast<const skewfactor_symbolic&>(other);
  const auto key = [](const skewfactor_symbolic& x) {
    return std::tuple(std::string_view(x.algebra_->name()), x.kind_, x.exponent_, x.nops());
  };
  if (key(*this) != key(that)) return key(*this) < key(that) ? -1 : 1;
  for (std::size_t n = 0; n < nops(); ++n) {
    if (const int order = operands_[n].compare(that.operands_[n])) return order;
  }
  return 0;
}

bool skewfactor_symbolic::match_same_type(const GiNaC::basic& other) const {
  const auto& that = static_cast<const skewfactor_symbolic&>(other);
  return algebra_ == that.algebra_ && kind_ == that.kind_ && exponent_ == that.exponent_;
}

unsigned skewfactor_symbolic::precedence() const { return GiNaC::add().precedence(); }

ex& skewfactor_symbolic::let_op(std::size_t n) {
  ensure_if_modifiable();
  coordinates_.reset();
  return operands_.at(n);
}

ex skewfactor_symbolic::eval() const {
  if (kind_ != form::symbol) return make(kind_, operands(), exponent_);
  for (std::size_t n = 0; n < nops(); ++n) {
    if (!is_a<GiNaC::symbol>(operands_[n]) ||
        ex_to<GiNaC::symbol>(operands_[n]).get_name() != core::coordinate_name(name_, n))
      return in_coordinates();
  }
  return hold();
}

ex skewfactor_symbolic::subs(const GiNaC::exmap& values, unsigned options) const {
  if (const auto found = values.find(*this); found != values.end()) return found->second;
  return inherited::subs(with_coordinate_values(values), options);
}

bool skewfactor_symbolic::is_polynomial(const ex& t) const {
  if (kind_ == form::power && exponent_ < 0) return !has(t);
  return std::all_of(operands_.begin(), operands_.end(),
                     [&](const ex& x) { return x.is_polynomial(t); });
}

int skewfactor_symbolic::degree(const ex& t) const {
  return has(t) ? skewfactor_element::make(*algebra_, coordinates()).degree(t) : 0;
}

int skewfactor_symbolic::ldegree(const ex& t) const {
  return has(t) ? skewfactor_element::make(*algebra_, coordinates()).ldegree(t) : 0;
}

ex skewfactor_symbolic::coeff(const ex& t, int n) const {
  const std::vector<element> all = by_powers(t);
  return n >= 0 && n < std::ssize(all) ? ex(all[n]) : ex(0);
}

ex skewfactor_symbolic::collect(const ex& t, bool /*distributed*/) const {
  std::vector<element> terms = by_powers(t);
  for (std::size_t n = 0; n < terms.size(); ++n) terms[n] *= GiNaC::pow(t, n);
  return make(form::sum, {terms.rbegin(), terms.rend()});
}

ex skewfactor_symbolic::conjugate() const { return make(form::conjugate, {element(*this)}); }

void skewfactor_symbolic::do_print(const GiNaC::print_context& c, unsigned level) const {
  require_printable(c);
  print_tree_of(expression_of(*this, usual_indeterminate(*this)), c, level);
}

void skewfactor_symbolic::archive(GiNaC::archive_node& node) const {
  inherited::archive(node);
  node.add_unsigned("format", archive_format);
  node.add_string("algebra", algebra_->name());
  node.add_unsigned("form", static_cast<unsigned>(kind_));
  if (kind_ == form::power) node.add_ex("exponent", exponent_);
  if (kind_ == form::symbol) {
    node.add_string("name", name_);
    node.add_string("declared", declared_->name());
  }
  for (const ex& x : operands_) node.add_ex("operand", x);
}

void skewfactor_symbolic::read_archive(const GiNaC::archive_node& node, GiNaC::lst& symbols) {
  inherited::read_archive(node, symbols);
  const auto require = [](bool holds) {
    if (!holds) throw input_error("an expression of element symbols in the archive is damaged");
  };
  unsigned format = 0;
  unsigned number = 0;
  std::string name;
  require(node.find_unsigned("format", format));
  if (format > archive_format) {
    throw input_error("the archive has format " + std::to_string(format) +
                      ", which needs a later release of skewfactor");
  }
  require(node.find_string("algebra", name) && node.find_unsigned("form", number) &&
          number <= static_cast<unsigned>(form::scalar_part));
  algebra_ = &core::algebra_table::named(name);
  kind_ = static_cast<form>(number);
  // A symbol that the reader gives stands for its coordinates too.
  GiNaC::lst known = symbols;
  for (const core::element_symbol& x : element_symbols_in(symbols)) {
    for (const ex& c : x.coordinates) known.prepend(c);
  }
  for (ex x; node.find_ex("operand", x, symbols, operands_.size());)
    operands_.push_back(with_given_symbols(x, known));
  if (kind_ == form::symbol) {
    require(node.find_string("name", name_) && node.find_string("declared", name));
    declared_ = &core::algebra_table::named(name);
    require(nops() == declared_->dimension() &&
            (algebra_ == declared_ ||
             internals::handle(*algebra_) == with_odd_part(internals::handle(*declared_))));
    return;
  }
  require(kind_ == form::sum || kind_ == form::product ? nops() > 1 : nops() == 1);
  if (kind_ != form::power) return;
  ex exponent;
  require(node.find_ex("exponent", exponent, symbols) &&
          exponent.info(GiNaC::info_flags::integer) &&
          GiNaC::abs(ex_to<GiNaC::numeric>(exponent)) <= limits::max_degree);
  exponent_ = ex_to<GiNaC::numeric>(exponent).to_long();
}

}  // namespace skewfactor
