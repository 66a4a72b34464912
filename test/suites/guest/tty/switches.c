// SPDX-License-Identifier: GPL-2.0
/* The overlay lcdterm-buttons, from the switches' contacts to the tty. */
#include "switches.h"

/* As in config.txt. Display 1 has a button and a knob with two edges to a click. */
#define KEYS		"lcdterm-keys@4"
#define KNOB		"lcdterm-knob@11"
#define OTHER_KEYS	"lcdterm-keys@c"
#define OTHER_KNOB	"lcdterm-knob@a"
enum { OTHER_A = 10, OTHER_B = 11, OTHER_ENTER = 12 };

static struct lcd *lcd;
static int tty;

static int open_raw(const struct lcd *display)
{
	const int fd = tty_open(display, O_NOCTTY);

	tty_make_raw(fd);
	return fd;
}

static void start(void)
{
	lcd = lcd_start("auxdisplay", SIM(PINS_4BIT, PIN_BL));
	rig_bind(KEYS, NULL);
	rig_bind(KNOB, NULL);
	rig_bind(OTHER_KEYS, NULL);
	rig_bind(OTHER_KNOB, NULL);
	lcd_set(lcd, "mode", "matrix-orbital");
	tty = open_raw(lcd);
}

static int count_edges(void)
{
	expect_that(rig_run("awk '/lcdsim/ { n += $2 + $3 } END { print n }' /proc/interrupts"),
		    ==, 0);
	return atoi(rig_output());
}

RIG_TEST(each_bouncing_press_is_one_key)
{
	static const unsigned int lines[] = {
		GPIO_UP, GPIO_DOWN, GPIO_RIGHT, GPIO_LEFT, GPIO_ENTER, GPIO_BACK,
	};
	int before;

	start();
	before = count_edges();
	for (size_t i = 0; i < RIG_COUNT(lines); i++)
		switch_tap(lcd, lines[i]);
	EXPECT_STREQ("ABCDEF", tty_input(tty));
	/* Each contact makes seven edges as it closes, and seven as it opens. */
	EXPECT_EQ(14 * RIG_COUNT(lines), count_edges() - before);
}

RIG_TEST(held_arrow_repeats_and_enter_does_not)
{
	const char *typed;

	start();
	switch_hold(lcd, GPIO_DOWN, 1050);
	typed = tty_input(tty);
	EXPECT_EQ(strlen(typed), strspn(typed, "B"));
	expect_that(strlen(typed), >=, 5);
	expect_that(strlen(typed), <=, 9);
	switch_hold(lcd, GPIO_ENTER, 1050);
	EXPECT_STREQ("E", tty_input(tty));
}

RIG_TEST(bouncing_knob_clicks_both_ways)
{
	start();
	for (int n = 0; n < 3; n++)
		knob_click(lcd, GPIO_A, GPIO_B);
	knob_click(lcd, GPIO_B, GPIO_A);
	knob_click(lcd, GPIO_B, GPIO_A);
	/* A nudge that falls back is no click. */
	switch_tap(lcd, GPIO_A);
	knob_click(lcd, GPIO_A, GPIO_B);
	EXPECT_STREQ("BBBAAB", tty_input(tty));
}

RIG_TEST(each_display_has_its_own_switches)
{
	struct lcd *other;
	int other_tty;

	start();
	expect_text(lcd_get(lcd, "inputs"), KEYS "\n" KNOB);
	switch_tap(lcd, OTHER_ENTER);
	knob_click(lcd, OTHER_A, OTHER_B);
	EXPECT_STREQ("", tty_input(tty));

	other = lcd_start("pack", SIM(BACKPACK(SIM_I2C_100K)));
	expect_text(other->name, "lcd1");
	expect_text(lcd_get(other, "inputs"), OTHER_KEYS "\n" OTHER_KNOB);
	other_tty = open_raw(other);
	switch_tap(lcd, OTHER_ENTER);
	switch_tap(lcd, GPIO_UP);
	knob_click(lcd, OTHER_A, OTHER_B);
	knob_half_cycle(lcd, OTHER_B, OTHER_A, true);
	EXPECT_STREQ("\r\e[B\e[B\e[A", tty_input(other_tty));
	EXPECT_STREQ("A", tty_input(tty));
}

TEST_HARNESS_MAIN
