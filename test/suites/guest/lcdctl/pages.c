// SPDX-License-Identifier: GPL-2.0
/* lcdctl on pages and in pop-ups. */
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "run.h"

#define COLUMNS		20
#define MAX_POPUPS	32
#define FULL		0xff

static void await_code(struct lcd *lcd, unsigned int row, unsigned int column, uint8_t code)
{
	for (int ms = 0; sim_cell(lcd, row, column).code != code; ms += 5) {
		expect_that(ms, <, 2000);
		rig_sleep_ms(5);
	}
}

RIG_TEST(a_hidden_page_leaves_the_banner_and_the_cursor)
{
	struct lcd *lcd = start_small();
	size_t changes;

	lcd_sync(lcd);
	sim_mark(lcd);
	run("lcdctl print --page 2 two && lcdctl show --page 2");
	expect_said("│two ");
	run("lcdctl show --page 0 && lcdctl clear --page 3");
	sim_changes(lcd, &changes);
	expect_that(changes, ==, 0);

	lcd_set(lcd, "mode", "charlcd");
	lcd_print(lcd, "\fab");
	run("lcdctl bar --page 2 -r 2 50 && lcdctl print --popup 0.1 -r 2 over");
	lcd_print(lcd, "cd");
	expect_rows(lcd, "abcd");
}

RIG_TEST(turning_passes_over_blank_pages)
{
	struct lcd *lcd = start_small();

	run("lcdctl page next && lcdctl page");
	expect_said("0");
	run("lcdctl print zero && lcdctl print --page 2 two && lcdctl print --page 7 seven");
	run("lcdctl page next");
	expect_rows_now(lcd, "two");
	run("lcdctl page next && lcdctl page");
	expect_said("7");
	run("lcdctl page next");
	expect_rows_now(lcd, "zero");
	run("lcdctl clear --page 7 && lcdctl page previous");
	expect_rows_now(lcd, "two");
	run("lcdctl page 5");
	expect_rows_now(lcd, "");
}

/* Since sim_mark(), the label came once, the bar only grew, and the other rows only went blank. */
static void expect_no_flicker(struct lcd *lcd)
{
	size_t count;
	const struct sim_picture *change = sim_changes(lcd, &count);
	bool settled[4][COLUMNS] = {};
	int64_t appeared = -1;

	for (size_t i = 0; i < count && appeared < 0; i++)
		if (change[i].code == 'V')
			appeared = change[i].ns;
	expect_that(appeared, >=, 0);
	for (; count--; change++) {
		const unsigned int row = change->row, column = change->column;

		if (change->ns < appeared)
			continue;
		rig_context("row %u, column %u, code %#x", row, column, change->code);
		expect_that(settled[row][column], ==, false);
		if (row || column < 3)
			expect_that(change->code, ==, row ? ' ' : "Vol"[column]);
		settled[row][column] = row || column < 3 || change->code == FULL;
	}
}

RIG_TEST(volume_over_two_marquees_and_a_clock)
{
	struct lcd *lcd = start_large();
	pid_t under[] = {
		launch("lcdctl marquee -i 0.1 the-title-of-a-song-that-is-long"),
		launch("lcdctl marquee -i 0.15 -r 2 the-name-of-an-artist-that-is-long"),
		launch("sh -c 'while lcdctl print -r 3 $(date +%T); do sleep 0.3; done'"),
	}, popups[5];
	char command[64];
	int64_t last = 0;

	await_code(lcd, 2, 2, ':');
	sim_mark(lcd);
	for (int i = 0; i < 5; i++) {
		const int percent = 20 + 20 * i, cells = (COLUMNS - 3) * percent / 100;

		snprintf(command, sizeof(command), "lcdctl bar --popup 2 -l Vol %d%%", percent);
		last = rig_now_ns();
		popups[i] = launch(command);
		rig_sleep_ms(200);
		expect_that(sim_cell(lcd, 0, 2 + cells).code, ==, FULL);
		expect_that(strlen(sim_text(lcd, 0)), ==, 3 + cells + (percent < 100));
	}
	run("lcdctl print -r 4 meanwhile");
	for (int i = 0; i < 4; i++)
		rig_join(popups[i]);
	expect_no_flicker(lcd);

	rig_join(popups[4]);
	expect_that((rig_now_ns() - last) / 100000000, >=, 20);
	expect_that((rig_now_ns() - last) / 100000000, <, 24);
	expect_text(sim_text(lcd, 3), "meanwhile");
	expect_that(sim_cell(lcd, 2, 2).code, ==, ':');
	for (int row = 0; row < 2; row++)
		expect_that(strchr(sim_text(lcd, row), '-') != NULL, ==, true);
	for (size_t i = 0; i < RIG_COUNT(under); i++)
		rig_kill(under[i]);
	/* The clock's last command may outlive its shell. */
	rig_sleep_ms(500);
}

RIG_TEST(a_killed_command_takes_its_popup)
{
	struct lcd *lcd = start_small();
	pid_t popup;

	run("lcdctl print before");
	popup = launch("lcdctl bar --popup 3600 -l Vol 60%");
	await_code(lcd, 0, 0, 'V');
	run("lcdctl print after");
	expect_codes(lcd, 0, 0, 'V', 'o', 'l', FULL);
	kill(popup, SIGKILL);
	waitpid(popup, NULL, 0);
	rig_sleep_ms(100);
	expect_rows_now(lcd, "after");

	popup = launch("lcdctl clear --popup 0.5");
	await_code(lcd, 0, 0, ' ');
	rig_join(popup);
	expect_rows_now(lcd, "after");
}

RIG_TEST(one_popup_too_many)
{
	struct lcd *lcd = start_small();
	int fds[MAX_POPUPS];

	run("lcdctl print page");
	for (int i = 0; i < MAX_POPUPS; i++) {
		fds[i] = lcd_open(lcd, O_WRONLY);
		expect_that(write(fds[i], "\033[L{x", 5), ==, 5);
	}
	run_fails("too many pop-ups", "lcdctl print --popup 1 more");
	for (int i = 0; i < MAX_POPUPS; i++)
		close(fds[i]);
	expect_rows(lcd, "page");
}

TEST_HARNESS_MAIN
