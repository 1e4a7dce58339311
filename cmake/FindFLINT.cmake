# Defines FLINT::FLINT, with Arb, Antic and Calcium. FLINT 3 contains them; FLINT 2 needs the
# three libraries beside it, and none of them ships a pkg-config file.
find_path(FLINT_INCLUDE_DIR flint/flint.h)
find_library(FLINT_LIBRARY flint)
find_library(FLINT_GMP_LIBRARY gmp)
find_library(FLINT_MPFR_LIBRARY mpfr)
set(_flint_libraries FLINT_LIBRARY FLINT_MPFR_LIBRARY FLINT_GMP_LIBRARY)

if(NOT EXISTS "${FLINT_INCLUDE_DIR}/flint/qqbar.h")
  find_library(FLINT_CALCIUM_LIBRARY calcium)
  find_library(FLINT_ANTIC_LIBRARY antic)
  find_library(FLINT_ARB_LIBRARY NAMES flint-arb arb)
  list(PREPEND _flint_libraries FLINT_CALCIUM_LIBRARY FLINT_ANTIC_LIBRARY FLINT_ARB_LIBRARY)
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(FLINT REQUIRED_VARS ${_flint_libraries} FLINT_INCLUDE_DIR)

if(FLINT_FOUND AND NOT TARGET FLINT::FLINT)
  add_library(FLINT::FLINT INTERFACE IMPORTED)
  target_include_directories(FLINT::FLINT INTERFACE "${FLINT_INCLUDE_DIR}")
  foreach(_library IN LISTS _flint_libraries)
    target_link_libraries(FLINT::FLINT INTERFACE "${${_library}}")
  endforeach()
endif()
