#!/bin/sh
# The commands that the manual shows work, and print what it says.
set -eu
python3 -B tests/project/manual_test.py "${BUILD:-build}"
