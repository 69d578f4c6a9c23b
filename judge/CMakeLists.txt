find_package(fmt REQUIRED CONFIG)
find_package(nlohmann_json REQUIRED CONFIG)
pkg_check_modules(archive REQUIRED IMPORTED_TARGET libarchive)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
find_library(CSV_LIBRARY csv REQUIRED)
pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)
pkg_check_modules(yaml REQUIRED IMPORTED_TARGET yaml-cpp)
find_program(MSGFMT msgfmt REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
list(FILTER sources EXCLUDE REGEX "/cli/[^/]*$")
pedra_library(${sources})
target_link_libraries(pedra_judge
  PUBLIC pedra_reference pedra_sandbox pedra_testsets fmt::fmt-header-only nlohmann_json::nlohmann_json
  PRIVATE PkgConfig::archive PkgConfig::sodium PkgConfig::utf8proc PkgConfig::yaml ${CSV_LIBRARY})
set_source_files_properties(report/report.cpp PROPERTIES
  COMPILE_DEFINITIONS PEDRA_VERSION="${PROJECT_VERSION}")

set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/pt-BR.mo)
add_custom_command(OUTPUT ${catalogue} DEPENDS text/pt-BR.po
  COMMAND ${MSGFMT} --no-hash -o ${catalogue} ${CMAKE_CURRENT_SOURCE_DIR}/text/pt-BR.po)
pedra_embed(pedra_judge catalogue ${CMAKE_CURRENT_BINARY_DIR} ${catalogue})

file(GLOB assignments CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/testsets/assignments/*.yaml)
pedra_embed(pedra_judge assignments ${PROJECT_SOURCE_DIR}/testsets/assignments ${assignments})

file(GLOB resources CONFIGURE_DEPENDS */*.sh */*.html */*.css */*.js */*.yaml */*.xml
  platforms/templates/*)
pedra_embed(pedra_judge resources ${CMAKE_CURRENT_SOURCE_DIR} ${resources})

add_subdirectory(cli)
add_subdirectory(server)
