#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# server.sh ALARM [DEVICE]: status pages, a menu, and a red light while the file ALARM has text.
alarm=${1:?usage: server.sh ALARM [DEVICE]} seconds=4
export LCDCTL_DEVICE="${2:-${LCDCTL_DEVICE:-/dev/lcd}}"
page() { printf '%s\n' "$2" "$3" | lcdctl print --page "$1" --clear --no-wrap 2>/dev/null; }
# A light may have no colour, and a board no light, so any of these may fail.
light() { lcdctl idle "$1"; lcdctl color "$2"; lcdctl backlight "$3"; } 2>/dev/null
usual=$(for setting in idle color backlight; do lcdctl $setting 2>/dev/null || echo -; done)
# shellcheck disable=SC2086 # three words
calm() { light $usual; lcdctl clear --page 3; lcdctl page 0; }

while page 0 "$(hostname)" "$(hostname -I | cut -d ' ' -f 1)"; do
	page 1 "load $(cut -d ' ' -f 1 /proc/loadavg)" "$(uptime -p)"
	page 2 'disk /' "$(df -hP / | awk 'END { print $5, "of", $2 }')"
	was=${text-} text=$(grep -s -m 1 . "$alarm")
	if [ "$text" = "$was" ]; then sleep 1
	elif [ "$text" ]; then page 3 ALARM "$text"; lcdctl page 3; light off red on
	else calm; fi
done &
trap 'kill $!; wait; calm' EXIT
trap exit HUP INT TERM

while :; do
	key=$(lcdctl key --timeout "$seconds" 2>&1)
	case $key in
	'') if grep -qs . "$alarm"; then lcdctl page 3; else lcdctl page next; fi ;;
	down | right) lcdctl page next ;;
	up | left | back) lcdctl page previous ;;
	enter) case $(lcdctl menu --timeout 20 --title Server 'Page time' Reboot Close) in
		Page*) seconds=$(lcdctl number --timeout 20 --title Seconds --min 2 --max 60 \
			"$seconds" || echo "$seconds") ;;
		Reboot) [ "$(lcdctl menu --timeout 20 --title 'Reboot?' No Yes)" = Yes ] &&
			systemctl reboot ;;
		esac ;;
	*) echo "$key" >&2; exit 1 ;;
	esac
done
