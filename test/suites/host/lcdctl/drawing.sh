# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
#
# print, bar and big, seen through --preview. Part of run.

# draw SIZE ARGUMENT...: the rows, each between bars
draw()
{
	size=$1
	shift
	lcdctl --preview "$size" "$@" >frame 2>stderr || cat stderr
	sed -e '1d' -e '$d' -e 's/│/|/g' frame
}

test_print_frames_the_screen()
{
	same "$(lcdctl print --preview 4x1 a b)" '┌────┐' '│a b │' '└────┘'
}

test_print_places_and_aligns()
{
	same "$(draw 8x2 print -r 2 -c 3 ab)" '|        |' '|  ab    |'
	same "$(draw 8x2 print -r-1 --column=-2 ab)" '|        |' '|      ab|'
	same "$(draw 8x1 print -a center ab)" '|   ab   |'
	same "$(draw 8x1 print -c 2 -w 4 -a right 'ab  ')" '|   ab   |'
}

test_print_wraps_words()
{
	same "$(draw 8x3 print 'one two   three four')" '|one two |' '|three   |' '|four    |'
	same "$(draw 8x2 print '12345678 x')" '|12345678|' '|x       |'
	same "$(draw 8x2 print abcdefghij)" '|abcdefgh|' '|ij      |'
	same "$(draw 8x2 print well-known)" '|well-   |' '|known   |'
	same "$(draw 8x2 print 'minus  -12')" '|minus   |' '|-12     |'
	same "$(printf 'a\n\n b\tc\n' | draw 9x3 print)" '|a        |' '|         |' '| b      c|'
	same "$(draw 1x3 print 'a bc')" '|a|' '|b|' '|c|'
}

test_print_warns_of_what_it_cuts()
{
	same "$(draw 4x2 print --no-wrap abcdef)" '|abcd|' '|    |'
	grep 'cut to fit 4x2' stderr
	same "$(draw 4x2 print -H 1 ab cd)" '|ab  |' '|    |'
	grep 'cut to fit 4x1' stderr
	same "$(draw 4x1 print -q ab cd)" '|ab  |'
	[ ! -s stderr ]
	same "$(printf 'abcd \n\n\n' | draw 4x1 print)" '|abcd|'
	[ ! -s stderr ]
}

test_print_obeys_no_control()
{
	same "$(printf 'a\033[2Jb\f\b\0\177\302\233.' | draw 15x1 print)" '|a^[[2Jb^L^H^??.|'
	same "$(printf 'Pi 4B\0' | draw 6x1 print)" '|Pi 4B |'
}

test_print_counts_cells()
{
	same "$(printf 'e\314\201\342\200\213x' | draw 3x1 print -a right)" '| éx|'
	same "$(draw 3x1 print -a right ガ)" '| カ゛|'
	same "$(printf '\314\201x' | draw 2x1 print)" '|x |'
	family=$(printf '👨\342\200\215👩\342\200\215👧')
	keycap=$(printf '1\357\270\217\342\203\243')
	same "$(draw 9x1 print -a right "👍🏽.🇩🇪🇫🇷.$family.$keycap" | sed 's/[^ |.]/x/g')" '| x.xx.x.x|'
	same "$(draw 4x1 print -a right ﬁn)" '| fin|'
}

# An editor may show the Hebrew here either way round, so it is spelled in Latin letters.
hebrew()
{
	echo "$1" | sed 'y/ABGDH/אבגדה/'
}

# reads SIZE TEXT ROW...
reads()
{
	size=$1 text=$2
	shift 2
	same "$(hebrew "$text" | draw "$size" print -g | sed 'y/אבגדה/ABGDH/')" "$@"
}

test_print_puts_text_in_reading_order()
{
	reads 8x1 'ABG 21' '|21 GBA  |'
	reads 11x1 'to ABG, ok' '|to GBA, ok |'
	reads 8x1 'AB (GD)' '|(DG) BA |'
	reads 8x1 'A {1}{2} B' '|B ②① A  |'
	# The first word is on the first row, and each line has a direction of its own.
	reads 5x3 "$(printf 'ABG DH ok\nok AB')" '|GBA  |' '|ok HD|' '|ok BA|'
	# A mark takes no cell, but has its say; nor does a vowel point take one.
	reads 6x1 "$(printf '\342\200\217ok A\326\270B')" '|BA ok |'
	same "$(hebrew ABGDH | draw 3x1 print --no-wrap)" "$(hebrew '|GBA|')"
}

test_a_preview_shows_what_the_lcd_would()
{
	same "$(draw 6x1 print '坂本 カ°')" '|?? カ° |'
	same "$(draw 12x1 print àáâãèéêëìíîï)" '|àáâãèéêëiiii|'
	same "$(draw 14x1 print -g '{0}{1}{2}{3}{4}Привет 5‰')" '|⓪①②③④ПРИВЕТ 5‰|'
	same "$(draw 14x1 print --rom a02 àáâãèéêëìíîïカ)" '|àáâãèéêëìíîï? |'
	# Only a T6963C has five rows. It has slots to spare, and no katakana.
	same "$(draw 13x5 print àáâãõøýþðíóúカ | head -n 1)" '|àáâãõøýþðíóú?|'
	same "$(draw 1x1 print --rom t6963c-0101 カ)" '|?|'
	refuses 2 'must be a00, a02' print --preview 4x1 --rom a01 x
	refuses 2 'goes with --preview' bar --rom a02 1
}

