# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion for lcdctl. Commands and options come from its own --help.

# The words that may follow the option $1, or a failure if it takes no value.
_lcdctl_values()
{
	case $1 in
	-d | --device) compgen -G '/dev/lcd*' ;;
	--chip) compgen -G '/dev/gpiochip*' ;;
	-a | --align) echo left center right ;;
	--fit) echo contain cover stretch none ;;
	-e | --encoding) echo UTF-8 UTF-16LE UTF-16BE CP1250 CP1251 CP1252 ISO-8859-2 KOI8-R SJIS ;;
	--board) echo i2c pcf8574 lcm1602 mjkdz electrofun mcp23008 widehk pi-plate aip31068 \
		st7032 st7036 ssd1311 gpio t6963c ;;
	--controller) echo hd44780 ws0010 ks0073 pt6314 noritake{,-uw4j} ;;
	--address) echo 0x2{0..7} 0x3{8,9,a,b,c,d,e,f} ;;
	--light) echo 0x{2d,30,60,62,6b} none ;;
	--rom) echo a00 a02 st7066-0b cyrillic ws0010-cyrillic st7032 us2066-{a,b} ;;
	--size) echo 8x2 16x{1,2,4} 20x{2,4} 40x{2,4} ;;
	--supply) echo 3.3 5 ;;
	--page) echo {0..7} ;;
	--save) echo yes no ;;
	--preview) echo 16x2 20x4 40x8 240x64 ;;
	-[frcwHlin] | --file | --row | --column | --width | --height | --label) ;;
	--min | --max | --threshold | --interval | --count | --bus | --contrast) ;;
	--popup | --pause | --title | --timeout) ;;
	*) return 1 ;;
	esac
	return 0
}

# $1 is the program, and the rest are the operands so far.
_lcdctl_operands()
{
	local program=$1

	shift
	case $#:$1:$2 in
	0:*) "$program" --help | sed -n 's/^  \([a-z][a-z-]*\)  .*/\1/p' ;;
	1:backlight:) echo on off toggle ;;
	1:color:) echo white red green blue yellow cyan magenta orange ;;
	1:page:) echo {0..7} next previous ;;
	1:idle:) echo off ;;
	1:on-shutdown:) echo keep blank ;;
	1:size: | 1:rom:) _lcdctl_values "--$1" ;;
	1:glyph:) echo set show release names ;;
	2:glyph:set) echo {0..7} ;;
	*:glyph:release) echo {0..7} all ;;
	*:glyph:set | *:glyph:show) "$program" glyph names ;;
	*:wiring:*)
		[ $# -eq 1 ] && echo lcdterm-hd44780 lcdterm-t6963c
		echo pin_d{0..7}= pin_bl= display_{width,height}= clock_frequency=
		echo bl_active_low read_back
		case $2 in
		*t6963c) echo pin_{cd,wr,rd,ce,reset,fs}= font_width= ;;
		*) echo pin_{rs,en,en2,rw}= buffer_width= linear_row chip= ;;
		esac
		;;
	esac
}

_lcdctl()
{
	local cur=${COMP_WORDS[COMP_CWORD]} option='' word words
	local -a operands=()

	# Bash makes three words of --row=1, and of pin_rs=7.
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		if [[ $word == = ]]; then
			option=${option:-=}
		elif [[ $option ]]; then
			option=
		elif [[ $word == --step && ${operands[0]} == number ]]; then
			option=$word
		elif [[ $word == [0-9.]* && ! ${operands[0]} ]]; then
			: # The value of a --step that stands before the command.
		elif [[ $word != -* ]]; then
			operands+=("$word")
		elif _lcdctl_values "$word" >/dev/null; then
			option=$word
		fi
	done
	[[ $cur == = ]] && cur='' option=${option:-=}

	if [[ $option == -f || $option == --file ]] ||
		[[ ! $option && $cur != -* && ${operands[*]} == image ]]; then
		compopt -o filenames 2>/dev/null
		mapfile -t COMPREPLY < <(compgen -f -- "$cur")
		return
	elif [[ $option ]]; then
		words=$(_lcdctl_values "$option")
	elif [[ $cur == -* ]]; then
		words=$("$1" "${operands[@]:0:1}" --help 2>/dev/null |
			sed -n '/^Options:/,$s/^  ... \(--[a-z-]*\).*/\1/p')
	else
		words=$(_lcdctl_operands "$1" "${operands[@]}")
	fi
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$cur")
	[[ ${COMPREPLY[0]} == *= ]] && compopt -o nospace 2>/dev/null
	return 0
}

complete -F _lcdctl lcdctl
