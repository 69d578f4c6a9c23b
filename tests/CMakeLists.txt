find_package(GTest REQUIRED)
include(GoogleTest)

set(contained ${CMAKE_CURRENT_SOURCE_DIR}/contained.sh)

# The suites that also run under the sanitizers.
add_custom_target(unit_tests)

# Optimising GoogleTest's macros triples the build time and gains nothing.
pedra_headers(test_headers <gmock/gmock.h> <gtest/gtest.h>)
target_link_libraries(test_headers PRIVATE GTest::gmock)
target_compile_options(test_headers PRIVATE -O0)

# pedra_suite(LIBRARY...) makes the current folder's *.cpp one GoogleTest program, <folder>_tests.
# Each of its tests is one of ctest's, but for those that match the variable `undiscovered`.
function(pedra_suite)
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
  pedra_join(${folder}_tests ON)
  target_precompile_headers(${folder}_tests REUSE_FROM test_headers)
  target_compile_options(${folder}_tests PRIVATE -O0)
  target_compile_definitions(${folder}_tests PRIVATE PEDRA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  set_target_properties(${folder}_tests PROPERTIES CROSSCOMPILING_EMULATOR ${contained})
  if(folder MATCHES "^(algorithms|end_to_end|profile)$")
    set(kind system)
  else()
    set(kind unit)
    add_dependencies(unit_tests ${folder}_tests)
  endif()
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    TEST_FILTER -${undiscovered} NO_PRETTY_VALUES PROPERTIES LABELS ${kind}.${folder} TIMEOUT 600)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt benchmarks/*/CMakeLists.txt)
foreach(suite IN LISTS suites)
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
