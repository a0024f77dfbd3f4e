# NAME.cpp, or the sources in NAME/, make the program benchmark_NAME. The target `benchmarks` builds them all.
add_custom_target(benchmarks)
drover_glob(sources *.cpp)
foreach(source IN LISTS sources)
  file(RELATIVE_PATH name "${CMAKE_CURRENT_SOURCE_DIR}" "${source}")
  string(REGEX REPLACE "(/.*|\\.cpp)$" "" name "${name}")
  if(NOT TARGET benchmark_${name})
    add_executable(benchmark_${name})
    target_link_libraries(benchmark_${name} PRIVATE drover_evolve cxxopts::cxxopts)
    add_dependencies(benchmarks benchmark_${name})
  endif()
  target_sources(benchmark_${name} PRIVATE "${source}")
endforeach()

# drover compiles the examples itself. As targets they are checked like all other C++.
drover_glob(examples ../examples/*.cpp)
add_library(examples OBJECT ${examples})
set_target_properties(examples PROPERTIES UNITY_BUILD OFF)
add_dependencies(benchmarks examples)

target_compile_definitions(benchmark_search PRIVATE DROVER_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# The comparison with irace starts it through Boost.Process.
find_package(Boost 1.74 QUIET CONFIG COMPONENTS filesystem)
if(TARGET Boost::filesystem)
  target_link_libraries(benchmark_search PRIVATE Boost::filesystem)
endif()
