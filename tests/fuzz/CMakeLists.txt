pedra_suite(pedra_server pedra_test_support)

# See `./run fuzz`.
if(PEDRA_FUZZ)
  add_executable(fuzzer libfuzzer/main.cpp targets.cpp)
  target_link_libraries(fuzzer PRIVATE pedra_server pedra_test_support)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
