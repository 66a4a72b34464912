// SPDX-License-Identifier: GPL-2.0
/* Each kind of light, and the contrast, as they come out at the module. */
#include "common.h"

/* An SGM31323 has 192 steps. */
#define TOLERANCE	2

static const struct sim_state *set(struct lcd *lcd, const char *file, const char *value)
{
	lcd_set(lcd, file, value);
	lcd_try_sync(lcd);
	return sim_state(lcd);
}

static void check_color(struct lcd *lcd, const char *file, const char *value, uint32_t wanted)
{
	const struct sim_state *glass = set(lcd, file, value);

	rig_context("%s, with %s of %s", lcd->node, file, value);
	for (int i = 0; i < 3; i++) {
		const int level = wanted >> (16 - 8 * i) & 0xff;

		expect_that(abs(glass->color[i] - level), <=, level ? TOLERANCE : 0);
	}
}

static void check_survives_a_power_cut(struct lcd *lcd)
{
	glass_remember(lcd);
	sim_fault(lcd, SIM_POWER_CUT);
	expect_that(glass_is_as_remembered(lcd), ==, false);
	repair_wait(lcd);
	expect_remembered(lcd);
	sim_fault(lcd, SIM_SETTLE);
}

static void check_dimming(struct lcd *lcd)
{
	expect_that(sim_state(lcd)->light, ==, 255);
	expect_that(set(lcd, "brightness", "1")->light, ==, 1);
	expect_that(set(lcd, "brightness", "0")->light, ==, 0);
	expect_that(set(lcd, "brightness", "100")->light, ==, 100);
	expect_that(set(lcd, "backlight", "0")->light, ==, 0);
	expect_that(set(lcd, "backlight", "1")->light, ==, 100);
}

RIG_TEST(each_light_chip)
{
	static const struct {
		const char *node;
		uint8_t address;
	} chips[] = {
		{ "aip31068", 0x62 }, { "light-60", 0x60 }, { "light-30", 0x30 },
		{ "light-2d", 0x2d }, { "light-6b", 0x6b },
	};

	for (size_t i = 0; i < RIG_COUNT(chips); i++) {
		struct lcd *lcd = start(chips[i].node, *SIM(AIP31068(SIM_I2C_100K), .leftover = 7,
							    .light_address = chips[i].address));

		check_color(lcd, "backlight", "1", 0xffffff);
		check_color(lcd, "color", "ff8000", 0xff8000);
		check_color(lcd, "color", "2040ff", 0x2040ff);
		check_color(lcd, "brightness", "128", 0x102080);
		check_color(lcd, "backlight", "0", 0x000000);
		check_color(lcd, "backlight", "1", 0x102080);

		sim_mark(lcd);
		repair_wait(lcd);
		expect_that(sim_count(lcd)->light_changes, ==, 0);
		check_survives_a_power_cut(lcd);
		sim_detach(lcd);
	}
}

RIG_TEST(sn3193_gets_10_ma_unless_told_otherwise)
{
	struct lcd *lcd = start("light-6b", *SIM(AIP31068(SIM_I2C_100K), .light_address = 0x6b,
						 .one_color = 1));

	EXPECT_EQ(100 * 10 / 42, set(lcd, "brightness", "100")->light);
}

RIG_TEST(waveshare_light_of_one_color_gets_its_full_current)
{
	struct lcd *lcd = start("mono", *SIM(AIP31068(SIM_I2C_100K), .light_address = 0x6b,
					     .one_color = 1));

	EXPECT_EQ(255, sim_state(lcd)->light);
	EXPECT_FALSE(has_file(lcd, "color"));
	check_dimming(lcd);
	check_survives_a_power_cut(lcd);
}

RIG_TEST(wrong_light_property_is_refused_by_name)
{
	EXPECT_GT(0, rig_try_bind("odd-current", NULL));
	EXPECT_EQ(1, rig_log_count("lcdterm,light-milliamp is 20, but must be 10 or 42"));
	EXPECT_GT(0, rig_try_bind("odd-mono", NULL));
	EXPECT_EQ(1, rig_log_count("are for the light at 0x6b"));
}

RIG_TEST(light_chip_is_left_alone_unless_named)
{
	struct lcd *lcd = start("no-light", *SIM(AIP31068(SIM_I2C_100K), .light_address = 0x62));

	expect_rows(lcd, "lcdterm 16x2");
	EXPECT_EQ(0, lcd->state.light);
	EXPECT_FALSE(has_file(lcd, "color"));
}

RIG_TEST(missing_light_chip_is_logged_once_and_text_shows)
{
	struct lcd *lcd = start("light-30", *SIM(AIP31068(SIM_I2C_100K), .light_address = 0x62));

	lcd_set(lcd, "color", "ff0000");
	lcd_send(lcd, "\ftext");
	rig_sleep_ms(11000);
	expect_rows(lcd, "text");
	EXPECT_EQ(1, rig_log_count("no light chip answers at 0x30"));
}

