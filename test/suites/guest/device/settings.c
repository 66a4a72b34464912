// SPDX-License-Identifier: GPL-2.0
/* The settings that are not the light's, and the first values that an overlay line gives. */
#include <sys/ioctl.h>

#include "common.h"

BOARD(gpio, PINS);
BOARD(backpack, PACK);
BOARD(t6963c, GRAPHIC);
BOARD(pi_plate, PLATE);
BOARD(oled, OLED);

static void expect_dark(struct lcd *lcd)
{
	const struct sim_state *state = sim_state(lcd);

	expect_that(state->backlight, ==, 0);
	expect_that(!memchr(sim_dots(lcd, false), 1, state->width * state->height), ==, true);
}

BOARD_TEST(unbind_keeps_text_and_light)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);

	expect_text(lcd_get(lcd, "on_shutdown"), "keep");
	lcd_send(lcd, "bye");
	lcd_unbind(lcd);
	expect_rows(lcd, "bye");
	EXPECT_EQ(1, sim_state(lcd)->backlight);
}

BOARD_TEST(blank_on_unbind_and_on_halt)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);

	lcd_set(lcd, "on_shutdown", "blank");
	lcd_send(lcd, "bye\033[?25h\033[L*");
	expect_rows(lcd, "bye");
	lcd_unbind(lcd);
	expect_dark(lcd);

	lcd_bind(lcd, variant->node, NULL);
	lcd_set(lcd, "on_shutdown", "blank");
	lcd_send(lcd, "again");
	expect_rows(lcd, "again");
	rig_load("shutdown-one");
	rig_write("/sys/module/shutdown_one/parameters/device",
		  basename(rig_device(variant->node)));
	expect_dark(lcd);
}

RIG_TEST(suspend_is_no_shutdown)
{
	struct lcd *lcd = START(PINS);

	lcd_set(lcd, "on_shutdown", "blank");
	lcd_send(lcd, "awake");
	rig_suspend();
	expect_rows(lcd, "awake");
	EXPECT_EQ(1, sim_state(lcd)->backlight);
}

RIG_TEST(files_are_there_where_they_apply)
{
	static const char *const files[] = {
		"brightness", "color", "contrast", "idle_ms", "blend", "dither",
	};
	static const struct {
		const char *controller, *present, *node;
		struct sim_config config;
	} boards[] = {
		{ "hd44780", "", "unlit", { PINS_4BIT } },
		{ "t6963c", "idle_ms blend dither", "graphic", { PINS_T6963C } },
		{ "hd44780", "color idle_ms", "plate", { PI_PLATE(SIM_I2C_100K) } },
		{ "st7032", "contrast", "st7032", { ST7032(SIM_I2C_100K) } },
		{ "ssd1311", "brightness idle_ms", "oled", { SSD1311(SIM_I2C_100K) } },
	};

	for (size_t i = 0; i < RIG_COUNT(boards); i++) {
		struct lcd *lcd = lcd_start(boards[i].node, &boards[i].config);

		expect_text(lcd_get(lcd, "controller"), boards[i].controller);
		for (size_t n = 0; n < RIG_COUNT(files); n++) {
			rig_context("%s of %s", files[n], boards[i].node);
			expect_that(has_file(lcd, files[n]), ==,
				    !!strstr(boards[i].present, files[n]));
		}
		sim_detach(lcd);
	}
}

RIG_TEST(words_in_either_case_with_any_line_end)
{
	static const char *const cases[][3] = {
		{ "mode", "CharLCD\r\n", "charlcd" }, { "rom", "A02\r", "a02" },
		{ "on_shutdown", "BLANK\r\n", "blank" }, { "size", "16X2\r\n", "16x2" },
		{ "refresh_ms", "70\r\n", "70" }, { "backlight", "Off\r\n", "0" },
		{ "backlight", "yes", "1" }, { "backlight", "n", "0" }, { "backlight", "01", "1" },
		{ "cgram/1", "AUTO\r\n", "auto" },
	};
	struct lcd *lcd = START(PINS);

	lcd_set(lcd, "cgram/1", "00 0a 1f 1f 0e 04 00 00");
	for (size_t i = 0; i < RIG_COUNT(cases); i++) {
		lcd_set(lcd, cases[i][0], cases[i][1]);
		expect_text(lcd_get(lcd, cases[i][0]), cases[i][2]);
	}
}

