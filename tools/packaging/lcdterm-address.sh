#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Shows the host's name and its first IP address on the tty that is its standard output.
# What does not fit the display is shown in turns.

# page ROWS COLUMNS TURN NAME ADDRESS: prints the rows for that turn
#
# A part of an address may look like a whole one. So each part ends in ">" if more follows,
# and starts with "<" if it is not the first.
page()
{
	rows=$1 columns=$2 turn=$3 name=$4 rest=$5 mark=
	set --
	while [ ${#rest} -gt 1 ] && [ $((${#mark} + ${#rest})) -gt "$columns" ]; do
		part=$(printf "%.$((columns > 2 ? columns - ${#mark} - 1 : 1))s" "$rest")
		set -- "$@" "$mark$part>"
		rest=${rest#"$part"} mark='<'
	done
	set -- "$@" "$mark$rest"

	# The name keeps the top row, unless that is the only one.
	if [ "$rows" -gt 1 ]; then
		printf '%s\n' "$name"
		rows=$((rows - 1))
	else
		set -- "$name" "$@"
	fi
	turns=$((($# + rows - 1) / rows))
	shift $((turn % turns * rows))
	printf '%s\n' "$@" | head -n "$rows"
}

# /dev/ttyLCD0 is the display lcd, and /dev/ttyLCD1 is lcd1.
exec <&1
tty=$(tty) || exit
number=${tty#/dev/ttyLCD}
known=
while :; do
	read -r size <"/sys/class/misc/lcd${number#0}/size" || exit
	name=$(hostname)
	address=$(hostname -I | cut -d ' ' -f 1)
	if [ "$size $name $address" != "$known" ]; then
		known="$size $name $address" turn=0 shown=
	fi

	text=$(page "${size#*x}" "${size%x*}" "$turn" "$name" "${address:-no address yet}")
	# ESC [ L ( makes this work in any mode, and ESC [ L T cuts a long name. All who have the
	# tty open share both, so they end with the page.
	if [ "$text" != "$shown" ]; then
		printf '\033[L(\033[LT\f%s\033[Lt\033[L)' "$text" || exit
	fi
	shown=$text turn=$((turn + 1))
	sleep 2
done