RIG_TEST(plate_mixes_three_switches)
{
	struct lcd *lcd = start("pi_plate", *SIM(PI_PLATE(SIM_I2C_100K)));

	EXPECT_FALSE(has_file(lcd, "brightness"));
	check_color(lcd, "backlight", "1", 0xffffff);
	check_color(lcd, "color", "0000ff", 0x0000ff);
	check_color(lcd, "color", "200000", 0xff0000);
	check_color(lcd, "color", "10ff7f", 0x00ff00);
	check_color(lcd, "color", "ff8000", 0xffff00);
	check_color(lcd, "backlight", "0", 0x000000);
	check_color(lcd, "backlight", "1", 0xffff00);
	check_survives_a_power_cut(lcd);
}

RIG_TEST(adafruit_backpack_switches_its_light)
{
	struct lcd *lcd = start("mcp23008", *SIM(ADAFRUIT(SIM_I2C_100K)));

	EXPECT_EQ(1, sim_state(lcd)->backlight);
	EXPECT_EQ(0, set(lcd, "backlight", "0")->backlight);
	EXPECT_EQ(1, set(lcd, "backlight", "1")->backlight);
}

RIG_TEST(pwm_dims_the_light)
{
	struct lcd *lcd = start("pwm", *SIM(PINS_4BIT, .pwm = SIM_LINE(0)));

	check_dimming(lcd);
	EXPECT_EQ(1000000, lcd->state.pwm_period_ns);
	lcd_unbind(lcd);
	EXPECT_EQ(100, sim_state(lcd)->light);

	check_dimming(start("pack-pwm", *SIM(BACKPACK(SIM_I2C_100K), .pwm = SIM_LINE(1))));
}

RIG_TEST(light_works_while_the_lcd_is_silent)
{
	struct lcd *lcd = start("pin-and-pwm", *SIM(PINS_4BIT, PIN_RW, PIN_BL));

	sim_fault(lcd, SIM_STUCK_BUSY, 1);
	lcd_send(lcd, "x");
	ASSERT_EQ(-EIO, lcd_try_sync(lcd));
	EXPECT_EQ(0, set(lcd, "backlight", "0")->backlight);
	EXPECT_EQ(1, set(lcd, "backlight", "1")->backlight);
	expect_text(lcd_get(lcd, "status"), "no-response");
}

RIG_TEST(ssd1311_dims_itself)
{
	struct lcd *lcd = start("ssd1311", *SIM(SSD1311(SIM_I2C_100K)));

	set(lcd, "brightness", "255");
	check_dimming(lcd);
}

RIG_TEST(vfds_dim_in_four_steps)
{
	static const struct {
		const char *brightness;
		int light;
	} steps[] = {
		{ "193", 255 }, { "192", 191 }, { "128", 127 }, { "1", 63 }, { "0", 0 }, { "64", 63 },
	};

	for (int noritake = 0; noritake < 2; noritake++) {
		struct lcd *lcd = start(noritake ? "noritake" : "pt6314",
					*SIM(PINS_4BIT, .model = noritake ? SIM_NORITAKE : SIM_PT6314));

		for (size_t i = 0; i < RIG_COUNT(steps); i++) {
			rig_context("%s at %s", lcd->node, steps[i].brightness);
			lcd_page(lcd, i);
			expect_that(set(lcd, "brightness", steps[i].brightness)->light, ==,
				    steps[i].light);
		}
		expect_page(lcd, RIG_COUNT(steps) - 1);
		expect_that(set(lcd, "backlight", "0")->light, ==, 0);
		sim_detach(lcd);
	}
}

RIG_TEST(ws0010_is_its_own_light)
{
	struct lcd *lcd = start("ws0010", *SIM(PINS_4BIT, .model = SIM_WS0010));

	EXPECT_FALSE(has_file(lcd, "brightness"));
	lcd_set(lcd, "backlight", "0");
	lcd_send(lcd, "\fhidden");
	repair_wait(lcd);
	expect_rows(lcd, "");
	lcd_set(lcd, "backlight", "1");
	expect_rows(lcd, "hidden");
}

RIG_TEST(contrast_reaches_the_chip)
{
	struct lcd *lcd = start("st7032", *SIM(ST7032(SIM_I2C_100K)));

	EXPECT_EQ(32, sim_state(lcd)->contrast);
	EXPECT_EQ(63, set(lcd, "contrast", "63")->contrast);
	EXPECT_TRUE(lcd->state.too_dark);
	EXPECT_EQ(3, set(lcd, "contrast", "3")->contrast);
	EXPECT_FALSE(lcd->state.readable || lcd->state.too_dark);
	check_survives_a_power_cut(lcd);
	EXPECT_TRUE(set(lcd, "contrast", "30")->readable);
}

RIG_TEST(gain_and_supply_set_the_bias)
{
	/* With the usual gain, this contrast is too faint. */
	struct lcd *lcd = start("gain", *SIM(ST7032(SIM_I2C_100K), .glass_mv = 4100));

	expect_rows(lcd, "lcdterm 16x2");
	EXPECT_EQ(5, lcd->state.contrast);
	sim_detach(lcd);

	lcd = start("st7036-5v", *SIM(ST7036(SIM_I2C_100K), .five_volts = 1));
	expect_rows(lcd, "lcdterm 16x2");
}

TEST_HARNESS_MAIN
