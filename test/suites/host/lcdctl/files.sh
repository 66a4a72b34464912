# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
#
# Glyph files and pictures. Part of run.

heart='00 0a 1f 1f 0e 04 00 00'
# Unlike the heart, this one differs from its mirror image.
key='0e 11 11 0e 04 06 04 07'

# rows FILE: a line of hex for each glyph in it
rows()
{
	lcdctl glyph show -f "$1" >shown || echo "status $?"
	sed -n 's|^// .*: ||p' shown
}

# wrong_glyph MESSAGE LINE...
wrong_glyph()
{
	message=$1
	shift
	printf '%s\n' "$@" >glyph
	refuses 1 "$message" glyph show -f glyph
}

# dots SIZE ARGUMENT...: the rows of a picture
dots()
{
	size=$1
	shift
	lcdctl image --preview "$size" "$@" >shown || echo "status $?"
	sed 1,2d shown
}

test_glyph_files_load_however_they_were_saved()
{
	for file in "$here"/glyphs/heart.*; do
		for form in UTF-8 $forms; do
			echo "$file $form"
			saved_as "$form" <"$file" >glyph
			same "$(rows glyph)" "$heart"
		done
		sed 's/^/\n  /;G' "$file" >glyph
		same "$(rows glyph)" "$heart"
	done
}

test_glyph_forms_load_however_they_were_saved()
{
	for file in "$here"/glyphs/key.*; do
		for form in UTF-8 bom crlf cr padded notepad; do
			echo "$file $form"
			saved_as "$form" <"$file" >glyph
			same "$(rows glyph)" "$key"
		done
	done
}

test_glyph_spellings()
{
	while read -r text; do
		echo "$text"
		same "$(printf '%b' "$text" | rows -)" "$heart"
	done <<-'EOF'
		00 0a 1f 1f 0e 04 00 00
		000A1F1F0E040000
		0, 10, 31, 31, 14, 4, 0, 0
		0x00,0x0A,0X1f,0x1F,0x0E,0x04,0x00
		B00000\nB01010\nB11111\nB11111\nB01110\nB00100\nB00000\nB00000
		00000\n01010\n11111\n11111\n01110\n00100\n00000
		uint8_t heart[8]\n{0x0,0xa,0x1f,0x1f,0xe,0x4,0x0};
		lcd.custom_char(0, bytearray([0x00,0x0A,0x1F,0x1F,0x0E,0x04,0x00,0x00]))
		# A heart\n. . . . .\n. # . # .\n# # # # #\n# # # # #\n.###.\n..#.. // tip\n.....
	EOF
}

test_glyph_lists_and_tall_glyphs()
{
	echo 'byte all[2][8] = { {1,2,3,4,5,6,7,8}, {255,0,0,0,0,0,0} };' >two
	same "$(rows two)" '01 02 03 04 05 06 07 08' 'ff 00 00 00 00 00 00 00'
	same "$(echo '[1,2,3,4,5,6,7,8,9,10]' | rows -)" '01 02 03 04 05 06 07 08 09 0a 00'
	for form in esphome xbm bytes strings; do
		sed s/key/second/ "$here/glyphs/key.$form" >second
		same "$(cat "$here/glyphs/key.$form" second | rows -)" "$key" "$key"
	done
	{ printf -- '- - 0\n' && seq -f '  - %g' 7 && printf -- '- - 9\n' && seq -f '  - %g' 6; } >two
	same "$(rows two)" '00 01 02 03 04 05 06 07' '09 01 02 03 04 05 06 00'
}

test_glyphs_are_found_in_whole_programs()
{
	for file in "$here"/glyphs/program.*; do
		for form in UTF-8 cr padded notepad; do
			echo "$file $form"
			saved_as "$form" <"$file" >glyph
			same "$(rows glyph)" "$key" "$heart"
		done
		same "$({ echo '```text' && cat "$file" && echo '```'; } | rows -)" "$key" "$heart"
	done
}

# beside_key LINE...: a program of those lines, from line 3, that the driver's parser cannot read
beside_key()
{
	printf '%s\n' 'at = (1, 4)' 'key = [0x0e, 0x11, 0x11, 0x0e, 0x04, 0x06, 0x04, 0x07]' "$@" \
		>glyph
}

