// SPDX-License-Identifier: GPL-2.0
/* The commands that draw text, in each mode. None of the checks waits: lcdctl must have. */
#include <glob.h>

#include "run.h"

#define HEART	"00 0a 1f 1f 0e 04 00 00"
#define KEY	"0e 11 11 0e 04 06 04 07"
#define GLYPHS	"/src/test/suites/host/lcdctl/glyphs"

FIXTURE(mode) {
	struct lcd *lcd;
};

FIXTURE_VARIANT(mode) {
	const char *node, *mode;
};

FIXTURE_VARIANT_ADD(mode, vt100) { "small", "vt100" };
FIXTURE_VARIANT_ADD(mode, charlcd) { "old", "charlcd" };
FIXTURE_VARIANT_ADD(mode, matrix_orbital) { "small", "matrix-orbital" };

FIXTURE_SETUP(mode)
{
	rig_begin();
	self->lcd = lcd_start(variant->node, SIM(PINS_4BIT));
	lcd_set(self->lcd, "mode", variant->mode);
}

FIXTURE_TEARDOWN(mode)
{
	expect_text(lcd_get(self->lcd, "mode"), variant->mode);
	rig_end();
}

#define MODE_TEST(name)	TEST_F_TIMEOUT(mode, name, RIG_TIMEOUT_S)

MODE_TEST(print_and_clear)
{
	struct lcd *lcd = self->lcd;

	run("lcdctl print 'The first row is and so is the 2d'");
	expect_rows_now(lcd, "The first row is", "and so is the 2d");
	run("lcdctl print -c 5 -w 5 -a right top");
	expect_rows_now(lcd, "The   top row is", "and so is the 2d");
	run("printf '\\033[2J\\f\\b' | lcdctl print -r 2");
	expect_rows_now(lcd, "The   top row is", "^[[2J^L^H");
	run("printf '\\377\\376o\\0k\\0' | lcdctl print --clear -r -1 -c -2");
	expect_rows_now(lcd, "", "              ok");
	run("lcdctl clear");
	expect_rows_now(lcd, "");
	run_fails("characters only", "lcdctl image " GLYPHS "/heart.pbm");
}

MODE_TEST(print_unicode)
{
	struct lcd *lcd = self->lcd;

	run("lcdctl print -r 2 -a right end");
	run("lcdctl print -a right \"$(printf '21°C a\\314\\210 ガ')\"");
	expect_rows_now(lcd, "       21\337C \xe1 \xb6\xde", "             end");
	run("lcdctl print '\\Ä'");
	expect_text(sim_text(lcd, 0), "**");
}

MODE_TEST(rivals_keep_the_mode)
{
	run("for c in 1 3 5 7 9 11; do lcdctl print -c $c -w 2 ä° & done; wait");
	expect_rows_now(self->lcd, "\xe1\xdf\xe1\xdf\xe1\xdf\xe1\xdf\xe1\xdf\xe1\xdf");
}

MODE_TEST(glyph)
{
	struct lcd *lcd = self->lcd;

	run("lcdctl glyph set 3 -f " GLYPHS "/heart.ino && lcdctl glyph set 6 stop battery-5");
	run("lcdctl print -g 'I{3}{7}'");
	expect_glyph(lcd, 0, 1, HEART);
	expect_glyph(lcd, 0, 2, "0e 1f 1f 1f 1f 1f 1f 1f");
	run("lcdctl glyph show 3 | lcdctl glyph set 7 -f -");
	expect_glyph(lcd, 0, 2, HEART);
	run("lcdctl glyph release 6 && lcdctl glyph show | grep //");
	expect_text(rig_output(), "// slot 3: " HEART "\n// slot 7: " HEART "\n");
	run("lcdctl glyph release all");
	expect_text(lcd_get(lcd, "cgram/3"), "auto");
	run_fails("slot 3 is free", "lcdctl glyph show 3");
}

