// The linker takes from a static library only what a program names. The public headers and the
// link flags name this function, and it names all that an archive may hold.
#include "ginac_ext/store/answer_node.h"
#include "ginac_ext/symbolic/symbolic_node.h"
#include "libfactor/bridge/rootof.h"

namespace skewfactor {

bool skewfactor_register() {
  static const skewfactor_element_unarchiver elements;
  static const skewfactor_symbolic_unarchiver symbolic;
  static const skewfactor_answer_unarchiver answers;
  core::register_rootof();
  return true;
}

}  // namespace skewfactor
