# Without the second flag, position-independent code inlines no function that it exports.
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -fno-semantic-interposition")
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
pedra_library(${sources})
pedra_headers(reference_headers)
pedra_warn(reference_headers)
target_precompile_headers(pedra_reference REUSE_FROM reference_headers)
# Each compiles vector_loops.h for its own CPU.
set_source_files_properties(fast/avx2.cpp fast/avx512.cpp fast/portable.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)

# Users of the installed library get its static dependencies with it, so that they need no package.
foreach(name magic lzma bz2 z)
  find_library(PEDRA_FOR_REFERENCE_${name} NAMES lib${name}.a ${name} REQUIRED)
  file(REAL_PATH ${PEDRA_FOR_REFERENCE_${name}} library)
  cmake_path(GET library FILENAME file)
  install(FILES ${library} DESTINATION ${CMAKE_INSTALL_LIBDIR}/pedra)
  target_link_libraries(pedra_reference
    PRIVATE $<INSTALL_INTERFACE:$<INSTALL_PREFIX>/${CMAKE_INSTALL_LIBDIR}/pedra/${file}>)
endforeach()
target_link_libraries(pedra_reference PRIVATE $<BUILD_INTERFACE:magic>)

# For find_package(pedra): link pedra::reference and include <pedra/solve.h>.
set_target_properties(pedra_reference PROPERTIES EXPORT_NAME reference)
target_compile_features(pedra_reference PUBLIC cxx_std_20)
file(GLOB headers CONFIGURE_DEPENDS *.h)
install(FILES ${headers} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pedra)
install(TARGETS pedra_reference EXPORT pedra INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

include(CMakePackageConfigHelpers)
write_basic_package_version_file(pedra-config-version.cmake COMPATIBILITY AnyNewerVersion)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/pedra)
install(EXPORT pedra NAMESPACE pedra:: FILE pedra-config.cmake DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pedra-config-version.cmake DESTINATION ${package_folder})
