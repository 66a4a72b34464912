# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
#
# The steps of test/suites/install/run, which act on $root. Each runs under "set -e".

new_kernel='linux-image-6.12-arm64 linux-headers-6.12-arm64'
options=etc/modprobe.d/lcdterm.conf
users_line='softdep lcdterm-t6963c pre: vc4'
stored=$top/test/suites/install/stored
config=boot/firmware/config.txt

in_checkout()
{
	enter "$root" sh -ec "cd /root/lcdterm; $1"
}

packages()
{
	sed -n 's/^Package: //p' "$root/var/lib/dpkg/status"
}

kernels()
{
	basename -a "$root"/usr/lib/modules/* | sort -V
}

# Every path and the contents of the configuration, less what package managers keep for themselves.
inventory()
(
	cd "$root" || exit
	find . \( -path ./var/cache -o -path ./var/log -o -path ./var/lib/apt \
		-o -path ./var/lib/dpkg -o -path './var/lib/dkms/mok.*' -o -path ./root/lcdterm \) \
		-prune -o -print
	find boot/firmware etc -type f ! -name ld.so.cache -exec cksum {} +
)

remember()
{
	inventory | sort >"$work/inventory"
}

unchanged()
{
	inventory | sort | diff "$work/inventory" -
}

# refuses TARGET MESSAGE
refuses()
{
	if in_checkout "make $1" >"$work/output" 2>&1; then
		die "make $1 succeeded"
	fi
	cat "$work/output"
	grep -q -e "$2" "$work/output"
}

# names_prerequisites TARGET
names_prerequisites()
{
	remember
	refuses "$1" 'sudo apt'
	unchanged
}

# Prints the command that the last refusal asked for.
advice()
{
	sed -n 's/sudo apt/apt-get/gp' "$work/output"
}

# upgrade COMMAND
upgrade()
{
	in_checkout "$1" >"$work/output" 2>&1 || { cat "$work/output"; return 1; }
	cat "$work/output"
	grep 'config.txt already names a display' "$work/output"
	[ "$(enter "$root" dkms status | cut -d , -f 1)" = \
		"lcdterm/$("$top/tools/packaging/version.sh")" ]
	[ "$(cat "$root/$options")" = "$users_line" ]
}

build_packages()
{
	in_checkout 'make deb'
	cp -R "$root/root/lcdterm/build/deb" "$packages"
}

lint_packages()
{
	lintian --allow-root --display-info --fail-on error,warning,info "$packages"/*.changes
}

# store VERSION: adds what a user has stored who has had every release up to that one.
# The glyph files are those that each release was tested with.
store()
{
	rm -rf "$work/stored"
	for release in $releases; do
		glyphs=$work/stored/home/member/glyphs-$release
		mkdir -p "$glyphs"
		find "$RELEASED/$(commit_of "$release")/checkout/test" -name 'heart.*' \
			-exec cp -t "$glyphs" {} +
		# As setup does.
		[ ! -e "$work/stored/$config" ] ||
			mv "$work/stored/$config" "$work/stored/$config.lcdterm.bak"
		cp -R "$stored/$release/." "$work/stored"
		[ "$release" != "$1" ] || break
	done
	cp -R "$work/stored/." "$root"
	echo "$users_line" >>"$root/$options"
}

stored_files()
{
	find "$work/stored" -type f -printf '%P\n'
}

is_unchanged_since_stored()
{
	for file in $(stored_files); do
		cmp "$work/stored/$file" "$root/$file"
	done
	[ "$(cat "$root/$options")" = "$users_line" ]
}

# is_stored VERSION: the files are as they were, and the new lcdctl and overlays take them
is_stored()
{
	is_unchanged_since_stored
	enter "$root" lcdctl glyph show heart | grep -x '[.#]*' >"$work/heart"
	for file in "$root/home/member/glyphs-$1"/*; do
		enter "$root" lcdctl glyph show -f "${file#"$root"}" | grep -x '[.#]*' |
			diff "$work/heart" -
	done
	make_tree
}

make_tree()
{
	build=$work/build
	mkdir -p "$build"
	ln -sfn "$programs/overlay" "$build/overlay"
	ln -sfn "$root/boot/firmware/overlays" "$build/overlays"
	vm_tree "$work/tree.dtb" "$root/$config"
}

# What lcdterm has in the system, less what is the user's.
installed_files()
{
	stored_files >"$work/theirs"
	inventory | grep lcdterm | grep -v -e '^./root/' -e '^./srv/' | grep -vFf "$work/theirs" |
		sort
}

# install_old VERSION
install_old()
{
	old=$RELEASED/$(commit_of "$1")
	cp -R "$old/checkout" "$root/root/released"
	cp "$old"/*.deb "$root/root/released.deb"
	remember
	case $way in
	package) enter "$root" apt-get install /root/released.deb ;;
	checkout) enter "$root" make -C /root/released install ;;
	esac
	enter "$root" dkms status | grep "^lcdterm/$1, .*: installed"
	cp "$root/$config" "$work/config.txt"
	store "$1"
}

upgrade_package()
{
	cp "$packages"/*.deb "$root/root/lcdterm"
	upgrade 'apt-get install ./*.deb'
}

fail_to_upgrade()
{
	before=$(inventory | sort)
	in_checkout 'echo "#error broken on purpose" >>drivers/core/device/display.c'
	refuses install 'Nothing was changed'
	grep -q 'broken on purpose' "$work/output"
	in_checkout 'git checkout drivers'
	[ "$(inventory | sort)" = "$before" ]
}

upgrade_checkout()
{
	upgrade 'make install'
	[ -z "$(in_checkout 'git status --porcelain --ignored')" ]
}

package_refuses()
{
	if in_checkout 'sh debian/lcdterm-dkms.preinst install' 2>"$work/output"; then
		die "the package would install"
	fi
	grep 'make uninstall' "$work/output"
}

is_installed()
{
	modules=$(grep -rh ^obj- "$top/drivers" --include=Kbuild | grep -o 'lcdterm[-a-z0-9]*')
	for kernel in $(kernels); do
		# shellcheck disable=SC2086
		enter "$root" modinfo -k "$kernel" -n $modules
	done
	for source in "$top"/dts/*-overlay.dts; do
		ls "$root/boot/firmware/overlays/$(basename "$source" -overlay.dts).dtbo"
	done
	cmp "$work/stored/$config" "$root/$config"
	find "$root/usr/share/man" "$root/usr/local/share" -name 'lcdctl.1*' | grep .
	ls "$root"/usr/lib/python3/dist-packages/lcdterm/__pycache__/display.*.pyc
}

# As an updater would that replaces the whole folder.
lose_overlays()
{
	rm "$root"/boot/firmware/overlays/*.dtbo
	enter "$root" apt-get install --reinstall hostname
	is_installed
}

upgrade_kernel()
{
	packages >"$work/packages"
	# shellcheck disable=SC2086
	enter "$root" apt-get install $new_kernel
	[ "$(kernels | wc -l)" = 2 ]
	is_installed
}

# The root goes in as the initial RAM disk, less what only builds need.
pack_root()
(
	cd "$root" || exit
	find . -regextype egrep \( -regex '\./(boot|root|srv|var/(cache|lib/(apt|dpkg|dkms)))/.*' \
		-o -regex '\./usr/(include|src|lib/(gcc|git-core|llvm.*)|share/(locale|man|perl))' \
		-o -regex '.*/(gconv|perl|.*\.a|aarch64-linux-gnu-.*)' \) -prune -o -print |
		cpio --quiet -o -H newc
)

