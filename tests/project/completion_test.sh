#!/bin/bash
# Bash completes commands, their own options and the options' values, and else leaves it to files.
set -eu
: "${BUILD:=build}"

# shellcheck source=/dev/null
. "$BUILD/autoprove.bash"

expect() {
  COMP_WORDS=(autoprove "${@:2}")
  COMP_CWORD=$(($# - 1))
  _autoprove
  if [ "${COMPREPLY[*]}" != "$1" ]; then
    echo "${COMP_WORDS[*]}: expected \"$1\", got \"${COMPREPLY[*]}\"" >&2
    exit 1
  fi
}

expect check ch
expect bom help bo
expect --version --v
expect --explain check car.rules --ex
expect '' count --ex
expect 'rules proof' check --explain =
expect proof check --explain = p
expect '' check --explain ''
expect 'mep mepi' project --method m
expect overlap bom --fail-on o
expect '' check ca
