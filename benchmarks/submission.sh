# Sourced by the benchmarks of the submission, once they have set `root`. Gives them a folder, `scratch`.
# shellcheck shell=bash

"${root:?}/run" packages benchmark
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# drover_of COMMIT: builds it once, and prints the program.
drover_of() {
  local commit folder
  commit=$(git -C "$root" rev-parse --verify --quiet "$1^{commit}") ||
    { echo "there is no commit '$1' in this checkout" >&2 && return 1; }
  folder=${DROVER_BUILD_DIR:-$root/build}/commits/$commit
  if [[ ! -x $folder/build/drover ]]; then
    mkdir -p "$folder" && git -C "$root" archive "$commit" | tar -xC "$folder" &&
      DROVER_BUILD_DIR=$folder/build "$folder/run" --version >/dev/null || return
  fi
  echo "$folder/build/drover"
}

# submission PIPELINE TIME [MARCH]: compiles it with the judge's flags, and prints the command that runs it.
# The PIPELINE @COMMIT is that commit's champion, as that commit emits it.
submission() {
  local program drover=$root/run pipeline=$1
  if [[ $1 == @* ]]; then drover=$(drover_of "${1#@}") && pipeline=champion || return; fi
  program=$(mktemp "$scratch/$(printf %s "$1" | tr -cd "[:alnum:]" | tail -c 40)-$2-XXX")
  "$drover" emit --pipeline "$pipeline" --time "$2" >"$program.cpp" &&
    g++ -std=gnu++20 -O2 -Wall -Wextra "-march=${3:-native}" -DONLINE_JUDGE -DATCODER "$program.cpp" -o "$program" &&
    printf %q "$program"
}
