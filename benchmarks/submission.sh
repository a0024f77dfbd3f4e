# Sourced by the benchmarks of the submission, once they have set `root`. Gives them a folder, `scratch`.
# shellcheck shell=bash

"${root:?}/run" packages benchmark
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# submission PIPELINE TIME: compiles it with the judge's flags, and prints the command that runs it.
submission() {
  local program
  program=$scratch/$(printf %s "$1" | tr -cd "[:alnum:]" | tail -c 40)-$2
  "$root/run" emit --pipeline "$1" --time "$2" >"$program.cpp" &&
    g++ -std=gnu++20 -O2 -Wall -Wextra -march=native -DONLINE_JUDGE -DATCODER "$program.cpp" -o "$program" &&
    printf %q "$program"
}
