// Chains of invariant subspaces in one eigenspace. Each factor, from the right, adds some
// generators to the subspace of those before it. docs/matrix-method.md proves that these are all.
#pragma once

#include <list>
#include <numeric>

#include "libfactor/algebra/involution.h"
#include "libfactor/solve/blocks/cell.h"
#include "libfactor/solve/blocks/eigenspace.h"

namespace skewfactor::core {

/// The vectors `base + sum of unknown*direction` that lie in the subspace of a member of a family.
/// They form an affine space of that `dimension`, and any of them may give the `unknowns` their
/// values. Without `unknowns`, it only tests the member.
struct membership_test {
  eigenspace::vector base;
  std::vector<eigenspace::vector> directions = {};
  std::vector<std::size_t> unknowns = {};
  long dimension = 0;
};

/// What one factor adds.
struct flag_step {
  std::vector<eigenspace::vector> generators = {};
  std::vector<std::size_t> corners = {};
  /// `action[p][q]` is the coefficient of generator q in the image of p under `C - z`.
  std::vector<std::vector<eigenspace::entry>> action = {};
  std::vector<membership_test> tests = {};
};

/// A family of chains.
struct flag {
  /// How many generators a factor takes in each corner.
  using share = std::vector<long>;

  cell where;
  std::vector<flag_step> steps = {};
  /// So many unknowns count for no dimension, and these are chosen to stand for them.
  std::set<std::size_t> spare = {};
  share taken = {};
  /// Is there a family among the chains with the same shares?
  bool has_moving_neighbour = false;

  /// The generators of the eigenspace that span the quotient, and `C - z` on it.
  std::vector<std::size_t> rest = {};
  std::vector<eigenspace::vector> quotient = {};
  /// The exponent of z in the norm of the factors so far.
  long in_norm = 0;
  std::map<std::tuple<share, long, bool>, std::list<flag>> longer = {};

  long size() const { return std::accumulate(taken.begin(), taken.end(), 0L); }
};

/// What is asked of the norms of the factors.
struct norm_rule {
  involution star;
  /// Only their part without null units has to be real.
  bool is_primal = false;
};

class flag_tree {
 public:
  /// With `wants_charts`, no family has a parameter to spare, and so there are more of them.
  flag_tree(std::shared_ptr<const eigenspace> space, const local_field& field,
            std::optional<norm_rule> rule, bool wants_charts);

  const eigenspace& space() const { return *space_; }
  flag& root() { return *root_; }
  /// The number of generators in a corner.
  long count_in(std::size_t corner) const;

  /// All ways to go on by a factor that takes this share. Under a rule, z is a root of its norm of
  /// that `order`. No step follows the last. They live as long as the tree.
  std::list<flag>& extensions(flag& from, const flag::share& share, long order, bool is_last);

 private:
  /// The terms `weight*x[q][a]*y[p][b]` of a bilinear form.
  struct form_term {
    std::size_t q, a, p, b;
    scalar weight;
  };
  using bilinear_form = std::vector<form_term>;

  void add_chart(const flag& from, const std::vector<std::size_t>& pivots, long order,
                 std::list<flag>& found);
  sparse_vector norm_equations(const flag& chain, long order);
  const std::vector<bilinear_form>& pole_forms(long order);
  flag with_jordan_type(const flag& from, const std::vector<long>& heights) const;
  flag with_eigenvectors(const flag& from, long count) const;
  membership_test free_vector(long height, long dimension, cell* where) const;

  std::shared_ptr<const eigenspace> space_;
  std::optional<norm_rule> rule_;
  bool is_homogeneous_;
  std::unique_ptr<flag> root_;
  std::map<long, std::vector<bilinear_form>> forms_;
};

}  // namespace skewfactor::core
