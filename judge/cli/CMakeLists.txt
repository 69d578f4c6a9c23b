find_package(CLI11 REQUIRED CONFIG)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# What `pedra-server` shares.
set(frame parser.cpp console.cpp)
add_library(pedra_command_line STATIC ${frame})
file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(REMOVE_ITEM sources main.cpp ${frame})
add_library(pedra_commands OBJECT ${sources})
add_library(pedra_main OBJECT main.cpp)
add_library(pedra_manuals_main OBJECT manuals/main.cpp)
foreach(part pedra_command_line pedra_commands pedra_main pedra_manuals_main)
  target_link_libraries(${part} PUBLIC pedra_judge PRIVATE CLI11::CLI11)
  pedra_warn(${part})
  target_precompile_headers(${part} REUSE_FROM standard_headers)
endforeach()
set(objects $<TARGET_OBJECTS:pedra_main> $<TARGET_OBJECTS:pedra_commands>)

# For the .deb, whose libraries the distribution keeps up to date.
add_executable(pedra_shared EXCLUDE_FROM_ALL ${objects})
target_link_libraries(pedra_shared PRIVATE pedra_command_line)
target_link_options(pedra_shared PRIVATE -s)
set_target_properties(pedra_shared PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

# `pedra` itself needs only the C library, so it can be copied anywhere and starts sooner.
# Where a static library is missing it uses the shared ones.
add_executable(pedra ${objects})
foreach(name archive magic nettle acl lzma zstd lz4 bz2 z csv sodium utf8proc yaml-cpp boost_filesystem)
  find_library(PEDRA_STATIC_${name} lib${name}.a)
  list(APPEND static_libraries ${PEDRA_STATIC_${name}})
endforeach()
list(FILTER re2_STATIC_LIBRARIES INCLUDE REGEX "^(re2|absl_)") # since 2023 it needs Abseil
foreach(name IN LISTS re2_STATIC_LIBRARIES)
  find_library(PEDRA_STATIC_${name} lib${name}.a)
  list(APPEND static_libraries ${PEDRA_STATIC_${name}})
endforeach()
if(PEDRA_SANITIZE OR static_libraries MATCHES NOTFOUND)
  message(STATUS "pedra will use shared libraries")
  target_link_libraries(pedra PRIVATE pedra_command_line)
else()
  add_dependencies(pedra pedra_command_line)
  foreach(ours command_line judge testsets sandbox reference)
    target_link_libraries(pedra PRIVATE $<TARGET_FILE:pedra_${ours}>)
  endforeach()
  target_link_libraries(pedra PRIVATE ${static_libraries} Threads::Threads)
  target_link_options(pedra PRIVATE -static-libstdc++ -static-libgcc -Wl,--gc-sections)
endif()

add_executable(pedra_manuals)
target_link_libraries(pedra_manuals PRIVATE pedra_manuals_main pedra_commands pedra_command_line)
set_target_properties(pedra_manuals PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(OUTPUT pedra.1.gz completion DEPENDS pedra_manuals manuals/pedra.1 manuals/completion.sh
  COMMAND pedra_manuals ${CMAKE_CURRENT_SOURCE_DIR}/manuals/pedra.1 pedra.1
  COMMAND pedra_manuals ${CMAKE_CURRENT_SOURCE_DIR}/manuals/completion.sh completion
  COMMAND gzip -9nf pedra.1)
add_custom_target(pedra_installables ALL DEPENDS pedra.1.gz completion)
add_dependencies(pedra_installables pedra pedra_shared)

install(TARGETS pedra COMPONENT portable)
# Renamed only here: two files called `pedra` would make `--target pedra` ambiguous.
install(PROGRAMS $<TARGET_FILE:pedra_shared> TYPE BIN RENAME pedra COMPONENT debian EXCLUDE_FROM_ALL)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pedra.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/completion RENAME pedra
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
