# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154,SC2164
#
# The released versions, to upgrade from. Source it after vm/lib.sh.

# Oldest first.
# shellcheck disable=SC2034
releases='1.0.0 1.1.0'

commit_of()
{
	case $1 in
	1.0.0) echo be5157e ;;
	1.1.0) echo b49105a ;;
	esac
}

# build_dkms_package FOLDER: leaves the package beside that copy of the source
build_dkms_package()
(
	need_packages debhelper device-tree-compiler gcc
	cd "$1"
	DEB_RULES_REQUIRES_ROOT=no debian/rules binary-indep >../build.log 2>&1 ||
		die "$(cat ../build.log)"
)

make_released()
{
	need_packages dh-dkms libgpiod-dev libpng-dev
	git -c safe.directory="$top" -C "$top" archive -o "$PWD/source.tar" "$1"
	mkdir checkout package
	tar -xf source.tar -C checkout
	tar -xf source.tar -C package
	build_dkms_package package
	rm -r source.tar package
}

# released VERSION: prints a folder with its checkout/ and its lcdterm-dkms package.
released()
{
	cached "install/$(commit_of "$1")" make_released "$(commit_of "$1")"
}
