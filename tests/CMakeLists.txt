find_package(PkgConfig REQUIRED)
pkg_check_modules(CRITERION REQUIRED IMPORTED_TARGET criterion)

# Every library that the tests and the linter use, in one folder.
set(generated "${PROJECT_BINARY_DIR}/generated")
file(GLOB_RECURSE specs specs/*.yaml bench/*.yaml "${PROJECT_SOURCE_DIR}/docs/examples/*.yaml")
add_custom_command(
  OUTPUT "${generated}/si.c" "${generated}/si.h" "${generated}/full.c" "${generated}/full.h"
  COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/support/generate.sh" "$<TARGET_FILE:unitgen>" "${generated}"
  DEPENDS unitgen support/generate.sh ${specs}
  COMMENT "Generating the libraries under test"
  VERBATIM)

file(GLOB unit_tests CONFIGURE_DEPENDS unit/*.c support/*.c)
add_executable(unit_tests ${unit_tests} fuzz/targets.c "${generated}/si.c" "${generated}/full.c")
set_target_properties(unit_tests PROPERTIES C_STANDARD 11)
target_include_directories(unit_tests PRIVATE . "${generated}")
target_compile_definitions(unit_tests PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(unit_tests PRIVATE unitgen_checker PkgConfig::CRITERION m)
add_test(NAME unit COMMAND unit_tests)

# Those in extra/ need more than the host's compilers. A script exits with 77 if it lacks a tool.
file(GLOB scripts CONFIGURE_DEPENDS scripts/*.sh extra/*.sh)
foreach(script IN LISTS scripts)
  get_filename_component(name "${script}" NAME_WE)
  add_test(NAME ${name} COMMAND bash "${script}")
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
  if(script MATCHES "/extra/[^/]*$")
    set_tests_properties(${name} PROPERTIES LABELS extra)
  endif()
endforeach()

# Criterion sees a sanitizer's finding only if it aborts.
get_property(tests DIRECTORY PROPERTY TESTS)
set_tests_properties(${tests} PROPERTIES TIMEOUT 540 ENVIRONMENT
  "UNITGEN=$<TARGET_FILE:unitgen>;GENERATED=${generated};ASAN_OPTIONS=abort_on_error=1;UBSAN_OPTIONS=abort_on_error=1")
