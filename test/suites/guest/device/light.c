// SPDX-License-Identifier: GPL-2.0
/* idle_ms, the LED class device and the buttons. */
#include <glob.h>
#include <linux/input.h>

#include "common.h"

#define LED	"/sys/class/leds/lcd::backlight/"

BOARD(gpio, PINS);
BOARD(backpack, PACK);
BOARD(t6963c, GRAPHIC);
BOARD(pi_plate, PLATE);
BOARD(oled, OLED);

static bool lit_after(struct lcd *lcd, unsigned int ms)
{
	rig_sleep_ms(ms);
	return sim_state(lcd)->backlight;
}

BOARD_TEST(idle_light_goes_off_until_the_screen_changes)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);

	lcd_send(lcd, "\f12:00");
	lcd_set(lcd, "idle_ms", "1000");
	EXPECT_TRUE(lit_after(lcd, 900));
	/* A page that is drawn again as it was is no change. */
	lcd_send(lcd, "\f12:00");
	EXPECT_FALSE(lit_after(lcd, 250));
	expect_text(lcd_get(lcd, "backlight"), "1");
	EXPECT_FALSE(lit_after(lcd, 5000));

	lcd_send(lcd, "\f12:01");
	EXPECT_TRUE(lit_after(lcd, 900));
	expect_rows_now(lcd, "12:01");
	EXPECT_FALSE(lit_after(lcd, 250));
	lcd_set(lcd, "backlight", "1");
	EXPECT_TRUE(lit_after(lcd, 200));

	/* A light that was switched off stays off. */
	lcd_set(lcd, "backlight", "0");
	lcd_send(lcd, "\f12:02");
	EXPECT_FALSE(lit_after(lcd, 200));
	lcd_set(lcd, "backlight", "1");
	lcd_set(lcd, "idle_ms", "0");
	EXPECT_TRUE(lit_after(lcd, 2000));
}

BOARD_TEST(led_follows_a_trigger_and_stays_lit_after_unbind)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);

	rig_write(LED "brightness", "0");
	EXPECT_FALSE(lit_after(lcd, 200));
	expect_text(lcd_get(lcd, "backlight"), "0");
	lcd_set(lcd, "backlight", "1");
	EXPECT_NE(0, atoi(rig_read(LED "brightness")));

	/* The timer switches at once, and then each half second. It may be built in. */
	rig_write(LED "brightness", "0");
	rig_run("modprobe ledtrig-timer");
	rig_write(LED "trigger", "timer");
	EXPECT_TRUE(lit_after(lcd, 300));
	EXPECT_FALSE(lit_after(lcd, 500));
	EXPECT_TRUE(lit_after(lcd, 450));

	lcd_unbind(lcd);
	EXPECT_TRUE(lit_after(lcd, 1000));
	EXPECT_EQ(-1, access(LED, F_OK));
}

RIG_TEST(led_dims_a_light_that_can_be_dimmed)
{
	struct lcd *lcd = START(OLED);

	expect_text(rig_read(LED "max_brightness"), "255");
	rig_write(LED "brightness", "77");
	rig_sleep_ms(200);
	EXPECT_EQ(77, sim_state(lcd)->light);
	rig_write(LED "brightness", "0");
	EXPECT_FALSE(lit_after(lcd, 200));
	expect_text(lcd_get(lcd, "brightness"), "77");
}

RIG_TEST(board_without_a_light_has_no_led)
{
	lcd_start("unlit", SIM(PINS_4BIT));
	EXPECT_EQ(-1, access(LED, F_OK));
}

RIG_TEST(color_takes_six_hex_digits)
{
	static const char *const wrong[] = { "f00", "ff00000", "red", "0xff00", "ff00 00", "\n" };
	struct lcd *lcd = START(PLATE);

	expect_text(lcd_get(lcd, "color"), "ffffff");
	lcd_set(lcd, "color", "#00FF00\r\n");
	for (size_t i = 0; i < RIG_COUNT(wrong); i++)
		EXPECT_EQ(-EINVAL, lcd_try_set(lcd, "color", wrong[i]));
	expect_text(lcd_get(lcd, "color"), "00ff00");
	lcd_sync(lcd);
	EXPECT_EQ(0, memcmp(sim_state(lcd)->color, "\0\xff\0", 3));
}

static int open_buttons(const struct lcd *lcd)
{
	char path[256];
	glob_t found;
	int fd;

	rig_run("modprobe evdev");
	snprintf(path, sizeof(path), "%s/input/input*/event*", rig_device(lcd->node));
	expect_that(glob(path, 0, NULL, &found), ==, 0);
	snprintf(path, sizeof(path), "/dev/input/%s", basename(found.gl_pathv[0]));
	globfree(&found);
	fd = open(path, O_RDONLY | O_NONBLOCK);
	expect_that(fd, >=, 0);
	return fd;
}

