#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Knows how a Raspberry Pi's firmware finds its settings and overlays.
#
#	where		prints config=, the file in which a dtoverlay line lasts, and firmware=,
#			the config.txt that is read
#	refresh		copies the overlays that are installed beside this script to the boot
#			folder, which is on FAT, where dpkg cannot own files
#	install		does that, and says what to do next
#	remove		takes them out again
set -eu

here=$(dirname "$0")

# Where both have a config.txt, the one in /boot only says that it has moved.
boot=
for folder in /boot /boot/firmware; do
	[ ! -f "$folder/config.txt" ] || boot=$folder
done

# Debian writes config.txt anew at each kernel update, and says so in it.
config=$boot/config.txt
if [ -n "$boot" ] && grep -q '^#.*/etc/default/raspi-firmware' "$config"; then
	config=/etc/default/raspi-firmware-custom
fi

# lines FILE [DEPTH]: prints a file of the boot folder, with the files that it includes
lines()
{
	[ -f "$boot/$1" ] && [ "${2:-0}" -lt 4 ] || return 0
	{ cat "$boot/$1"; echo; } | tr -d '\r' | while read -r first rest; do
		case $first in
		include) lines "$rest" $((${2:-0} + 1)) ;;
		*) echo "$first" ;;
		esac
	done
}

# values NAME DEFAULT: prints the value that holds for every Pi, then those under a [condition]
values()
{
	lines config.txt | awk -F = -v name="$1" -v value="$2" '
		/^\[/ { conditional = $0 != "[all]" }
		$1 == name && conditional { others = others "\n" $2 }
		$1 == name && !conditional { value = $2 }
		END { print value others }'
}

# Prints each place from which the firmware may load overlays: a folder, or a file's prefix.
places()
{
	upstream=
	[ "$(values upstream_kernel 0 | head -n 1)" != 1 ] || upstream=upstream/
	values os_prefix "$upstream" | while read -r os; do
		for overlays in $(values overlay_prefix overlays/); do
			# Without this file, the firmware ignores os_prefix for overlays.
			[ -f "$boot/$os${overlays}README" ] || overlays=/$overlays
			case $overlays in
			/*) echo "$boot/$overlays" ;;
			*) echo "$boot/$os$overlays" ;;
			esac
		done
	done | tr -s / | sort -u
}

# This runs after every use of apt, so it writes only what differs.
refresh()
{
	places | while read -r place; do
		mkdir -p "${place%/*}"
		for overlay in "$here"/overlays/*.dtbo; do
			copy=$place${overlay##*/}
			! cmp -s "$overlay" "$copy" || continue
			cp "$overlay" "$copy.new" || { rm -f "$copy.new"; exit 1; }
			mv "$copy.new" "$copy"
		done
	done
}

names_display()
{
	grep -s '^dtoverlay=lcdterm-' "$@" | grep -qv '^dtoverlay=lcdterm-buttons'
}

# The prefixes may have changed since, and Ubuntu moves whole folders to old/.
remove()
{
	for overlay in "$here"/overlays/*.dtbo; do
		find "$boot" -type f -name "*${overlay##*/}" -exec rm {} +
	done
	places | while read -r place; do
		rmdir "${place%/*}" 2>/dev/null || :
	done
	if grep -qs '^dtoverlay=lcdterm-' "$config"; then
		echo "You can now take the dtoverlay=lcdterm- lines out of $config."
	fi
}

# The overlays refer to labels that Raspberry Pi's device trees have, and Debian's own may lack.
check_labels()
{
	tree=/sys/firmware/devicetree/base
	[ -d $tree ] && [ ! -e $tree/__symbols__/i2c_arm ] || return 0
	echo "This kernel's device tree cannot take the overlays for I2C boards."
	echo "sudo lcdctl setup starts such a board without one."
	[ -e $tree/__symbols__/gpio ] ||
		echo "An LCD on GPIO lines needs Debian's Linux 6.12 or later, or Raspberry Pi OS."
}

advise()
{
	if [ -z "$boot" ]; then
		echo "There is no config.txt in /boot/firmware or /boot, as a Raspberry Pi has."
		echo "The overlays are in $here/overlays. For a display on I2C, run:"
		echo "  sudo lcdctl setup"
	elif ! lines config.txt | names_display; then
		echo "To find your display and start it, run:"
		echo "  sudo lcdctl setup"
		echo "It offers to add a dtoverlay line to $config."
	elif [ "$config" = "$boot/config.txt" ] || names_display "$config"; then
		echo "$config already names a display. Reboot to use this driver."
	else
		echo "The next kernel update will rewrite $boot/config.txt. To keep your display,"
		echo "copy its dtoverlay=lcdterm- line to $config, and reboot."
	fi
}

case ${1-} in
where) [ -z "$boot" ] || printf 'config=%s\nfirmware=%s\n' "$config" "$boot/config.txt" ;;
install)
	[ -z "$boot" ] || refresh
	advise
	[ -z "$boot" ] || check_labels
	;;
refresh | remove) [ -z "$boot" ] || "$1" ;;
*)
	echo "usage: $0 where|refresh|install|remove" >&2
	exit 2
	;;
esac
