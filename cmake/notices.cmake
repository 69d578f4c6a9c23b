# The notices of the libraries that are compiled into our programs, as this machine's packages give
# them, with the licences that they refer to.
set(notices ${CMAKE_INSTALL_DOCDIR}/notices)
foreach(package libacl1-dev libarchive-dev libboost-filesystem-dev libbz2-dev libcli11-dev libcsv-dev
    libfmt-dev libkainjow-mustache-dev liblz4-dev liblzma-dev libseccomp-dev libsodium-dev
    libutf8proc-dev libyaml-cpp-dev libzstd-dev nettle-dev nlohmann-json3-dev zlib1g-dev libgcc-s1
    libmagic-dev libre2-dev)
  set(folder ${package})
  if(package MATCHES boost) # the package of one version has the licence
    set(folder libboost-filesystem1.*-dev)
  endif()
  file(GLOB found /usr/share/doc/${folder}/copyright)
  if(found)
    list(GET found -1 notice)
    file(REAL_PATH ${notice} notice)
    install(FILES ${notice} DESTINATION ${notices} RENAME ${package})
  else()
    list(APPEND without_notice ${package})
  endif()
endforeach()
file(GLOB abseil /usr/share/doc/libabsl-dev/copyright) # which a newer RE2 brings
if(abseil)
  install(FILES ${abseil} DESTINATION ${notices} RENAME libabsl-dev)
endif()
if(without_notice)
  install(CODE "message(WARNING \"Before you hand this out, add the notices of: ${without_notice}\")")
endif()
foreach(licence Apache-2.0 GPL-2 GPL-3 LGPL-2.1 LGPL-3)
  install(FILES /usr/share/common-licenses/${licence} DESTINATION ${notices} OPTIONAL)
endforeach()
