file(GLOB sources CONFIGURE_DEPENDS print/*.cpp symbolic/*.cpp parse/*.cpp store/*.cpp plot/*.cpp)
add_library(skewfactor STATIC ${sources})
skewfactor_unite(skewfactor)
add_library(skewfactor::skewfactor ALIAS skewfactor)
set_target_properties(skewfactor PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(skewfactor PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>"
                           PRIVATE "${PROJECT_SOURCE_DIR}")
find_package(nlohmann_json REQUIRED)
target_link_libraries(skewfactor PUBLIC skewfactor_core
                      PRIVATE FLINT::FLINT $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# A program that only reads archives names nothing of ours.
target_link_options(skewfactor INTERFACE "LINKER:-u,skewfactor_register")
target_precompile_headers(skewfactor REUSE_FROM skewfactor_core)

if(NOT SKEWFACTOR_PROGRAM)
  return()
endif()

find_package(CLI11 REQUIRED)
pkg_check_modules(READLINE REQUIRED IMPORTED_TARGET readline)
file(GLOB shell_sources CONFIGURE_DEPENDS shell/*.cpp cli/*.cpp)
list(FILTER shell_sources EXCLUDE REGEX "/main\\.cpp$")
add_library(skewfactor_shell STATIC ${shell_sources})
skewfactor_unite(skewfactor_shell)
target_include_directories(skewfactor_shell PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(skewfactor_shell PUBLIC skewfactor FLINT::FLINT PRIVATE CLI11::CLI11 PkgConfig::READLINE)
target_compile_definitions(skewfactor_shell PRIVATE SKEWFACTOR_VERSION="${PROJECT_VERSION}")
# The shell only hands work to the libraries, and optimizing it would double the time to build.
target_compile_options(skewfactor_shell PUBLIC -O0)

add_executable(skewfactor_program cli/main.cpp)
set_target_properties(skewfactor_program PROPERTIES OUTPUT_NAME skewfactor)
target_link_libraries(skewfactor_program PRIVATE skewfactor_shell)
# The linker keeps the first copy of an inline function, so the optimized ones have to come first.
target_link_options(skewfactor_program PRIVATE
                    "LINKER:--whole-archive,$<TARGET_FILE:skewfactor_core>,$<TARGET_FILE:skewfactor>,--no-whole-archive")

file(GLOB module_sources CONFIGURE_DEPENDS ginsh/*.cpp)
add_library(skewfactor_ginsh MODULE ${module_sources})
skewfactor_unite(skewfactor_ginsh)
target_include_directories(skewfactor_ginsh PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(skewfactor_ginsh PRIVATE skewfactor FLINT::FLINT ${CMAKE_DL_LIBS})
target_precompile_headers(skewfactor_ginsh REUSE_FROM skewfactor_core)
add_dependencies(skewfactor_program skewfactor_ginsh)

# The program finds the module by the same way in the build tree and in an installed one.
file(RELATIVE_PATH module_folder "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/skewfactor")
set_target_properties(skewfactor_ginsh PROPERTIES PREFIX "" OUTPUT_NAME ginsh
                      LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${module_folder}")
set_source_files_properties(cli/ginsh_launcher.cpp PROPERTIES COMPILE_DEFINITIONS
                            SKEWFACTOR_MODULE_FROM_PROGRAM="${module_folder}/ginsh.so")
