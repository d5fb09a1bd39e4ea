#!/bin/sh
# The report's page works in Chromium. The time limit only ends a browser that hangs.
set -eu
exec timeout 900 python3 -B tests/page/page_test.py
