drover_glob(sources *.cpp)
drover_add_library(evolve SOURCES ${sources} USES drover_strategies SQLiteCpp SQLite::SQLite3
                                                  Threads::Threads fmt::fmt nlohmann_json::nlohmann_json)
if(DROVER_HAS_MPI AND sources)
  target_compile_definitions(drover_evolve PUBLIC DROVER_HAS_MPI)
  target_link_libraries(drover_evolve PRIVATE Boost::mpi Boost::serialization MPI::MPI_CXX)
endif()
