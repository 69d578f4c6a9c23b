set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_executable(plain_solver plain_solver.cpp)
pedra_warn(plain_solver)

add_executable(solve_benchmark solve_benchmark.cpp)
target_compile_definitions(solve_benchmark PRIVATE PLAIN_SOLVER="$<TARGET_FILE:plain_solver>")
add_dependencies(solve_benchmark plain_solver)
pedra_warn(solve_benchmark)

find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
  message(STATUS "Google Benchmark is not installed: leaving out search_benchmark")
  return()
endif()

add_executable(search_benchmark cells.cpp search_benchmark.cpp searchers.cpp summary.cpp)
target_link_libraries(search_benchmark PRIVATE pedra_reference benchmark::benchmark)
pedra_warn(search_benchmark)

pkg_check_modules(hyperscan QUIET IMPORTED_TARGET libhs)
if(hyperscan_FOUND)
  target_sources(search_benchmark PRIVATE hyperscan.cpp)
  target_compile_definitions(search_benchmark PRIVATE PEDRA_HYPERSCAN)
  target_link_libraries(search_benchmark PRIVATE PkgConfig::hyperscan)
endif()

find_library(EDLIB_LIBRARY edlib)
if(hyperscan_FOUND AND EDLIB_LIBRARY)
  add_executable(inexact_benchmark inexact_benchmark.cpp)
  target_link_libraries(inexact_benchmark PRIVATE pedra_reference PkgConfig::hyperscan ${EDLIB_LIBRARY})
  pedra_warn(inexact_benchmark)
endif()
