# A parent's unity build would join files whose static names are alike.
set(CMAKE_UNITY_BUILD OFF)

# Debian ships no CMake packages for these, and a subproject should not need pkg-config.
set(dependencies "")
set(dependency_headers "")
foreach(library IN ITEMS yaml mpfr gmp)
  find_path(UNITGEN_${library}_INCLUDE_DIR ${library}.h)
  find_library(UNITGEN_${library}_LIBRARY ${library})
  mark_as_advanced(UNITGEN_${library}_INCLUDE_DIR UNITGEN_${library}_LIBRARY)
  if(NOT UNITGEN_${library}_INCLUDE_DIR OR NOT UNITGEN_${library}_LIBRARY)
    message(FATAL_ERROR "unitgen needs lib${library} and its header. On Debian: apt install lib${library}-dev. "
                        "docs/builds.md has the packages for Windows.")
  endif()
  list(APPEND dependencies "${UNITGEN_${library}_LIBRARY}")
  list(APPEND dependency_headers "${UNITGEN_${library}_INCLUDE_DIR}")
endforeach()

# A new file changes its folder, which reruns these globs. CONFIGURE_DEPENDS would check on every build.
function(unitgen_glob result folder pattern)
  string(REGEX REPLACE "([][*?])" "[\\1]" escaped "${folder}")
  file(GLOB_RECURSE files "${escaped}/${pattern}")
  foreach(file IN LISTS files)
    get_filename_component(parent "${file}" DIRECTORY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${parent}")
  endforeach()
  set(${result} "${files}" PARENT_SCOPE)
endfunction()

function(unitgen_embed folder symbol)
  unitgen_glob(files "${PROJECT_SOURCE_DIR}/${folder}" "*")
  add_custom_command(
    OUTPUT ${symbol}.c
    COMMAND "${CMAKE_COMMAND}" "-DFOLDER=${PROJECT_SOURCE_DIR}/${folder}" -DSYMBOL=${symbol}
            -DOUTPUT=${symbol}.c -P "${CMAKE_CURRENT_SOURCE_DIR}/cmake/embed.cmake"
    DEPENDS ${files} cmake/embed.cmake
    COMMENT "Bundling ${folder}/"
    VERBATIM)
endfunction()

unitgen_embed(spec bundled_specs)
unitgen_embed(templates bundled_templates)
unitgen_glob(sources "${CMAKE_CURRENT_SOURCE_DIR}" "*.c")
set(lint_sources ${sources})
list(FILTER sources EXCLUDE REGEX "/cli/main\\.c$|/(lint|libclang)/[^/]*$")
if(WIN32)
  list(FILTER sources EXCLUDE REGEX "/platform_posix\\.c$")
else()
  list(FILTER sources EXCLUDE REGEX "/platform_windows\\.c$")
endif()

add_library(unitgen_core STATIC ${sources} bundled_specs.c bundled_templates.c)
target_include_directories(unitgen_core PUBLIC . PRIVATE ../templates)
target_include_directories(unitgen_core SYSTEM PUBLIC ${dependency_headers})
target_compile_definitions(unitgen_core PUBLIC _GNU_SOURCE UNITGEN_VERSION="${PROJECT_VERSION}")
target_compile_options(unitgen_core PUBLIC ${UNITGEN_WARNINGS} ${UNITGEN_INSTRUMENTATION})
target_link_options(unitgen_core PUBLIC ${UNITGEN_INSTRUMENTATION})
target_link_libraries(unitgen_core PUBLIC ${dependencies})

# Definitions that nest to the limit need 48 MB of stack, and these systems fix it at link time.
if(WIN32)
  target_link_options(unitgen_core PUBLIC LINKER:--stack,0x4000000)
elseif(APPLE)
  target_link_options(unitgen_core PUBLIC LINKER:-stack_size,0x4000000)
endif()

add_executable(unitgen cli/main.c)
add_executable(unitgen::unitgen ALIAS unitgen)
target_link_libraries(unitgen PRIVATE unitgen_core)
set_target_properties(unitgen unitgen_core PROPERTIES C_STANDARD 11 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
set_target_properties(unitgen PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

include(cmake/Lint.cmake)
