#!/bin/sh
# The example client configures the example car, and counts what `count` counts.
set -eu
: "${BUILD:=build}"

said=$(AUTOPROVE=$BUILD/autoprove python3 examples/configurator.py examples/car.rules \
  tow_bar electric '~navigation')
orders=$("$BUILD/autoprove" count examples/car.rules --assume 'tow_bar & ~navigation' --json |
  sed -n 's/.*"count":"\([0-9]*\)".*/\1/p' | awk '{ sum += $1 } END { print sum }')

for line in 'tow_bar: now tow_bar, camera, large_screen, extra_cooling' \
  'electric: refused, since no order has tow_bar and electric' "Orders left: $orders"; do
  if ! printf '%s\n' "$said" | grep -qxF "$line"; then
    printf 'Expected the line "%s" in:\n%s\n' "$line" "$said" >&2
    exit 1
  fi
done
