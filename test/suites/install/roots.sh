# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
#
# The Debian system that lcdterm is installed in. Source it after vm/lib.sh.

# Debian 12 has two kernels to upgrade between, and Raspberry Pi OS Bookworm is built on it.
suite=bookworm
binfmt=/proc/sys/fs/binfmt_misc

enter()
{
	"$top/test/suites/install/enter" "$@"
}

# bootstrap OPTION...: makes ./root from mmdebstrap's own sources, which include security updates
bootstrap()
{
	mmdebstrap --mode=root --skip=check/qemu --keyring="$(debian_keyring $suite)" "$@" \
		$suite root
}

make_native()
{
	bootstrap --variant=extract --include=bash,dash,make,kmod,apt,dpkg,perl,sed,grep \
		--include=findutils,mawk,tar,xz-utils,coreutils,diffutils,qemu-user-static \
		--include=ccache,cpp-aarch64-linux-gnu,binutils-aarch64-linux-gnu
	for folder in bin lib lib64; do
		[ -L "root/$folder" ] || cp -a --remove-destination "root/$folder" root/usr
	done
	ln -sfr root/usr/lib/x86_64-linux-gnu/ld-linux-x86-64.so.2 root/usr/lib64
}

# Lets this machine run arm64 programs until stop_emulator.
start_emulator()
{
	[ "$(uname -m)" != aarch64 ] || return 0
	NATIVE=$(cached install/programs make_native)/root
	export NATIVE
	mount -t binfmt_misc binfmt_misc $binfmt
	stop_emulator
	sed -e 's/^:qemu-aarch64:/:lcdterm-aarch64:/' \
		-e "s|:/usr/[^:]*:.*|:$NATIVE/usr/bin/qemu-aarch64-static:F|" \
		"$NATIVE/usr/lib/binfmt.d/qemu-aarch64.conf" >$binfmt/register
}

stop_emulator()
{
	[ ! -e $binfmt/lcdterm-aarch64 ] || echo -1 >$binfmt/lcdterm-aarch64
}

# Like a new Pi, it has none of lcdterm's prerequisites but make and the kernel's headers.
make_base()
{
	say "Making a Debian $suite system for arm64"
	# The guest needs few of the kernel's 4000 modules, and each depmod would read them all.
	bootstrap --variant=apt --architectures=arm64 --include=kmod \
		--aptopt='APT::Architecture "arm64"' --aptopt='APT::Architectures { "arm64" }' \
		--aptopt='APT::Install-Recommends "false"' --aptopt='APT::Get::Assume-Yes "true"' \
		--aptopt='Acquire::Languages "none"' --dpkgopt=force-unsafe-io \
		--dpkgopt='path-exclude=*/lib/modules/*/kernel/*.ko*' \
		--dpkgopt='path-include=*/lib/modules/*/kernel/drivers/video/fbdev/core/*'
	enter root apt-get update
	enter root apt-get install systemd-sysv udev git make tiny-initramfs \
		linux-image-arm64 linux-headers-arm64
	enter root useradd --create-home --groups video member
	enter root useradd --create-home stranger
}

# mount_root FOLDER LOWER: sets $root to a copy of LOWER, with a checkout
mount_root()
{
	root=$1/root
	mkdir -p "$root" "$1/changes" "$1/work"
	mount -t overlay -o "lowerdir=$2,upperdir=$1/changes,workdir=$1/work" overlay "$root"
	cp -R "$repository" "$root/srv"
	enter "$root" git clone -q file:///srv/lcdterm.git /root/lcdterm
}

make_changes()
{
	mount_root "$PWD" "$base"
	in_checkout "$1"
	rm -r "$root/srv/lcdterm.git" "$root/root/lcdterm"
	umount "$root"
}

# new_root [COMMAND]: sets $root to a new system with a Pi's boot folder, in which apt's COMMAND has
# run. That is slow, so the result is kept for as long as the command and debian/control stay.
new_root()
{
	lower=$base
	if [ $# = 1 ]; then
		needs=$(sed '/^$/q' "$top/debian/control")
		key=$(echo "$1 $needs $(stat -c %Y "$base/../.complete")" | digest)
		lower=$(cached "install/changes-$key" make_changes "$1")/changes:$base
	fi
	mount_root "$work/system" "$lower"
	mkdir -p "$root/boot/firmware/overlays"
	echo dtparam=audio=on >"$root/boot/firmware/config.txt"
	echo 'The overlays of Raspberry Pi' >"$root/boot/firmware/overlays/README"
}

drop_root()
{
	umount "$root"
	rm -rf "${root%/root}"
}
