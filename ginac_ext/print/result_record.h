// A result as a record of another language. SymPy and Mathematica get the same fields.
#pragma once

#include "ginac_ext/print/notation.h"

namespace skewfactor::syntax {

struct record_syntax {
  const char* list_start;
  const char* list_end;
  const char* record_start;
  const char* record_end;
  /// Between a key and its value.
  const char* arrow;
  const char* nothing;
};

class record_writer {
 public:
  record_writer(infix_writer& write, const record_syntax& syntax)
      : write_(write), syntax_(syntax) {}

  std::string operator()(const result_text& result);
  std::string operator()(const std::vector<step_text>& steps);
  /// The list of the conditions of each case.
  std::string operator()(const std::vector<case_text>& cases);
  static std::string quoted(const std::string& words);

 private:
  using fields = std::vector<std::pair<const char*, std::string>>;

  std::string list(const std::vector<std::string>& entries) const;
  std::string record(const fields& entries) const;
  std::string expression(const std::string& plain);
  std::string expressions(const std::vector<std::string>& plain);

  infix_writer& write_;
  record_syntax syntax_;
};

}  // namespace skewfactor::syntax
