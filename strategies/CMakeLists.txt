drover_glob(sources *.cpp)
drover_add_library(strategies SOURCES ${sources} USES drover_core)

# Only these files may hold wider instructions: the kernel calls them once it has asked the processor.
drover_glob(avx2_sources kernel/*_avx2.cpp)
drover_glob(avx512_sources kernel/*_avx512.cpp)
set_source_files_properties(${avx2_sources} ${avx512_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(${avx2_sources} PROPERTIES COMPILE_OPTIONS -mavx2)
  set_source_files_properties(${avx512_sources} PROPERTIES COMPILE_OPTIONS "-mavx512f;-mavx512bw")
endif()
