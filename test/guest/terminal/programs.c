// SPDX-License-Identifier: GPL-2.0
/* Real programs: tput and ncurses through the terminfo entry, and ls and grep in colour. */
#include <curses.h>
#include <locale.h>
#include <stdlib.h>

#include "view.h"

#define TERM_20X4	"export TERM=lcdterm LINES=4 COLUMNS=20; "
#define PAGE		"\fone\ntwo\nthree\nfour\e[2;2H"

/* Each starts from PAGE, with the cursor on the w. */
static const struct {
	const char *script, *rows[4];
} scripts[] = {
	{ "tput clear; printf x",			{ "x" } },
	{ "tput cup 2 6; printf x; tput home; printf y", { "yne", "two", "three x", "four" } },
	{ "tput hpa 5; tput vpa 3; printf x",		{ "one", "two", "three", "four x" } },
	{ "tput cud1; tput cuf1; printf x",		{ "one", "two", "thxee", "four" } },
	{ "tput cuu1; tput cub1; printf x",		{ "xne", "two", "three", "four" } },
	{ "tput cud 2 cuf 9 cuu 1 cub 4; printf x",	{ "one", "two", "three x", "four" } },
	{ "tput sc; tput home; tput rc; printf x",	{ "one", "txo", "three", "four" } },
	{ "tput ht; printf x; tput nel; printf y",	{ "one", "two     x", "yhree", "four" } },
	{ "tput el",					{ "one", "t", "three", "four" } },
	{ "tput el1",					{ "one", "  o", "three", "four" } },
	{ "tput ed",					{ "one", "t" } },
	{ "tput ech 1",					{ "one", "t o", "three", "four" } },
	{ "tput ich 2",					{ "one", "t  wo", "three", "four" } },
	{ "tput dch1; tput cud1; tput dch 3",		{ "one", "to", "te", "four" } },
	{ "tput rep 120 4",				{ "one", "txxxx", "three", "four" } },
	{ "tput il1; tput cr; printf Done",		{ "one", "Done", "two", "three" } },
	{ "tput il 2",					{ "one", "", "", "two" } },
	{ "tput dl1",					{ "one", "three", "four" } },
	{ "tput dl 2",					{ "one", "four" } },
	{ "tput indn 2",				{ "three", "four" } },
	{ "tput rin 2",					{ "", "", "one", "two" } },
	{ "tput csr 1 2; tput cup 2 0; tput ind",	{ "one", "three", "", "four" } },
	{ "tput home; tput ri",				{ "", "one", "two", "three" } },
	{ "tput rmam; tput cup 0 18; printf abc",
	  { "one               ac", "two", "three", "four" } },
	{ "tput smso smul blink; printf x; tput sgr0",	{ "one", "txo", "three", "four" } },
	{ "! tput bel",					{ "one", "two", "three", "four" } },
	{ "tput rs1; printf %s $(tput cols)x$(tput lines)", { "20x4" } },
};

RIG_TEST(tput_edits_the_screen)
{
	struct lcd *lcd = start_20x4();

	for (size_t i = 0; i < RIG_COUNT(scripts); i++) {
		const char *const *rows = scripts[i].rows;

		rig_context("%s", scripts[i].script);
		lcd_send(lcd, "\ec" PAGE);
		ASSERT_EQ(0, rig_run(TERM_20X4 "{ %s; } >/dev/lcd", scripts[i].script));
		expect_rows(lcd, rows[0], rows[1], rows[2], rows[3]);
	}
}

RIG_TEST(tput_shows_and_hides_the_cursor)
{
	struct lcd *lcd = start_20x4();
	const struct sim_cursor *cursor = &lcd->state.cursor;

	ASSERT_EQ(0, rig_run(TERM_20X4 "tput cup 2 7 cnorm Ss 4 >/dev/lcd"));
	lcd_sync(lcd);
	sim_state(lcd);
	EXPECT_TRUE(cursor->visible && cursor->underline && !cursor->block);
	EXPECT_EQ(2, cursor->row);
	EXPECT_EQ(7, cursor->column);

	ASSERT_EQ(0, rig_run(TERM_20X4 "tput civis >/dev/lcd"));
	lcd_sync(lcd);
	EXPECT_FALSE(sim_state(lcd)->cursor.visible);
}

