// Splits the values of the symbols into cases in which a search runs the same way.
//
// A case is searched once, over the field of its region. A sign that varies splits it. Where a
// value vanishes that the search relied on, there is a further case, with one symbol fewer.
#pragma once

#include <deque>
#include "libfactor/answer/solution_set.h"
#include "libfactor/answer/symbol_context.h"

namespace skewfactor::core {

/// Is given the inputs, in the field of a region, and the context that watches over that region.
using case_search = std::function<std::shared_ptr<solution_set>(const std::vector<polynomial>&,
                                                                const search_context&)>;

struct case_node {
  struct entry {
    solution result;
    /// Its number in `set`.
    std::size_t number = 0;
    /// For each exception: does the result fail there, or stand in that case's own list?
    std::vector<bool> avoids;
  };
  /// Where all these polynomials vanish, and no earlier list does.
  struct exception {
    scalar_vector polynomials;
    std::vector<case_node*> cases;
  };

  explicit case_node(region where) : where(std::move(where)) {}

  region where;
  /// If a sign has split the case, it holds nothing else.
  std::vector<case_node*> parts;
  std::vector<exception> exceptions;
  /// The results hold only where these are not zero, and the rest is not resolved.
  std::vector<formula> guards;
  std::vector<entry> entries;
  /// Null if the search failed; then `known` is partial and says why.
  std::shared_ptr<solution_set> set;
  summary known;
  /// Are there more results than entries?
  bool is_cut_short = false;

  /// The region without the exceptions that are marked; nothing if that is empty.
  std::optional<region> without(const std::vector<bool>& avoids) const;
};

class case_tree {
 public:
  /// The inputs are in the variables of the regions. A search that `is_optional` gets less work,
  /// and throws out_of_work rather than leave a case open.
  case_tree(const algebra_table& algebra, std::vector<polynomial> inputs,
            const std::vector<region>& regions, std::shared_ptr<const symbol_context> context,
            case_search search, bool is_optional);

  const std::vector<case_node*>& roots() const { return roots_; }

 private:
  case_node* add(const region& where);
  /// False if the work ran out.
  bool solve(case_node& node, bool is_main, bool prefers_formulas);
  void search_in(case_node& node, bool prefers_formulas);
  void split(case_node& node, const scalar& polynomial, bool is_zero_apart, bool is_main);

  const algebra_table& algebra_;
  std::vector<polynomial> inputs_;
  std::shared_ptr<const symbol_context> context_;
  case_search search_;
  std::deque<case_node> nodes_;
  /// Those that no equation of the search has led to. They come first, and may cost more.
  std::set<const case_node*> main_;
  std::vector<case_node*> roots_;
};

/// Lets each result of the case cover the exceptions in which it comes out the same, so that an
/// answer names only the distinctions that matter.
void merge_exceptions(case_node& node);

/// A result of a case, and the values at which it is listed.
struct placed_result {
  solution result;
  region where;
  const case_node* node;
  /// In the set of that node.
  std::size_t number;
};

/// Takes a sign off the conditions of each result that comes out the same on its other side.
void merge_signs(std::vector<placed_result>& results);

}  // namespace skewfactor::core
