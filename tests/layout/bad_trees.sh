#!/usr/bin/env bash
# bad_trees.sh [CMAKE]: the check passes a small tree, and names each fault that is put into it.
set -euo pipefail
check=("${1:-cmake}" -DROOT=. -P "$(cd "$(dirname "$0")" && pwd)/check.cmake")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# add FILE [HEADER]
add() {
  mkdir -p "$(dirname "$1")"
  echo "#include ${2:-<vector>}" >>"$1"
}

good_tree() {
  cd "$(mktemp -d -p "$scratch")"
  add libfactor/base/a.h '"libfactor/base/b.h"'
  add libfactor/base/b.h
  add libfactor/base/b.cpp '"libfactor/base/b.h"'
  add libfactor/base/b.cpp '"libfactor/base/c.h"'
  add libfactor/base/c.h
  add libfactor/solve/d.h '"libfactor/base/a.h"'
  add ginac_ext/include/skewfactor/e.h
  add ginac_ext/print/e.cpp '<skewfactor/e.h>'
  add tests/libfactor/base/a_test.cpp '"libfactor/solve/d.h"'
}

# refuses MESSAGE FILE [HEADER]
refuses() {
  local said
  good_tree
  add "${@:2}"
  if said=$("${check[@]}" 2>&1) || [[ $said != *"$1"* ]]; then
    echo "expected a failure with '$1', but got: $said"
    exit 1
  fi
}

good_tree
"${check[@]}"
refuses 'base/c.h includes libfactor/solve/d.h' libfactor/base/c.h '"libfactor/solve/d.h"'
refuses 'step/f.h includes libfactor/solve/d.h' libfactor/solve/step/f.h '"../d.h"'
refuses 'd.h includes ginac_ext/include/skewfactor/e.h' libfactor/solve/d.h '<skewfactor/e.h>'
refuses 'e.h includes libfactor/base/a.h' libfactor/include/skewfactor/e.h '"libfactor/base/a.h"'
refuses 'a cycle: libfactor/base/a.h includes libfactor/base/b.h, libfactor/base/b.cpp includes libfactor/base/c.h, libfactor/base/c.cpp includes libfactor/base/a.h' \
  libfactor/base/c.cpp '"libfactor/base/a.h"'
refuses 'libfactor/misc/f.h is in an unknown folder' libfactor/misc/f.h
refuses 'tests/libfactor/roots/f_test.cpp mirrors no folder' tests/libfactor/roots/f_test.cpp
