#include "cli/arguments/program.hpp"

int main(int argc, char** argv) { return drover::cli::run_program({argv + 1, argv + argc}); }
