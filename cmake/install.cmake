# What `cmake --install` and the Debian package hold: the program with its completion and manual, and all
# that find_package(drover) needs to build another with more primitives.
install(TARGETS drover)
install(FILES cli/arguments/completion.bash DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" RENAME drover)
install(FILES README.md CHANGELOG.md DESTINATION "${CMAKE_INSTALL_DOCDIR}" OPTIONAL)
install(DIRECTORY docs examples DESTINATION "${CMAKE_INSTALL_DOCDIR}" USE_SOURCE_PERMISSIONS)

install(DIRECTORY core strategies DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/drover"
        FILES_MATCHING PATTERN *.hpp PATTERN pipelines EXCLUDE)
install(TARGETS drover_headers EXPORT drover)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/drover")
install(EXPORT drover NAMESPACE drover:: FILE drover-targets.cmake DESTINATION "${package_folder}")

include(CMakePackageConfigHelpers)
configure_file(cmake/drover-config.cmake.in package/drover-config.cmake @ONLY)
write_basic_package_version_file(package/drover-config-version.cmake COMPATIBILITY SameMajorVersion)
install(
  FILES "${PROJECT_BINARY_DIR}/package/drover-config.cmake"
        "${PROJECT_BINARY_DIR}/package/drover-config-version.cmake"
        "${PROJECT_BINARY_DIR}/package/builtin_primitives.hpp"
        cmake/catalogue.cmake
        cmake/embed.cmake
        cmake/embedded.hpp.in
        cmake/list_includes.cmake
        cmake/primitives.cpp.in
        cmake/register_own_primitives.cpp
        cmake/write_embedded.cmake
  DESTINATION "${package_folder}")

# Installing and packaging take what is built; they do not build the tests first.
set(CMAKE_SKIP_INSTALL_ALL_DEPENDENCY ON)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The drover maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Evolves pipelines of planning primitives and writes the best as a one-file submission.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS g++)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, libboost-dev, libfmt-dev, libicu-dev, libsqlite3-dev, libsqlitecpp-dev, nlohmann-json3-dev")
if(DROVER_HAS_MPI)
  string(APPEND CPACK_DEBIAN_PACKAGE_SUGGESTS ", libboost-mpi-dev, openmpi-bin")
endif()
include(CPack)
