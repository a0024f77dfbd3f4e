cmake_minimum_required(VERSION 3.22)
project(
  drover
  VERSION 1.0.0
  DESCRIPTION "Breeds solvers for AtCoder's Group Commands and Wall Planning"
  LANGUAGES CXX)

option(DROVER_TESTS "Build the tests, if Catch2 is installed" ON)
option(DROVER_MPI "Evaluate over MPI, if MPI and Boost.MPI are installed" ON)
option(DROVER_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/targets.cmake)
include(cmake/embed.cmake)
include(cmake/catalogue.cmake)

drover_glob(core_sources core/*.cpp)
drover_add_library(core SOURCES ${core_sources})
add_subdirectory(support)
add_subdirectory(strategies)
add_subdirectory(evolve)
add_subdirectory(cli)
add_subdirectory(benchmarks EXCLUDE_FROM_ALL)

if(DROVER_TESTS AND Catch2_FOUND)
  enable_testing()
  add_subdirectory(tests)
endif()

include(cmake/install.cmake)
