# Students build `pedra` without these libraries, so the server is left out where they are missing.
find_package(SQLite3 3.35 QUIET)
pkg_check_modules(pq QUIET IMPORTED_TARGET libpq)
find_library(CCTZ_LIBRARY cctz)
# Static where they can be: their shared libraries change their names at each release.
find_library(CMARK_LIBRARY NAMES libcmark-gfm.a cmark-gfm)
find_library(CMARK_EXTENSIONS NAMES libcmark-gfm-extensions.a cmark-gfm-extensions)
find_path(DTL_HEADERS dtl/dtl.hpp)
find_path(HIGHLIGHT_FOLDER highlight.min.js PATHS /usr/share/javascript/highlight.js)
find_path(KATEX_FOLDER katex.min.js PATHS /usr/share/javascript/katex)
if(NOT (SQLite3_FOUND AND pq_FOUND AND CCTZ_LIBRARY AND CMARK_LIBRARY AND CMARK_EXTENSIONS
    AND DTL_HEADERS AND HIGHLIGHT_FOLDER AND KATEX_FOLDER))
  set(needs "SQLite 3.35, libpq, cctz, cmark-gfm, dtl, highlight.js and KaTeX")
  if(PEDRA_TESTS)
    message(FATAL_ERROR "The tests need pedra-server, which needs ${needs}")
  endif()
  message(STATUS "pedra-server will not be built: it needs ${needs}")
  return()
endif()

# It runs in the sandbox and travels inside the server, whose libraries are all that it loads.
add_executable(pedra_unpacker work/unpacker/main.cpp)
target_link_libraries(pedra_unpacker PRIVATE pedra_judge)
target_link_options(pedra_unpacker PRIVATE -s -Wl,--as-needed)
pedra_warn(pedra_unpacker)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
list(FILTER sources EXCLUDE REGEX "/cli/[^/]*$")
pedra_library(${sources})
set_source_files_properties(http/conversation.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # its macro
target_link_libraries(pedra_server PUBLIC pedra_judge
  PRIVATE SQLite::SQLite3 PkgConfig::pq PkgConfig::archive PkgConfig::sodium ${CCTZ_LIBRARY}
    ${CMARK_EXTENSIONS} ${CMARK_LIBRARY})
target_include_directories(pedra_server SYSTEM PRIVATE ${DTL_HEADERS})
target_precompile_headers(pedra_server REUSE_FROM standard_headers)
file(GLOB_RECURSE files CONFIGURE_DEPENDS *.sql *.html *.css *.js)
pedra_embed(pedra_server server_files ${CMAKE_CURRENT_SOURCE_DIR} ${files})
pedra_embed(pedra_server highlighter ${HIGHLIGHT_FOLDER} ${HIGHLIGHT_FOLDER}/highlight.min.js)
pedra_embed(pedra_server formula_setter ${KATEX_FOLDER} ${KATEX_FOLDER}/katex.min.js)
pedra_embed(pedra_server unpacker ${CMAKE_CURRENT_BINARY_DIR} ${CMAKE_CURRENT_BINARY_DIR}/pedra_unpacker)
add_dependencies(pedra_server pedra_unpacker)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(pedra_server_commands OBJECT ${sources})
target_link_libraries(pedra_server_commands PUBLIC pedra_server pedra_command_line)
pedra_warn(pedra_server_commands)
target_precompile_headers(pedra_server_commands REUSE_FROM standard_headers)

add_executable(pedra-server cli/main.cpp)
target_link_libraries(pedra-server PRIVATE pedra_server_commands)
set_target_properties(pedra-server PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
pedra_warn(pedra-server)

add_executable(pedra_server_manuals)
target_link_libraries(pedra_server_manuals PRIVATE pedra_manuals_main pedra_server_commands)
add_custom_command(OUTPUT pedra-server.1.gz DEPENDS pedra_server_manuals cli/pedra-server.1
  COMMAND pedra_server_manuals ${CMAKE_CURRENT_SOURCE_DIR}/cli/pedra-server.1 pedra-server.1
  COMMAND gzip -9nf pedra-server.1)
add_custom_target(pedra_server_manual ALL DEPENDS pedra-server.1.gz)

# A package of its own, which `cmake --install` leaves out.
set(apart COMPONENT server EXCLUDE_FROM_ALL)
install(TARGETS pedra-server ${apart})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pedra-server.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 ${apart})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/pedra-server ${apart})
foreach(package libcmark-gfm-dev libdtl-dev libjs-highlight.js libjs-katex)
  install(FILES /usr/share/doc/${package}/copyright RENAME ${package} OPTIONAL ${apart}
    DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/pedra-server/notices)
endforeach()
configure_file(package.cmake ${PROJECT_BINARY_DIR}/server-package.cmake @ONLY)
add_custom_target(package_server DEPENDS pedra-server pedra_server_manual
  COMMAND ${CMAKE_CPACK_COMMAND} --config server-package.cmake WORKING_DIRECTORY ${PROJECT_BINARY_DIR})
