// SPDX-License-Identifier: GPL-2.0
/* Input devices that type into the tty. */
#include <sys/stat.h>

#include "keys.h"
#include "tty.h"

#define INPUTS	"/sys/class/misc/lcd/inputs"

static struct lcd *lcd;
static int tty, pad;

static int open_raw(void)
{
	const int fd = tty_open(lcd, O_NOCTTY);

	tty_make_raw(fd);
	return fd;
}

static void start(void)
{
	lcd = lcd_start("auxdisplay", SIM(PINS_4BIT, PIN_BL));
	expect_text(lcd_get(lcd, "inputs"), "");
	lcd_set(lcd, "inputs", "absent\r\n\n  key pad \r\n");
	expect_text(lcd_get(lcd, "inputs"), "absent\nkey pad");
	tty = open_raw();
	pad = keys_create("key pad  ");
}

static const char *typed_by_every_key(void)
{
	static const unsigned int codes[] = {
		KEY_UP, KEY_DOWN, KEY_RIGHT, KEY_LEFT, KEY_A, KEY_ENTER, KEY_KPENTER, KEY_OK,
		KEY_ESC, KEY_BACK,
	};

	for (size_t i = 0; i < RIG_COUNT(codes); i++)
		keys_tap(pad, codes[i]);
	return tty_input(tty);
}

RIG_TEST(keys_type_as_the_mode_says)
{
	start();
	EXPECT_STREQ("\e[A\e[B\e[C\e[D\r\r\r\e\e", typed_by_every_key());
	tty_send(tty, "\e[Lp1;\e[?1h");
	EXPECT_STREQ("\eOA\eOB\eOC\eOD\r\r\r\e\e", typed_by_every_key());
	lcd_set(lcd, "mode", "matrix-orbital");
	EXPECT_STREQ("ABCDEEEFF", typed_by_every_key());
}

RIG_TEST(only_listed_devices_type)
{
	start();
	keys_tap(keys_create("key"), KEY_UP);
	keys_tap(keys_create("key pad 2"), KEY_UP);
	EXPECT_STREQ("", tty_input(tty));
	lcd_set(lcd, "inputs", "\n");
	EXPECT_STREQ("", typed_by_every_key());
	lcd_set(lcd, "inputs", "key pad");
	keys_tap(pad, KEY_OK);
	EXPECT_STREQ("\r", tty_input(tty));
}

RIG_TEST(knobs_click_down_and_up)
{
	static const int positions[] = { 1, 3, 2, 1, 0, KNOB_STEPS - 1, 0 };

	start();
	lcd_set(lcd, "mode", "matrix-orbital");
	keys_send(pad, EV_REL, REL_X, 1);
	keys_send(pad, EV_REL, REL_X, -2);
	EXPECT_STREQ("BAA", tty_input(tty));
	for (size_t i = 0; i < RIG_COUNT(positions); i++)
		keys_send(pad, EV_ABS, ABS_X, positions[i]);
	EXPECT_STREQ("BBBAAAAB", tty_input(tty));

	/* What is turned while nobody listens does not count. */
	close(tty);
	keys_send(pad, EV_ABS, ABS_X, 7);
	tty = open_raw();
	keys_send(pad, EV_ABS, ABS_X, 6);
	keys_send(pad, EV_REL, REL_X, INT32_MIN);
	expect_that(strspn(tty_input(tty), "A"), >, 1);
}

static size_t typed_while_held(unsigned int code)
{
	keys_send(pad, EV_KEY, code, 1);
	for (int n = 0; n < 30; n++) {
		rig_sleep_ms(35);
		keys_send(pad, EV_KEY, code, 2);
	}
	keys_send(pad, EV_KEY, code, 0);
	rig_sleep_ms(500);
	return strlen(tty_input(tty));
}

RIG_TEST(arrows_repeat_and_enter_and_back_do_not)
{
	start();
	lcd_set(lcd, "mode", "matrix-orbital");
	expect_that(typed_while_held(KEY_LEFT), >=, 6);
	expect_that(typed_while_held(KEY_LEFT), <=, 9);
	EXPECT_EQ(1, typed_while_held(KEY_ENTER));
	EXPECT_EQ(1, typed_while_held(KEY_BACK));
}

