# drover_embed(<target> NAME <name> BASE <folder> FILES <file>... [FILE_LIST <file>])
#
# Compiles files into a target. Its sources include "embedded/<name>.hpp" and call
# `drover::embedded::<name>()`: a map from each file's path below its base to its bytes. <FILE_LIST> is
# a CMake list of more files, which the build writes again whenever one of them changes.
function(drover_embed target)
  cmake_parse_arguments(PARSE_ARGV 1 embed "" "NAME;BASE;FILE_LIST" "FILES")
  set(root "${CMAKE_CURRENT_BINARY_DIR}/generated/${target}")
  set(source "${root}/embedded/${embed_NAME}.cpp")
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/write_embedded.cmake")
  cmake_path(ABSOLUTE_PATH embed_BASE NORMALIZE)
  set(files "")
  foreach(file IN LISTS embed_FILES)
    cmake_path(ABSOLUTE_PATH file NORMALIZE)
    list(APPEND files "${file}")
  endforeach()

  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embedded.hpp.in" "${root}/embedded/${embed_NAME}.hpp" @ONLY)
  file(CONFIGURE OUTPUT "${source}.list" CONTENT "@files@" @ONLY)
  add_custom_command(
    OUTPUT "${source}"
    COMMAND "${CMAKE_COMMAND}" "-Dname=${embed_NAME}" "-Dbase=${embed_BASE}" "-Dsource=${source}"
            "-Dfile_list=${embed_FILE_LIST}" -P "${script}"
    DEPENDS ${files} ${embed_FILE_LIST} "${source}.list" "${script}"
    COMMENT "Embedding ${embed_NAME}"
    VERBATIM)
  target_sources(${target} PRIVATE "${source}")
  target_include_directories(${target} PRIVATE "${root}")
  set_source_files_properties("${source}" PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
                                                     SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
endfunction()
