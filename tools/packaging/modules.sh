#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Has DKMS build the kernel modules for every installed kernel. Both ways of installing use it.
# They must build for the kernels that are in use. For any other, a failure is only a warning.
#
#	check			fails, and says what to do, if the running kernel cannot get them
#	build FOLDER VERSION	builds FOLDER/lcdterm-VERSION aside, and changes nothing else
#	install VERSION		installs /usr/src/lcdterm-VERSION, using what "build" has left
#	remove			removes every version
#	initramfs		makes each initramfs anew that holds a copy
#	advise			says what is left for the user to do
set -eu

PATH=$PATH:/usr/sbin:/sbin
running=$(uname -r)
tree=/var/lib/dkms/lcdterm
aside=/var/cache/lcdterm

die()
{
	printf '%s\n' "$@" >&2
	exit 1
}

is_supported()
{
	case $1 in [1-5].* | 6.0[!0-9]*) return 1 ;; esac
}

has_headers()
{
	[ -e "/lib/modules/$1/build/Makefile" ]
}

# Oldest first. A folder with only headers, or with what a removal left, is no kernel.
kernels()
{
	for kernel in /lib/modules/*; do
		if [ -e "$kernel/modules.builtin" ] && is_supported "${kernel##*/}"; then
			echo "${kernel##*/}"
		fi
	done | sort -V
}

# A card can move to a Pi that boots another flavour, and each boots its newest kernel.
newest_of_each_flavour()
{
	kernels | tac | awk '{ flavour = $0 }
		{ sub(/^[0-9.]*(\+[a-z0-9.]*|-rpi[0-9]+|-[0-9]+(\.deb[0-9.]+)?)?/, "", flavour) }
		!seen[flavour]++'
}

is_in_use()
{
	[ "$1" = "$running" ] || newest_of_each_flavour | grep -qxF "$1"
}

# Newest first, so that a failure that matters comes early.
targets()
{
	for kernel in $(kernels | tac); do
		! has_headers "$kernel" || echo "$kernel"
	done
}

explain_64_bits()
{
	echo "Linux $1 is a 64-bit kernel, and this 32-bit system has no headers for it."
	case $(tr -d '\0' 2>/dev/null </sys/firmware/devicetree/base/model) in
	*'Pi 5'* | *'Module 5'*) flavour=none ;;
	*'Pi 4'* | *'Module 4'*) flavour=v7l ;;
	*) flavour=v7 ;;
	esac
	if [ "$1" = "$running" ] && kernels | grep -q -e "-$flavour+\?\$"; then
		config=$(sh "$(dirname "$0")"/boot-overlays* where | sed -n 's/^config=//p')
		echo "To run the 32-bit kernel, add this line to ${config:-config.txt} and reboot:"
		echo "  arm_64bit=0"
	else
		echo "A Pi that boots it needs the 64-bit Raspberry Pi OS to use lcdterm."
	fi
}

# explain KERNEL: says how to get its headers
explain()
{
	case $1 in
	*-v8* | *-2712 | *-arm64)
		if [ "$(getconf LONG_BIT)" = 32 ]; then
			explain_64_bits "$1"
			return
		fi
		;;
	esac
	case $1 in
	*+rpt-rpi-*) package=linux-headers-${1#*+rpt-} ;;
	*-rpi[0-9]*-rpi-*) package=linux-headers-rpi-${1##*-rpi-} ;;
	*+)
		package=raspberrypi-kernel-headers
		if ! dpkg-query -S "/lib/modules/$1" >/dev/null 2>&1; then
			echo "Linux $1 is from rpi-update or built by hand, so apt has no headers for it."
			echo "Fetch them with rpi-source, or go back to the packaged kernel and reboot:"
			echo "  sudo apt install --reinstall raspi-firmware"
			return
		fi
		;;
	*) package=linux-headers-$1 ;;
	esac
	echo "Linux $1 has no headers to build modules with. Run:"
	echo "  sudo apt install $package"
	[ "$package" = "linux-headers-$1" ] || [ "$1" != "$running" ] ||
		echo "If that brings newer ones, run sudo apt full-upgrade and reboot."
}

