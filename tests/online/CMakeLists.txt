# The running server is tried from Python, whose HTTP, CSV and zip share no code with ours.
foreach(module workflow faults secrecy teaching together editing upgrade records browser two_people)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${module}.py)
  file(STRINGS ${module}.py tests REGEX "def test_")
  list(TRANSFORM tests REPLACE ".*def (test_[a-z_]+).*" "\\1")
  foreach(test IN LISTS tests)
    add_test(NAME Online.${module}.${test} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
      COMMAND ${contained} /usr/bin/python3 -B -m unittest ${module} -k *.${test})
    set_tests_properties(Online.${module}.${test} PROPERTIES TIMEOUT 900
      ENVIRONMENT PEDRA_BIN=${PROJECT_BINARY_DIR}/bin
      SKIP_REGULAR_EXPRESSION "OK .skipped" FAIL_REGULAR_EXPRESSION "Ran 0 tests")
  endforeach()
endforeach()
