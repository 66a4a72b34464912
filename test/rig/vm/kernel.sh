# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2164
#
# Kernels, and modules built for them. Part of lib.sh.
#
# A kernel is a folder with build/ (its headers), toolchain/ and, if it can boot, Image.

kernel_suite()
{
	case $1 in
	6.1) echo bookworm ;;
	6.12 | rt | debug) echo trixie ;;
	newest) echo trixie-backports ;;
	*) die "unknown kernel '$1': there are 6.1, 6.12, newest, rt and debug" ;;
	esac
}

# kernel_pick_headers SUITE ARCH FLAVOUR [image]: prints the newest headers package that the mirror
# really has. One that is part way through an update lists some files before it serves them, and an
# image comes only once it has been signed.
kernel_pick_headers()
(
	listed=$(debian_apt "$1" "$2" apt-cache search --names-only \
		"^linux-headers-[0-9][-+.0-9deb]*-$3\$")
	for package in $(echo "$listed" | cut -d ' ' -f 1 | sort -rV); do
		if debian_apt "$1" "$2" apt-get -qq download "$package" \
			${4:+"linux-image-${package#linux-headers-}"} >&2; then
			rm ./*.deb
			echo "$package"
			return
		fi
		say "The mirror does not serve $package${4:+ with its image}; trying the release before it."
	done
	die "no kernel headers for $2 can be had from Debian $1"
)

# A 64-bit host's modpost misjudges the size of a 32-bit kernel's device tables, so emulate ARM's.
kernel_use_arm_modpost()
(
	need_packages qemu-user
	libc=$(debian_root "${1%-backports}" armhf libc6)
	mkdir arm
	(cd arm; debian_extract "$1" armhf "$2")
	printf '#!/bin/sh\nexec qemu-arm -L "%s" "%s" "$@"\n' "$libc" \
		"$PWD/arm/usr/lib/$2/scripts/mod/modpost.real-lsb-32" >build/scripts/mod/modpost
)

kernel_unpack_headers()
(
	suite=$(kernel_suite "$1")
	arch=$2
	toolchain=$(debian_toolchain "${suite%-backports}" "$arch")
	ln -s "$toolchain" toolchain

	flavour=$(echo "$arch" | sed s/armhf/armmp/)
	[ "$1" != rt ] || flavour=rt-$flavour
	headers=$(kernel_pick_headers "$suite" "$arch" "$flavour" "${3-}")
	say "Downloading $headers"
	needs=$(debian_depends "$suite" "$arch" "$headers")
	# shellcheck disable=SC2046
	debian_extract "$suite" "$arch" "$headers" \
		$(echo "$needs" | grep -e -common -e '^linux-base-')
	kbuild=$(echo "$needs" | grep ^linux-kbuild-)
	debian_extract "$suite" "$(dpkg --print-architecture)" "$kbuild"
	debian_relocate "$toolchain" usr/lib/linux-kbuild-*

	ln -s "usr/src/$headers" build
	sed -i "s|\([ =]\)/usr/src/|\1$PWD/usr/src/|" build/Makefile
	echo "${headers#linux-headers-}" >release
	[ "$arch" != armhf ] || kernel_use_arm_modpost "$suite" "$kbuild"
)

# kernel_headers VERSION ARCH: prints a kernel that modules can be built for
kernel_headers()
{
	cached "headers/$1-$2" kernel_unpack_headers "$1" "$2"
}

# kernel_image FILE: prints the plain image in a vmlinuz, which an older QEMU cannot unwrap
kernel_image()
(
	if [ "$(od -An -c -j 4 -N 4 "$1" | tr -d ' ')" != zimg ]; then
		zcat -f "$1"
		return
	fi
	need_packages zstd
	od -An -tu4 -j 8 -N 8 "$1" | {
		read -r offset size
		tail -c "+$((offset + 1))" "$1" | head -c "$size" | zstd -dc
	}
)

kernel_unpack_stock()
(
	suite=$(kernel_suite "$1")
	# Those of kernel_headers may be of a release whose image has left the mirror.
	kernel_unpack_headers "$1" arm64 image

	image=linux-image-$(cat release)
	say "Downloading $image"
	parts=$(debian_depends "$suite" arm64 "$image")
	# shellcheck disable=SC2046
	debian_extract "$suite" arm64 "$image" \
		$(echo "$parts" | grep -E '^linux-(base|binary|modules)-')
	kernel_image "$(find . -type f -name 'vmlinuz*' | head -n 1)" >Image
)

# kernel_unpack_source VERSION [PATTERN...]: Debian's source, or those parts of it
kernel_unpack_source()
(
	need_packages xz-utils
	suite=$(kernel_suite "$1")
	shift
	package=$(debian_depends "$suite" arm64 linux-source | grep ^linux-source-)
	say "Downloading and unpacking $package"
	mkdir .package
	(cd .package; debian_extract "$suite" arm64 "$package")
	tar -x -I 'xz -T0' -f ".package/usr/src/$package.tar.xz" --no-same-owner \
		--strip-components=1 --wildcards --no-wildcards-match-slash "$@"
	rm -r .package
)

# kernel_source VERSION: prints a folder with the few parts of its source that the tests use
kernel_source()
(
	version=$1
	set -- '*/drivers/auxdisplay' '*/drivers/gpio/gpio-pcf857x.c' \
		'*/drivers/input/input-compat.h' '*/drivers/input/keyboard/gpio_keys.c' \
		'*/drivers/input/misc/rotary_encoder.c' '*/drivers/input/misc/uinput.c' \
		'*/tools/testing/selftests/kselftest*.h' '*/scripts' '*/LICENSES' \
		'*/Documentation/devicetree/bindings'
	cached "source/$version-$(echo "$*" | digest)" kernel_unpack_source "$version" "$@"
)