check()
{
	if ! is_supported "$running"; then
		echo "lcdterm needs Linux 6.1 or later, and this is $running. Upgrade and reboot."
	elif [ ! -e "/lib/modules/$running/modules.builtin" ]; then
		echo "Linux $running is running, but is not installed. Reboot first."
	elif ! has_headers "$running"; then
		explain "$running"
	else
		return 0
	fi
	return 1
}

# quietly TREE VERSION KERNEL COMMAND...: shows what DKMS and the compiler said only on a failure
quietly()
{
	make_log=$1/$2/build/make.log kernel=$3
	shift 3
	said=$("$@" 2>&1) && return
	tail -n 30 "$make_log" >&2 2>/dev/null || echo "$said" >&2
	echo "lcdterm fails on Linux $kernel." >&2
	[ "$kernel" = "$running" ] || ! is_in_use "$kernel" ||
		echo "If you do not use that kernel, remove it or its headers, and try again." >&2
	return 1
}

build()
{
	# Modules that work now are given up only for ones that can be built.
	for link in "$tree/kernel-$running"-*; do
		[ ! -L "$link" ] || check >&2 || die "Nothing was changed."
	done
	rm -rf "$aside"
	mkdir -p "$aside"
	trap 'rm -rf "$aside"' EXIT
	trap 'exit 1' HUP INT TERM
	for kernel in $(targets); do
		echo "Building the modules for Linux $kernel"
		quietly "$aside/lcdterm" "$2" "$kernel" dkms build -m lcdterm -v "$2" -k "$kernel" \
			--sourcetree "$1" --dkmstree "$aside" && continue
		! is_in_use "$kernel" || die "Nothing was changed."
		touch "$aside/failed-$kernel"
	done
	trap - EXIT
}

# One kernel's failure does not keep the modules from the others.
install()
{
	[ -e "$tree/$1/source" ] || dkms add -m lcdterm -v "$1" >/dev/null
	status=0 without=
	for kernel in $(targets); do
		if [ -e "$aside/failed-$kernel" ]; then
			without="$without $kernel"
			continue
		fi
		echo "Installing the modules for Linux $kernel"
		built=$aside/lcdterm/$1/$kernel
		[ ! -d "$built" ] || [ -d "$tree/$1/$kernel" ] || mv "$built" "$tree/$1"
		quietly "$tree" "$1" "$kernel" dkms install -m lcdterm -v "$1" -k "$kernel" &&
			continue
		if is_in_use "$kernel"; then
			status=1
		else
			without="$without $kernel"
		fi
	done
	rm -rf "$aside"
	for kernel in $without; do
		echo "Warning: Linux $kernel is old and not running, so it goes without lcdterm." >&2
	done
	return $status
}

remove()
{
	for source in "$tree"/*/source; do
		[ -e "$source" ] || continue
		dkms remove -m lcdterm -v "$(basename "${source%/source}")" --all >/dev/null
	done
}

# A copy in there is loaded first: of an earlier lcdterm, or of the kernel's own hd44780.
initramfs()
{
	for kernel in $(kernels); do
		image=/boot/initrd.img-$kernel
		[ -f "$image" ] || continue
		{ lsinitramfs "$image" || lsinitrd "$image"; } 2>/dev/null |
			grep -E '/(lcdterm[^/]*|hd44780)\.ko' >/dev/null || continue
		update-initramfs -u -k "$kernel" && continue
		echo "$image still holds an old driver. Before you reboot, run:"
		echo "  sudo update-initramfs -u -k $kernel"
	done
}

advise()
{
	for kernel in $(newest_of_each_flavour); do
		[ "$kernel" = "$running" ] || has_headers "$kernel" || explain "$kernel"
	done
	if ! check; then
		echo "Until then lcdterm does not work. Afterwards, run: sudo dkms autoinstall"
	elif [ -d /sys/module/lcdterm ]; then
		echo "The earlier driver stays in use until you reboot."
	fi
}

case $#:${1-} in
1:check | 3:build | 2:install | 1:remove | 1:initramfs | 1:advise) "$@" ;;
*) die "usage: $0 check|build FOLDER VERSION|install VERSION|remove|initramfs|advise" ;;
esac
