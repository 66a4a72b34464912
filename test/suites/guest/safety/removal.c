// SPDX-License-Identifier: GPL-2.0
/* A display goes away while it is open, being written and being waited for. */
#include <sys/ioctl.h>

#include "../tty/switches.h"
#include "bus.h"

static _Atomic unsigned int *busy_users;

static void expect_gone(int fd)
{
	struct winsize size;
	char byte;

	expect_that(result(write(fd, "x", 1)), ==, -ENODEV);
	expect_that(result(read(fd, &byte, 1)), ==, -ENODEV);
	expect_that(result(fsync(fd)), ==, -ENODEV);
	expect_that(result(ioctl(fd, TIOCGWINSZ, &size)), ==, -ENODEV);
}

enum user { WRITER, LONG_WRITER, SYNC_WRITER, WAITER, READER, NR_USERS };

static long use_once(int fd, enum user user, unsigned int round)
{
	static char text[2 * ATOMIC_WRITE];
	size_t len = user == LONG_WRITER ? sizeof(text) : 80;
	long ret;

	if (user == READER)
		return result(read(fd, text, sizeof(text)));
	memset(text, 'a' + round % 26, len);
	ret = result(write(fd, text, len));
	return user == WAITER && ret > 0 ? result(fsync(fd)) : ret;
}

/* The two that wait for the glass never pause, so the removal finds them waiting. */
static void use_until_gone(struct lcd *lcd, unsigned int user)
{
	int fd = lcd_open(lcd, user == SYNC_WRITER ? O_RDWR | O_SYNC : O_RDWR);
	unsigned int round = 0;
	long ret;

	++*busy_users;
	while ((ret = use_once(fd, user, user + round++)) >= 0)
		if (user != SYNC_WRITER && user != WAITER)
			rig_sleep_us(rig_random(user == LONG_WRITER ? 40000 : 4000));
	expect_that(ret, ==, -ENODEV);
	expect_gone(fd);
}

/* Has @remove take @what away under every kind of user. Returns a file that is still open. */
static int remove_in_use(struct lcd *lcd, void (*remove)(const char *what), const char *what)
{
	int idle = lcd_open(lcd, O_RDWR);
	pid_t users[NR_USERS];

	/* Closing this file will have half a character to finish. */
	expect_that(write(idle, "\xe9", 1), ==, 1);
	busy_users = shared_memory(sizeof(*busy_users));
	for (unsigned int user = 0; user < NR_USERS; user++)
		users[user] = spawn(use_until_gone, lcd, user);
	while (*busy_users < NR_USERS)
		rig_sleep_ms(1);
	rig_sleep_ms(20);

	remove(what);
	for (unsigned int user = 0; user < NR_USERS; user++)
		rig_join(users[user]);
	expect_gone(idle);
	expect_that(result(access(lcd->path, F_OK)), ==, -ENOENT);
	return idle;
}

BUS_TEST(unbind_in_use)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);
	int old = remove_in_use(lcd, rig_unbind, variant->node);

	/* The next display has the same name, and nothing to do with the old file. */
	lcd_bind(lcd, variant->node, NULL);
	EXPECT_STREQ("/dev/lcd", lcd->path);
	lcd_send(lcd, "back");
	expect_gone(old);
	close(old);
	expect_rows(lcd, "back");
}

BUS_TEST(rmmod_in_use)
{
	struct lcd *lcd;
	int old;

	/* An earlier test may have left the other buses loaded, and each holds the core. */
	rig_unload("lcdterm-hd44780-i2c");
	lcd = lcd_start(variant->node, &variant->config);
	old = remove_in_use(lcd, rig_unload, variant->module);
	rig_unload("lcdterm-hd44780");
	rig_unload("lcdterm-hd44780-core");
	rig_unload("lcdterm-t6963c");

	EXPECT_EQ(-EWOULDBLOCK, rig_try_unload("lcdterm"));
	close(old);
	EXPECT_EQ(0, rig_try_unload("lcdterm"));
}

BUS_TEST(overlay_removal_in_use)
{
	struct sim_config config = variant->config;
	struct lcd *lcd;
	char node[64];

	if (!rig_is_debug_kernel())
		SKIP(return, "run-time overlays need make test-debug");
	snprintf(node, sizeof(node), "plugged-%s", variant->node);
	config.address = 0x26;

	rig_load("lcdplug");
	lcd = lcd_start(node, &config);
	close(remove_in_use(lcd, rig_unload, "lcdplug"));
	EXPECT_EQ(0, rig_log_count("memory leak"));
}

