# The compiler settings of every target, and the functions that make targets.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

# A release is built as the judge builds a submission: -O2, with assertions.
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release or Debug" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE -O2)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion)
if(DROVER_SANITIZE)
  # Compiling is most of what this build costs, so only the code that computes is optimised.
  add_compile_options(-O0 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

add_library(drover_headers INTERFACE)
target_compile_features(drover_headers INTERFACE cxx_std_20)
target_compile_definitions(drover_headers INTERFACE DROVER_DISPATCH)
target_include_directories(drover_headers INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>"
                                                    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/drover>")

# drover_glob(<variable> <pattern>...): the matching files at any depth, looked for again at each build.
function(drover_glob variable)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARGN})
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

# drover_add_library(<name> [OBJECT] SOURCES <file>... [USES <target>...]): the target drover_<name>.
function(drover_add_library name)
  cmake_parse_arguments(PARSE_ARGV 1 library "OBJECT" "" "SOURCES;USES")
  if(library_OBJECT)
    add_library(drover_${name} OBJECT ${library_SOURCES})
  else()
    add_library(drover_${name} STATIC ${library_SOURCES})
  endif()
  if(DROVER_SANITIZE AND name MATCHES "^(core|strategies)$")
    target_compile_options(drover_${name} PRIVATE -O1)
  endif()
  target_link_libraries(drover_${name} PUBLIC drover_headers ${library_USES})
  install(TARGETS drover_${name} EXPORT drover OBJECTS DESTINATION "${CMAKE_INSTALL_LIBDIR}/drover"
          ARCHIVE DESTINATION "${CMAKE_INSTALL_LIBDIR}/drover")
endfunction()