kernel_build_debug()
(
	need_packages bc bison flex gcc libc6-dev make
	toolchain=$(debian_toolchain trixie arm64)
	ln -s "$toolchain" toolchain
	mkdir build
	(cd build; kernel_unpack_source debug)

	say "Building the debug kernel, which takes some minutes"
	kernel_make "$PWD" KCONFIG_ALLCONFIG="$1" allnoconfig
	if grep ^CONFIG_ "$1" | grep -vxFf build/.config; then
		die "the debug kernel did not take the options above"
	fi
	kernel_make "$PWD" Image modules
	cp build/arch/arm64/boot/Image .
	cp build/include/config/kernel.release release
)

# kernel_get VERSION: prints an arm64 kernel that boots
kernel_get()
(
	kernel_suite "$1" >/dev/null
	if [ "$1" = debug ]; then
		config=$top/test/rig/vm/debug.config
		cached "kernel/debug-$(grep CONFIG_ "$config" | digest)" \
			kernel_build_debug "$config"
	else
		cached "kernel/$1" kernel_unpack_stock "$1"
	fi
)

# kernel_make KERNEL ARGUMENT...
kernel_make()
(
	kernel=$1
	shift
	PATH=$kernel/toolchain/usr/bin:$PATH
	# Debian's headers set ARCH for themselves.
	export ARCH=arm64
	CROSS_COMPILE=$(basename "$kernel"/toolchain/usr/bin/*-linux-*-gcc gcc)
	export CROSS_COMPILE
	# No debug information, which is a fifth of the time; no BTF, and so no need for pahole.
	make -s -j "$jobs" -C "$kernel/build" CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= \
		CONFIG_PAHOLE_VERSION= PAHOLE_VERSION= "$@"
)

# link_sources OUT PATH...: mirrors parts of the project in OUT with symbolic links.
# Before Linux 6.13, kbuild leaves a module's objects beside its source.
link_sources()
(
	out=$1
	shift
	mkdir -p "$out"
	cd "$top"
	find "$@" -type d | (cd "$out"; xargs -r mkdir -p)
	find "$@" -type f ! -name '.*' ! -name '*.o' ! -name '*.ko' ! -name '*.mod*' \
		! -name modules.order ! -name Module.symvers | while read -r file; do
		[ -L "$out/$file" ] || ln -sf "$top/$file" "$out/$file"
	done
	# Only in those parts: other suites may be at work in the rest of OUT.
	cd "$out"
	find "$@" -xtype l -delete
)

# kernel_build_product KERNEL OUT [MAKE_ARGUMENT...]: builds lcdterm's modules in OUT
kernel_build_product()
(
	kernel=$1 out=$2
	shift 2
	link_sources "$out" Kbuild drivers include
	kernel_make "$kernel" M="$out" "$@" modules
)

# kernel_check_product KERNEL OUT [MAKE_ARGUMENT...]: the same with W=1; prints every warning
kernel_check_product()
(
	out=$2
	mkdir -p "$out"
	kernel_build_product "$@" -k W=1 KCFLAGS=-Werror >"$out.log" 2>&1 ||
		echo "The build failed." >>"$out.log"
	# A warning from linking does not stop the build, and has to come again next time.
	[ ! -s "$out.log" ] || find "$out" \( -name '*.ko' -o -name Module.symvers \) -delete
	sed "s|$out/||g; /^make/d" "$out.log"
)

kernel_build_in_tree()
(
	source=$(kernel_source "$(echo "$2" | sed -E 's/debug|rt/6.12/')")
	cp "$source"/drivers/auxdisplay/charlcd.[ch] "$source"/drivers/auxdisplay/hd44780* \
		"$source/drivers/gpio/gpio-pcf857x.c" .
	cp -R "$source/drivers/input" .
	cat >Kbuild <<-EOF
		obj-m := charlcd.o hd44780_common.o hd44780.o gpio-pcf857x.o
		obj-m += input/keyboard/gpio_keys.o input/misc/rotary_encoder.o input/misc/uinput.o
		ccflags-y := -DCONFIG_CHARLCD_BL_FLASH
	EOF
	kernel_make "$1" M="$PWD" modules
)

# kernel_in_tree VERSION: prints a folder with its own hd44780 and gpio-pcf857x, built as modules.
# Below input/ are the drivers for keys, since not every kernel has them all.
kernel_in_tree()
(
	kernel=$(kernel_get "$1")
	cached "${kernel#"$cache"/}/own-drivers" kernel_build_in_tree "$kernel" "$1"
)
