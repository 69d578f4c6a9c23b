# CPack's settings for the server's .deb: those of pedra's, but for these.
include("@PROJECT_BINARY_DIR@/CPackConfig.cmake")
unset(CPACK_PROJECT_CONFIG_FILE)
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME pedra-server)
set(CPACK_PACKAGE_FILE_NAME pedra-server)
set(CPACK_TOPLEVEL_TAG server)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "online judge for string-matching assignments")
set(CPACK_PACKAGE_DESCRIPTION "Students upload programs in a browser, and workers on any number of
machines grade them in a sandbox.")
set(CPACK_DEBIAN_PACKAGE_DEPENDS "${CPACK_DEBIAN_PACKAGE_DEPENDS}, tzdata")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, nginx, pedra, postgresql")
set(CPACK_INSTALL_CMAKE_PROJECTS "@PROJECT_BINARY_DIR@;pedra;server;/")