/* The keys that have changed, as in "28:1 28:0". */
static const char *keys_after(int fd, unsigned int ms)
{
	static char text[256];
	struct input_event event;
	char *end = text;

	rig_sleep_ms(ms);
	*end = 0;
	while (read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY && event.value < 2)
			end += sprintf(end, "%s%u:%d", end == text ? "" : " ", event.code,
				       event.value);
	return text;
}

static bool is_polled(struct lcd *lcd)
{
	rig_sleep_ms(100);
	sim_mark(lcd);
	rig_sleep_ms(500);
	return sim_count(lcd)->activity;
}

RIG_TEST(buttons_are_arrow_keys_and_enter)
{
	static const unsigned int keys[][2] = {
		{ BUTTON(SELECT), KEY_ENTER }, { BUTTON(UP), KEY_UP }, { BUTTON(DOWN), KEY_DOWN },
		{ BUTTON(LEFT), KEY_LEFT }, { BUTTON(RIGHT), KEY_RIGHT },
	};
	struct lcd *lcd = START(PLATE);
	int fd = open_buttons(lcd);
	char wanted[32];

	for (size_t i = 0; i < RIG_COUNT(keys); i++) {
		/* A press is seen even while a page is on its way. */
		lcd_page(lcd, i);
		sim_press(lcd, keys[i][0]);
		rig_sleep_ms(60);
		sim_press(lcd, 0);
		sprintf(wanted, "%u:1 %u:0", keys[i][1], keys[i][1]);
		expect_text(keys_after(fd, 60), wanted);
	}

	sim_press(lcd, BUTTON(UP));
	expect_text(keys_after(fd, 60), "103:1");
	sim_fault(lcd, SIM_UNPLUG);
	expect_text(keys_after(fd, 60), "103:0");
	lcd_unbind(lcd);
	EXPECT_EQ(-1, read(fd, wanted, sizeof(wanted)));
	EXPECT_EQ(ENODEV, errno);
	close(fd);
}

RIG_TEST(buttons_are_polled_only_when_needed)
{
	struct lcd *lcd = START(PLATE);
	int fd;

	lcd_set(lcd, "refresh_ms", "0");
	EXPECT_FALSE(is_polled(lcd));
	fd = open_buttons(lcd);
	EXPECT_TRUE(is_polled(lcd));
	close(fd);
	EXPECT_FALSE(is_polled(lcd));
	lcd_set(lcd, "idle_ms", "300");
	EXPECT_TRUE(is_polled(lcd));
	lcd_set(lcd, "idle_ms", "0");
	EXPECT_FALSE(is_polled(lcd));
}

RIG_TEST(failed_poll_is_no_second_press)
{
	struct lcd *lcd = START(PLATE);
	int fd = open_buttons(lcd);

	sim_press(lcd, BUTTON(SELECT));
	expect_text(keys_after(fd, 60), "28:1");
	sim_fault(lcd, SIM_I2C_ERRORS, 1);
	expect_text(keys_after(fd, 300), "");
	EXPECT_EQ(1, lcd_counter(lcd, "errors"));
	sim_press(lcd, 0);
	expect_text(keys_after(fd, 60), "28:0");
}

RIG_TEST(lost_board_is_not_polled)
{
	struct lcd *lcd = START(PLATE);
	int fd = open_buttons(lcd);

	sim_fault(lcd, SIM_I2C_ERRORS, UINT32_MAX);
	EXPECT_FALSE(is_polled(lcd));
	sim_fault(lcd, SIM_I2C_ERRORS, 0);
	rig_sleep_ms(3000);
	sim_press(lcd, BUTTON(UP));
	expect_text(keys_after(fd, 60), "103:1");
}

RIG_TEST(fsync_waits_for_a_color_that_failed)
{
	struct lcd *lcd = START(PLATE);

	lcd_set(lcd, "refresh_ms", "0");
	lcd_set(lcd, "color", "ff0000");
	lcd_sync(lcd);
	sim_fault(lcd, SIM_I2C_ERRORS, 1);
	lcd_set(lcd, "color", "00ff00");
	lcd_sync(lcd);
	EXPECT_EQ(0, memcmp(sim_state(lcd)->color, "\0\xff\0", 3));
}

RIG_TEST(button_wakes_an_idle_light)
{
	struct lcd *lcd = START(PLATE);

	lcd_set(lcd, "idle_ms", "500");
	EXPECT_FALSE(lit_after(lcd, 600));
	sim_press(lcd, BUTTON(LEFT));
	EXPECT_TRUE(lit_after(lcd, 50));
	sim_press(lcd, 0);
	EXPECT_TRUE(lit_after(lcd, 400));
	EXPECT_FALSE(lit_after(lcd, 200));
}

TEST_HARNESS_MAIN
