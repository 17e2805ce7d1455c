# shellcheck shell=bash
# Bash completion for tinyrust. The names come from its --help, so none is listed twice.

# _tinyrust_rows COMMAND HEADING: the first word of each row under a heading of the help.
_tinyrust_rows() {
  "$1" --help 2>/dev/null | awk -v heading="$2:" '!/^  / { on = $0 == heading; next } on { print $1 }'
}

_tinyrust() {
  local command=${1/#\~/$HOME} word=$2 option=$3 names heading=Options head=
  # Bash makes three words of `--lang=scala40`.
  [[ $option == = ]] && option=${COMP_WORDS[COMP_CWORD - 2]}
  [[ $word == = ]] && word=
  case $option in
    --lang) names=$(_tinyrust_rows "$command" Languages) ;;
    --backend) names=$(_tinyrust_rows "$command" 'Back ends') ;;
    --emit)
      names=$(_tinyrust_rows "$command" 'What --emit prints')
      [[ $word == *,* ]] && head=${word%,*},
      ;;
    --error-format) names='human short json' ;;
    --crate-type) names='bin lib' ;;
    --color) names='auto always never' ;;
    *)
      COMPREPLY=()
      [[ $word == -* ]] || return 0 # bash then offers files
      [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *" --test "*"-- "* ]] && heading='Test options'
      names=$(_tinyrust_rows "$command" "$heading" | sed 's/\[.*//; s/=.*/=/')
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -P "$head" -W "$names" -- "${word#"$head"}")
  [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
  return 0
}

complete -o default -F _tinyrust tinyrust
