enable_language(C)
pedra_suite(pedra_sandbox pedra_test_support)

# Embedded, so that the tests can still read them after giving up root.
foreach(program honest greedy prying)
  add_executable(${program} programs/${program}.c)
  target_compile_options(${program} PRIVATE -O0)
  target_link_libraries(${program} PRIVATE Threads::Threads)
  add_dependencies(sandbox_tests ${program})
  list(APPEND programs ${CMAKE_CURRENT_BINARY_DIR}/${program})
endforeach()
pedra_embed(sandbox_tests programs ${CMAKE_CURRENT_BINARY_DIR} ${programs})
