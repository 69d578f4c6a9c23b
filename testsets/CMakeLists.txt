pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)

# As in reference/, whose precompiled header this shares.
set(CMAKE_CXX_FLAGS_RELEASE -O2)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
file(GLOB sources CONFIGURE_DEPENDS *.cpp generator/*.cpp)
pedra_library(${sources})
target_precompile_headers(pedra_testsets REUSE_FROM reference_headers)
# The search for collisions must round alike everywhere.
target_compile_options(pedra_testsets PRIVATE -ffp-contract=off)
target_link_libraries(pedra_testsets PUBLIC pedra_reference PRIVATE PkgConfig::sodium)

file(GLOB_RECURSE known CONFIGURE_DEPENDS known/*.c known/*.h)
pedra_embed(pedra_testsets known_files ${CMAKE_CURRENT_SOURCE_DIR}/known ${known})
