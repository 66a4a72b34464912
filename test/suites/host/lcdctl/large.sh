# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
#
# Input that is as large or as repetitive as it may be. Part of run.

# repeat COUNT TEXT
repeat()
{
	yes "$2" | head -n "$1" | tr -d '\n'
}

# bytes NUMBER...
bytes()
{
	printf '%b' "$(printf '\\0%o' "$@")"
}

# chunk TYPE FILE: a PNG chunk. A gzip file ends with the same CRC, low byte first, and a length.
chunk()
{
	length=$(wc -c <"$2")
	bytes $((length >> 24)) $((length >> 16 & 255)) $((length >> 8 & 255)) $((length & 255))
	printf %s "$1" | cat - "$2" | tee typed
	# shellcheck disable=SC2046
	bytes $(gzip -c typed | tail -c 8 | od -An -tu1 | awk '{ print $4, $3, $2, $1 }')
}

# zeros COUNT: a zlib stream of that many zero bytes
zeros()
{
	bytes 120 218
	head -c "$1" /dev/zero | gzip -9 | tail -c +11 | head -c -8
	bytes $(($1 % 65521 >> 8)) $(($1 % 65521 & 255)) 0 1
}

# with_chunks PNG FILE: the picture, with FILE after its signature and header
with_chunks()
{
	head -c 33 "$1" && cat "$2" && tail -c +34 "$1"
}

test_print_takes_a_line_of_brackets_or_isolates()
{
	{ printf 'ok ' && repeat 500000 '()'; } >long
	same "$(draw 8x2 print -f long)" '|ok      |' '|()()()()|'
	# The only letter is the last character, and it turns the whole line round.
	{ printf '[1] ' && repeat 500000 '()' && hebrew A; } >long
	same "$(draw 8x1 print --no-wrap -f long)" '|()() [1]|'
	{ hebrew 'AB ' | tr -d '\n' && repeat 140000 "$(printf '\342\201\246x\342\201\251')"; } >long
	same "$(draw 6x1 print --no-wrap -f long)" "$(hebrew '|xxx BA|')"
	{ repeat 340000 "$(printf '\342\201\250')" && echo ok; } >long
	same "$(draw 2x1 print -f long)" '|ok|'
}

test_print_takes_no_direction_from_an_isolate()
{
	reads 6x1 "$(printf '\342\201\247AB\342\201\251 ok!')" '|BA ok!|'
	reads 6x1 "$(printf '\342\201\251\342\201\246ok\342\201\251 AB!')" '|!BA ok|'
}

# A long line is ordered in pieces of 4096, so their joins fall all over these 17 characters.
test_print_orders_every_row_of_a_long_line()
{
	hebrew "$(repeat 4300 'ok AB (GD) 12 ok ')" >long
	draw 254x255 print -f long | sed 'y/אבגדה/ABGDH/' | tr -d '|' | xargs >seen
	draw 254x1 print "$(hebrew "$(repeat 15 'ok AB (GD) 12 ok ')")" |
		sed 'y/אבגדה/ABGDH/' | tr -d '|' >row
	grep '^ok 12 (DG) BA ok ok ' row
	same "$(cat seen)" "$(yes "$(cat row)" | head -n 255 | xargs)"
}

test_many_operands()
{
	# shellcheck disable=SC2046
	set -- $(seq 100000)
	same "$(draw 8x2 print "$@")" '|1 2 3 4 |' '|5 6 7 8 |'
	same "$(draw 2x1 bar --vertical --min 99998 --max 100000 "$@")" '|▄█|'
	refuses 1 'these digits need' big --preview 16x2 "$@" >refusal
}

test_setup_takes_a_long_operand()
{
	status=0
	lcdctl setup --dry-run --board gpio "$(repeat 20000 lcd0,)label=a,b" 2>stderr || status=$?
	same "$status" 2
	grep "label cannot hold a space or a comma, as 'a,b' does" stderr
}

test_image_skips_text_and_profiles()
{
	printf 'P1 4 2 1100 1001' | pnmtopng >small.png
	zeros 7000000 >packed
	for type in zTXt iTXt iCCP; do
		case $type in
		iTXt) printf 'key\0\1\0\0\0' ;;
		*) printf 'key\0\0' ;;
		esac | cat - packed >data
		chunk $type data >one
		yes one | head -n 4000 | xargs cat >many
		with_chunks small.png many >wordy.png
		same "$(dots 4x2 wordy.png)" 1100 1001
	done
	pnmtopng "$here/glyphs/heart.pbm" >heart.png
	with_chunks heart.png one >wordy.png
	same "$(rows wordy.png)" "$heart"
}

test_image_heeds_transparency_and_gamma()
{
	printf 'P2 3 1 255 0 100 255\n' >grays
	same "$(pnmtopng grays | dots 3x1 --threshold 50 -)" 110
	same "$(pnmtopng -transparent black grays | dots 3x1 --threshold 50 -)" 010
	same "$(pnmtopng -gamma 1 grays | dots 3x1 --threshold 50 -)" 100
}

test_image_refuses_a_flood_of_data()
{
	pbmmake -black 8 1 | pnmtopng >black.png
	: >nothing
	for count in 1000 5000000; do
		zeros $count >data
		{ head -c 33 black.png && chunk IDAT data && chunk IEND nothing; } >$count.png
	done
	same "$(dots 8x1 1000.png)" 11111111
	refuses 1 'far more data than its size needs' image --preview 8x1 5000000.png
	head -c -100 5000000.png >cut.png
	refuses 1 'far more data than its size needs' image --preview 8x1 cut.png
}
