include("${CMAKE_CURRENT_LIST_DIR}/unitgenTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/UnitgenAddLibrary.cmake")

# The generator has this name in a subproject, so it has it here.
if(NOT TARGET unitgen)
  add_executable(unitgen ALIAS unitgen::unitgen)
endif()