RIG_TEST(glyph_set_warns_of_a_files_own_slots)
{
	struct lcd *lcd = start_small();

	run("lcdctl glyph set 0 -f " GLYPHS "/program.yaml");
	expect_said("'position' in line 16 is not used");
	run("lcdctl glyph set 3 -f " GLYPHS "/program.cfg && lcdctl print -g '{1}{4}'");
	expect_said("'hd44780_slot' in line 35 is not used");
	expect_glyph(lcd, 0, 0, HEART);
	expect_glyph(lcd, 0, 1, HEART);
	run("lcdctl glyph set 0 -f " GLYPHS "/key.esphome");
	expect_text(rig_output(), "");
}

MODE_TEST(bar)
{
	struct lcd *lcd = self->lcd;
	struct sim_picture tip;

	run("lcdctl print top && lcdctl bar -r 2 -l 'CPU ' --max 12 3.5");
	expect_text(sim_text(lcd, 0), "top");
	expect_text(sim_text(lcd, 1), "CPU ???*");
	expect_codes(lcd, 1, 4, 0xff, 0xff, 0xff);
	tip = sim_cell(lcd, 1, 7);
	expect_that(tip.dots[0] & 0x11, ==, 0x10);
	run("lcdctl bar --vertical -H 2 25 75");
	expect_glyph(lcd, 1, 0, "00 00 00 00 1f 1f 1f 1f");
	expect_glyph(lcd, 0, 1, "00 00 00 00 1f 1f 1f 1f");
	run("lcdctl glyph show");
	expect_said("every slot is free");
}

MODE_TEST(a_track_needs_no_glyph_slot)
{
	struct lcd *lcd = self->lcd;

	run("for n in 0 1 2 3 4 5 6 7; do lcdctl glyph set $n bell || exit; done");
	run("lcdctl bar --track -w 4 0 50");
	expect_rows_now(lcd, "\xa5\xa5\xa5\xa5", "\xff\xff\xa5\xa5");
	run("lcdctl print --clear --reverse plain");
	expect_said("cannot reverse");
	expect_rows_now(lcd, "plain");
}

MODE_TEST(big)
{
	struct lcd *lcd = self->lcd;

	run("lcdctl glyph set 7 heart && lcdctl big 12:57 && lcdctl big 20:48");
	expect_text(sim_text(lcd, 0), "**? ?*???*? ?*?");
	expect_glyph(lcd, 0, 0, "1f 1f 00 00 00 00 1f 1f");
	expect_glyph(lcd, 0, 5, "1f 1f 00 00 00 00 00 00");
	expect_glyph(lcd, 1, 5, "00 00 00 00 00 00 1f 1f");
	expect_text(lcd_get(lcd, "cgram/7"), HEART);
	expect_text(lcd_get(lcd, "cgram/3"), "auto");
}

/* The codes that a cell has shown since sim_mark(). */
static const char *history(struct lcd *lcd, unsigned int row, unsigned int column)
{
	static char seen[32];
	size_t count, len = 0;
	const struct sim_picture *changes = sim_changes(lcd, &count);

	for (size_t i = 0; i < count && len < sizeof(seen) - 1; i++)
		if (changes[i].row == row && changes[i].column == column)
			seen[len++] = changes[i].code;
	seen[len] = '\0';
	return seen;
}

MODE_TEST(marquee)
{
	struct lcd *lcd = self->lcd;
	int64_t began;

	run("lcdctl print still");
	sim_mark(lcd);
	began = rig_now_ns();
	run("lcdctl marquee -r 2 -c 3 -w 4 -n 2 -i 0.5 abcdef");
	expect_that(rig_now_ns() - began, >=, 10000000000);
	expect_text(history(lcd, 1, 2), "abcdef abcdef a");
	expect_rows_now(lcd, "still", "  abcd");
	run("timeout 2 lcdctl marquee -i 0.01 'süß' || :");
}

