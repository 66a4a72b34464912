#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# install.sh [--uninstall]: installs what the two Debian packages would, or removes it.
set -eu
umask 022

here=$(cd "$(dirname "$0")" && pwd)
modules=$here/modules.sh
prefix=/usr/local
# Each path that was added, so that any later checkout can undo the install.
manifest=$prefix/lib/lcdterm/installed
sums=$prefix/lib/lcdterm/sums
boot_overlays=$prefix/lib/lcdterm/boot-overlays
python_package=/usr/lib/python3/dist-packages/lcdterm
PATH=$PATH:/usr/sbin:/sbin

die()
{
	printf '%s\n' "$@" >&2
	exit 1
}

# need PACKAGE COMMAND...: the package is missing if the command fails
need()
{
	package=$1
	shift
	"$@" >/dev/null 2>&1 || missing="$missing $package"
}

check_prerequisites()
{
	missing=
	need dkms command -v dkms
	need gcc command -v cc
	need make command -v make
	need device-tree-compiler command -v dtc
	need ncurses-bin command -v tic
	need libfribidi-dev cc -E -include fribidi/fribidi.h -x c /dev/null
	need libgpiod-dev cc -E -include gpiod.h -x c /dev/null
	need libpng-dev cc -E -include png.h -x c /dev/null
	[ -z "$missing" ] || printf '%s\n' >&2 \
		"lcdterm needs more packages. On Raspberry Pi OS, Debian or Ubuntu, run:" \
		"  sudo apt install$missing"
	if ! "$modules" check >&2 || [ -n "$missing" ]; then
		die "Nothing was changed. Afterwards, run sudo make install again."
	fi
}

refuse_package()
{
	# shellcheck disable=SC2016
	if dpkg-query -W -f '${db:Status-Status}\n' lcdterm-dkms lcdterm-tools 2>/dev/null |
		grep -qvxE 'not-installed|config-files'; then
		die "lcdterm is installed as Debian packages. To remove those, run:" \
			"  sudo apt purge lcdterm-dkms lcdterm-tools"
	fi
}

reload_udev()
{
	[ ! -S /run/udev/control ] || udevadm control --reload
}

# is_users PATH: a file of settings is there, and is not as an install left it
is_users()
{
	case $1 in
	/etc/terminfo/*) return 1 ;;
	/etc/*) [ -f "$1" ] && ! grep -qsxF "$(cksum "$1")" "$sums" "$here/sums-1.0.0" ;;
	*) return 1 ;;
	esac
}

remove_files()
{
	paths=$(tac "$manifest" | while read -r path; do
		if ! is_users "$path"; then
			echo "$path"
		elif [ "$path" = /etc/modprobe.d/lcdterm.conf ]; then
			# Version 1.0.0 had its blacklist in there, among the user's lines.
			theirs=$(grep -vxFf "$here/modprobe.conf" "$path" || :)
			printf '%s\n' "$theirs" >"$path"
		else
			echo "Keeping $path, which you have changed." >&2
		fi
	done)
	rm -f "$manifest" "$sums"
	rm -rf "$python_package/__pycache__"
	echo "$paths" | while read -r path; do
		if [ -d "$path" ]; then
			rmdir --ignore-fail-on-non-empty "$path"
		else
			rm -f "$path"
		fi
	done
}

# Folders that exist already keep their owner and mode, and stay out of the manifest.
copy_files()
{
	paths=$(find "$stage" -mindepth 1 -printf '/%P\n' | while read -r path; do
		case $path in
		*lcdterm*) echo "$path" ;;
		*) [ -d "$path" ] || echo "$path" ;;
		esac
	done)
	mkdir -p "${manifest%/*}"
	echo "$paths" >"$manifest"
	find "$stage/etc" -type f -exec cksum {} + | sed "s|$stage||" >"$sums"
	echo "$paths" | while read -r path; do
		if [ -d "$stage$path" ]; then
			mkdir -p "$path"
		elif is_users "$path"; then
			echo "Your $path stays. This version's is $path.dpkg-dist."
			echo "$path.dpkg-dist" >>"$manifest"
			cksum <"$stage$path" | sed "s|\$| $path.dpkg-dist|" >>"$sums"
			cp "$stage$path" "$path.dpkg-dist"
		else
			cp -d --remove-destination "$stage$path" "$path"
		fi
	done
}

# Saves all of an earlier install, built modules and the boot folder's overlays included.
back_up()
{
	{
		[ ! -e "$manifest" ] || cat "$manifest"
		find "${manifest%/*}" /var/lib/dkms/lcdterm || :
		find /lib/modules/*/ -name 'lcdterm*.ko*' || :
		find /boot/ -type f -name '*lcdterm-*.dtbo'
	} 2>/dev/null | sort -u | while read -r path; do
		[ ! -e "$path" ] || echo "$path"
	done | tar -cPf "$scratch/backup" --no-recursion -T -
}

roll_back()
{
	set +e
	trap '' HUP INT TERM
	{
		"$modules" remove
		"$boot_overlays" remove
		remove_files
		rm -rf /var/cache/lcdterm
	} >/dev/null 2>&1
	tar -xPf "$scratch/backup" || die "The earlier files are in $scratch/backup."
	tar -tPf "$scratch/backup" | sed -n 's|^/lib/modules/\([^/]*\)/.*|\1|p' | uniq |
		xargs -r -n 1 depmod
	rm -rf "$scratch"
	die "The install failed, and has been undone."
}

install_all()
{
	check_prerequisites
	version=$("$here/version.sh")
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	trap 'exit 1' HUP INT TERM
	stage=$scratch/stage

	echo "Building the overlays and lcdctl"
	"$here/stage.sh" driver "$stage" "$prefix"
	"$here/stage.sh" tools "$stage" "$prefix"
	"$modules" build "$stage/usr/src" "$version"

	back_up
	trap roll_back EXIT
	"$modules" remove
	[ ! -e "$manifest" ] || remove_files
	copy_files
	"$modules" install "$version"
	"$boot_overlays" refresh
	trap 'rm -rf "$scratch"' EXIT

	# Only root can store the compiled code. Without it, each user's program starts more slowly.
	[ ! -x /usr/bin/python3 ] || /usr/bin/python3 -BI -m compileall -q "$python_package" || :
	"$modules" initramfs
	reload_udev
	printf '\nlcdterm %s is installed.\n' "$version"
	"$boot_overlays" install
	"$modules" advise
}

uninstall()
{
	systemctl disable --now lcdterm-address 2>/dev/null || :
	"$modules" remove
	[ ! -x "$boot_overlays" ] || "$boot_overlays" remove
	remove_files
	"$modules" initramfs
	reload_udev
	echo "lcdterm is removed. Modules that are loaded stay until the next boot."
}

case $* in
'') target=install ;;
--uninstall) target=uninstall ;;
*) die "usage: $0 [--uninstall]" ;;
esac
[ "$(id -u)" = 0 ] || die "This needs root. Run: sudo make $target"
[ -z "${DESTDIR-}" ] ||
	die "DKMS installs on this system only. For DESTDIR, use tools/packaging/stage.sh."
refuse_package
# Variables meant for the top Makefile would reach the kernel's.
unset MAKEFLAGS MAKELEVEL MFLAGS

if [ "$target" = install ]; then
	install_all
elif [ -e "$manifest" ]; then
	uninstall
else
	echo "lcdterm is not installed."
fi
