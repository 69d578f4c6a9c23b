add_executable(pedra_mutation EXCLUDE_FROM_ALL
  main.cpp mutants.cpp random_cases.cpp random_searches.cpp
  ${PROJECT_SOURCE_DIR}/tests/testsets/workbench.cpp)
target_link_libraries(pedra_mutation PRIVATE pedra_judge)
target_include_directories(pedra_mutation PRIVATE ${PROJECT_SOURCE_DIR}/tests/testsets)
target_compile_definitions(pedra_mutation PRIVATE
  PEDRA_MUTATION_PROGRAMS="${CMAKE_CURRENT_SOURCE_DIR}/programs")
pedra_warn(pedra_mutation)
