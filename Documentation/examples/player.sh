#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# player.sh FOLDER [DEVICE]: a music player's panel for a 20x4.
# Other scripts write lines to the FIFOs title, artist, progress and volume in FOLDER.
export LCDCTL_DEVICE="${2:-${LCDCTL_DEVICE:-/dev/lcd}}"
mkdir -p "${1:?usage: player.sh FOLDER [DEVICE]}" && cd "$1" && lcdctl clear || exit
for field in title artist progress volume; do
	[ -p $field ] || mkfifo $field || exit
done

lcdctl marquee --row 1 --pause 2 --follow -f title &
jobs=$!
lcdctl marquee --row 2 --pause 3 --interval 0.4 --follow -f artist &
jobs="$jobs $!"

# A FIFO that is opened with <> does not end when a writer closes it.
while read -r share label; do
	lcdctl bar --row 3 --track "$share"
	lcdctl print --row 4 --width 14 --no-wrap -- "$label"
done <>progress &
jobs="$jobs $!"

# Each pop-up covers the one before. The sleep keeps a quick knob's values in order.
while read -r level; do
	lcdctl bar --popup 2 --row 2 --track --label "$(printf 'Vol %4s ' "$level")" "$level" &
	sleep 0.1
done <>volume &
jobs="$jobs $!"

trap 'kill $jobs' EXIT
trap exit HUP INT TERM
while lcdctl print --row 4 --column 16 "$(date +%H:%M)"; do
	sleep 1
done
