#!/bin/sh
# Runs fuzz targets, one after the other. Each stops at its first fault.
# Usage: run.sh FOLDER SECONDS [TARGET...]
#
# With 0 seconds, it runs the known inputs and makes up none.
# FOLDER holds the programs `fuzzer` and `checked/autoprove`. It gets a working folder for each
# target, with its log, the inputs that reached new code, and any input that showed a fault.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
folder=$(cd "$1" && pwd)
length=-max_total_time=$2
[ "$2" != 0 ] || length=-runs=0
shift 2
examples=$root/examples

autoprove() {
  "$folder/checked/autoprove" "$@" >/dev/null
}

# Two files as one input.
joined() {
  cat "$1" && printf '\f' && cat "$2"
}

# Fills the folder `examples` with our examples, in the format of this target.
gather_examples() {
  rm -rf examples && mkdir examples
  case $1 in
  dimacs) cp "$examples"/*.cnf examples ;;
  rules | uvl | csv) cp "$examples"/*."$1" examples ;;
  nnf)
    for source in "$examples/bike.uvl" "$root/fuzz/seeds/dimacs/named.cnf"; do
      autoprove compile "$source" -o form.nnf
      joined form.nnf form.nnf.names >"examples/${source##*/}"
    done
    ;;
  lrat)
    autoprove convert "$examples/bike.uvl" --assume Dynamo -o impossible.cnf
    autoprove solve impossible.cnf --proof impossible.lrat || [ $? = 20 ]
    joined impossible.cnf impossible.lrat >examples/bike
    ;;
  *-calls) cp "$examples"/*.* examples ;; # Any bytes are a sequence of calls.
  esac
  [ ! -d "$root/fuzz/seeds/$1" ] || cp "$root/fuzz/seeds/$1"/* examples
}

# An input that takes ten seconds has ignored its time limit.
fuzz() {
  FUZZ_TARGET=$1 "$folder/fuzzer" "$length" -timeout=10 -max_len=4096 -rss_limit_mb=2048 \
    found examples >log 2>&1
}

# Without a target, the program lists them all.
targets=${*:-$(env -u FUZZ_TARGET "$folder/fuzzer" 2>/dev/null)}
status=0
for target in $targets; do
  mkdir -p "$folder/targets/$target/found"
  cd "$folder/targets/$target"
  gather_examples "$target"
  if fuzz "$target"; then
    echo "$target: $(grep '^Done' log)"
  else
    grep -v -e '^#' -e '^INFO' -e NEW_FUNC log | head -n 20
    echo "$target: FAULT. Its input and the log are in $PWD"
    status=1
  fi
done
exit $status
