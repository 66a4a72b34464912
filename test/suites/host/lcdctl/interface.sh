# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
#
# The command line, and all that must agree with it. Part of run.

commands()
{
	lcdctl --help | sed -n '/^Commands:/,/^$/s/^  \([a-z-]*\) .*/\1/p'
}

# options [COMMAND]: each as "-r --row N", "--json" and so on
options()
{
	lcdctl "$@" --help | sed -n '/^Options:/,/^$/s/^  \(.\{25\}\).*/\1/p' | tr -d ,
}

# section HEADING: that part of the manual page, without its markup
section()
{
	sed -e 's/\\-/-/g' -e 's/ ", " / /' "$source/lcdctl.1" |
		sed -n "/^\.S[HS] $1\( \|\$\)/,/^\.S[HS] /p" | sed '$d'
}

# completions WORD...: for the last word
completions()
{
	# shellcheck disable=SC2016
	bash -c '. "$0"; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _lcdctl "$1"
		 echo "${COMPREPLY[*]}"' "$source/lcdctl.bash" "$program" "$@"
}

test_command_line_errors()
{
	refuses 2 'no command'
	refuses 2 "unknown command 'prnt'" prnt
	refuses 2 "unknown option '--js'" list --js
	refuses 2 "unknown option '-x'" print -x
	refuses 2 'list does not take --row' list -r 1
	refuses 2 '--json takes no value' list --json=yes
	refuses 2 '--row needs a value' print -r
	refuses 2 'usage: lcdctl image' image
	refuses 2 'usage: lcdctl clear' clear all
	refuses 2 'off, on or toggle' backlight dim
	refuses 2 'from 0 to 255' brightness 256
	refuses 2 'from -63 to 63' contrast +64
	refuses 2 'six hex digits' color ff80
	refuses 2 'must be off, or from' idle -1
	refuses 2 'such as 16x2' size 16
	refuses 2 'keep or blank' on-shutdown dark
	refuses 2 'yes or no' setup --save maybe
	refuses 2 '3.3 or 5' setup --supply 12
	refuses 2 'usage: lcdctl glyph set' glyph set 0
	refuses 2 'a00, a02, st7066-0b or cyrillic' rom a01
	refuses 2 'from 0 to 7' print --page 8 text
	refuses 2 'from 0 to 7' page 8
	refuses 2 'next or previous' page last
	refuses 2 'from 0.01 to 3600' bar --popup 0 50
	refuses 2 'not both' big --page 1 --popup 1 12
	refuses 2 'only page 0 has a picture' image --page 1 logo.png
	refuses 2 'only page 0 has a picture' clear --graphics --popup 1
	refuses 2 'from 0 to 3600' key --timeout -1
	refuses 2 'no items' menu </dev/null
	refuses 2 'needs --min and --max' number --max 9 5
	refuses 2 'from --min to --max' --step 2 number --min 0 --max 9 10
	refuses 2 'more than 0' number --min 0 --max 9 --step 0 5
	refuses 2 'six after' number --min 0 --max 9 --step 0.0000001 5
	refuses 2 'nine digits' number --min 0 --max 1e30 5
	refuses 2 'from 0.01 to 3600' marquee -i 0 text
	same "$(lcdctl --version)" "lcdctl (lcdterm) $("$top/tools/packaging/version.sh")"
}

test_other_files_are_not_written_to()
{
	echo precious >notes
	refuses 1 'not a display' -d ./notes print x
	same "$(cat notes)" precious
	refuses 1 'not a display' -d /dev/null clear
	refuses 1 'no display ./absent' -d ./absent clear
	[ ! -e absent ]
}

test_help_fits_a_terminal()
{
	for command in '' $(commands); do
		same "$(lcdctl ${command:+"$command"} --help | grep '.\{81\}')" ''
	done
}

test_manual_has_each_command_and_option()
{
	mandoc -T lint -W warning "$source/lcdctl.1"
	same "$(sed -n 's/\\-/-/g;s/^\.SS \([a-z-]*\).*/\1/p' "$source/lcdctl.1")" "$(commands)"
	for command in $(commands); do
		{ section DESCRIPTION && section "$command"; } >page
		for shared in 'THE BOX' PAGES TEXT KEYS; do
			! grep -q "^See .*$shared" page || section "$shared" >>page
		done
		options "$command" | tee -a known | sed 's/^ *//;s/ [^ -].*//;s/ *$//' >listed
		while read -r option; do
			echo "$command $option"
			grep -q -- "^\.B[RI]\? $option\( \|\$\)" page
		done <listed
	done
	options >>known
	same "$(sed 's/\\-/-/g' "$source/lcdctl.1" | grep -o -- '--[a-z][a-z-]*' | sort -u)" \
		"$(grep -o -- '--[a-z-]*' known | sort -u)"
}

