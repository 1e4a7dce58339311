file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(skewfactor_core STATIC ${sources})
skewfactor_unite(skewfactor_core)
set_target_properties(skewfactor_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_features(skewfactor_core PUBLIC cxx_std_20)
target_include_directories(skewfactor_core PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>"
                           PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(skewfactor_core PUBLIC PkgConfig::SKEWFACTOR_GINAC PRIVATE FLINT::FLINT)
target_precompile_headers(skewfactor_core PRIVATE <ginac/ginac.h> <functional> <optional> base/flint.h)