RIG_TEST(wrong_values_change_nothing_and_say_why)
{
	static const char *const cases[][2] = {
		{ "size", "20" }, { "size", "0x2" }, { "size", "16x0" }, { "size", "40x4" },
		{ "size", "16x5" }, { "size", "16x2x" }, { "size", "272x2" }, { "size", "-1x2" },
		{ "on_shutdown", "off" }, { "idle_ms", "-1" },
	};
	struct lcd *lcd = START(PINS);
	char before[32];

	lcd_send(lcd, "kept");
	lcd_sync(lcd);
	sim_mark(lcd);
	for (size_t i = 0; i < RIG_COUNT(cases); i++) {
		rig_context("\"%s\" in %s", cases[i][1], cases[i][0]);
		snprintf(before, sizeof(before), "%s", lcd_get(lcd, cases[i][0]));
		expect_that(lcd_try_set(lcd, cases[i][0], cases[i][1]), ==, -EINVAL);
		expect_text(lcd_get(lcd, cases[i][0]), before);
	}
	expect_rows(lcd, "kept");
	EXPECT_EQ(0, sim_count(lcd)->changes);
	EXPECT_EQ(RIG_COUNT(cases), rig_log_count(": expected "));
}

static void check_charset(struct lcd *lcd, const char *name, const char *bytes, const char *text)
{
	static const char *const modes[] = { "matrix-orbital", "vt100" };

	for (size_t i = 0; i < RIG_COUNT(modes); i++) {
		rig_context("%s in mode %s", name, modes[i]);
		lcd_set(lcd, "mode", modes[i]);
		lcd_set(lcd, "charset", name);
		expect_text(lcd_get(lcd, "charset"), name);
		lcd_print(lcd, "\e[L{%s ", bytes);
		expect_text(strndupa(lcd_screen(lcd), strlen(text)), text);
	}
}

RIG_TEST(charset_rom_takes_the_codes_of_tutorials)
{
	struct lcd *lcd = START(PINS);

	expect_text(lcd_get(lcd, "charset"), "default");
	/* The ROM's degree sign is this katakana mark. */
	check_charset(lcd, "rom", "21\337C", "21ﾟC");
	expect_codes(lcd, 0, 0, '2', '1', 0xdf, 'C');
	check_charset(lcd, "default", "21\337C", "21ßC");
	lcd_unbind(lcd);
	EXPECT_EQ(-EINVAL, rig_try_bind("bad-charset", NULL));
	EXPECT_EQ(1, rig_log_count("lcdterm,charset is \"klingon\""));
}

RIG_TEST(charset_takes_an_nls_table)
{
	struct lcd *lcd;

	if (rig_is_debug_kernel())
		SKIP(return, "the debug kernel has no NLS tables");
	rig_run("ln -sf /usr/bin/modprobe /sbin/modprobe");
	lcd = lcd_start("russian", SIM(PINS_4BIT));
	expect_text(lcd_get(lcd, "charset"), "iso8859-5");
	lcd_set(lcd, "size", "16x2");
	lcd_send(lcd, "\xbf\xe0\xd8 and ż");
	expect_text(strndupa(lcd_screen(lcd), strlen("При and ż")), "При and ż");
	check_charset(lcd, "iso8859-5", "\xbf\xe0\xd8\xd2\xd5\xe2", "Привет");
	check_charset(lcd, "iso8859-2", "\xaf\xf3\xb3\xe6", "Żółć");
	EXPECT_EQ(-EINVAL, lcd_try_set(lcd, "charset", "cp932"));
}

RIG_TEST(board_on_i2c_can_start_in_mode_charlcd)
{
	struct lcd *lcd = lcd_start("pack-charlcd", SIM(BACKPACK(SIM_I2C_100K), .address = 0x25));

	expect_text(lcd_get(lcd, "mode"), "charlcd");
	lcd_send(lcd, "21\337C\ntwo\nxy");
	expect_rows(lcd, "xy\337C", "two");
}

