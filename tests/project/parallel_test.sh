#!/bin/sh
# The run through GNU Parallel in doc/parallel.md gives the findings of one whole run.
set -eu
: "${BUILD:=build}"

command -v parallel >/dev/null || {
  echo "GNU Parallel is missing. See \`make deps\`." >&2
  exit 1
}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
PATH=$(cd "$BUILD" && pwd):$PATH
export PARALLEL_HOME="$work"
cp examples/parts.csv examples/car.rules "$work"
sed -n '/^parallel /,/^```/p' doc/parallel.md | sed '$d' >"$work/documented.sh"
cd "$work"

sh -e documented.sh
autoprove bom parts.csv car.rules --json >whole.jsonl

grep -v '"kind":"summary"' whole.jsonl >wanted
grep -q '"kind":"overlap"' wanted
grep -q '"kind":"superfluous"' wanted
grep -v '"kind":"summary"' findings.jsonl | diff wanted -
[ "$(grep -c '"kind":"summary","complete":true' findings.jsonl)" -eq 8 ]
