#!/bin/sh
# An installed copy works on its own, serves the example client, and uninstalls without a rest.
# Given a Debian package, it does the same with that, in a root of its own.
set -eu
: "${BUILD:=build}" "${CC:=cc}" "${MAKE:=make}"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
stage=$work/stage
package=${1:-}

expect() {
  grep -qF -- "$1" "$2" || {
    echo "\"$1\" is missing from:" >&2
    cat "$2" >&2
    exit 1
  }
}

# That root has no record of libc, and its records stay out of the tree that is checked. Slim systems
# tell dpkg to leave out man pages.
run_dpkg() {
  mkdir -p "$stage" "$work/records"
  PATH=$PATH:/usr/sbin:/sbin dpkg --instdir="$stage" --admindir="$work/records" --log="$work/log" \
    --force-not-root --force-depends --path-include='*' "$@" >"$work/said" 2>&1 ||
    { cat "$work/said" >&2 && exit 1; }
}

if [ -n "$package" ]; then
  root=$stage/usr
  run_dpkg --install "$package"
else
  root=$stage/opt/autoprove
  $MAKE --silent install BUILD="$BUILD" DESTDIR="$stage" PREFIX=/opt/autoprove
fi
gzip -cdf "$root"/share/man/man1/autoprove.1* >"$work/man-page"
expect 'count FILE...' "$work/man-page"
expect '\-\-max\-memory SIZE' "$work/man-page"
expect --max-memory "$root/share/bash-completion/completions/autoprove"

"$root/bin/autoprove" example "$work/demo" >/dev/null
diff -r examples "$work/demo"
"$root/bin/autoprove" check "$work/demo/car.cnf" --explain >"$work/report"
expect roof_box "$work/report"

export PKG_CONFIG_LIBDIR="$root/lib/pkgconfig" PKG_CONFIG_SYSROOT_DIR="$stage"
flags=$(pkg-config --cflags --libs autoprove)
static_flags=$(pkg-config --cflags --libs --static autoprove)
# shellcheck disable=SC2086 # The flags are several words.
$CC -o "$work/shared" examples/client.c $flags
# shellcheck disable=SC2086
$CC -o "$work/static" examples/client.c -static $static_flags
readelf --dynamic "$work/shared" >"$work/needs"
expect libautoprove.so. "$work/needs"

for client in shared static; do
  LD_LIBRARY_PATH=$root/lib "$work/$client" examples/car.cnf >"$work/answers"
  expect 'With a sunroof and a roof rack: impossible, by clauses 2 3 4' "$work/answers"
  expect 'After undo: possible' "$work/answers"
  expect 'inadmissible: roof_box' "$work/answers"
  expect 'necessary: rear_camera' "$work/answers"
done

if [ -n "$package" ]; then
  run_dpkg --purge autoprove
else
  $MAKE --silent uninstall DESTDIR="$stage" PREFIX=/opt/autoprove
fi
left=$(find "$work" -path "$stage/*" ! -type d)
if [ -n "$left" ]; then
  printf 'Uninstalling left:\n%s\n' "$left" >&2
  exit 1
fi
