// SPDX-License-Identifier: GPL-2.0
/* lcdctl key, menu and number. */
#include <fcntl.h>
#include <linux/uinput.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "keys.h"
#include "run.h"

#define TTY	"/dev/ttyLCD0"
#define ITEMS	"one two three four five six seven eight nine ten"

static const char *const modes[] = { "vt100", "charlcd", "matrix-orbital" };

/* Keeps what the command prints for expect_end(). */
static pid_t ask(const char *command)
{
	char line[256];

	snprintf(line, sizeof(line), "%s >/tmp/said.$$ 2>&1", command);
	return launch(line);
}

static void expect_end(pid_t child, int wanted, const char *said)
{
	int status;

	waitpid(child, &status, 0);
	expect_text(rig_read("/tmp/said.%d", child), said);
	expect_that(status, ==, W_EXITCODE(wanted, 0));
}

/* An arrow is a glyph, which sim_text() gives as '*'. */
static void await_row(struct lcd *lcd, unsigned int row, const char *text)
{
	for (int ms = 0; ms < 5000 && strcmp(sim_text(lcd, row), text); ms += 10)
		rig_sleep_ms(10);
	expect_text(sim_text(lcd, row), text);
}

static int add_keys(struct lcd *lcd)
{
	lcd_set(lcd, "inputs", "pad");
	return keys_create("pad");
}

/* A device that has only an axis and Enter. */
static int add_knob(struct lcd *lcd)
{
	const struct uinput_setup setup = { .name = "knob" };
	int knob;

	rig_load("uinput");
	knob = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	expect_that(ioctl(knob, UI_SET_EVBIT, EV_KEY) || ioctl(knob, UI_SET_KEYBIT, KEY_ENTER) ||
		    ioctl(knob, UI_SET_EVBIT, EV_REL) || ioctl(knob, UI_SET_RELBIT, REL_X) ||
		    ioctl(knob, UI_DEV_SETUP, &setup) || ioctl(knob, UI_DEV_CREATE), ==, 0);
	lcd_set(lcd, "inputs", "knob");
	return knob;
}

static void push(struct lcd *lcd, uint32_t button)
{
	sim_press(lcd, button);
	rig_sleep_ms(80);
	sim_press(lcd, 0);
	rig_sleep_ms(80);
}

RIG_TEST(no_keys_says_how_to_attach_some)
{
	start_small();
	run_fails("dtoverlay=lcdterm-buttons", "lcdctl key");
	run_fails("/sys/class/misc/lcd/inputs", "lcdctl menu a b");
	run_fails("has no keys", "lcdctl number --min 0 --max 9 5");
}

RIG_TEST(presses_between_calls_are_kept_in_every_mode)
{
	static const unsigned int codes[] = {
		KEY_ESC, KEY_UP, KEY_ESC, KEY_ENTER, KEY_ESC, KEY_ESC, KEY_LEFT, KEY_RIGHT, KEY_DOWN,
	};
	struct lcd *lcd = start_small();
	const int pad = add_keys(lcd);

	for (size_t m = 0; m < RIG_COUNT(modes); m++) {
		rig_context("mode %s", modes[m]);
		lcd_set(lcd, "mode", modes[m]);
		expect_end(ask("lcdctl key --timeout 0.05"), 1, "");
		for (size_t i = 0; i < RIG_COUNT(codes); i++)
			keys_tap(pad, codes[i]);
		rig_sleep_ms(1000);
		run("echo $(while lcdctl key --timeout 0.05; do :; done) | tr ' ' ,");
		expect_said("back,up,back,enter,back,back,left,right,down\n");
	}
	/* No process stays for good, and an old press goes with the last of them. */
	keys_tap(pad, KEY_ENTER);
	rig_sleep_ms(5500);
	expect_end(ask("lcdctl key --timeout 0.05"), 1, "");
}

RIG_TEST(a_plate_works_a_menu_over_a_live_page)
{
	struct lcd *lcd = lcd_start("plate", SIM(PI_PLATE(SIM_I2C_100K)));
	pid_t menu;

	run("lcdctl print before");
	/* Select is down from before the menu. */
	sim_press(lcd, BUTTON(SELECT));
	menu = ask("lcdctl menu " ITEMS);
	await_row(lcd, 1, " two           *");
	await_row(lcd, 0, ">one");
	rig_sleep_ms(700);
	push(lcd, 0);
	push(lcd, BUTTON(UP));
	push(lcd, BUTTON(RIGHT));
	push(lcd, BUTTON(DOWN));
	push(lcd, BUTTON(DOWN));
	await_row(lcd, 0, " two           *");
	await_row(lcd, 1, ">three         *");
	run("lcdctl show");
	expect_said("│ two           ↑│\n│>three         ↓│");
	run("lcdctl print after");
	push(lcd, BUTTON(SELECT));
	expect_end(menu, 0, "three");
	expect_rows_now(lcd, "after");

	menu = ask("lcdctl menu --title Sure No Yes");
	await_row(lcd, 1, ">No            *");
	await_row(lcd, 0, "Sure");
	push(lcd, BUTTON(LEFT));
	expect_end(menu, 1, "");
	expect_end(ask("lcdctl menu --timeout 0.2 No Yes"), 1, "");
	expect_rows_now(lcd, "after");
}

