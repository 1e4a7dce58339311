// Results and sets as plain expressions: what an archive holds of them.
#pragma once

#include <skewfactor/solve.h>
#include "ginac_ext/print/answer_text.h"

namespace skewfactor::syntax {

struct stored_result {
  GiNaC::ex t;
  /// Empty for a factorization.
  std::string kind = {};
  long multiplicity = 0;
  /// The next three hold elements; the last is the list of the factors, or of the zero.
  GiNaC::ex leading = {};
  GiNaC::ex cofactor = {};
  GiNaC::ex values = GiNaC::lst();
  GiNaC::ex parameters = GiNaC::lst();
  GiNaC::ex conditions = GiNaC::lst();
  GiNaC::ex definitions = GiNaC::lst();

  /// The expressions with their names in an archive.
  std::vector<std::pair<const char*, GiNaC::ex*>> fields();
  /// e with the definitions in the place of their names.
  GiNaC::ex written_out(GiNaC::ex e) const;
  /// Nothing if the values break a condition. They may be those of parameters.
  std::optional<stored_result> at(GiNaC::exmap given) const;
  stored_result evalf() const;
};

struct stored_set {
  GiNaC::ex t;
  std::string algebra = {};
  std::optional<side> zero_side = std::nullopt;
  skewfactor::status status = status::partial;
  std::string reason = {};
  /// A list of lists of relations, and a list of relations.
  GiNaC::ex unresolved = GiNaC::lst();
  GiNaC::ex assumptions = GiNaC::lst();
  std::vector<stored_result> results = {};

  std::vector<std::pair<const char*, GiNaC::ex*>> fields();
  /// Throws input_error if the values break an assumption.
  stored_set at(const GiNaC::exmap& given) const;
};

stored_result store(const factorization& f);
stored_result store(const zero& z);

answer_text to_text(const stored_result& result);
answer_text to_text(const stored_set& set);

void write_archive(GiNaC::archive_node& node, stored_result result, const std::string& prefix = "");
void write_archive(GiNaC::archive_node& node, stored_set set);
/// Both throw input_error for a part that is missing or of the wrong kind.
stored_result read_result(const GiNaC::archive_node& node, GiNaC::lst& symbols,
                          const std::string& prefix = "");
stored_set read_set(const GiNaC::archive_node& node, GiNaC::lst& symbols);

}  // namespace skewfactor::syntax
