find_path(FMT_HEADERS fmt/core.h REQUIRED) # basics/text/format.cpp compiles the library
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(nlohmann_json REQUIRED CONFIG)
pkg_check_modules(archive REQUIRED IMPORTED_TARGET libarchive)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(re2 REQUIRED re2) # its -pthread would not suit the precompiled headers
find_library(CSV_LIBRARY csv REQUIRED)
pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)
pkg_check_modules(yaml REQUIRED IMPORTED_TARGET yaml-cpp)
find_program(MSGFMT msgfmt REQUIRED)

set(PEDRA_JOIN ${PEDRA_JOIN_JUDGE})
add_compile_definitions(PEDRA_VERSION="${PROJECT_VERSION}")

set(floors basics task program grading output classroom stored study)
list(TRANSFORM floors APPEND /* OUTPUT_VARIABLE everything)
file(GLOB_RECURSE files CONFIGURE_DEPENDS ${everything})
set(sources ${files})
list(FILTER sources INCLUDE REGEX "[.]cpp$")
pedra_library(${sources})
target_precompile_headers(pedra_judge REUSE_FROM standard_headers)
target_link_libraries(pedra_judge
  PUBLIC pedra_reference pedra_sandbox pedra_testsets nlohmann_json::nlohmann_json
  PRIVATE PkgConfig::archive PkgConfig::sodium PkgConfig::utf8proc PkgConfig::yaml ${CSV_LIBRARY}
    ${re2_LINK_LIBRARIES} Boost::headers)
target_include_directories(pedra_judge SYSTEM PUBLIC ${FMT_HEADERS} PRIVATE ${re2_INCLUDE_DIRS})
set_source_files_properties(basics/text/format.cpp PROPERTIES
  SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)

set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/pt-BR.mo)
file(GLOB translations ${CMAKE_CURRENT_SOURCE_DIR}/basics/text/*pt-BR.po)
add_custom_command(OUTPUT ${catalogue} DEPENDS ${translations}
  COMMAND ${MSGFMT} --no-hash -o ${catalogue} ${translations})
pedra_embed(pedra_judge catalogue ${CMAKE_CURRENT_BINARY_DIR} ${catalogue})

file(GLOB assignments CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/testsets/assignments/*.yaml)
pedra_embed(pedra_judge assignments ${PROJECT_SOURCE_DIR}/testsets/assignments ${assignments})

file(GLOB_RECURSE unit CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/testsets/unit/*)
pedra_embed(pedra_judge unit ${PROJECT_SOURCE_DIR}/testsets/unit ${unit})

set(example ${PROJECT_SOURCE_DIR}/testsets/problems/interval-queries)
pedra_embed(pedra_judge own_example ${example}
  ${example}/assignment.yaml ${example}/gen.py ${example}/right.py ${example}/check.py)

# For the programs of a Kattis package. task/exports/templates/library.inc stands in for the rest.
file(GLOB_RECURSE reference CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/reference/*.h
  ${PROJECT_SOURCE_DIR}/reference/*.cpp)
list(FILTER reference EXCLUDE REGEX "/(avx2|avx512|decoder|trace)[.]cpp$")
pedra_embed(pedra_judge reference ${PROJECT_SOURCE_DIR}/reference ${reference})

list(FILTER files INCLUDE REGEX "[.](c|css|go|html|inc|java|js|py|rs|sh|xml|ya?ml)$")
pedra_embed(pedra_judge resources ${CMAKE_CURRENT_SOURCE_DIR} ${files})

add_subdirectory(cli)
add_subdirectory(server)
