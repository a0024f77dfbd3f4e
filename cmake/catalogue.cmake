# drover_add_catalogue(<target> NAME <name> BASE <folder> PRIMITIVES <header>... SOURCES <header>...
#                      [GENERATED_BASE <folder>])
#
# Compiles the declarations of primitives into a target, and embeds them with the other <SOURCES> that a
# submission may need. NAME.hpp must define drover::primitives::NAME_declaration. The generated source
# defines `Registry drover::detail::<name>_primitives()`.
function(drover_add_catalogue target)
  cmake_parse_arguments(PARSE_ARGV 1 catalogue "" "NAME;BASE;GENERATED_BASE" "PRIMITIVES;SOURCES")
  set(includes "")
  set(entries "")
  set(files ${catalogue_SOURCES})
  foreach(header IN LISTS catalogue_PRIMITIVES)
    cmake_path(ABSOLUTE_PATH header NORMALIZE)
    cmake_path(GET header STEM name)
    file(RELATIVE_PATH path "${catalogue_BASE}" "${header}")
    list(APPEND files "${header}")
    string(APPEND includes "#include \"${path}\"\n")
    string(APPEND entries "      {&primitives::${name}_declaration, \"${path}\"},\n")
  endforeach()
  list(REMOVE_DUPLICATES files)

  # In the first release a built-in primitive passed the engine's names on to any header after it.
  set(has_old_style OFF)
  set(follows_builtin ${catalogue_GENERATED_BASE})
  foreach(file IN LISTS catalogue_PRIMITIVES)
    file(READ "${file}" text)
    if(NOT text MATCHES "strategies/base/kinds.hpp")
      set(has_old_style ON)
    endif()
    if(text MATCHES "strategies/(solvers|groupings|schedules|walls|orders|pickers|routers|improvers)/")
      set(follows_builtin ON)
    endif()
  endforeach()
  if(has_old_style AND follows_builtin)
    string(PREPEND includes "#include \"strategies/released.hpp\"\n")
  endif()

  set(source "${CMAKE_CURRENT_BINARY_DIR}/generated/${target}/${catalogue_NAME}_primitives.cpp")
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/primitives.cpp.in" "${source}" @ONLY)
  target_sources(${target} PRIVATE "${source}")
  target_include_directories(${target} PRIVATE "${catalogue_BASE}")
  set_source_files_properties("${source}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  drover_embed(${target} NAME ${catalogue_NAME}_sources BASE "${catalogue_BASE}" FILES ${files}
               GENERATED_BASE "${catalogue_GENERATED_BASE}")
endfunction()

# drover_add_executable(<name> PRIMITIVES <header>... [HEADERS <header>...])
#
# After find_package(drover): the program <name>, a drover that also knows <PRIMITIVES>. <HEADERS> are
# the project's other headers that those include.
function(drover_add_executable name)
  cmake_parse_arguments(PARSE_ARGV 1 own "" "" "PRIMITIVES;HEADERS")
  add_executable(${name} "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/register_own_primitives.cpp")
  target_link_libraries(${name} PRIVATE drover::drover_cli)
  target_compile_options(${name} PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O2>)
  drover_add_catalogue(${name} NAME own BASE "${CMAKE_CURRENT_SOURCE_DIR}" PRIMITIVES ${own_PRIMITIVES}
                       SOURCES ${own_HEADERS})
endfunction()
