# unitgen_add_lint(<name> TARGET <target> [SPEC <path or bundled name>] [STRICT])
#
# Makes a target that builds <target>, and then runs unitgen lint on its C files.

# That of a plain header which it links.
function(_unitgen_spec_of result target)
  get_target_property(libraries ${target} LINK_LIBRARIES)
  foreach(library IN LISTS libraries)
    if(TARGET "${library}")
      get_target_property(spec "${library}" UNITGEN_SPEC)
      if(spec)
        set(${result} "${spec}" PARENT_SCOPE)
      endif()
    endif()
  endforeach()
endfunction()

function(unitgen_add_lint name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "STRICT" "TARGET;SPEC" "")
  if(NOT TARGET "${arg_TARGET}" OR DEFINED arg_UNPARSED_ARGUMENTS OR DEFINED arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "Usage: unitgen_add_lint(<name> TARGET <existing target> [SPEC <spec>] [STRICT]), not (${ARGV})")
  endif()
  if(NOT CMAKE_GENERATOR MATCHES "Make|Ninja")
    message(FATAL_ERROR "unitgen_add_lint needs compile_commands.json, which ${CMAKE_GENERATOR} does not write.")
  endif()
  _unitgen_find_generator(generator)

  set(spec si-full)
  if(DEFINED arg_SPEC)
    _unitgen_spec_argument(spec "${arg_SPEC}")
  else()
    _unitgen_spec_of(spec ${arg_TARGET})
  endif()
  set(options --spec "${spec}")
  if(arg_STRICT)
    list(APPEND options --strict)
  endif()

  set_target_properties(${arg_TARGET} PROPERTIES EXPORT_COMPILE_COMMANDS ON)
  get_target_property(folder ${arg_TARGET} SOURCE_DIR)
  add_custom_target(${name}
    COMMAND "${generator}" lint -p "${CMAKE_BINARY_DIR}" ${options}
            "$<FILTER:$<TARGET_GENEX_EVAL:${arg_TARGET},$<TARGET_PROPERTY:${arg_TARGET},SOURCES>>,INCLUDE,[.]c$>"
    WORKING_DIRECTORY "${folder}"
    COMMENT "Checking the units of ${arg_TARGET}"
    COMMAND_EXPAND_LISTS VERBATIM USES_TERMINAL)
  add_dependencies(${name} ${arg_TARGET})
  if(NOT UNITGEN_EXECUTABLE AND TARGET unitgen::lint)
    add_dependencies(${name} unitgen-lint)
  endif()
endfunction()
