drover_glob(sources *.cpp)
drover_add_library(strategies SOURCES ${sources} USES drover_support)
# The released name of the part that writes submissions.
add_library(drover_emit INTERFACE)
target_link_libraries(drover_emit INTERFACE drover_strategies)

set(primitives "")
foreach(folder solvers groupings schedules walls orders pickers routers improvers)
  drover_glob(found ${folder}/*.hpp)
  list(FILTER found EXCLUDE REGEX "/strategies/${folder}/shared/")
  list(APPEND primitives ${found})
endforeach()
# All code that plans or scores. Submissions and the fingerprint are made from it.
set(patterns *.cpp *.hpp *.h *.hh *.hxx *.inc *.inl *.ipp *.tpp *.def)
list(TRANSFORM patterns PREPEND "${PROJECT_SOURCE_DIR}/core/" OUTPUT_VARIABLE core_patterns)
drover_glob(code ${patterns} ${core_patterns} "${DROVER_RELEASED_DIR}/strategies/*.hpp")
list(FILTER code EXCLUDE REGEX "/strategies/emit/")
drover_add_catalogue(drover_strategies NAME builtin BASE "${PROJECT_SOURCE_DIR}" PRIMITIVES ${primitives}
                     SOURCES ${code} GENERATED_BASE "${DROVER_RELEASED_DIR}")
# For a primitive that includes a released header by a path such as "../kinds.hpp".
target_include_directories(drover_strategies PRIVATE "${DROVER_RELEASED_DIR}/strategies/engine")

drover_glob(pipelines pipelines/*.pipeline)
drover_embed(drover_strategies NAME pipelines BASE pipelines FILES ${pipelines})

# Only these files may hold wider instructions: the kernel calls them once it has asked the processor.
drover_glob(avx2_sources kernel/*_avx2.cpp)
drover_glob(avx512_sources kernel/*_avx512.cpp)
set_source_files_properties(${avx2_sources} ${avx512_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(${avx2_sources} PROPERTIES COMPILE_OPTIONS -mavx2)
  set_source_files_properties(${avx512_sources} PROPERTIES COMPILE_OPTIONS "-mavx512f;-mavx512bw")
endif()
