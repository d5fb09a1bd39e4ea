#!/bin/sh
# Prints FOLDER/page.html, with its style sheet and scripts in place of the lines that refer to them.
set -eu
cd "$1"

awk -F '"' '
  function copy(tag, file,    line, status) {
    print "<" tag ">"
    while ((status = (getline line <file)) > 0)
      print line
    if (status < 0) {
      print "cannot read " file >"/dev/stderr"
      exit 1
    }
    print "</" tag ">"
  }
  /<link rel="stylesheet" href=/ { copy("style", $4); next }
  /<script src=/ { copy("script", $2); next }
  { print }' page.html