test_print_takes_glyphs_and_dashes()
{
	same "$(draw 12x1 print -g '{0}{12}{}{x}{1')" '|⓪⑫{}{x}{1   |'
	same "$(draw 4x1 print '{0}')" '|{0} |'
	refuses 1 'no glyph {128}' print --preview 4x1 -g '{128}'
	same "$(draw 8x1 print -5 -- -x)" '|-5 -x   |'
}

test_print_reads_text_however_it_was_saved()
{
	for form in $forms CP1252; do
		echo "$form"
		saved_as "$form" <"$here/text/menu.txt" >menu
		same "$(draw 18x3 print -f menu)" \
			'|Café "Zoë", 21.5°C|' '|Crème brûlée costs|' '|€4 today          |'
		[ "$form" = CP1252 ] || [ ! -s stderr ]
	done
	grep 'menu:1: not UTF-8, so read as Windows-1252' stderr
	same "$(echo 'Привет 😀' | saved_as UTF-16LE | draw 8x1 print)" '|Привет ☺|'
	same "$(echo Привет | saved_as CP1251 | draw 6x1 print -e cp1251)" '|Привет|'
	same "$(printf '\377\376a\0\0\330b' | draw 3x1 print)" '|a??|'
}

test_print_refuses_what_it_cannot_read()
{
	printf 'a\n\377\n' >bad
	refuses 1 'bad:2: this is not UTF-8 text' print --preview 8x2 -e UTF-8 -f bad
	refuses 2 "unknown encoding 'klingon'" print --preview 8x2 -e klingon -f bad
	refuses 1 'cannot open absent' print --preview 8x2 -f absent
	refuses 1 'cannot read .' print --preview 8x2 -f .
	refuses 1 'larger than 1024 KiB' print --preview 8x2 -f /dev/zero
	refuses 2 'not both' print --preview 8x2 -f bad text
}

test_box_must_be_on_the_screen()
{
	refuses 2 'has rows 1 to 2' print --preview 8x2 -r 0 a
	refuses 2 'has rows 1 to 2' print --preview 8x2 -r -3 a
	refuses 2 'has columns 1 to 8' print --preview 8x2 -c 9 a
	refuses 2 'from 1 to 6' print --preview 8x2 -c 3 -w 7 a
	refuses 2 'from 1 to 1' print --preview 8x2 -r 2 -H 2 a
	refuses 2 'left, center or right' print --preview 8x2 -a middle a
	refuses 2 'such as 16x2' print --preview 8 a
}

test_bar_steps_by_eighths()
{
	same "$(draw 4x4 bar --max 32 0 1 13 32)" '|    |' '|▏   |' '|█▋  |' '|████|'
	same "$(draw 4x3 bar --min -10 --max 10 -5 -99 1e300)" '|█   |' '|    |' '|████|'
	same "$(draw 8x2 bar -H 2 -l 'CPU ' --max 7 50%)" '|CPU ██  |' '|    ██  |'
	same "$(draw 4x2 bar --vertical -H 2 --max 16 9 1 8 11 16)" '|  ▃█|' '|▁███|'
}

test_bar_track()
{
	same "$(draw 4x3 bar --track --max 32 0 13 32)" '|····|' '|█▋··|' '|████|'
	same "$(draw 3x2 bar --track --vertical -H 2 -l V 0 75)" '|V·▄|' '| ·█|'
}

test_a_preview_shows_any_page_and_does_not_wait()
{
	same "$(draw 4x1 print --page 7 --reverse ab)" '|ab  |'
	same "$(draw 4x1 bar --popup 3600 50)" '|██  |'
}

test_bar_refuses_nonsense()
{
	refuses 2 "not '4,5'" bar --preview 8x1 4,5
	refuses 2 "not 'nan'" bar --preview 8x1 nan
	refuses 2 'must differ' bar --preview 8x1 --min 100 1
	refuses 1 'Try --vertical' bar --preview 8x1 1 2
	refuses 1 'no room' bar --preview 4x1 -l long 1
}

test_big_digits()
{
	same "$(echo 12:58 | draw 16x2 big)" '|  █ ══█·█══ █═█ |' '|  █ █▁▁·▁▁█ █▁█ |'
	same "$(draw 24x3 big -a right 034679)" \
		'| █▀█ ▀▀█ █ █ █▀▀ ▀▀█ █▀█|' \
		'| █ █ ▀▀█ ▀▀█ █▀█   █ ▀▀█|' \
		'| ▀▀▀ ▀▀▀   ▀ ▀▀▀   ▀ ▀▀▀|'
	same "$(draw 15x2 big -4.5°C)" '|▁▁▁ █▁█ █══°█▔▔|' '|      █.▁▁█ █▁▁|'
	refuses 1 'need 23 columns, and there are 16' big --preview 16x2 12:34:56
	refuses 1 'two rows' big --preview 16x2 -r 2 1
	refuses 2 'only digits' big --preview 16x2 noon
}

test_big_grows_with_the_screen()
{
	same "$(draw 40x8 big 12:30 | sed -n 8p)" '|    ██  ██████   ██████  ██████         |'
	same "$(draw 24x8 big 12:30 | sed -n 8p)" '|  ▀ ▀▀▀ ▀▀▀ ▀▀▀         |'
}
