#include <skewfactor/archive.h>
#include <sstream>
#include "ginac_ext/store/answer_node.h"
#include "ginac_ext/store/archive_check.h"
#include "ginac_ext/store/output_file.h"
#include "ginac_ext/symbolic/exact_bridge.h"
#include "libfactor/base/limits.h"
#include "libfactor/bridge/rootof.h"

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
    if (GiNaC::is_a<GiNaC::pseries>(e)) return bound_series(GiNaC::ex_to<GiNaC::pseries>(e));
    if (!GiNaC::is_a<GiNaC::symbol>(e)) return e.map(*this);
    const std::string name = GiNaC::ex_to<GiNaC::symbol>(e).get_name();
    if (name == core::bound_variable().get_name()) return core::bound_variable();
    return symbols_.try_emplace(name, symbol_named(name)).first->second;
  }

 private:
  /// GiNaC cannot map over a series.
  ex bound_series(const GiNaC::pseries& series) {
    GiNaC::epvector terms;
    for (std::size_t n = 0; n < series.nops(); ++n)
      terms.emplace_back((*this)(series.coeffop(n)), series.exponop(n));
    return GiNaC::pseries((*this)(series.get_var()) == (*this)(series.get_point()),
                          std::move(terms));
  }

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

void with_context(const std::string& start, const std::function<void()>& action) {
  try {
    action();
  } catch (const timed_out&) {
    throw;
  } catch (const limit_error& fault) {
    throw limit_error(start + fault.what());
  } catch (const std::exception& fault) {
    throw input_error(start + fault.what());
  }
}

}  // namespace

void save(const ex& value, const std::string& path) {
  GiNaC::archive archive(file_format, format_entry);
  archive.archive_ex(value, "value");
  std::ostringstream bytes;
  bytes << archive;
  with_context("this value could not be loaded again: ",
               [&] { syntax::check_archive(bytes.view()); });
  syntax::write_file(path, bytes.str());
}

ex load(const std::string& path, GiNaC::symtab& symbols) {
  std::istringstream bytes(syntax::read_bytes(path, limits::max_archive_bytes));
  ex value;
  with_context("'" + path + "' is no GiNaC archive that can be read: ", [&] {
    syntax::check_archive(bytes.view());
    GiNaC::archive archive;
    bytes >> archive;
    value = symbol_binder(symbols)(contents(archive));
  });
  return value;
}

}  // namespace skewfactor
