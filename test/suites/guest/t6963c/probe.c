// SPDX-License-Identifier: GPL-2.0
/* Wirings, sizes, starting states, and device trees that are wrong. */
#include <stdlib.h>

#include "graphics.h"

RIG_TEST(default_overlay)
{
	struct lcd *lcd = lcd_start("t6963c", SIM(PINS_T6963C));
	struct winsize size;

	ASSERT_NE(NULL, strstr(sim_text(lcd, 0), "lcdterm"));
	ASSERT_EQ(0, ioctl(lcd_fd(lcd), TIOCGWINSZ, &size));
	EXPECT_EQ(40, size.ws_col);
	EXPECT_EQ(8, size.ws_row);
	expect_text(lcd_get(lcd, "status"), "write-only");
	expect_text(lcd_get(lcd, "blend"), "or");
	expect_text(lcd_get(lcd, "controller"), "t6963c");

	/* Nothing is left of the random RAM. */
	lcd_send(lcd, "\f");
	expect_dots(lcd, false, "");
	lcd_set(lcd, "blend", "attribute");
	expect_dots(lcd, false, "");
	lcd_set(lcd, "blend", "or");
	show_picture_and_text(lcd);
}

RIG_TEST(read_back_checks_all_but_most_of_a_run)
{
	struct lcd *lcd = start_clear("checked", SIM(PINS_T6963C, PIN_RD));
	struct image picture;

	image_blank(&picture, lcd);
	memset(picture.dots, 1, image_size(&picture));
	fb_show(fb_open(lcd), &picture);
	expect_image(lcd, &picture);
	expect_text(lcd_get(lcd, "status"), "ok");
	EXPECT_EQ(2560, sim_count(lcd)->data_writes);
	/* The debug kernel is too slow for a status read to show anything. */
	EXPECT_EQ(rig_is_debug_kernel() ? 0 : 2560 - 2560 / 512, sim_count(lcd)->unchecked);
}

/* Each is slower than the overlay line says. On a Pi 5, turning the bus round hides that. */
RIG_TEST(read_back_follows_a_slow_clock)
{
	static const unsigned int clocks[] = { 300000, 1000000, 1800000 };

	for (unsigned int profile = 0; profile < SIM_NR_PROFILES; profile++) {
		for (size_t i = 0; i < RIG_COUNT(clocks); i++) {
			struct lcd *lcd;

			rig_context("profile %u, %u Hz", profile, clocks[i]);
			lcd = start_clear("small-checked",
					  SIM(PINS_T6963C, PIN_RD, .width = 48, .height = 16,
					      .osc_hz = clocks[i], .profile = profile));
			show_picture_and_text(lcd);
			sim_detach(lcd);
		}
	}
}

RIG_TEST(never_read_without_read_back)
{
	struct lcd *lcd = lcd_start("small-wired", SIM(SMALL, EVERY_OPTION));

	lcd_page(lcd, 0);
	rig_sleep_ms(5500);
	expect_page(lcd, 0);
	EXPECT_GE(lcd_counter(lcd, "repairs"), 1);
	EXPECT_EQ(0, sim_count(lcd)->drives);
}

RIG_TEST(font_select_line)
{
	struct lcd *lcd = start_clear("wide", SIM(PINS_T6963C, PIN_FS, .pins_high = 1));

	EXPECT_EQ(8, sim_state(lcd)->cell_width);
	expect_text(lcd_get(lcd, "columns"), "30");
	show_picture_and_text(lcd);
}

RIG_TEST(sizes)
{
	static const struct {
		unsigned int width, height, font_width, columns, rows;
	} sizes[] = {
		{ 128,  64, 6, 21,  8 },
		{ 128, 128, 8, 16, 16 },
		{ 160, 128, 6, 26, 16 },
		{ 240, 128, 6, 40, 16 },
	};

	for (size_t i = 0; i < RIG_COUNT(sizes); i++) {
		struct lcd *lcd;
		char node[32];

		sprintf(node, "size-%ux%u-%u", sizes[i].width, sizes[i].height,
			sizes[i].font_width);
		rig_context("%s", node);
		lcd = start_clear(node, SIM(PINS_T6963C, .width = sizes[i].width,
					    .height = sizes[i].height, .osc_hz = 5500000,
					    .font_width = sizes[i].font_width));
		expect_that(atoi(lcd_get(lcd, "columns")), ==, sizes[i].columns);
		expect_that(atoi(lcd_get(lcd, "rows")), ==, sizes[i].rows);
		show_picture_and_text(lcd);
		sim_detach(lcd);
	}
}

