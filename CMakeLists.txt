cmake_minimum_required(VERSION 3.21)
project(unitgen VERSION 1.2.0 LANGUAGES C
        DESCRIPTION "Generates dimension-safe C libraries from a YAML spec of units")

include(gen/cmake/UnitgenAddLibrary.cmake)

# A generator built for the target could not run, and with one given there is nothing to build.
if(NOT PROJECT_IS_TOP_LEVEL AND (UNITGEN_EXECUTABLE OR CMAKE_CROSSCOMPILING))
  return()
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(CMakeDependentOption)
  cmake_dependent_option(BUILD_TESTING "Build the tests, which need Criterion" ON "NOT WIN32" OFF)
  option(UNITGEN_STRICT "Treat warnings as errors" OFF)
  set(UNITGEN_SANITIZE "" CACHE STRING "Sanitizers for the generator, such as address,undefined")
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(UNITGEN_WARNINGS -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wdouble-promotion
                       -Wstrict-prototypes -Wmissing-prototypes)
  if(UNITGEN_STRICT)
    list(APPEND UNITGEN_WARNINGS -Werror)
  endif()
  if(UNITGEN_SANITIZE)
    set(UNITGEN_INSTRUMENTATION -g -fsanitize=${UNITGEN_SANITIZE} -fno-sanitize-recover=all)
  endif()
endif()

add_subdirectory(gen)

if(PROJECT_IS_TOP_LEVEL)
  include(gen/cmake/Install.cmake)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
