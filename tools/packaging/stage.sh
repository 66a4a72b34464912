#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# stage.sh driver|tools DESTDIR PREFIX: builds one half of lcdterm, and lays it out under DESTDIR.
# The Debian packages and install.sh both take their files from here.
set -eu
umask 022

if [ $# != 3 ]; then
	echo "usage: $0 driver|tools DESTDIR PREFIX" >&2
	exit 2
fi
dest=$(realpath -m "$2")
prefix=$3
cd "$(dirname "$0")/../.."

# Not in the source tree, where an install would leave files that only root can remove.
objects=$(mktemp -d)
trap 'rm -rf "$objects"' EXIT

# udev, kmod and ncurses do not all search /usr/local.
if [ "$prefix" = /usr ]; then
	config=$dest/usr/lib terminfo=$dest/usr/share/terminfo
else
	config=$dest/etc terminfo=$dest/etc/terminfo
fi

# put MODE FILE DESTINATION: copies a file of this folder
put()
{
	mkdir -p "${3%/*}"
	sed "s|@PREFIX@|$prefix|" "tools/packaging/$2" >"$3"
	chmod "$1" "$3"
}

# Prints a line of dkms.conf for each module that an "obj-" line of a Kbuild file names.
list_modules()
{
	# shellcheck disable=SC2016
	find drivers -name Kbuild | sort | xargs awk '/^obj-/ {
		folder = FILENAME
		sub(/.Kbuild$/, "", folder)
		options = ""
		for (rest = $0; match(rest, /CONFIG_[A-Z0-9_]+/); rest = substr(rest, RSTART + 1))
			options = options " " substr(rest, RSTART, RLENGTH)
		for (i = 2; i <= NF; i++)
			if (sub(/\.o$/, "", $i))
				print "lcdterm_module", folder, $i options
	}'
}

stage_driver()
{
	version=$(tools/packaging/version.sh)
	source=$dest/usr/src/lcdterm-$version
	mkdir -p "$source"
	find Kbuild drivers include \( -name Kbuild -o -name '*.[ch]' -o -name '*.inc' \) \
		! -name '*.mod.c' -exec cp --parents --no-preserve=mode -t "$source" {} +
	sed "s/@VERSION@/$version/" tools/packaging/dkms.conf >"$source/dkms.conf"
	list_modules >>"$source/dkms.conf"

	make -s -C dts O="$dest$prefix/lib/lcdterm/overlays"
	put 755 boot-overlays.sh "$dest$prefix/lib/lcdterm/boot-overlays"
	put 755 modules.sh "$dest$prefix/lib/lcdterm/modules"
	put 755 kernel-hook.sh "$dest/etc/kernel/postinst.d/zz-lcdterm"
	put 755 kernel-hook.sh "$dest/etc/initramfs/post-update.d/zz-lcdterm"
	put 644 apt.conf "$dest/etc/apt/apt.conf.d/90lcdterm"

	put 644 60-lcdterm.rules "$config/udev/rules.d/60-lcdterm.rules"
	# lcdterm.conf is the name that a user picks, and theirs would hide or replace this one.
	put 644 modprobe.conf "$config/modprobe.d/lcdterm-blacklist.conf"
	put 755 lcdterm-address.sh "$dest$prefix/lib/lcdterm/address"
	put 644 lcdterm-address.service "$dest$prefix/lib/systemd/system/lcdterm-address.service"
}

stage_tools()
{
	make -s -j "$(nproc)" -C tools/lcdctl O="$objects" DESTDIR="$dest" PREFIX="$prefix" install
	mkdir -p "$terminfo" "$dest$prefix/share/doc/lcdterm"
	tic -x -o "$terminfo" tools/packaging/lcdterm.terminfo
	cp -R Documentation/. "$dest$prefix/share/doc/lcdterm"
	rm -rf "$dest$prefix/share/doc/lcdterm/__pycache__"
	# Python's folders in /usr/local carry its version, so a new Python would miss the package.
	install -D -m 644 -t "$dest/usr/lib/python3/dist-packages/lcdterm" \
		tools/python/lcdterm/*.py tools/python/lcdterm/py.typed
}

"stage_$1"
