drover_glob(sources *.cpp)
drover_add_library(support SOURCES ${sources} USES drover_core Boost::headers ICU::uc fmt::fmt Threads::Threads)
