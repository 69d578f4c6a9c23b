# Packages and platforms are checked from Python, whose parsers share no code with our writers.
foreach(test Platforms.test_github Platforms.test_gitlab Platforms.test_classroom50
    Platforms.test_gradescope Platforms.test_vpl Platforms.test_pass_mark Platforms.test_init
    Platforms.test_missing_source Packages.test_install_tree Packages.test_tarball Packages.test_deb
    Platforms.test_vpl_seed Platforms.test_init_in_portuguese Packages.test_notices
    Platforms.test_vpl_students_files Platforms.test_init_draws_a_seed_and_keeps_it
    Platforms.test_init_puts_no_secret_where_students_read Platforms.test_rubric
    Manual.test_links Manual.test_translations_show_the_same Manual.test_yaml_loads
    Manual.test_outputs_are_as_shown Manual.test_first_steps Manual.test_instructors_steps
    Manual.test_new_assignment
    Packages.test_server_deb Packages.test_git_address Packages.test_real_build_from_git)
  add_test(NAME ${test} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMAND ${contained} /usr/bin/python3 -B delivery_test.py ${PROJECT_BINARY_DIR} ${test})
  set_tests_properties(${test} PROPERTIES FIXTURES_REQUIRED packages TIMEOUT 1200
    SKIP_REGULAR_EXPRESSION "OK .skipped")
endforeach()

add_test(NAME Packages.AreMade COMMAND ${CMAKE_CPACK_COMMAND} WORKING_DIRECTORY ${PROJECT_BINARY_DIR})
add_test(NAME Packages.ServersIsMade COMMAND ${CMAKE_CPACK_COMMAND} --config server-package.cmake
  WORKING_DIRECTORY ${PROJECT_BINARY_DIR})
set_tests_properties(Packages.AreMade Packages.ServersIsMade PROPERTIES RESOURCE_LOCK cpack
  FIXTURES_SETUP packages)
