# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
# Builds the overlays, dtconfig and a base tree to apply them to. Source it after vm/lib.sh.

export LC_ALL=C
overlays=$build/overlays
work=$build/overlay/$(basename "$0").d

need_packages device-tree-compiler libfdt-dev gcc make
make -s -C "$top/dts" O="$overlays"
make -s -C "$top/test/suites/host/overlay" O="$build/overlay"
rm -rf "$work"
mkdir -p "$work"
dtc -q -@ -o "$work/base.dtb" "$top/test/suites/host/overlay/base.dts"

# Those that make a display.
overlay_names()
{
	basename -s -overlay.dts "$top"/dts/*-overlay.dts | grep -v -x lcdterm-buttons
}

# apply OUT: merges the config.txt lines on standard input into the base tree.
apply()
{
	"${DTCONFIG:-$build/overlay/dtconfig}" "$work/base.dtb" "$overlays" /dev/stdin "$1"
}
