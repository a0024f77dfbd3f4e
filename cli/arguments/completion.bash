# shellcheck shell=bash
# Bash completion for drover. It reads the program's own help, so it also serves a drover with own primitives:
#   complete -o filenames -F _drover my_drover

# For a word that is a run's folder, perhaps with a colon and the start of a name.
_drover_run_cases() {
  local run=${1%:*} name
  [[ -f $run/run.sqlite ]] || return 1
  COMPREPLY=()
  for name in test selection worst; do
    [[ $run:$name != "$1"* ]] || COMPREPLY+=("$run:$name")
  done
}

_drover() {
  local program=${COMP_WORDS[0]/#\~\//$HOME/} command=${COMP_WORDS[1]}
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local words='' files=(-f) help

  # Bash parts RUN:test into three words.
  if [[ $word == : && ${COMP_WORDS[COMP_CWORD - 2]} == --seeds ]]; then
    COMPREPLY=(test selection worst)
    return
  elif [[ $previous == : && ${COMP_WORDS[COMP_CWORD - 3]} == --seeds ]]; then
    mapfile -t COMPREPLY < <(compgen -W 'test selection worst' -- "$word")
    return
  fi

  if ((COMP_CWORD == 1)); then
    words=$("$program" --help 2>/dev/null | sed -n '/^Commands:/,/^Examples:/s/^  \([a-z-]\{1,\}\) .*/\1/p')
    files=()
  else
    help=$("$program" "$command" --help 2>/dev/null | sed -n '/^Options:/,/^Examples:/s/^  \(-., \)\{0,1\}--/--/p')
    if [[ $word == -* ]]; then
      words=$(cut -d ' ' -f 1 <<<"$help")
      files=()
    else
      case $(awk -F '[ ]' -v option="$previous" '$1 == option { print $2 }' <<<"$help") in
        P) words=$("$program" primitives 2>/dev/null | sed '1,/^Built-in pipelines/d') ;;
        DIR | RUN | KEPT) files=(-d) ;;
        S) _drover_run_cases "$word" && return ;;
        N | T) files=() ;;
      esac
    fi
  fi

  mapfile -t COMPREPLY < <(
    compgen -W "$words" -- "$word" || true
    ((${#files[@]} == 0)) || compgen "${files[@]}" -- "$word" || true
  )
}

complete -o filenames -F _drover drover
