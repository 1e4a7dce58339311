// Comes first in each file of the library. GiNaC's templates hold its list of classes, and it
// hashes an object by the address of the name of its type, so none of its symbols may be hidden.
#pragma once

#pragma GCC visibility push(default)
#include <ginac/ginac.h>
#pragma GCC visibility pop
