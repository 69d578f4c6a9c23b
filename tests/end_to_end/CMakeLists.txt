find_package(nlohmann_json REQUIRED CONFIG)
pkg_check_modules(libseccomp REQUIRED IMPORTED_TARGET libseccomp)
pedra_suite(pedra_judge pedra_test_support nlohmann_json::nlohmann_json PkgConfig::libseccomp)
add_dependencies(end_to_end_tests pedra)
