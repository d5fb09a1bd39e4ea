#!/bin/sh
# Both libraries export exactly the functions that the public headers declare.
set -eu
: "${BUILD:=build}" "${CC:=cc}" "${CXX:=c++}"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cat include/autoprove/*.h | tr '\n' ' ' | grep -oE 'AP_API [a-z][^;(#]*\(' |
  sed -E 's/.*[ *]([a-z0-9_]+)\($/\1/' | sort >"$work/declared"
grep -qx ap_solver_solve "$work/declared"
if grep -vE '^(ap|ipasir)_' "$work/declared"; then
  echo "These public names lack their prefix." >&2
  exit 1
fi

expect_declared() {
  nm --defined-only --extern-only "$@" | awk 'NF == 3 { print $3 }' | sort |
    diff -u --label declared --label "exported by $*" "$work/declared" -
}
expect_declared --dynamic "$BUILD/libautoprove.so"
expect_declared "$BUILD/libautoprove.a"

readelf --dynamic "$BUILD/libautoprove.so" | grep -q 'SONAME.*\[libautoprove\.so\.[0-9]*\]'

# Each header stands on its own, in plain C11.
for header in include/autoprove/*.h; do
  $CC -std=c11 -Wall -Wextra -Wpedantic -Werror -Iinclude -fsyntax-only -x c "$header"
done

# The headers compile as C++, which finds every function under its C name.
{
  printf '#include "%s"\n' include/autoprove/*.h
  echo 'void (*functions[])() = {'
  sed 's/.*/reinterpret_cast<void (*)()>(&),/' "$work/declared"
  echo '};'
  echo 'int main() {}'
} | $CXX -std=c++11 -Wall -Wextra -Wpedantic -Werror -I. -Iinclude -o "$work/client" -x c++ - \
  -L"$BUILD" -lautoprove
