// The GiNaC class for results and for sets of them.
#pragma once

#include <variant>
#include "ginac_ext/store/stored_answer.h"
#include "ginac_ext/symbolic/element_node.h"

namespace skewfactor {

/// What has its search behind it, unlike what is stored.
template <class Held>
constexpr bool is_live_result = std::is_base_of_v<result, Held>;
template <class Held>
constexpr bool is_live_set =
    std::is_same_v<Held, result_set<factorization>> || std::is_same_v<Held, result_set<zero>>;

class skewfactor_answer : public lazy_node {
  GINAC_DECLARE_REGISTERED_CLASS(skewfactor_answer, GiNaC::basic)

 public:
  /// The version that `archive` writes, and the highest that `read_archive` accepts.
  static constexpr unsigned archive_format = 1;
  static constexpr std::size_t most_stored = 10000;

  /// What was loaded or pasted is `stored`, and has no search behind it.
  using content = std::variant<factorization, zero, syntax::stored_result,
                               result_set<factorization>, result_set<zero>, syntax::stored_set>;

  static GiNaC::ex make(content held);
  /// Null unless e is such a node.
  static const skewfactor_answer* in(const GiNaC::ex& e);

  const content& held() const { return state_->held; }
  bool is_set() const;
  syntax::stored_result stored_result() const;
  /// With its results only if `whole`.
  syntax::stored_set stored_set(bool whole) const;
  /// The product of the leading coefficient and the factors, or the zero.
  GiNaC::ex value() const override;
  /// Throws input_error if a condition is an equation that holds this symbol.
  void require_free(const GiNaC::symbol& x) const;
  /// At most that many results of a set that is searched on demand.
  syntax::answer_text text(std::optional<long> limit) const;
  /// The plain form of a set that was searched, with the steps.
  void explain(std::ostream& out) const;
  /// Result number n, without counting them all; nothing past the end.
  std::optional<GiNaC::ex> find(std::size_t n) const;
  /// The stored form, with a function applied to all its expressions.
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
    content held;
    unsigned serial = 0;
    /// The results so far, or the factors, and the source of further results.
    std::vector<GiNaC::ex> operands = {};
    std::function<std::optional<GiNaC::ex>()> next = nullptr;
  };

  /// The expressions in which all symbols occur.
  GiNaC::exvector sources() const;

  std::shared_ptr<state> state_;
};

GINAC_DECLARE_UNARCHIVER(skewfactor_answer);

}  // namespace skewfactor
