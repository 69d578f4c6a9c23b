file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
pedra_library(${sources})
