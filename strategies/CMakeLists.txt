drover_glob(sources *.cpp)
drover_add_library(strategies SOURCES ${sources} USES drover_support)

set(primitives "")
foreach(folder solvers groupings schedules walls orders pickers routers improvers)
  drover_glob(found ${folder}/*.hpp)
  list(FILTER found EXCLUDE REGEX "/strategies/${folder}/shared/")
  list(APPEND primitives ${found})
endforeach()
# All code that plans or scores. Submissions and the fingerprint are made from it.
set(patterns *.cpp *.hpp *.h *.hh *.hxx *.inc *.inl *.ipp *.tpp *.def)
list(TRANSFORM patterns PREPEND "${PROJECT_SOURCE_DIR}/core/" OUTPUT_VARIABLE core_patterns)
drover_glob(code ${patterns} ${core_patterns})
list(FILTER code EXCLUDE REGEX "/strategies/emit/")
# What a submission may hold besides the primitives and their includes.
drover_glob(frame features/*.hpp)
list(PREPEND frame "${PROJECT_SOURCE_DIR}/core/contest_io.hpp" language/operators.hpp)
drover_add_catalogue(drover_strategies NAME builtin BASE "${PROJECT_SOURCE_DIR}" FIRST ${frame} PRIMITIVES ${primitives}
                     SOURCES ${code})
# drover_add_executable compiles a user's primitives after these, to find clashes of names.
drover_include_lines(includes "${PROJECT_SOURCE_DIR}" ${frame} ${primitives})
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/package/builtin_primitives.hpp" CONTENT "@includes@" @ONLY)

# Compiling every primitive alone would add minutes to a first build. So only new ones are, which the catalogue does
# not list yet, and those that were saved after this build folder was made.
file(READ "${PROJECT_SOURCE_DIR}/docs/catalogue.md" catalogue)
set(first_configured "${CMAKE_CURRENT_BINARY_DIR}/first_configured")
file(CONFIGURE OUTPUT "${first_configured}" CONTENT "")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${primitives})
set(unchecked "")
foreach(header IN LISTS primitives)
  cmake_path(GET header STEM name)
  if(NOT catalogue MATCHES "### `${name}`" OR "${header}" IS_NEWER_THAN "${first_configured}")
    list(APPEND unchecked "${header}")
  endif()
endforeach()
drover_check_headers(drover_strategies BASE "${PROJECT_SOURCE_DIR}" ALONE ${unchecked})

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
