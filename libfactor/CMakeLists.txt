file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
skewfactor_part(skewfactor_core ${sources})