RIG_TEST(buttons_come_and_go_with_their_overlay)
{
	struct lcd *lcd;
	int tty;

	if (!rig_is_debug_kernel())
		SKIP(return, "run-time overlays need make test-debug");
	lcd = lcd_start_new("hd44780-pcf8574", SIM(BACKPACK(SIM_I2C_400K)));
	tty = tty_open(lcd, O_NOCTTY);
	tty_make_raw(tty);

	rig_load("lcdplug");
	rig_bind("plugged-keys", NULL);
	/* A switch is reached through any module on its GPIO chip. */
	switch_tap(sim_attach(SIM(PINS_4BIT)), GPIO_ENTER);
	EXPECT_STREQ("\r", tty_input(tty));
	rig_unload("lcdplug");
	expect_text(lcd_get(lcd, "inputs"), "");
	EXPECT_EQ(0, rig_log_count("memory leak"));
}

BUS_TEST(unbind_flushes_and_leaves_no_timer)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);

	lcd_set(lcd, "refresh_ms", "1000");
	lcd_send(lcd, "a longer first text");
	lcd_sync(lcd);

	/* A flash, a repair and blanks that are held back all have their time still to come. */
	lcd_send(lcd, "\e[L*\flast words");
	lcd_unbind(lcd);
	expect_rows_now(lcd, "last words");
	sim_mark(lcd);
	rig_sleep_ms(6000);
	EXPECT_EQ(0, sim_count(lcd)->activity);
}

static void wait_in_vain(struct lcd *lcd, unsigned int round)
{
	long ret;

	while ((ret = use_once(lcd->fd, WAITER, round++)) != -ENODEV) {
		/* Only the backpack can tell that the module has gone. */
		expect_that(ret, ==, lcd->config.host == SIM_GPIO ? 0 : -EIO);
		rig_sleep_ms(1);
	}
}

BUS_TEST(unbind_under_a_waiter_while_nothing_answers)
{
	struct lcd *lcd = lcd_start(variant->node, &variant->config);
	pid_t waiter;

	lcd_fd(lcd);
	sim_fault(lcd, SIM_UNPLUG);
	waiter = spawn(wait_in_vain, lcd, 1);
	rig_sleep_ms(20);
	rig_unbind(variant->node);
	rig_join(waiter);
}

static void set_triggers(struct lcd *lcd, unsigned int n)
{
	for (unsigned int round = 0;; round++) {
		rig_try_write("/sys/class/leds/lcd::backlight/trigger", round % 4 ? "timer" : "none");
		rig_sleep_us(rig_random(200));
	}
}

/* A trigger that is set too late goes on blinking an LED that has been freed. */
RIG_TEST(trigger_set_during_an_unbind)
{
	struct lcd *lcd = start_gpio();
	pid_t setters[2];

	rig_run("modprobe -q ledtrig-timer");
	rig_write("/sys/class/leds/lcd::backlight/trigger", "timer");
	for (unsigned int n = 0; n < RIG_COUNT(setters); n++)
		setters[n] = spawn(set_triggers, lcd, n);
	for (unsigned int round = 0; round < 12; round++) {
		rig_sleep_us(rig_random(2000));
		lcd_unbind(lcd);
		lcd_bind(lcd, _bus_gpio_variant.node, NULL);
	}
	for (unsigned int n = 0; n < RIG_COUNT(setters); n++)
		rig_kill(setters[n]);
	lcd_unbind(lcd);
	sim_mark(lcd);
	rig_sleep_ms(2000);
	EXPECT_EQ(0, sim_count(lcd)->activity);
}

RIG_TEST(sysfs_and_debugfs_files_left_open)
{
	struct lcd *lcd = start_gpio();
	int glyph = open("/sys/class/misc/lcd/cgram/0", O_RDWR);
	int counter = open(DEBUGFS "lcdterm/lcd/bytes", O_RDONLY);
	char text[32];

	lcd_unbind(lcd);
	EXPECT_EQ(-ENODEV, result(write(glyph, "auto", 4)));
	EXPECT_EQ(-ENODEV, result(read(glyph, text, sizeof(text))));
	EXPECT_EQ(-EIO, result(read(counter, text, sizeof(text))));
}

TEST_HARNESS_MAIN