RIG_TEST(no_key_stays_down)
{
	start();
	keys_send(pad, EV_KEY, KEY_UP, 1);
	close(tty);
	tty = open_raw();
	rig_sleep_ms(1000);
	EXPECT_STREQ("", tty_input(tty));

	keys_send(pad, EV_KEY, KEY_DOWN, 1);
	close(pad);
	rig_sleep_ms(1000);
	EXPECT_STREQ("\e[B", tty_input(tty));

	pad = keys_create("key pad");
	keys_send(pad, EV_KEY, KEY_DOWN, 1);
	lcd_unbind(lcd);
	close(tty);
	lcd_bind(lcd, "auxdisplay", NULL);
	tty = open_raw();
	rig_sleep_ms(1000);
	EXPECT_STREQ("", tty_input(tty));
}

RIG_TEST(monitor_gets_the_other_keys_and_all_once_the_tty_closes)
{
	const int monitor = open("/dev/tty1", O_RDWR | O_NOCTTY);

	tty_make_raw(monitor);
	start();
	/* This also brings out what the tests before have typed there. */
	keys_tap(pad, KEY_A);
	tty_input(monitor);
	typed_by_every_key();
	EXPECT_STREQ("a", tty_input(monitor));

	lcd_set(lcd, "idle_ms", "5000");
	close(tty);
	keys_tap(pad, KEY_UP);
	EXPECT_STREQ("\e[A", tty_input(monitor));
}

RIG_TEST(key_wakes_the_light_with_the_tty_closed)
{
	start();
	close(tty);
	lcd_set(lcd, "idle_ms", "300");
	rig_sleep_ms(500);
	EXPECT_EQ(0, sim_state(lcd)->backlight);
	keys_send(pad, EV_REL, REL_X, 1);
	rig_sleep_ms(100);
	EXPECT_EQ(1, sim_state(lcd)->backlight);
}

RIG_TEST(only_root_may_write_inputs)
{
	pid_t child;

	start();
	ASSERT_EQ(0, chmod(INPUTS, 0666));
	child = rig_fork();
	if (!child) {
		expect_that(setuid(1000), ==, 0);
		expect_that(rig_try_write(INPUTS, "keyboard"), ==, -EPERM);
		_exit(0);
	}
	rig_join(child);
	expect_text(lcd_get(lcd, "inputs"), "absent\nkey pad");
}

RIG_TEST(long_press_on_a_plate_is_one_enter)
{
	lcd = lcd_start("plate", SIM(PI_PLATE(SIM_I2C_100K)));
	expect_text(lcd_get(lcd, "inputs"), "lcdterm buttons");
	tty = open_raw();
	sim_press(lcd, BUTTON(SELECT));
	rig_sleep_ms(2000);
	EXPECT_STREQ("\r", tty_input(tty));

	/* Nor does the next program take it for a press. */
	close(tty);
	tty = open_raw();
	EXPECT_STREQ("", tty_input(tty));
	tap(lcd, 0);
	tap(lcd, BUTTON(SELECT));
	EXPECT_STREQ("\r", tty_input(tty));
}

RIG_TEST(devices_come_and_go_through_every_change)
{
	pid_t child;

	start();
	child = rig_fork();
	while (!child) {
		const int device = keys_create("absent");

		keys_send(device, EV_KEY, KEY_UP, 1);
		rig_sleep_us(rig_random(20000));
		close(device);
	}
	for (int round = 0; round < 6; round++) {
		lcd_set(lcd, "inputs", "absent\nkey pad");
		rig_sleep_ms(15);
		if (round % 2) {
			lcd_unbind(lcd);
			lcd_bind(lcd, "auxdisplay", NULL);
		}
		close(tty);
		tty = open_raw();
	}
	rig_kill(child);
	lcd_set(lcd, "inputs", "key pad");
	keys_tap(pad, KEY_ENTER);
	EXPECT_STREQ("\r", tty_input(tty));
}

TEST_HARNESS_MAIN
