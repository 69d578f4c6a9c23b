cmake_minimum_required(VERSION 3.22)
project(pedra VERSION 0.1.0 LANGUAGES CXX)

option(PEDRA_TESTS "Build the tests and benchmarks" OFF)
option(PEDRA_WERROR "Treat warnings in the source as errors" OFF)
option(PEDRA_JOIN "For lint and sanitizers only: compile each folder as one file" OFF)
option(PEDRA_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(PEDRA_FUZZ "With Clang and PEDRA_SANITIZE: build for libFuzzer" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE -O2)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

# Under PEDRA_JOIN each folder's files are compiled as one: most of clang-tidy's and the sanitizer
# build's time would otherwise go on the same standard headers. It is never for a program that
# grades, because file-local overloads and macros then meet, and can silently change what it does.
function(pedra_group_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${PEDRA_JOIN} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_filename_component(folder ${source} DIRECTORY)
    get_filename_component(group ./${folder} NAME)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP in_${group})
  endforeach()
endfunction()

function(pedra_warn target)
  pedra_group_by_folder(${target})
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    -Wno-missing-field-initializers  # designated initializers leave fields out on purpose
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>  # GCC 12 misreads "literal" + std::string
    $<$<BOOL:${PEDRA_WERROR}>:-Werror>)
endfunction()

# Makes the current folder the library pedra_<folder>. Its headers are reachable as
# "<folder>/x.h" only by targets that link it, so an include against the layering fails to build.
function(pedra_library)
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  set(view ${PROJECT_BINARY_DIR}/include/of-${folder})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${view}/${folder} SYMBOLIC)
  add_library(pedra_${folder} STATIC ${ARGN})
  target_include_directories(pedra_${folder} PUBLIC $<BUILD_INTERFACE:${view}>)
  pedra_warn(pedra_${folder})
  if(PEDRA_SANITIZE)
    # The vptr check opens a pipe, so it misreports in the tests that run out of descriptors.
    set(flags -fsanitize=address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all
      -D_GLIBCXX_ASSERTIONS)
    target_compile_options(pedra_${folder} PUBLIC ${flags})
    target_link_options(pedra_${folder} PUBLIC ${flags})
    target_compile_options(pedra_${folder} PUBLIC $<$<BOOL:${PEDRA_FUZZ}>:-fsanitize=fuzzer-no-link>)
  endif()
endfunction()

# pedra_embed(TARGET NAME BASE FILE...) compiles files into TARGET. "embedded/NAME.h" declares
# pedra::embedded::NAME(), a map from each file's path below BASE to its bytes.
function(pedra_embed target name base)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/generated/embedded)
  set(index 0)
  foreach(file IN LISTS ARGN)
    file(RELATIVE_PATH key ${base} ${file})
    set(symbol pedra_${name}_${index})
    string(APPEND data
      "asm(R\"(.pushsection .rodata\n${symbol}: .incbin \"${file}\"\n${symbol}_end:\n.popsection)\");\n"
      "extern \"C\" [[gnu::visibility(\"hidden\")]] const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND rows "    {\"${key}\", {${symbol}, ${symbol}_end}},\n")
    math(EXPR index "${index} + 1")
  endforeach()
  set(map "std::map<std::string_view, std::string_view>")
  file(CONFIGURE OUTPUT ${folder}/${name}.h @ONLY CONTENT [[
#pragma once
#include <map>
#include <string_view>
namespace pedra::embedded { const @map@& @name@(); }
]])
  file(CONFIGURE OUTPUT ${folder}/${name}.cpp @ONLY CONTENT [[
#include "@name@.h"
@data@
const @map@& pedra::embedded::@name@() {
  static const @map@ files = {
@rows@  };
  return files;
}
]])
  target_sources(${target} PRIVATE ${folder}/${name}.cpp)
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
  set_source_files_properties(${folder}/${name}.cpp PROPERTIES OBJECT_DEPENDS "${ARGN}")
endfunction()

add_subdirectory(reference)
add_subdirectory(sandbox)
add_subdirectory(testsets)
add_subdirectory(judge)

install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

# The two packages differ only in how `pedra` is linked.
set(PEDRA_MAINTAINER "Pedra maintainers <pedra@localhost>" CACHE STRING "The .deb's Maintainer")
set(CPACK_GENERATOR TGZ DEB)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_PACKAGE_FILE_NAME pedra-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "autograder for string-matching assignments")
set(CPACK_PACKAGE_DESCRIPTION "Builds students' programs in a sandbox, runs them on generated tests,
and shows the smallest case for each failure.")
set(CPACK_PACKAGE_CONTACT ${PEDRA_MAINTAINER})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc, libc6-dev, make")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "g++, python3")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, valgrind")
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_BINARY_DIR}/package-parts.cmake)
file(CONFIGURE OUTPUT ${CPACK_PROJECT_CONFIG_FILE} @ONLY CONTENT [[
set(program portable)
if(CPACK_GENERATOR STREQUAL DEB)
  set(program debian)
endif()
set(CPACK_INSTALL_CMAKE_PROJECTS
  "@PROJECT_BINARY_DIR@;pedra;Unspecified;/;@PROJECT_BINARY_DIR@;pedra;${program};/")
]])
include(CPack)

if(PEDRA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