RIG_TEST(size_sets_the_module_up_anew)
{
	struct lcd *lcd = lcd_start("unlit", SIM(PINS_4BIT, SIZE_20X4));
	struct winsize size;

	lcd_set(lcd, "cgram/1", "00 0a 1f 1f 0e 04 00 00");
	lcd_set(lcd, "rom", "a02");
	lcd_send(lcd, "old\033[");
	expect_text(lcd_get(lcd, "size"), "16x2");
	lcd_set(lcd, "size", "20x4");
	expect_rows_now(lcd, "");

	expect_text(lcd_get(lcd, "rows"), "4");
	expect_text(lcd_get(lcd, "rom"), "a02");
	ASSERT_EQ(0, ioctl(lcd_fd(lcd), TIOCGWINSZ, &size));
	EXPECT_EQ(20, size.ws_col);
	lcd_page(lcd, 1);
	expect_page(lcd, 1);
	lcd_send(lcd, "\033[4;20H\1");
	expect_glyph(lcd, 3, 19, "00 0a 1f 1f 0e 04 00 00");
}

RIG_TEST(size_changes_under_a_writer)
{
	static const char *const sizes[] = { "8x1", "40x2", "16x1", "1x4", "20x4" };
	struct lcd *lcd = START(PINS);
	pid_t child = rig_fork();

	while (!child) {
		lcd_send(lcd, "\033[99;99HЖ\0337\033[?1049hmore\n\033[2;4r\033[?1049l\0338ł");
		lcd_sync(lcd);
	}
	for (size_t i = 0; i < RIG_COUNT(sizes); i++) {
		rig_sleep_ms(5);
		lcd_set(lcd, "size", sizes[i]);
	}
	rig_kill(child);
	lcd_send(lcd, "\033c");
	lcd_page(lcd, 2);
	expect_page(lcd, 2);
}

RIG_TEST(size_of_a_graphic_module_is_fixed)
{
	struct lcd *lcd = START(GRAPHIC);

	expect_text(lcd_get(lcd, "size"), "21x4");
	EXPECT_EQ(-EACCES, lcd_try_set(lcd, "size", "16x2"));
}

RIG_TEST(overlay_line_gives_first_values)
{
	struct lcd *lcd = lcd_start("preset", SIM(PINS_4BIT, PIN_BL));

	expect_text(lcd_get(lcd, "refresh_ms"), "0");
	expect_text(lcd_get(lcd, "idle_ms"), "700");
	expect_text(lcd_get(lcd, "on_shutdown"), "blank");
	rig_sleep_ms(11000);
	EXPECT_EQ(0, lcd_counter(lcd, "repairs"));
	EXPECT_EQ(0, sim_state(lcd)->backlight);
	sim_detach(lcd);

	lcd = START(COG);
	EXPECT_EQ(41, sim_state(lcd)->contrast);
	sim_detach(lcd);
	EXPECT_EQ(100, sim_state(START(OLED))->light);
}

RIG_TEST(wrong_first_value_fails_probe_by_name)
{
	static const char *const cases[][2] = {
		{ "bad-shutdown", "lcdterm,on-shutdown is \"off\", but must be keep or blank" },
		{ "bad-brightness", "lcdterm,brightness is \"256\"" },
		{ "bad-contrast", "lcdterm,contrast is \"64\"" },
	};
	struct lcd *lcd = sim_attach(SIM(PINS_4BIT));

	for (size_t i = 0; i < RIG_COUNT(cases); i++) {
		EXPECT_EQ(-EINVAL, lcd_try_bind(lcd, cases[i][0], NULL));
		EXPECT_EQ(1, rig_log_count(cases[i][1]));
	}
}

RIG_TEST(late_board_gets_its_text_with_the_repair_off)
{
	struct lcd *lcd = START(PACK);

	lcd_set(lcd, "refresh_ms", "0");
	sim_fault(lcd, SIM_UNPLUG);
	lcd_send(lcd, "waiting");
	EXPECT_EQ(-EIO, lcd_try_sync(lcd));
	sim_fault(lcd, SIM_PLUG_IN);
	rig_sleep_ms(5500);
	expect_rows_now(lcd, "waiting");
	sim_fault(lcd, SIM_SETTLE);
}

TEST_HARNESS_MAIN