pack_test()
(
	guest=$work/guest
	in_checkout "make -s -j $jobs -C /lib/modules/$1/build M=\$PWD/test/rig/sim modules" >&2
	rm -rf "$guest"
	cd "$root/root/lcdterm/test" || exit
	install -D -t "$guest/test" "$work/glass" rig/sim/lcdsim.ko suites/install/booted \
		rig/tap.sh rig/vm/check-kernel
	install -D -m 644 -t "$guest/etc/systemd/system" suites/install/check.service
	install suites/install/init "$guest"
	(cd "$guest" && find . | cpio --quiet -o -H newc)
)

boot()
{
	kernel=$(kernels | tail -n 1)
	{ pack_root; pack_test "$kernel"; } >"$work/root.cpio"
	# shellcheck disable=SC2034
	vm_memory=1536 vm_append='systemd.unit=check.service systemd.show_status=0
		systemd.getty_auto=0 systemd.firstboot=0'
	make_tree
	# shellcheck disable=SC2046
	vm_qemu $(vm_machine) -kernel "$root/boot/vmlinuz-$kernel" -dtb "$work/tree.dtb" \
		-initrd "$work/root.cpio" -append "$(vm_command_line | xargs)" |
		tee "$work/console" | vm_result
	rm "$work/root.cpio"
}

# remove COMMAND...
remove()
{
	enter "$root" "$@"
	is_unchanged_since_stored
	stored_files | (cd "$root" && xargs rm "$options" && rmdir home/member/glyphs-*)
	cp "$work/config.txt" "$root/$config"
	if grep -rl lcdterm "$root"/usr/lib/modules/*/modules.* "$root/var/lib/dpkg/status" ||
		find "$root/usr/lib/modules" -name '*lcdterm*' | grep .; then
		die "these are left over"
	fi
	# shellcheck disable=SC2046
	enter "$root" apt-get purge $(packages | grep -vxFf "$work/packages")
	unchanged
}
