# Each example is a test too: it has to print what its .out file holds.
file(GLOB examples CONFIGURE_DEPENDS *.cpp *.sh)
foreach(source IN LISTS examples)
  get_filename_component(name "${source}" NAME_WE)
  if(source MATCHES "\\.cpp$")
    add_executable(example_${name} "${source}")
    target_link_libraries(example_${name} PRIVATE skewfactor::skewfactor)
    target_compile_options(example_${name} PRIVATE -O0)
    set(program $<TARGET_FILE:example_${name}>)
  else()
    set(program "${source}")
  endif()
  add_test(NAME example.${name}
           COMMAND bash -c "set -o pipefail; \"$0\" | diff -u \"$1\" -" "${program}"
                   "${CMAKE_CURRENT_SOURCE_DIR}/${name}.out")
  set_tests_properties(example.${name} PROPERTIES
                       ENVIRONMENT_MODIFICATION "PATH=path_list_prepend:${PROJECT_BINARY_DIR}/bin")
endforeach()
