# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2164
#
# A small system in $root, with the real dpkg and DKMS, and stand-ins for compilers and kernels.

running=6.12.47+rpt-rpi-v8
firmware=$root/boot/firmware
labels=$root/sys/firmware/devicetree/base/__symbols__

# Without root, a user namespace allows chroot.
unshare='unshare --mount'
[ "$(id -u)" = 0 ] || unshare="$unshare --map-root-user"

# inside COMMAND: runs a line of shell there, and keeps its output for "says"
inside()
{
	status=0
	# shellcheck disable=SC2016
	$unshare sh -ec 'mount --rbind /dev "$0/dev"; mount --rbind /proc "$0/proc"
		exec env -i PATH=/usr/sbin:/usr/bin chroot "$0" sh -ec "$1"' "$root" "$1" \
		>"$out/said" 2>&1 || status=$?
	cat "$out/said"
	return $status
}

refuses()
{
	if inside "$1"; then
		die "this should have failed: $1"
	fi
}

says()
{
	for text; do
		grep -qFe "$text" "$out/said" || die "it did not say: $text"
	done
}

# The install test has Debian 12's DKMS, so this has Debian 13's.
fetch_system()
{
	arch=$(dpkg --print-architecture)
	programs=$(debian_root bookworm "$arch" bash coreutils dash diffutils dpkg findutils grep \
		make mawk sed)
	dkms=$(cached install/dkms debian_extract trixie "$arch" dkms)
}

new_system()
{
	rm -rf "$root"
	cp -a "$programs" "$root"
	cp -a "$dkms/usr" "$dkms/etc" "$root"
	(
		cd "$root"
		mkdir -p dev fake proc tmp usr/local usr/src \
			var/cache var/lib/dkms var/lib/dpkg/info var/lib/dpkg/updates
		ln -s mawk usr/bin/awk
		for name in cc depmod dtc getconf ldconfig lsinitramfs modinfo strip tic uname \
			update-initramfs; do
			install "$here/fake" usr/bin/$name
		done
		install "$here/fake" usr/sbin/sleep
		echo root:x:0:0::/:/bin/sh >etc/passwd
		echo root:x:0: >etc/group
		echo ID=debian >etc/os-release
		printf '%s\n' 'Package: dkms' 'Status: install ok installed' 'Version: 3' \
			'Architecture: all' 'Maintainer: -' 'Description: -' >var/lib/dpkg/status
		echo /. >var/lib/dpkg/info/dkms.list
	)
	cp -R "$out/source" "$root/new"
	cp "$out"/lcdterm-dkms_*.deb "$root/new.deb"
	for release in $releases; do
		old=$(released "$release")
		cp -R "$old/checkout" "$root/$release"
		cp "$old"/*.deb "$root/$release.deb"
	done
	new_pi
}

# new_pi [LINE...]: a Pi 4 with those lines in config.txt, and the running kernel alone
# shellcheck disable=SC2120
new_pi()
{
	rm -rf "${root:?}/boot" "$root/usr/lib/modules" "$root"/fake/*
	mkdir -p "$firmware/overlays"
	touch "$firmware/overlays/README"
	install -D /dev/null "$labels/gpio"
	install -D /dev/null "$labels/i2c_arm"
	printf '%s\n' dtparam=audio=on "$@" >"$firmware/config.txt"
	machine $running 64 'Pi 4 Model B'
	add_kernel $running
	add_headers $running
}

# machine RELEASE BITS MODEL
machine()
{
	echo "$1" >"$root/fake/release"
	echo "$2" >"$root/fake/bits"
	printf 'Raspberry %s Rev 1.0\0' "$3" >"$root/sys/firmware/devicetree/base/model"
}

add_kernel()
{
	mkdir -p "$root/usr/lib/modules/$1"
	touch "$root/usr/lib/modules/$1/modules.builtin"
}

# add_headers RELEASE [CONFIG]
add_headers()
{
	headers=$root/usr/lib/modules/$1/build
	mkdir -p "$headers/include"
	cp "$here/headers.mk" "$headers/Makefile"
	echo "${2:-CONFIG_I2C=y}" >"$headers/.config"
}

# Every path, and the contents of all that is not a program or a package manager's own record.
inventory()
(
	cd "$root"
	set -- boot etc usr/lib/lcdterm usr/lib/modprobe.d usr/lib/modules usr/lib/python3 \
		usr/local usr/src
	{
		find "$@" tmp var/cache var/lib/dkms ! -path '*/log/*' || :
		find "$@" -type f -exec cksum {} + || :
	} 2>/dev/null | sort
)

remember()
{
	inventory >"$out/inventory"
}

unchanged()
{
	inventory | diff "$out/inventory" -
}
