// Reads the plain form of an answer or of a result back.
#pragma once

#include <skewfactor/element.h>

namespace skewfactor::syntax {

/// Is this the first line of a whole answer, or the heading of a case?
bool starts_answer(const std::string& line);
/// Is this a line that follows the product or the zero of a result?
bool continues_result(const std::string& line);

/// A `skewfactor_answer`. One result is read in `home`; a whole answer names its algebra. Throws
/// input_error with the line and the cause.
GiNaC::ex read_pasted(const std::string& text, const algebra& home, GiNaC::symtab& symbols);

}  // namespace skewfactor::syntax
