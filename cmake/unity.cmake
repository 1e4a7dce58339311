# Compiles the sources of each folder as one file. They share most of their templates, so this
# halves the time of a first build, and cuts that of clang-tidy by far more. Clang's analyzer looks
# into included sources only if the name of the including file holds "UnifiedSource".
function(skewfactor_unite target)
  if(NOT SKEWFACTOR_UNITY)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP
                        UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_filename_component(folder "${source}" DIRECTORY)
    get_filename_component(folder "${folder}" NAME)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "UnifiedSource_${folder}")
  endforeach()
endfunction()
