// SPDX-License-Identifier: GPL-2.0
/* Probing: the start-up of a module, wrong device trees, and a GPIO chip that is late. */
#include "common.h"

#define PROPERTIES	"/sys/module/lcdterm_hd44780_i2c/parameters/properties"

BOARD(four_bit, "auxdisplay", PINS_4BIT);
BOARD(eight_bit, "bus8", PINS_8BIT);

BOARD_TEST(start_up_sets_every_register)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);
	const struct sim_hd44780 *chip = &sim_state(lcd)->hd44780[0];

	EXPECT_EQ(!!variant->config.pins[SIM_D0], chip->eight_bit);
	EXPECT_TRUE(chip->two_lines && chip->increment && chip->display);
	EXPECT_FALSE(chip->tall || chip->auto_shift || chip->shift || chip->pending);
	EXPECT_FALSE(chip->underline || chip->blink);
	EXPECT_GE(lcd->state.count.function_sets, 4);
	EXPECT_EQ(1, lcd->state.count.clears);
}

static void check_refused(struct lcd *lcd, const char *node, const char *property)
{
	rig_context("the node \"%s\"", node);
	rig_log_forget();
	sim_mark(lcd);
	expect_that(rig_try_bind(node, NULL), <, 0);
	expect_that(rig_log_count(property), ==, 1);
	/* The driver core adds a line of its own. */
	expect_that(rig_log_count("lcdterm-hd44780") - rig_log_count("failed with error"), ==, 1);
	expect_that(sim_count(lcd)->strobes, ==, 0);
}

RIG_TEST(wrong_tree_is_refused_by_name)
{
	static const char *const wrong[][2] = {
		{ "five-lines", "data-gpios" },
		{ "pin-twice", "data-gpios" },
		{ "no-rs", "rs-gpios" },
		{ "no-rows", "display-height-chars" },
		{ "five-rows", "display-height-chars" },
		{ "no-width", "display-width-chars" },
		{ "no-columns", "display-width-chars" },
		{ "too-wide", "display-width-chars" },
		{ "one-enable", "enable-gpios" },
		{ "unknown-rom", "lcdterm,rom" },
		{ "read-no-rw", "rw-gpios" },
		{ "no-clock", "clock-frequency" },
		{ "pack-pin-8", "lcdterm,enable-pin" },
		{ "pack-pin-twice", "-pin" },
		{ "pack-one-enable", "lcdterm,enable2-pin" },
		{ "pack-e2-on-e", "pin 2 is in use" },
		{ "pack-e2-read", "lcdterm,read-back needs R/W" },
		{ "pack-e2-two-rows", "display-height-chars" },
	};
	struct lcd *lcd = sim_attach(SIM(PINS_4BIT));

	for (size_t i = 0; i < RIG_COUNT(wrong); i++) {
		check_refused(lcd, wrong[i][0], wrong[i][1]);
		expect_that(access("/dev/lcd", F_OK), ==, -1);
	}

	/* None of them has kept a line or a number. */
	lcd_bind(lcd, "auxdisplay", NULL);
	expect_text(lcd->path, "/dev/lcd");
}

RIG_TEST(broken_optional_list_is_refused_by_name)
{
	struct lcd *lcd = sim_attach(SIM(PINS_4BIT));

	check_refused(lcd, "short-rw", "rw-gpios is malformed");
	check_refused(lcd, "bare-light", "backlight-gpios is malformed");

	/* An overlay cannot delete a list, only empty it. */
	lcd_bind(lcd, "empty-light", NULL);
	exercise(lcd);
}

RIG_TEST(number_holds_without_the_alias)
{
	struct lcd *lcd = lcd_start("late-lcd2", SIM(BACKPACK(SIM_I2C_100K), .address = 0x39));

	expect_text(lcd->path, "/dev/lcd2");
	expect_text(start_default()->path, "/dev/lcd");
}

RIG_TEST(taken_number_is_logged_and_another_given)
{
	struct lcd *first = start_default(), *second;

	rig_load("lcdterm-hd44780-i2c");
	rig_write(PROPERTIES, "lcdterm,number=0");
	second = lcd_start_new("hd44780-pcf8574", SIM(BACKPACK(SIM_I2C_CP2112)));
	rig_write(PROPERTIES, "\n");
	expect_text(first->path, "/dev/lcd");
	expect_text(second->path, "/dev/lcd1");
	EXPECT_EQ(1, rig_log_count("another display has the number 0"));
}

RIG_TEST(taken_pin_is_refused_by_name)
{
	struct lcd *owner = lcd_start("second", SIM(PINS_SECOND));

	check_refused(owner, "pin-taken", "rs-gpios");
	exercise(owner);
}

RIG_TEST(late_gpio_chip_defers_the_probe)
{
	struct lcd *lcd = sim_attach(SIM(PINS_4BIT, .host = SIM_GPIO_LATE));

	rig_load("lcdterm-hd44780");
	rig_unbind("sim-gpio-late");
	rig_autoprobe(true);
	/* Some kernels report a deferral as an error. */
	rig_try_write("/sys/bus/platform/drivers_probe", "late");
	ASSERT_FALSE(rig_is_bound("late"));
	ASSERT_NE(NULL, strstr(rig_read("/sys/kernel/debug/devices_deferred"), "late"));
	EXPECT_EQ(0, rig_log_count("lcdterm-hd44780"));

	rig_bind("sim-gpio-late", NULL);
	rig_sleep_ms(1000);
	lcd_adopt(lcd, "late");
	exercise(lcd);
}

TEST_HARNESS_MAIN
