# unitgen-lint, where libclang is found. As a subproject it is built only if a target needs it.

set(checker_sources ${lint_sources})
list(FILTER checker_sources INCLUDE REGEX "/lint/[^/]*$")
add_library(unitgen_checker STATIC EXCLUDE_FROM_ALL ${checker_sources})
target_link_libraries(unitgen_checker PUBLIC unitgen_core m)
set_target_properties(unitgen_checker PROPERTIES C_STANDARD 11 C_EXTENSIONS OFF)

option(UNITGEN_LINT "Build unitgen-lint if libclang 17 or later is found" ON)
if(NOT UNITGEN_LINT OR WIN32)
  return()
endif()

# Before 17, libclang cannot say which operator an expression has.
file(GLOB candidates /usr/lib/llvm-* /usr/lib/llvm/* /usr/lib*/llvm[0-9]* /usr/local/llvm*)
list(SORT candidates COMPARE NATURAL ORDER DESCENDING)
foreach(root IN LISTS UNITGEN_LLVM_ROOT CMAKE_PREFIX_PATH candidates ITEMS /usr /usr/local /opt/homebrew/opt/llvm)
  if(NOT clang_library AND EXISTS "${root}/include/clang-c/Index.h")
    file(STRINGS "${root}/include/clang-c/Index.h" has_operators REGEX "clang_getCursorBinaryOperatorKind")
    if(has_operators)
      set(llvm_root "${root}")
      find_library(clang_library clang PATHS "${root}" PATH_SUFFIXES lib lib64 NO_DEFAULT_PATH NO_CACHE)
    endif()
  endif()
endforeach()
if(NOT clang_library)
  message(STATUS "unitgen-lint is left out: it needs libclang 17 or later (libclang-19-dev, or set UNITGEN_LLVM_ROOT)")
  return()
endif()

# Clang's own headers, such as <stddef.h>, which libclang does not find for a cross target.
file(GLOB resources "${llvm_root}/lib*/clang/*")
list(SORT resources COMPARE NATURAL)
list(POP_BACK resources newest_resources)

find_package(Threads REQUIRED)
list(FILTER lint_sources INCLUDE REGEX "/libclang/[^/]*$")
add_executable(unitgen-lint ${lint_sources})
add_executable(unitgen::lint ALIAS unitgen-lint)
target_include_directories(unitgen-lint SYSTEM PRIVATE "${llvm_root}/include")
target_compile_definitions(unitgen-lint PRIVATE UNITGEN_CLANG_RESOURCES="${newest_resources}")
target_link_libraries(unitgen-lint PRIVATE unitgen_checker "${clang_library}" Threads::Threads)
set_target_properties(unitgen-lint PROPERTIES
  C_STANDARD 11 C_EXTENSIONS OFF OUTPUT_NAME unitgen-lint RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}"
  INSTALL_RPATH_USE_LINK_PATH ON)
if(NOT PROJECT_IS_TOP_LEVEL)
  set_target_properties(unitgen-lint PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
