file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(pedra_test_support STATIC ${sources})
target_include_directories(pedra_test_support PUBLIC .)
target_compile_options(pedra_test_support PRIVATE -O0)
