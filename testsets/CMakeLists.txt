pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)

file(GLOB sources CONFIGURE_DEPENDS *.cpp generator/*.cpp)
pedra_library(${sources})
target_link_libraries(pedra_testsets PUBLIC pedra_reference PRIVATE PkgConfig::sodium)

file(GLOB known CONFIGURE_DEPENDS known/*.c known/*.h)
pedra_embed(pedra_testsets known_files ${CMAKE_CURRENT_SOURCE_DIR}/known ${known})
