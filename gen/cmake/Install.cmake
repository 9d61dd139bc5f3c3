include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The package holds a program and no library, so it suits a target of any architecture.
set(package_folder "${CMAKE_INSTALL_DATADIR}/cmake/unitgen")
write_basic_package_version_file(unitgenConfigVersion.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
file(RELATIVE_PATH UNITGEN_PC_TO_PREFIX "${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
string(REGEX REPLACE "/$" "" UNITGEN_PC_TO_PREFIX "${UNITGEN_PC_TO_PREFIX}")
configure_file(gen/cmake/unitgen.pc.in unitgen.pc @ONLY)

install(TARGETS unitgen EXPORT unitgenTargets)
install(EXPORT unitgenTargets NAMESPACE unitgen:: DESTINATION "${package_folder}")
install(FILES gen/cmake/unitgenConfig.cmake gen/cmake/UnitgenAddLibrary.cmake gen/cmake/UnitgenAddLint.cmake
              gen/cmake/UnitgenLinkMath.cmake gen/cmake/UnitgenReadSpec.cmake
              "${PROJECT_BINARY_DIR}/unitgenConfigVersion.cmake"
        DESTINATION "${package_folder}")
install(FILES "${PROJECT_BINARY_DIR}/unitgen.pc" DESTINATION "${CMAKE_INSTALL_DATADIR}/pkgconfig")
install(FILES docs/unitgen.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
if(TARGET unitgen-lint)
  install(TARGETS unitgen-lint)
  install(FILES docs/unitgen-lint.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()
install(FILES docs/unitgen.schema.json DESTINATION "${CMAKE_INSTALL_DATADIR}/unitgen")
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)

if(WIN32)
  set(CPACK_GENERATOR ZIP)
else()
  set(CPACK_GENERATOR TGZ DEB)
endif()
set(CPACK_PACKAGE_CONTACT "The unitgen authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