MODE_TEST(the_cursor_does_not_depend_on_the_text)
{
	static const char *const texts[] = { "ab", "a~", "aä", "👍🏽b" };
	const bool moves = !strcmp(variant->mode, "charlcd");
	struct lcd *lcd = self->lcd;

	for (size_t i = 0; i < RIG_COUNT(texts); i++) {
		rig_context("%s", texts[i]);
		run("lcdctl clear");
		lcd_send(lcd, "12");
		run("lcdctl print -r 2 -c 2 -w 3 '%s'", texts[i]);
		lcd_send(lcd, "X");
		lcd_sync(lcd);
		expect_codes(lcd, moves ? 1 : 0, moves ? 4 : 2, 'X');
	}
}

RIG_TEST(marquee_follows_its_input)
{
	struct lcd *lcd = start_small();

	/* The repeat does not start it again, what fits stands still, and the last goes round. */
	run("lcdctl clear");
	sim_mark(lcd);
	run("{ echo abcdef; sleep 1.5; echo abcdef; sleep 2; printf 'XY\\r'\n"
	    "sleep 1; echo; sleep 3; printf 123; sleep 2; printf 45; } |\n"
	    "lcdctl marquee --follow -w 4 -i 1");
	expect_text(history(lcd, 0, 0), "abcdX12345 1");
	expect_rows_now(lcd, "1234");

	sim_mark(lcd);
	run("{ echo abcde; sleep 20; echo; } | lcdctl marquee --follow -w 4 -i 0.5 -n 1");
	expect_text(history(lcd, 0, 0), "abcde a ");
	run("lcdctl print kept && lcdctl marquee --follow </dev/null");
	expect_rows_now(lcd, "kept");
	run_misused("standard input", "lcdctl marquee --follow text");
}

#define ALEF	"\u05d0"
#define BET	"\u05d1"

RIG_TEST(text_from_the_right)
{
	struct lcd *lcd = start_small();

	run("lcdctl print '" ALEF BET " 21'");
	expect_that(strncmp(lcd_screen(lcd), "21 " BET ALEF " ", 8), ==, 0);
	expect_text(sim_text(lcd, 0), "21 **");

	/* Its start is at the right edge, and what follows comes in from the left. */
	sim_mark(lcd);
	run("lcdctl marquee -r 2 -w 3 -n 1 '" ALEF BET " 1 2 3'");
	expect_that(!!strstr(lcd_screen(lcd), "\n " BET ALEF " "), ==, true);
	expect_that(strncmp(history(lcd, 1, 0), "1 2 3 ", 6), ==, 0);
}

RIG_TEST(cells_are_counted_as_the_driver_does)
{
	static const char text[] = "👍🏽|🇩🇪|👨\u200d👩\u200d👧|1\ufe0f\u20e3|e\u0301ﬁガ|";
	struct lcd *lcd = start_small();
	char direct[256];

	lcd_print(lcd, "\f%s", text);
	strcpy(direct, lcd_screen(lcd));
	run("lcdctl print --clear '%s'", text);
	expect_text(lcd_screen(lcd), direct);
	run("lcdctl print -a right '%s'", text);
	expect_codes(lcd, 0, 15, '|');
	expect_codes(lcd, 0, 3, '|');
}

RIG_TEST(a_saved_cursor_survives)
{
	struct lcd *lcd = start_large();

	lcd_send(lcd, "\033[2;4r\033[?6h\033[2;5H\0337\033[H\033[4h\033[");
	run("lcdctl print -r 2 -- ----- && lcdctl print top && lcdctl print -w 1 T");
	lcd_send(lcd, "2Gin\0338saved");
	expect_rows(lcd, "Top", "-in----", "    saved");
}

