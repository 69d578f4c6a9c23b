# shellcheck shell=bash
# Completion for pedra. Where there is nothing to offer, bash completes file names.
_pedra() {
  local -A options=(
    # @OPTIONS@
  )
  local current=${COMP_WORDS[COMP_CWORD]} words=
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    --assignment) words='stones find count' ;;
    --sandbox) words='auto namespaces landlock none' ;;
    --lang) words='en pt-BR' ;;
    --ci) words='github gitlab classroom50 gradescope vpl' ;;
    *)
      if ((COMP_CWORD == 1)); then
        words='@COMMANDS@ --help --version'
      elif [[ $current == -* ]]; then
        words=${options[${COMP_WORDS[1]}]-}
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _pedra pedra
