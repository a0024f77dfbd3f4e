# An object library <target>_<suffix> of <sources>, which finds headers as <target> does. Nothing links it.
function(drover_add_probe target suffix)
  set(probe ${target}_${suffix})
  add_library(${probe} OBJECT EXCLUDE_FROM_ALL ${ARGN})
  foreach(property INCLUDE_DIRECTORIES COMPILE_FEATURES COMPILE_OPTIONS LINK_LIBRARIES)
    set_property(TARGET ${probe} PROPERTY ${property} "$<TARGET_PROPERTY:${target},${property}>")
  endforeach()
  target_compile_options(${probe} PRIVATE -w)
  set_target_properties(${probe} PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)
  add_dependencies(${target} ${probe})
endfunction()

# drover_include_lines(<variable> <base folder> <header>...)
function(drover_include_lines variable base)
  set(lines "")
  foreach(header IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH header NORMALIZE)
    file(RELATIVE_PATH path "${base}" "${header}")
    string(APPEND lines "#include \"${path}\"\n")
  endforeach()
  set(${variable} "${lines}" PARENT_SCOPE)
endfunction()

# drover_check_headers(<target> BASE <folder> [ALONE <header>...] [TOGETHER <header>...])
#
# A submission is one file with any few of the primitives. So <target> builds only if each of <ALONE> compiles
# alone, and <TOGETHER> compile as one. The compiler's message names the source, whose name gives the rule.
function(drover_check_headers target)
  cmake_parse_arguments(PARSE_ARGV 1 check "" "BASE" "ALONE;TOGETHER")
  set(root "${CMAKE_CURRENT_BINARY_DIR}/generated/${target}")
  set(sources "")
  foreach(header IN LISTS check_ALONE)
    cmake_path(GET header STEM name)
    drover_include_lines(includes "${check_BASE}" "${header}")
    list(APPEND sources "${root}/${name}_must_compile_alone.cpp")
    file(CONFIGURE OUTPUT "${root}/${name}_must_compile_alone.cpp" CONTENT "@includes@" @ONLY)
  endforeach()
  if(check_TOGETHER)
    drover_include_lines(includes "${check_BASE}" ${check_TOGETHER})
    list(APPEND sources "${root}/names_must_not_clash_with_drover.cpp")
    file(CONFIGURE OUTPUT "${root}/names_must_not_clash_with_drover.cpp" CONTENT "@includes@" @ONLY)
  endif()
  if(sources)
    drover_add_probe(${target} checks ${sources})
    target_compile_definitions(${target}_checks PRIVATE "$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>")
  endif()
endfunction()

# drover_add_catalogue(<target> NAME <name> BASE <folder> [FIRST <header>...] PRIMITIVES <header>...
#                      [SOURCES <file>...])
#
# Compiles the declarations of <PRIMITIVES> into a target, after the headers <FIRST>. Embeds them, all that the
# compiler includes for them but system headers, and <SOURCES>. NAME.hpp must define
# drover::primitives::NAME_declaration. The generated source defines `Registry drover::detail::<name>_primitives()`.
function(drover_add_catalogue target)
  cmake_parse_arguments(PARSE_ARGV 1 catalogue "" "NAME;BASE" "FIRST;PRIMITIVES;SOURCES")
  set(root "${CMAKE_CURRENT_BINARY_DIR}/generated/${target}")
  drover_include_lines(includes "${catalogue_BASE}" ${catalogue_FIRST} ${catalogue_PRIMITIVES})
  set(entries "")
  foreach(header IN LISTS catalogue_PRIMITIVES)
    cmake_path(ABSOLUTE_PATH header NORMALIZE)
    cmake_path(GET header STEM name)
    file(RELATIVE_PATH path "${catalogue_BASE}" "${header}")
    string(APPEND entries "      {&primitives::${name}_declaration, \"${path}\"},\n")
  endforeach()
  set(source "${root}/${catalogue_NAME}_primitives.cpp")
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/primitives.cpp.in" "${source}" @ONLY)
  target_sources(${target} PRIVATE "${source}")
  target_include_directories(${target} PRIVATE "${catalogue_BASE}")
  set_source_files_properties("${source}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

  # With -E an "object" is the preprocessor's output, which names each file that was read.
  file(CONFIGURE OUTPUT "${root}/as_built.cpp" CONTENT "#define DROVER_CATALOGUE\n@includes@" @ONLY)
  file(CONFIGURE OUTPUT "${root}/as_on_the_judge.cpp" CONTENT "#define ONLINE_JUDGE 1\n#define ATCODER 1\n@includes@" @ONLY)
  drover_add_probe(${target} includes "${root}/as_built.cpp" "${root}/as_on_the_judge.cpp")
  target_compile_options(${target}_includes PRIVATE -E)
  set_property(SOURCE "${root}/as_built.cpp" PROPERTY COMPILE_DEFINITIONS "$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>")

  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/list_includes.cmake")
  set(folders "${root}/embedded/${catalogue_NAME}_folders.inc")
  add_custom_command(
    OUTPUT "${root}/includes.list"
    BYPRODUCTS "${folders}"
    COMMAND "${CMAKE_COMMAND}" "-Dpreprocessed=$<TARGET_OBJECTS:${target}_includes>" "-Dbase=${catalogue_BASE}"
            "-Dfolders=$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>" "-Dfile_list=${root}/includes.list"
            "-Dfolder_list=${folders}" -P "${script}"
    DEPENDS ${target}_includes "$<TARGET_OBJECTS:${target}_includes>" "${script}"
    WORKING_DIRECTORY "${CMAKE_BINARY_DIR}"
    COMMENT "Listing the includes of the primitives"
    VERBATIM)
  drover_embed(${target} NAME ${catalogue_NAME}_sources BASE "${catalogue_BASE}" FILES ${catalogue_PRIMITIVES}
               ${catalogue_SOURCES} FILE_LIST "${root}/includes.list")
endfunction()

# drover_add_executable(<name> PRIMITIVES <header>... [HEADERS <header>...])
#
# After find_package(drover): the program <name>, a drover that also knows <PRIMITIVES>. <HEADERS> are those that
# this compiler skips but the judge's may read, as under `#ifdef __AVX2__`.
function(drover_add_executable name)
  cmake_parse_arguments(PARSE_ARGV 1 own "" "" "PRIMITIVES;HEADERS")
  add_executable(${name} "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/register_own_primitives.cpp")
  target_link_libraries(${name} PRIVATE drover::drover_cli)
  target_compile_options(${name} PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O2>)
  drover_add_catalogue(${name} NAME own BASE "${CMAKE_CURRENT_SOURCE_DIR}" PRIMITIVES ${own_PRIMITIVES}
                       SOURCES ${own_HEADERS})
  drover_check_headers(${name} BASE "${CMAKE_CURRENT_SOURCE_DIR}" ALONE ${own_PRIMITIVES}
                       TOGETHER "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/builtin_primitives.hpp" ${own_PRIMITIVES})
endfunction()
