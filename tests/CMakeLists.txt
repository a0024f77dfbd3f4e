# Each folder with sources makes one test program: tests/strategies/emit/*.cpp make test_strategies_emit.
# A folder with a CMakeLists.txt of its own is left to that file, which may call drover_add_test.

if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  add_library(catch_main INTERFACE)
  target_link_libraries(catch_main INTERFACE Catch2::Catch2WithMain)
else()
  add_library(catch_main STATIC main.cpp)
  target_link_libraries(catch_main PUBLIC Catch2::Catch2)
  target_compile_options(catch_main PRIVATE -O0 -fno-sanitize=all)
endif()

# drover_add_test(<folder below tests/>)
function(drover_add_test folder)
  string(REPLACE "/" "_" name "${folder}")
  string(REGEX REPLACE "/.*" "" area "${folder}")
  file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/tests/${folder}/*.cpp")
  add_executable(test_${name} ${sources})
  target_compile_definitions(test_${name} PRIVATE DROVER_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  if((area STREQUAL "strategies" AND NOT name MATCHES "language|emit") OR NOT DROVER_SANITIZE)
    target_compile_options(test_${name} PRIVATE -O1)
  endif()
  if(area MATCHES "^(core|support|strategies|evolve)$")
    target_link_libraries(test_${name} PRIVATE catch_main drover_${area})
  else()
    target_link_libraries(test_${name} PRIVATE catch_main drover_evolve)
    target_compile_definitions(test_${name} PRIVATE DROVER_EXECUTABLE="$<TARGET_FILE:drover>")
    if(area STREQUAL "cli")
      add_dependencies(test_${name} drover)
    endif()
  endif()
  # What another compiler makes of a submission is nothing that the sanitizers could see. A [long] test
  # takes them minutes, on code that shorter ones also run.
  add_test(NAME ${name} COMMAND test_${name} $<$<BOOL:${DROVER_SANITIZE}>:~[compiles]~[long]> COMMAND_EXPAND_LISTS)
endfunction()

function(add_tests_below parent)
  file(GLOB entries CONFIGURE_DEPENDS "${parent}/*")
  foreach(entry IN LISTS entries)
    if(EXISTS "${entry}/CMakeLists.txt")
      add_subdirectory("${entry}")
    elseif(IS_DIRECTORY "${entry}" AND NOT entry MATCHES "/node_modules$")
      file(GLOB sources CONFIGURE_DEPENDS "${entry}/*.cpp")
      if(sources)
        file(RELATIVE_PATH folder "${CMAKE_CURRENT_SOURCE_DIR}" "${entry}")
        drover_add_test("${folder}")
      endif()
      add_tests_below("${entry}")
    endif()
  endforeach()
endfunction()

add_tests_below("${CMAKE_CURRENT_SOURCE_DIR}")

# The program's objects include main, so the tests of these parsers get a copy of their own.
add_library(argument_parsers STATIC ../cli/arguments/seed_lists.cpp ../cli/arguments/spelling.cpp)
target_compile_options(argument_parsers PRIVATE -O0)
target_link_libraries(argument_parsers PUBLIC drover_support)
target_link_libraries(test_cli PRIVATE argument_parsers)
target_link_libraries(test_fuzz PRIVATE argument_parsers)

# The longest start first.
set_tests_properties(strategies_emit PROPERTIES COST 100)
set_tests_properties(cli_evolve evolve PROPERTIES COST 50)
