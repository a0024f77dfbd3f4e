# The script `run` beside this file builds drover again, so only .ci/run calls it.
add_test(NAME packages COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/packages")
