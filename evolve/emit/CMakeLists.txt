drover_glob(sources *.cpp)
drover_add_library(emit SOURCES ${sources} USES drover_strategies)