RIG_TEST(another_writer_is_not_disturbed)
{
	struct lcd *lcd = start_large();

	lcd_send(lcd, "\033[2;1Hlog\033(0");
	run("lcdctl print status");
	lcd_send(lcd, "q\033(B goes on");
	expect_that(!!strstr(lcd_screen(lcd), "\nlog─ goes on"), ==, true);
	expect_that(strncmp(lcd_screen(lcd), "status ", 7), ==, 0);

	/* The held scroll survives as well. */
	lcd_send(lcd, "\033[2;4r\033[2;1H\033[Jone\ntwo\nthree\n");
	run("lcdctl print again");
	lcd_send(lcd, "four\n");
	expect_rows(lcd, "again", "two", "three", "four");
}

RIG_TEST(wrong_glyphs_change_nothing)
{
	struct lcd *lcd = start_small();

	run("lcdctl glyph set 0 heart");
	run_fails("input:2: '32': a row is wider",
		  "printf '{1,2,3,4,5,6,7}\\n{1,32,3,4,5,6,7}' | lcdctl glyph set 0 -f -");
	run_fails("5x10 font", "echo '{1,2,3,4,5,6,7,8,9,10}' | lcdctl glyph set 0 -f -");
	run_misused("no glyph named", "lcdctl glyph set 0 bell hart");
	run_misused("from 0 to 7", "lcdctl glyph release 0 8");
	run_fails("do not fit", "lcdctl glyph set 7 bell bell");
	expect_text(lcd_get(lcd, "cgram/0"), HEART);
	expect_text(lcd_get(lcd, "cgram/7"), "auto");

	run("lcdctl print kept && lcdctl glyph set 1 bell note lock play stop");
	run_fails("too few free glyph slots", "lcdctl big 20");
	expect_rows(lcd, "kept");
	expect_text(lcd_get(lcd, "cgram/7"), "auto");
}

#define SLOT_FILE	"/sys/class/misc/lcd/cgram/1"

RIG_TEST(sysfs_takes_the_same_files)
{
	struct lcd *lcd = start_small();
	glob_t files;

	lcd_send(lcd, "\1");
	expect_that(glob(GLYPHS "/key.*", 0, NULL, &files), ==, 0);
	for (char **file = files.gl_pathv; *file; file++) {
		rig_context("%s", *file);
		run("cat " GLYPHS "/heart.ino >" SLOT_FILE);
		expect_glyph(lcd, 0, 0, HEART);
		run("cat %s >" SLOT_FILE, *file);
		expect_glyph(lcd, 0, 0, KEY);
		run("cat " GLYPHS "/heart.txt >" SLOT_FILE);
		expect_glyph(lcd, 0, 0, HEART);
		run("{ printf '\\357\\273\\277'; tr '\\n' '\\r' <%s; } >mac; cat mac >" SLOT_FILE,
		    *file);
		expect_glyph(lcd, 0, 0, KEY);
	}
}

/* The driver cannot tell a first line from a glyph that is too short. */
RIG_TEST(a_glyph_written_line_by_line_changes_nothing)
{
	struct lcd *lcd = start_small();

	lcd_set(lcd, "cgram/1", KEY);
	run("while read -r row; do echo \"$row\" || :; done <" GLYPHS "/heart.txt >" SLOT_FILE);
	expect_text(lcd_get(lcd, "cgram/1"), KEY);
	expect_that(rig_log_count("write all the rows at once"), >=, 1);
	run("while read -r row; do echo $row; done <" GLYPHS "/heart.txt | lcdctl glyph set 1 -f-");
	expect_text(lcd_get(lcd, "cgram/1"), HEART);
}

RIG_TEST(tall_glyph)
{
	struct lcd *lcd = start_old();

	lcd_send(lcd, "\033[Ln\033[LF");
	run("echo '{1,2,3,4,5,6,7,8,9,10}' | lcdctl glyph set 2 -f - && lcdctl print -g '{2}'");
	expect_glyph(lcd, 0, 0, "01 02 03 04 05 06 07 08 09 0a 00");
}

TEST_HARNESS_MAIN
