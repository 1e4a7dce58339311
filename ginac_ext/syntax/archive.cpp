#include <skewfactor/archive.h>
#include <cerrno>
#include <cstring>
#include <fstream>
#include "ginac_ext/symbolic/exact_bridge.h"
#include "ginac_ext/syntax/answer_node.h"
#include "ginac_ext/syntax/output_file.h"
#include "libfactor/scalar/rootof.h"

namespace skewfactor {
namespace {

using GiNaC::ex;

constexpr int file_format = 1;
constexpr const char* format_entry = "skewfactor_format";

class symbol_binder : public GiNaC::map_function {
 public:
  explicit symbol_binder(GiNaC::symtab& symbols) : symbols_(symbols) {}

  ex operator()(const ex& e) override {
    if (const skewfactor_answer* answer = skewfactor_answer::in(e)) {
      return answer->transformed(std::ref(*this));
    }
    if (!GiNaC::is_a<GiNaC::symbol>(e)) return e.map(*this);
    const std::string name = GiNaC::ex_to<GiNaC::symbol>(e).get_name();
    if (name == core::bound_variable().get_name()) return core::bound_variable();
    return symbols_.try_emplace(name, symbol_named(name)).first->second;
  }

 private:
  GiNaC::symtab& symbols_;
};

ex contents(const GiNaC::archive& archive) {
  GiNaC::lst values;
  for (unsigned n = 0; n < archive.num_expressions(); ++n) {
    std::string name;
    const ex entry = archive.unarchive_ex({}, name, n);
    if (name != format_entry) {
      values.append(entry);
    } else if (!entry.is_equal(file_format)) {
      throw input_error("the archive has format " + core::to_text(entry) +
                        ", which needs a later release of skewfactor");
    }
  }
  return values.nops() == 1 ? values.op(0) : values;
}

}  // namespace

void save(const ex& value, const std::string& path) {
  GiNaC::archive archive(file_format, format_entry);
  archive.archive_ex(value, "value");
  std::ostringstream bytes;
  bytes << archive;
  syntax::write_file(path, bytes.str());
}

ex load(const std::string& path, GiNaC::symtab& symbols) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw input_error("cannot read '" + path + "': " + std::strerror(errno));
  try {
    // GiNaC would read on for ever at the end of a file that is cut short.
    file.exceptions(std::ios::failbit | std::ios::eofbit | std::ios::badbit);
    GiNaC::archive archive;
    file >> archive;
    return symbol_binder(symbols)(contents(archive));
  } catch (const error&) {
    throw;
  } catch (const std::ios::failure&) {
    throw input_error("'" + path + "' is no whole GiNaC archive: it ends too early");
  } catch (const std::exception& fault) {
    throw input_error("'" + path + "' is no GiNaC archive that can be read: " + fault.what());
  }
}

}  // namespace skewfactor
