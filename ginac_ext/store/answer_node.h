// The GiNaC class for results and for sets of them. It is a view of the same data as the C++
// classes, whether that was searched, loaded or pasted.
#pragma once

#include <variant>

#include "ginac_ext/print/listing.h"
#include "ginac_ext/store/record.h"
#include "ginac_ext/symbolic/element_node.h"
#include "ginac_ext/symbolic/result_data.h"

namespace skewfactor {

class skewfactor_answer : public lazy_node {
  GINAC_DECLARE_REGISTERED_CLASS(skewfactor_answer, GiNaC::basic)

 public:
  /// The version that `archive` writes, and the highest that `read_archive` accepts.
  static constexpr unsigned archive_format = 2;

  static GiNaC::ex make(any_answer held);
  /// Null unless e is such a node.
  static const skewfactor_answer* in(const GiNaC::ex& e);

  const any_answer& held() const { return state_->held; }
  bool is_set() const { return held().index() >= 2; }
  /// Throws input_error for one result.
  const set_data& set() const;
  /// These throw input_error for a set.
  const result& one() const;
  const core::solution& solution() const { return internals::data_of(one()).solution; }
  /// Applies the action to the factorization or the zero.
  template <class Action>
  GiNaC::ex with_result(const Action& action) const {
    one();
    return held().index() == 0 ? action(std::get<factorization>(held()))
                               : action(std::get<zero>(held()));
  }

  const question& asked() const { return is_set() ? set().asked : internals::data_of(one()).asked; }
  ex_form form() const { return is_set() ? set().form : internals::data_of(one()).form; }
  const core::algebra_table& algebra() const;

  /// The product of the leading coefficient and the factors, or the zero.
  GiNaC::ex value() const override;
  /// Of a result, without the names of definitions.
  GiNaC::ex conditions() const;
  /// Throws input_error if a condition is an equation that holds this symbol.
  void require_free(const GiNaC::symbol& x) const;
  /// With at most that many results.
  print::written_answer written(long limit) const;
  /// The plain form of a set that was searched, with the steps.
  void explain(std::ostream& out) const;
  /// Result number n, without counting them all; nothing past the end.
  std::optional<GiNaC::ex> find(std::size_t n) const;
  /// The answer with a function applied to its symbols and numbers.
  GiNaC::ex transformed(const std::function<GiNaC::ex(const GiNaC::ex&)>& change) const;

  /// The number of operands. Throws if a search fails, or there are too many.
  std::size_t size() const;
  /// GiNaC calls this where nothing may throw. So where `size` throws, the operands seem endless,
  /// and a walk over them ends with an error of `op`.
  std::size_t nops() const override;
  GiNaC::ex op(std::size_t n) const override;
  GiNaC::ex operator[](const GiNaC::ex& index) const override;
  using basic::operator[];
  GiNaC::ex evalf() const override;
  GiNaC::ex subs(const GiNaC::exmap& values, unsigned options) const override;
  bool has(const GiNaC::ex& pattern, unsigned options) const override;
  void archive(GiNaC::archive_node& node) const override;
  void read_archive(const GiNaC::archive_node& node, GiNaC::lst& symbols) override;

 protected:
  GiNaC::ex expand(unsigned options) const override;
  GiNaC::ex derivative(const GiNaC::symbol& by) const override;
  unsigned calchash() const override { return state_ ? state_->serial : 0; }
  void do_print(const GiNaC::print_context& c, unsigned level) const;

 private:
  struct state {
    any_answer held;
    unsigned serial = 0;
    /// The results so far, or the factors, and the source of further results.
    std::vector<GiNaC::ex> operands = {};
    std::function<std::optional<GiNaC::ex>()> next = nullptr;
  };

  store::record recorded() const;
  print::listing listing(long limit, bool explains = false) const;

  std::shared_ptr<state> state_;
};
GINAC_DECLARE_UNARCHIVER(skewfactor_answer);

}  // namespace skewfactor
