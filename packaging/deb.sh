#!/bin/sh
# Makes a Debian package of a tree that was installed with PREFIX=/usr.
# Usage: deb.sh TREE VERSION MAINTAINER FOLDER
set -eu
tree=$1 version=$2 maintainer=$3 folder=$4

documents=$tree/usr/share/doc/autoprove
install -d "$tree/DEBIAN" "$documents/doc"
install -m 644 LICENSE "$documents/copyright"
install -m 644 README.md "$documents"
install -m 644 doc/* "$documents/doc"
gzip -9n "$tree/usr/share/man/man1/autoprove.1"
strip --strip-unneeded "$tree/usr/bin/autoprove" "$tree/usr/lib/libautoprove.so.$version"

# dpkg-shlibdeps wants to be in a source package, of which an empty one will do.
mkdir "$tree/debian"
: >"$tree/debian/control"
needs=$(cd "$tree" && dpkg-shlibdeps -O usr/bin/autoprove "usr/lib/libautoprove.so.$version")
rm -r "$tree/debian"

cat >"$tree/DEBIAN/control" <<END
Package: autoprove
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: $maintainer
Installed-Size: $(du -sk "$tree/usr" | cut -f1)
Depends: ${needs#shlibs:Depends=}
Suggests: gzip, xz-utils, bzip2
Section: science
Priority: optional
Description: prove things about configurable products
 Checks a product's rules and parts lists against all possible orders, and
 names the rules behind each finding. Holds the program, the C library and
 its headers.
END
echo 'activate-noawait ldconfig' >"$tree/DEBIAN/triggers"
chmod -R u=rwX,go=rX "$tree"
dpkg-deb --root-owner-group --build "$tree" "$folder"
