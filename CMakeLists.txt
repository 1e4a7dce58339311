cmake_minimum_required(VERSION 3.22)
project(skewfactor VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Exact factorization of polynomials over quaternions and their kin")

option(SKEWFACTOR_PROGRAM "Build the program and the module for ginsh" ${PROJECT_IS_TOP_LEVEL})
option(SKEWFACTOR_INSTALL "Define what cmake --install and cpack take" ${PROJECT_IS_TOP_LEVEL})
option(SKEWFACTOR_TESTS "Build the tests, examples and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(SKEWFACTOR_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2" CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
add_compile_options(-Wall -Wextra $<$<BOOL:${SKEWFACTOR_WERROR}>:-Werror>)

include(GNUInstallDirs)
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
find_package(PkgConfig REQUIRED)
pkg_check_modules(SKEWFACTOR_GINAC REQUIRED IMPORTED_TARGET GLOBAL ginac>=1.8)
find_package(FLINT REQUIRED)

add_subdirectory(libfactor)
add_subdirectory(ginac_ext)

if(SKEWFACTOR_INSTALL)
  include(cmake/install.cmake)
endif()

if(SKEWFACTOR_TESTS)
  enable_testing()
  add_subdirectory(examples)
  add_subdirectory(tests)
endif()
