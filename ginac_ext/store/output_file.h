// Files that are written whole or not at all.
#pragma once

#include <string>

namespace skewfactor::syntax {

/// Writes beside the file and then renames, so a failure leaves an existing file as it was. A
/// device or a pipe is written directly. Throws `error` with the cause.
void write_file(const std::string& path, const std::string& bytes);

}  // namespace skewfactor::syntax