RIG_TEST(a_knob_works_one_row_in_every_mode)
{
	struct lcd *lcd = lcd_start("tiny", SIM(PINS_4BIT, .columns = 8, .rows = 1));
	const int knob = add_knob(lcd);

	for (size_t m = 0; m < RIG_COUNT(modes); m++) {
		pid_t child;

		rig_context("mode %s", modes[m]);
		lcd_set(lcd, "mode", modes[m]);
		child = ask("lcdctl menu --title Pick a abcdefghi c");
		await_row(lcd, 0, "Pick");
		if (m)
			keys_tap(knob, KEY_ENTER);
		await_row(lcd, 0, ">a     *");
		keys_send(knob, EV_REL, REL_X, 1);
		await_row(lcd, 0, ">abcdef*");
		await_row(lcd, 0, ">defghi*");
		keys_tap(knob, KEY_ENTER);
		expect_end(child, 0, "abcdefghi");

		child = ask("lcdctl number --min 0 --max 99 50");
		await_row(lcd, 0, "   50  *");
		keys_send(knob, EV_REL, REL_X, 3);
		keys_tap(knob, KEY_ENTER);
		expect_end(child, 0, "53");
	}
}

RIG_TEST(items_are_text_on_a_t6963c)
{
	struct lcd *lcd = start_graphic();
	const int pad = add_keys(lcd);
	pid_t menu;

	run("printf 'a\\n\\n \\033[2J\\033[L}b \\n' >/tmp/items; seq 10 >>/tmp/items");
	menu = ask("lcdctl menu --title Title </tmp/items");
	await_row(lcd, 7, " 5                                     *");
	keys_tap(pad, KEY_DOWN);
	await_row(lcd, 2, "> ^[[2J^[[L}b");
	await_row(lcd, 0, "Title");
	await_row(lcd, 1, " a");
	keys_tap(pad, KEY_ENTER);
	expect_end(menu, 0, " \033[2J\033[L}b ");
}

RIG_TEST(a_number_stops_at_its_limits_and_keeps_its_steps)
{
	struct lcd *lcd = start_small();
	const int pad = add_keys(lcd);
	pid_t number = ask("lcdctl number --title Heat --min -1 --max 0.4 --step 0.3 0");

	await_row(lcd, 1, "      0.0      *");
	for (int i = 0; i < 4; i++)
		keys_tap(pad, KEY_UP);
	await_row(lcd, 1, "      0.4      *");
	for (int i = 0; i < 3; i++)
		keys_tap(pad, KEY_DOWN);
	keys_tap(pad, KEY_ENTER);
	expect_end(number, 0, "-0.3");

	number = ask("lcdctl number --min 0 --max 9 5");
	await_row(lcd, 0, "       5       *");
	keys_tap(pad, KEY_ESC);
	expect_end(number, 1, "");
}

RIG_TEST(the_newest_menu_has_the_keys_and_the_settings_return)
{
	struct lcd *lcd = start_small();
	const int pad = add_keys(lcd), tty = open(TTY, O_RDWR | O_NOCTTY | O_CLOEXEC);
	struct termios before = {}, after = {};
	pid_t key, older, newer;

	run("lcdctl print page && stty -F " TTY " min 4 igncr");
	tcgetattr(tty, &before);
	expect_end(ask("lcdctl key --timeout 0"), 1, "");
	tcgetattr(tty, &after);
	expect_that(memcmp(&before, &after, sizeof(before)), ==, 0);

	run("stty -F " TTY " -igncr");
	tcgetattr(tty, &before);
	keys_tap(pad, KEY_ENTER);
	older = ask("lcdctl menu a b");
	await_row(lcd, 0, ">a");
	key = ask("lcdctl key");
	newer = ask("lcdctl menu c d");
	await_row(lcd, 0, ">c");
	keys_tap(pad, KEY_DOWN);
	keys_tap(pad, KEY_ENTER);
	expect_end(newer, 0, "d");
	keys_tap(pad, KEY_DOWN);
	await_row(lcd, 1, ">b");

	kill(older, SIGKILL);
	waitpid(older, NULL, 0);
	await_row(lcd, 0, "page");
	keys_tap(pad, KEY_RIGHT);
	expect_end(key, 0, "right");
	rig_sleep_ms(50);
	tcgetattr(tty, &after);
	expect_that(memcmp(&before, &after, sizeof(before)), ==, 0);
	close(tty);
}

RIG_TEST(an_unbind_ends_a_menu)
{
	struct lcd *lcd = start_small();
	pid_t menu;

	add_keys(lcd);
	menu = ask("lcdctl menu a b");
	await_row(lcd, 0, ">a");
	lcd_unbind(lcd);
	expect_end(menu, 1, "lcdctl: " TTY ": the display has gone\nSee 'lcdctl list' and 'dmesg'.");
}

TEST_HARNESS_MAIN