/* Runs @command, which must use colour, into the display. */
static void run_coloured(const char *command)
{
	if (rig_run("%s", command) || !strstr(rig_output(), "\e["))
		rig_fail("no colour from %s: %s", command, rig_output());
	if (rig_run("%s >/dev/lcd", command))
		rig_fail("%s: %s", command, rig_output());
}

RIG_TEST(ls_in_colour)
{
	struct lcd *lcd = start_20x4();

	ASSERT_EQ(0, rig_run("mkdir -p /tmp/ls/folder; cd /tmp/ls; >file; ln -sf file link"));
	run_coloured("ls -1 --color=always /tmp/ls");
	expect_rows(lcd, "file", "folder", "link");
}

RIG_TEST(grep_in_colour)
{
	struct lcd *lcd = start_20x4();

	ASSERT_EQ(0, rig_run("printf 'disk ok\nfan error 3\nnet ok\nerror: 80°C\n' >/tmp/log"));
	run_coloured("/bin/grep -n --color=always error /tmp/log");
	expect_rows(lcd, "2:fan error 3", "4:error: 80\xdf" "C");
}

static void curses_start(struct lcd *lcd, const char *locale)
{
	setenv("LINES", lcd_get(lcd, "rows"), 1);
	setenv("COLUMNS", lcd_get(lcd, "columns"), 1);
	if (!setlocale(LC_ALL, locale))
		rig_fail("no locale %s", locale);
	if (!newterm("lcdterm", fopen(lcd->path, "w"), fopen("/dev/null", "r")))
		rig_fail("ncurses cannot use the terminfo entry");
	typeahead(-1);
	curs_set(0);
}

/* The C locale takes the DEC line-drawing set; a UTF-8 one takes Unicode. */
static void draw_dialog(const char *locale)
{
	struct lcd *lcd = start_20x4();

	curses_start(lcd, locale);
	box(stdscr, 0, 0);
	attron(A_REVERSE | A_BOLD);
	mvaddstr(0, 2, "Boiler");
	attrset(A_NORMAL);
	mvprintw(1, 2, "flow %d", 61);
	addch(ACS_DEGREE);
	mvaddstr(2, 2, "pump on");
	beep();
	refresh();
	expect_like(lcd, "┌─Boiler───────────┐"
			 "│ flow 61°         │"
			 "│ pump on          │"
			 "└──────────────────┘");
}

RIG_TEST(ncurses_draws_a_dialog)
{
	draw_dialog("C");
}

RIG_TEST(ncurses_draws_a_dialog_in_utf8)
{
	draw_dialog("C.UTF-8");
}

static void edit_at_random(void)
{
	static const char *const words[] = {
		"pump", "boiler room", "--------------", "0123456789 abcdefgh", "          ", "x\n",
	};
	const char *word = words[rig_random(RIG_COUNT(words))];
	int top = rig_random(LINES - 1);

	move(rig_random(LINES), rig_random(2) ? rig_random(COLS) : 0);
	attrset(rig_random(4) ? A_NORMAL : A_UNDERLINE);
	switch (rig_random(12)) {
	case 0:
		insdelln((int)rig_random(5) - 2);
		break;
	case 1:
		setscrreg(top, top + 1 + rig_random(LINES - 1 - top));
		scrl((int)rig_random(5) - 2);
		break;
	case 2:
		insstr(word);
		break;
	case 3:
		delch();
		break;
	case 4:
		clrtoeol();
		break;
	default:
		addstr(word);
	}
}

/* ncurses picks the cheapest sequences that the entry offers, and knows what must result. */
static void follow_random_edits(struct lcd *lcd, unsigned int rounds)
{
	curses_start(lcd, "C");
	idlok(stdscr, TRUE);
	scrollok(stdscr, TRUE);
	for (unsigned int round = 0; round < rounds; round++) {
		char text[4][SIM_MAX_COLUMNS + 1];

		rig_context("round %u", round);
		edit_at_random();
		refresh();
		for (int row = 0; row < 4; row++)
			if (row >= LINES || mvinnstr(row, 0, text[row], COLS) == ERR)
				text[row][0] = '\0';
		expect_rows(lcd, text[0], text[1], LINES > 2 ? text[2] : NULL, text[3]);
	}
}

RIG_TEST(glass_follows_ncurses_on_a_20x4)
{
	rig_seed(1);
	follow_random_edits(start_20x4(), 300);
}

RIG_TEST(glass_follows_ncurses_on_a_16x2)
{
	rig_seed(2);
	follow_random_edits(start_16x2(), 150);
}

TEST_HARNESS_MAIN
