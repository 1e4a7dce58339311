#!/usr/bin/env bash
# check.sh installed|fetched|deb SOURCE BUILD: uses skewfactor from outside the checkout.
set -euo pipefail
way=$1 source=$2 build=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp "$source"/tests/package/consumer/CMakeLists.txt "$source"/examples/factorizations.cpp .

# The exit status 77 tells ctest that the test is skipped.
needs() {
  command -v "$1" >/dev/null && return
  echo "$1 is not installed"
  [[ -n ${SKEWFACTOR_ALL_TESTS:-} ]] || exit 77
  exit 1
}

prints_the_example() { "$1" | diff -u "$source/examples/factorizations.out" -; }

build_with_cmake() {
  cmake -S . -B out -G Ninja "$@"
  cmake --build out
  prints_the_example out/consumer
}

runs_programs() {
  [[ $("$1/bin/skewfactor" -e 'i*j;') == k ]]
  [[ $(echo 'quat(0,0,1,0)*quat(0,1,0,0);' | "$1/bin/skewfactor" ginsh) == -k ]]
  compgen -G "$1/share/man/man1/skewfactor.1*"
}

case $way in
  installed)
    cmake --install "$build" --prefix "$scratch/first"
    mv first moved
    build_with_cmake -DCMAKE_PREFIX_PATH="$scratch/moved"
    flags=$(pkg-config --cflags --libs "$(find moved -name skewfactor.pc)")
    read -ra flags <<<"$flags"
    "${CXX:-c++}" factorizations.cpp -o by_pkg_config "${flags[@]}"
    prints_the_example ./by_pkg_config
    moved/bin/skewfactor -e 'save(1+2*i, "element.gar");'
    "${CXX:-c++}" "$source/tests/package/reader.cpp" -o reader "${flags[@]}"
    [[ $(./reader <element.gar) == '1 + 2*i' ]]
    mv moved "with space"
    runs_programs "$scratch/with space"
    ;;
  fetched)
    needs git
    git init -q -b main origin
    cp -r "$source"/{CMakeLists.txt,cmake,libfactor,ginac_ext} origin
    git -C origin add .
    git -C origin -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm 'Add the sources'
    build_with_cmake -DSOURCE="file://$scratch/origin"
    ;;
  deb)
    needs dpkg-shlibdeps
    needs file
    cpack --config "$build/CPackConfig.cmake" -B "$scratch"
    depends=$(dpkg-deb --field ./*.deb Depends)
    for package in 'libginac[0-9]' 'libflint[0-9]' 'libreadline[0-9]' libginac-dev ginac-tools; do
      grep -qE "$package" <<<"$depends" || { echo "$package is not in: $depends"; exit 1; }
    done
    dpkg-deb --extract ./*.deb root
    runs_programs "$scratch/root/usr"
    ;;
  *) exit 2 ;;
esac
