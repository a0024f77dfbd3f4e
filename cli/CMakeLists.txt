drover_glob(sources *.cpp)
list(FILTER sources EXCLUDE REGEX "/node_modules/")
if(NOT sources)
  return()
endif()

# Objects, not an archive, so that a subcommand is linked although no other file names it.
drover_add_library(cli OBJECT SOURCES ${sources} USES drover_evolve)
target_link_libraries(drover_cli PRIVATE "$<BUILD_INTERFACE:cxxopts::cxxopts>")
target_compile_definitions(drover_cli PRIVATE DROVER_VERSION="${PROJECT_VERSION}")

drover_glob(pages pages/*.html pages/*.css pages/*.js)
drover_embed(drover_cli NAME pages BASE pages FILES ${pages})

add_executable(drover)
target_link_libraries(drover PRIVATE drover_cli)
