#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# status.sh [DEVICE]: a status page, drawn again every second.
set -eu

device=${1:-/dev/lcd}
sensor=/sys/class/thermal/thermal_zone0/temp
rows=$(cat "/sys/class/misc/$(basename "$(realpath "$device")")/rows")

lines()
{
	read -r load _ </proc/loadavg
	read -r uptime _ </proc/uptime
	minutes=$((${uptime%.*} / 60))
	heat=
	if [ -r "$sensor" ]; then
		heat="$(($(cat "$sensor") / 1000))°C"
	fi

	printf '%-10.10s %s\n' "$(uname -n)" "$(date +%H:%M)"
	printf 'load %-6s %s\n' "$load" "$heat"
	printf 'up %dh %02dm\n' $((minutes / 60)) $((minutes % 60))
	awk '$1 == "MemAvailable:" { printf "free %d MB\n", $2 / 1024 }' /proc/meminfo
}

# ESC [ L T cuts a row that is too long, and a form feed starts each page.
# The driver sends only what differs, so nothing flickers.
while :; do
	printf '\033[LT\f%s' "$(lines | head -n "$rows")"
	sleep 1
done >"$device"
