# `cmake --install`, and the .deb that `cpack` makes of it. A project that includes gcs gets neither.
if(NOT PROJECT_IS_TOP_LEVEL)
    return()
endif()

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS gcs)
install(TARGETS gcs_library EXPORT gcsTargets)
install(DIRECTORY include/gcs DESTINATION include)

# A program that was written for one release works with every later one.
write_basic_package_version_file(gcsConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
set(gcs_package_directory "${CMAKE_INSTALL_LIBDIR}/cmake/gcs")
install(EXPORT gcsTargets NAMESPACE gcs:: DESTINATION "${gcs_package_directory}")
install(FILES packaging/gcsConfig.cmake "${PROJECT_BINARY_DIR}/gcsConfigVersion.cmake"
        DESTINATION "${gcs_package_directory}")

configure_file(packaging/gcs.1.in gcs.1 @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/gcs.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(DIRECTORY editors DESTINATION "${CMAKE_INSTALL_DATADIR}/gcs")
# Side by side as in the checkout, so that the links between them hold.
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

set(CPACK_PACKAGE_CONTACT "unspecified" CACHE STRING "Who maintains the .deb, as Name <address>")
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Finds how to construct a plane figure from its constraints, and every solution.
This package has the command, the C++ library and the manual.")
# dpkg-shlibdeps finds what the command needs. These are for linking the static library.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libfmt-dev, libutf8proc-dev, libzip-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libcairo2, libflint-arb2, fonts-liberation, fonts-dejavu-core")
include(CPack)