RIG_TEST(sleeping_gpio_chip)
{
	struct lcd *lcd = lcd_start("on-expander", SIM(SMALL, .host = SIM_GPIO_SLEEPING));

	lcd_page(lcd, 0);
	expect_page(lcd, 0);
}

/* Starts a module in each way that its wiring allows for. */
static void try_wirings(struct sim_config config, bool with_options)
{
	static const char *const nodes[][2] = {
		{ "small", "small-checked" },
		{ "small-wired", "small-wired-checked" },
	};

	for (size_t i = 0; i < 2; i++) {
		const char *node = nodes[with_options][i];
		struct lcd *lcd;

		if (i)
			config.pins[SIM_RD] = SIM(PIN_RD)->pins[SIM_RD];
		rig_context("%s, start %u, seed %u", node, config.start, config.nibble);
		lcd = start_clear(node, &config);
		show_picture_and_text(lcd);
		sim_detach(lcd);
	}
}

RIG_TEST(warm_starts)
{
	try_wirings(*SIM(SMALL, .start = SIM_WARM_8BIT), false);
	try_wirings(*SIM(SMALL, .start = SIM_WARM_8BIT, .nibble = 1, .pins_high = 1), false);
	try_wirings(*SIM(SMALL, .start = SIM_WARM_PENDING), false);
	try_wirings(*SIM(SMALL, EVERY_OPTION, .start = SIM_WARM_PENDING), true);
}

RIG_TEST(starts_in_auto_read_mode)
{
	struct lcd *lcd = sim_attach(SIM(SMALL, PIN_RD));

	sim_fault(lcd, SIM_INSTRUCTION, 0xb1);
	sim_fault(lcd, SIM_SETTLE);
	lcd_bind(lcd, "small-checked", NULL);
	lcd_page(lcd, 0);
	expect_page(lcd, 0);
}

RIG_TEST(posted_writes)
{
	try_wirings(*SIM(SMALL, .posted = 1), false);
	try_wirings(*SIM(SMALL, EVERY_OPTION, .posted = 1), true);
	try_wirings(*SIM(SMALL, .profile = SIM_BCM2835), false);
	try_wirings(*SIM(SMALL, EVERY_OPTION, .profile = SIM_PI5), true);
}

/* An edge that has to wake the link comes at the very end of its GPIO call. */
RIG_TEST(posted_writes_that_are_late_within_a_strobe)
{
	try_wirings(*SIM(SMALL, .posted = 1, .dozes_every = 13), false);
	try_wirings(*SIM(SMALL, EVERY_OPTION, .profile = SIM_PI5, .dozes_every = 13), true);
}

/*
 * Data lines that change after C/D take up its set-up time by themselves. An update
 * ends with the command B2h, so one that starts at the address B2h changes none.
 */
RIG_TEST(posted_writes_with_only_cd_changing)
{
	struct lcd *lcd = lcd_start("t6963c", SIM(PINS_T6963C, .posted = 1));

	lcd_send(lcd, "\f");
	lcd_sync(lcd);
	rig_sleep_ms(1);
	lcd_print(lcd, "\033[%d;%dH#", 0xb2 / 40 + 1, 0xb2 % 40 + 1);
	lcd_sync(lcd);
	expect_that(sim_text(lcd, 0xb2 / 40)[0xb2 % 40], ==, '#');
}

RIG_TEST(wrong_trees)
{
	static const struct {
		const char *node, *complaint;
	} trees[] = {
		{ "too-large", "320x128 at font width 6 needs 8640 bytes of RAM" },
		{ "dual-scan", "display-height-pixels" },
		{ "no-width", "display-width-pixels" },
		{ "too-wide", "display-width-pixels" },
		{ "no-height", "display-height-pixels" },
		{ "odd-height", "display-height-pixels" },
		{ "odd-font", "lcdterm,font-width" },
		{ "odd-depth", "lcdterm,depth" },
		{ "clock-in-khz", "clock-frequency" },
		{ "no-rd", "rd-gpios" },
		{ "shared-pin", "cd-gpios" },
		{ "four-bit", "data-gpios" },
		{ "no-strobe", "wr-gpios" },
		{ "short-reset", "reset-gpios is malformed" },
	};
	struct lcd *lcd = sim_attach(SIM(PINS_T6963C));

	for (size_t i = 0; i < RIG_COUNT(trees); i++) {
		rig_context("%s", trees[i].node);
		rig_log_forget();
		expect_that(lcd_try_bind(lcd, trees[i].node, NULL), <, 0);
		expect_that(rig_log_count(trees[i].complaint), ==, 1);
	}
	EXPECT_EQ(0, sim_count(lcd)->strobes);
}

TEST_HARNESS_MAIN