test_other_lists_in_a_program_are_passed_over()
{
	while read -r text; do
		echo "$text"
		beside_key "$(printf '%b' "$text")"
		same "$(rows glyph)" "$key"
	done <<-'EOF'
		cells = {\n0: [1, 2],\n}
		margin = (WIDTH - 6) // 2
		data_pins = (2, 3, 4, 5, 6, 7, 8, 9)
		rates = [300, 1200, 2400, 4800, 9600, 19200, 38400, 57600]
		gains = [0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0]
		when = datetime(24, 1, 2, 3, 4, 5, 6)
		days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']
		"""As in\nold = [0x1f, 0x1f, 0, 0, 0, 0, 0, 0]\n"""
		buffer = [0] * 8
		rows = [0x00, 0x40, 0x14, 0x54]
	EOF
	for text in 'gamma_table = [0, 1, 1, 2, 4, 9, 16, 31]' 'f = [50, 60, 70, 80, 90, 99, 99]'; do
		beside_key "$text"
		same "$(rows glyph 2>stderr)" "$key"
		grep 'glyph:3: left out' stderr
	done
}

test_unsure_programs_are_refused_at_the_line()
{
	while IFS='~' read -r message text; do
		beside_key "$(printf '%b' "$text")"
		refuses 1 "glyph:$message" glyph show -f glyph
	done <<-'EOF'
		3: a glyph or other numbers?~wires = [4, 17, 27, 22, 5, 6, 13, 19]
		3: a glyph or other numbers?~gray = [0x0, 0x1, 0x3, 0x2, 0x6, 0x7, 0x5, 0x4]
		3: a glyph or other numbers?~t = [0x1f, 0x3, 0x9, 0x2, 0x6, 0x7, 0x5, 0x4]\nx = t[i]
		3: a glyph or other numbers?~half = [0b1, 0b11, 0b10, 0b110, 0b100, 0b1100, 0b1000]
		3: a glyph or other numbers?~a = mirror([0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x3])
		3: a glyph or other numbers?~a = [0x1, 0x1, 0x1, 0x1, 0x1, 0x3]
		4: this glyph is computed~a = [0x1, 0x1, 0x1, 0x1,\n0x1 << 2, 0x1, 0x1, 0x3]
		3: this glyph is computed~a = [0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x1e // 2\n]
		3: this glyph is computed~a = [0x1, 0x1, 0x1, TOP, 0x1, 0x1, 0x1, 0x3]
		3: this glyph is computed~a = [0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x3][::-1]
		3: this glyph is computed~a = [A, B, B, B, B, B, B, A]\nlcd.create_char(1, a)
		3: this glyph is computed~a = [0b11111] * 8
		3: this glyph is computed~a = [0] * 7 + [31]\nlcd.create_char(1, a)
		3: this glyph is computed~a = [r ^ 31 for r in key]\nlcd.create_char(1, a)
		3: this glyph is computed~a = mirror(key)\nlcd.create_char(1, a)
		3: this glyph is computed~const A: [u8; 8] = [0x1f; 8];
		4: this glyph is computed~user_characters:\n  - data: !include a.yaml
		4: '0x3f0': a row is wider~icon = [0x1, 0x1, 0x1,\n0x3f0, 0x1, 0x1, 0x1, 0x1]
		2: this glyph is computed~key[0] |= 1
		2: this glyph is computed~key.reverse()
		3: this glyph is computed~byte a[8] = {};\nlcd.createChar(1, a);
		3: write this glyph as one list~a = 0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x3
		3: write this glyph as one list~a = """\n.....\n"""\nlcd.create_char(1, a)
		3: write this glyph as one list~a = b'\\1\\1\\1\\1' b'\\1\\1\\1'\nlcd.create_char(1, a)
		3: too few rows~a = [1, 2, 3]\nlcd.create_char(1, a)
		3: a comma is missing~a = [0x1, 0x1 0x1, 0x1, 0x1, 0x1, 0x1, 0x3]
		3: this bracket is not closed~a = [0x1, 0x1,
		3: this string is not closed~"""\na = [0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x3]
		4: an #if decides~#if 0\nbyte a[] = {0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x3};\n#endif
		3: XBM or not?~char a_bits[] = {0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x1, 0x3};
	EOF
	wrong_glyph 'glyph: no glyph' 'cells = {' '0: [1, 2],' '}'
	wrong_glyph 'glyph: no glyph' '{1, [2]}'
	wrong_glyph 'glyph:4: a row of hd44780_data' '[display_glyph a]' hd44780_data: ' *....' ' *..'
	wrong_glyph 'glyph:2: hd44780_data needs 8' '[display_glyph a]' hd44780_data: ' *....'
}

test_a_program_of_only_lists_keeps_every_list()
{
	printf '%s\n' 'wires = [4, 17, 27, 22, 5, 6, 13, 19]' >glyph
	cat "$here/glyphs/key.braces" >>glyph
	same "$(rows glyph 2>stderr)" '04 11 1b 16 05 06 0d 13' "$key"
	grep 'glyph:1: this list is taken as a glyph, but may be none' stderr
	for file in "$here"/glyphs/heart.* "$here"/glyphs/key.*; do
		same "$(rows "$file" 2>&1 >/dev/null)" ''
	done
}

test_glyph_bitmaps()
{
	pnmtopnm "$here/glyphs/heart.pbm" >raw.pbm
	pnmtopng raw.pbm >mono.png
	pnminvert raw.pbm >mask.pbm
	ppmmake navy 5 8 | pnmtopng -force -interlace -alpha mask.pbm >alpha.png
	pnmdepth 65535 raw.pbm | pnmtopng -force >deep.png
	{ printf 'P4\r\n5 8\r\n' && tail -c 8 raw.pbm; } >windows.pbm
	printf 'P1 3 8 100 110 101 100 100 100 100 001' | tee flag.pbm | pbmtoxbm >flag.xbm
	same "$(rows flag.xbm)" "$(rows flag.pbm)"
	for file in raw.pbm windows.pbm mono.png alpha.png deep.png; do
		same "$(rows $file)" "$heart"
	done
}

test_glyph_names_are_distinct_and_load_again()
{
	for name in $(lcdctl glyph names); do
		lcdctl glyph show "$name" >named
		same "$(rows named)" "$(sed -n 's|^// .*: ||p' named | tee -a all)"
	done
	same "$(sort all | uniq -d)" ''
	# The first 24 are in people's scripts.
	same "$(head -n 24 all | cksum)" '3607769806 576'
	lcdctl glyph show heart | grep "$heart"
	refuses 2 'a file needs --file' glyph show heart.txt
}

test_wrong_glyphs_name_their_line()
{
	r=.....
	wrong_glyph "glyph:3: 'o': a dot is # or X" $r '' ..o.. $r $r $r $r $r
	wrong_glyph "glyph:2: '1': a dot is # or X" $r ..1.. $r $r $r $r $r
	wrong_glyph 'glyph:2: this row is not as long as the first' $r ....
	wrong_glyph 'glyph:1: a row is wider' .........
	wrong_glyph 'glyph:1: too few rows' $r $r $r ''
	wrong_glyph 'glyph:1: this has 12 rows' $r $r $r $r $r $r $r $r $r $r $r $r
	wrong_glyph "glyph:3: 'B01210': write a row as" 'x = {' B00000, B01210, '}'
	wrong_glyph "glyph:2: 'OxFF': write a row as" 'x = {' 'OxFF, 1 }'
	wrong_glyph "glyph:1: '-1': write a row as" '[0, -1]'
	wrong_glyph "glyph:1: '010': write a row as" '0, 010, 0, 0, 0, 0, 0, 0'
	wrong_glyph "glyph:1: '0x': write a row as" '0x, 1'
	wrong_glyph "glyph:2: '99999999999999999999999': a row is wider" \
		'[0,' '99999999999999999999999]'
	wrong_glyph 'glyph:2: this has 9 rows' '' '{1,2,3,4,5,6,7,8,9}'
	wrong_glyph "glyph:2: '{': this bracket is not closed" '{1,2,3,4,5,6,7}' '{1,2,3,4,5,6,7'
	wrong_glyph 'glyph:2: this glyph is for another' '{1,2,3,4,5,6,7}' '{1,2,3,4,5,6,7,8,9,0}'
	wrong_glyph 'glyph: no glyph' '// nothing'
	wrong_glyph 'not for each dot' "$(yes '[0,1,1,0,0,0,0,1],' | head -n 8)"
	wrong_glyph 'glyph:2: expected the height' P1 '5 x'
	wrong_glyph "glyph:4: a dot is 0 or 1, not '2'" P1 '1 7' 000 2000
	wrong_glyph 'glyph:3: the picture ends after 3 of its 7' P1 '1 7' 000
	wrong_glyph 'glyph:4: more dots' P1 '1 7' 0000000 1
	wrong_glyph 'glyph is 1x2' P1 '1 2' 00
	wrong_glyph 'ends before its last row' P4 '5 8' abc
}

test_oversized_files_are_refused_unread()
{
	refuses 1 'larger than 64 KiB' glyph show -f /dev/zero
	refuses 1 'larger than 32768 KiB' image --preview 8x8 /dev/zero
	wrong_glyph 'the limit is 8x11' P4 '4000000000 4000000000'
	refuses 1 'the limit is 8192x8192' image --preview 8x8 glyph
	# Only the header is there, so the size must be judged from it.
	pbmmake 9000 100 | pnmtopng | head -c 60 >wide.png
	refuses 1 'wide.png is 9000x100' glyph show -f wide.png
	refuses 1 'wide.png is 9000x100' image --preview 8x8 wide.png
	yes '{1,2,3,4,5,6,7}' | head -n 129 >many
	refuses 1 'many:129: too many glyphs' glyph show -f many
}

test_every_cut_short_file_gets_an_answer()
{
	pnmtopnm "$here/glyphs/heart.pbm" >raw.pbm
	pnmtopng raw.pbm >mono.png
	printf '/**/x[8]={B1,"a",0x2}#\n' | saved_as UTF-16 >code
	for file in raw.pbm mono.png code; do
		for length in $(seq 0 "$(wc -c <$file)"); do
			head -c "$length" $file | lcdctl glyph show -f - || [ $? = 1 ]
		done
	done
}

test_awkward_programs_get_an_answer()
{
	for piece in '(' '[1,' 'a=[' "\\'" '/* ' '`' '- 1\n' '- - ' 'a.' 'f(x)' ']' '"a' '-\n'; do
		{ echo 'x = (1, 4)' && yes "$piece" | head -n 60000 | tr -d '\n'; } |
			sed 's/\\n/\n/g' | head -c 65000 >glyph
		refuses 1 glyph glyph show -f glyph
	done
}

test_image_fits()
{
	printf 'P1 4 2 1100 1001' >small
	same "$(dots 8x6 small)" 00000000 11110000 11110000 11000011 11000011 00000000
	same "$(dots 4x4 --fit cover small)" 1100 1100 0000 0000
	same "$(dots 4x4 --fit stretch small)" 1100 1100 1001 1001
	same "$(dots 6x2 --fit none small)" 011000 010010
	same "$(dots 6x2 --fit none --invert small)" 000110 001100
	same "$(pbmmake -black 8000 1 | dots 4x3 -)" 0000 1111 0000
	same "$(pnmenlarge 50 small | pnmtopng | dots 4x2 -)" 1100 1001
}

test_image_in_a_box()
{
	pbmmake -black 1 1 >pixel
	same "$(dots 20x24 --fit stretch -r 2 -c 2 -w 1 -H 1 pixel | uniq -c | xargs)" \
		'8 00000000000000000000 8 00000011111100000000 8 00000000000000000000'
	same "$(dots 20x16 --fit stretch -r -1 -c -1 pixel | uniq -c | xargs)" \
		'8 00000000000000000000 8 00000000000011111111'
	same "$(dots 18x8 -c 2 pixel | uniq)" 000000001111111100
	refuses 2 'there is no column 4' image --preview 20x8 -c 4 pixel
	refuses 2 'from 1 to 1' image --preview 20x16 -r 2 -H 2 pixel
}

test_image_dithers_to_the_same_brightness()
{
	for percent in 10 25 50 90; do
		pgmmake "0.$percent" 300 300 | pnmtopng >gray.png
		light=$(dots 100x100 gray.png | tr -cd 0 | wc -c)
		echo "$percent% gives $light light dots of 10000"
		# Within 1%: a gray has only 256 levels, and error is lost at the edges.
		[ "$light" -gt $((percent * 100 - 100)) ]
		[ "$light" -lt $((percent * 100 + 100)) ]
	done
	same "$(dots 4x1 --fit stretch --threshold 95 gray.png)" 1111
	same "$(dots 4x1 --fit stretch --threshold 85 gray.png)" 0000
	lcdctl image --preview 240x64 gray.png | pnmfile | grep '240 by 64'
}

test_image_refuses_other_files()
{
	printf '\377\330\377\340' >photo.jpg
	refuses 1 'neither PNG nor PBM' image --preview 8x8 photo.jpg
	pgmramp -lr 99 99 | pnmtopng | head -c 80 >cut.png
	refuses 1 'damaged PNG' image --preview 8x8 cut.png
}