test_completion_has_each_command_and_option()
{
	same "$(completions '')" "$(commands | xargs)"
	for command in $(commands); do
		same "$(completions -d lcd1 "$command" --)" \
			"$(options "$command" | grep -o -- '--[a-z-]*' | xargs)"
		options "$command" >>every
	done
	# After an option and its value, if it takes one, a command may follow.
	sort -u every | while read -r line; do
		for option in $line; do
			case $option:$line in
			-*:*' '[!' '-]*) same "$(completions "$option" 1 pr)" print ;;
			-*) same "$(completions "$option" pr)" print ;;
			esac
		done
	done
}

test_completion_of_values()
{
	touch logo.png
	same "$(completions image lo)" logo.png
	same "$(completions glyph set 0 -f lo)" logo.png
	same "$(completions print --align = c)" center
	same "$(completions glyph set 0 hear)" heart
	same "$(completions rom a)" 'a00 a02'
	for option in board controller; do
		refuses 2 "--$option must be" setup "--$option" other
		same "$(completions setup "--$option" '' | xargs -n 1 | sort)" \
			"$(sed 's/.* must be //;s/, not .*//;s/,\| or//g' stderr | xargs -n 1 | sort)"
	done
	same "$(completions wiring pin_rs = 7 pin_e)" 'pin_en= pin_en2='
	same "$(completions wiring lcdterm-t6963c pin_c)" 'pin_cd= pin_ce='
	for command in backlight on-shutdown glyph; do
		choices=$(completions $command '' | tr ' ' '|')
		lcdctl $command --help | grep "^Usage: .*[[ ]${choices}[] ]"
	done
}

test_wiring_takes_every_overlay_parameter()
{
	make -s -C "$top/dts" O="$build/overlays"
	for overlay in hd44780 t6963c; do
		# shellcheck disable=SC2046
		set -- $(fdtget -p "$build/overlays/lcdterm-$overlay.dtbo" /__overrides__)
		[ $# -gt 20 ]
		for name; do
			refuses 2 "$name" wiring "lcdterm-$overlay" "$name="
			same "$(grep 'no parameter' stderr)" ''
		done
		for name in $(completions wiring "lcdterm-$overlay" '' | tr -d =); do
			echo " $* " | grep " $name "
		done
	done
}

test_wiring_refuses_what_cannot_work()
{
	set -- wiring --chip ./absent
	refuses 2 "no parameter 'pin_cd'" "$@" pin_cd=4
	refuses 2 'pin_rs and pin_d4 are both GPIO 6' "$@" pin_rs=6
	refuses 2 'pin_rs and pin_d1 are both GPIO 23' "$@" pin_rs=23,pin_d0=4
	refuses 2 'read_back needs pin_rw' "$@" read_back
	refuses 2 'read_back needs pin_rd' "$@" dtoverlay=lcdterm-t6963c,read_back=on
	refuses 2 'Add pin_en2' "$@" display_width=40 display_height=4
	refuses 2 'Add display_height=4' "$@" pin_en2=12
	refuses 2 '6 or 8' "$@" lcdterm-t6963c font_width=7
	refuses 2 i2cdetect "$@" dtoverlay=lcdterm-hd44780-i2c,addr=0x3f
	refuses 1 'cannot open ./absent as a GPIO chip' "$@" pin_rs=23 read_back=off
}

# A dry run for GPIO lines touches nothing on the host.
test_setup_keeps_a_value_whole()
{
	for case in 'comma:label=rack charlcd' comma:label=a,charlcd 'comma:node=a charlcd' \
		comma:--rom=a00,idle_ms=1 comma:--contrast=1,charlcd "control:label=$(printf 'a\033b')" \
		"control:label=$(printf 'a\nb')" "control:label=$(printf 'a\302\233b')"; do
		status=0
		lcdctl setup --dry-run --board gpio "${case#*:}" >stdout 2>stderr || status=$?
		same "$status" 2
		grep -e "${case%%:*}" -e 'whole number' stderr
		same "$(tr -d '[:print:]\n' <stderr)" ''
	done
}

test_install()
{
	make -s -C "$source" O="$out/sanitized" DESTDIR="$PWD/a root" PREFIX=/usr install
	same "$(find 'a root' -type f -printf '%m %P\n' | sort)" \
		'644 usr/share/bash-completion/completions/lcdctl' \
		'644 usr/share/man/man1/lcdctl.1' '755 usr/bin/lcdctl'
}

# The guest's suite runs this build, and one against libgpiod 1.6.
test_builds_with_libgpiod_2()
{
	cc=$(vm_cc)
	make -s -j "$jobs" -C "$source" O="$out/gpiod2" CC="$cc" CFLAGS='-O2 -Werror'
	grep -q gpiod_chip_request_lines "$out/gpiod2/lcdctl"
}
