#!/usr/bin/env bash
# Checks gen, score and the bound against the contest's own data.
# Usage: tests/official.sh DROVER FOLDER, where FOLDER has in/, plans/, plans.tsv, digests.tsv and reference.tsv.
set -euo pipefail

drover=${1:?usage: tests/official.sh DROVER FOLDER}
official=${2:?usage: tests/official.sh DROVER FOLDER}
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

expect() {
  [[ $2 == "$3" ]] || { echo "$1: expected $3, got $2" >&2 && exit 1; }
}

digest() { sha256sum | cut -d ' ' -f 1; }

# A table's rows. One that is missing or has none is a failure, not a check of nothing.
rows() { tail -n +2 "$official/$1" | grep . || { echo "$official/$1 has no data" >&2 && exit 1; }; }

"$drover" gen --seeds 0-99 --dir "$scratch/in"
diff -rq "$official/in" "$scratch/in"

"$drover" gen --seeds 0-1999 --dir "$scratch/all"
expect "seeds 0-1999" "$(cat "$scratch"/all/*.txt | digest)" \
  b23d5d4b6ab1abc6c3072823c524369c5f1434ad5c5a1a86d2dae709c8a22573

rows digests.tsv | while read -r seed robots segments expected; do
  options=(--seed "$seed")
  [[ $robots == - ]] || options+=(--K "$robots")
  [[ $segments == - ]] || options+=(--W "$segments")
  expect "gen ${options[*]}" "$("$drover" gen "${options[@]}" | digest)" "$expected"
done

diff <(rows plans.tsv | cut -f 1 | sort -u) <(find "$official/plans/" -type f -printf '%P\n' | sort)
rows plans.tsv | while read -r plan seed score; do
  input=$(printf '%s/in/%04d.txt' "$official" "$seed")
  expect "$plan" "$("$drover" score "$input" "$official/plans/$plan")" "Score = $score"
done

# A case's seed, K, W and bound do not depend on the contender.
"$drover" eval --command true --seeds 0-99 --json | tr -d '",' | awk -v OFS='\t' '
  { field[$1] = $2 }
  $1 == "cause:" { print field["seed:"], field["K:"], field["W:"], field["bound:"] }' >"$scratch/bounds.tsv"
rows reference.tsv | cut -f 1-4 | diff - "$scratch/bounds.tsv"

echo "gen, score and the bound agree with $official"
