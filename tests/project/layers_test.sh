#!/bin/sh
# Includes point one way. Each row of the table names a folder and the others that it may include.
# The public headers are open to all, and include only each other.
set -eu

layers='
include
base
solver base
formula base
cnf formula base
compile cnf formula solver base
product cnf formula base
analysis product compile cnf formula solver base
report base
cli report base
manual cli report base
examples
bench
fuzz tests cli report analysis product compile cnf formula solver base
'

# Prints each include of these files that breaks the table.
wrong_includes() {
  LAYERS=$layers awk '
    BEGIN {
      for (row = split(ENVIRON["LAYERS"], rows, "\n"); row > 0; row--)
        for (column = split(rows[row], names, " "); column > 0; column--) {
          is_ours[names[1]] = 1
          allowed[names[1], names[column]] = 1
        }
      is_ours["tests"] = 1
    }
    /^[ \t]*#[ \t]*include/ {
      file = FILENAME
      sub(/^\.\//, "", file)
      split(file, from, "/")
      split($0, parts, /["<\/>]/)
      if ((/"/ || parts[2] in is_ours) && !((from[1], parts[2]) in allowed) || /\.\.\//)
        print file ":" FNR ": " $0
    }' "$@"
}

# The test must be able to fail.
sample=$(mktemp -d)
trap 'rm -rf "$sample"' EXIT
mkdir "$sample/solver"
printf '#include %s\n' '"base/region.h"' '<sys/stat.h>' '"cnf/cnf.h"' '<cnf/cnf.h>' \
  '"base/../cnf/cnf.h"' >"$sample/solver/sample.c"
[ "$(cd "$sample" && wrong_includes solver/sample.c | wc -l)" -eq 3 ]

wrong=$(wrong_includes include/*/*.h ./*/*.[ch])
if [ -n "$wrong" ]; then
  printf 'These includes point the wrong way:\n%s\n' "$wrong" >&2
  exit 1
fi
