#!/usr/bin/env bash
# Makes a Debian package of a binary that was built on the oldest system that is to run it.
# Usage: packaging/debian/build.sh BINARY FOLDER
set -euo pipefail
umask 022

binary=$(realpath -e "${1:?name the binary, such as target/release/mapwarden}")
output=$(realpath -e "${2:?name the folder for the package}")
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root

put() { # MODE PATH, from standard input
    install -D -m "$1" /dev/stdin "$root/$2"
}

install -D -s "$binary" "$root/usr/bin/mapwarden"
sed -e '/^# Install as/d' -e '/^# in \/etc/d' -e 's|/usr/local/bin/|/usr/bin/|' examples/mapwarden.service |
    put 644 lib/systemd/system/mapwarden.service
put 644 etc/mapwarden/mapwarden.toml <examples/mapwarden.toml
"$binary" completions bash | put 644 usr/share/bash-completion/completions/mapwarden
"$binary" completions zsh | put 644 usr/share/zsh/vendor-completions/_mapwarden
"$binary" completions fish | put 644 usr/share/fish/vendor_completions.d/mapwarden.fish
cat LICENSE src/admin/console/page/leaflet/LICENSE | put 644 usr/share/doc/mapwarden/copyright
cp -R --no-preserve=mode README.md SECURITY.md docs examples policies "$root/usr/share/doc/mapwarden"

for script in postinst prerm postrm; do
    put 755 "DEBIAN/$script" <"packaging/debian/$script"
done
echo /etc/mapwarden/mapwarden.toml | put 644 DEBIAN/conffiles

# dpkg-shlibdeps insists on a source package around it.
install -D /dev/null "$work/debian/control"
libraries=$(cd "$work" && dpkg-shlibdeps -O root/usr/bin/mapwarden | sed 's/^shlibs:Depends=//')
version=$("$binary" --version | cut -d ' ' -f 2)
put 644 DEBIAN/control <<CONTROL
Package: mapwarden
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: ${DEBFULLNAME:-Local build} <${DEBEMAIL:-root@localhost}>
Installed-Size: $(du -sk "$root" | cut -f 1)
Depends: $libraries, ca-certificates
Section: web
Priority: optional
Description: access rules in front of GeoServer
 A reverse proxy that limits the layers, rows, area, columns and styles
 that each user gets from a stock GeoServer, by GeoFence's rules.
CONTROL

dpkg-deb --root-owner-group -Zgzip --build "$root" "$output"
