#!/bin/sh
# No public name has vanished. With --record, the new ones are added to public_names.txt.
set -eu
python3 -B tests/project/names_test.py "${BUILD:-build}" "$@"
