// SPDX-License-Identifier: GPL-2.0
/* The kernel has console=ttyLCD2. */
#include "tty.h"

#define PRINTK_TIME	"/sys/module/printk/parameters/time"
#define FLOOD		2000

/* Only emergencies and their like pass the guest's log level, and so reach a console. */
static void say(const char *text)
{
	char line[128];

	snprintf(line, sizeof(line), "<2>%s\n", text);
	rig_write("/dev/kmsg", line);
}

static struct lcd *start(void)
{
	return lcd_start("lcd2", SIM(PINS_4BIT, PIN_RW, .columns = 20, .rows = 4));
}

static void expect_last(struct lcd *lcd, const char *third, const char *fourth)
{
	rig_sleep_ms(200);
	expect_text(sim_text(lcd, 2), third);
	expect_text(sim_text(lcd, 3), fourth);
}

RIG_TEST(shows_messages_from_before_the_driver_was_loaded)
{
	struct lcd *lcd;

	rig_write(PRINTK_TIME, "Y");
	rig_run("rmmod lcdterm_hd44780_i2c lcdterm_hd44780 lcdterm_hd44780_core lcdterm");
	ASSERT_NE(0, access("/sys/module/lcdterm", F_OK));
	say("early one");
	say("[drm] early two");
	say("[1] three\nand four");
	lcd = start();
	rig_sleep_ms(200);
	expect_rows_now(lcd, "early one", "[drm] early two", "[1] three", "and four");

	rig_write("/dev/kmsg", "<7>below the level\n");
	say("a later one that is wrapped");
	expect_last(lcd, "a later one that is", "wrapped");
}

RIG_TEST(other_displays_are_left_alone)
{
	struct lcd *lcd = lcd_start("auxdisplay", SIM(PINS_4BIT, PIN_BL));

	lcd_send(lcd, "mine");
	say("not for you");
	rig_sleep_ms(200);
	expect_rows(lcd, "mine");
}

RIG_TEST(works_in_any_mode_and_without_timestamps)
{
	struct lcd *lcd = start();

	rig_write(PRINTK_TIME, "N");
	lcd_set(lcd, "mode", "charlcd");
	say("1\n2\n3\n[drm] four\nfive");
	expect_last(lcd, "[drm] four", "five");
}

/* Nanoseconds for each message, in a flood that lasts some seconds. */
static int64_t flood(void)
{
	const int fd = open("/dev/kmsg", O_WRONLY);
	int64_t spent = 0;

	for (unsigned int n = 1; n <= FLOOD; n++) {
		spent -= rig_now_ns();
		dprintf(fd, "<4>#%u\n", n);
		spent += rig_now_ns();
		rig_sleep_ms(1);
	}
	close(fd);
	return spent / FLOOD;
}

RIG_TEST(a_flood_does_not_slow_the_kernel)
{
	int64_t without, with, took;
	struct lcd *lcd;
	uint64_t updates;

	rig_write("/proc/sys/kernel/printk_devkmsg", "on\n");
	/* The serial console would print them all, at once or on its return. */
	rig_write("/sys/class/tty/ttyAMA0/console", "N");
	rig_write("/proc/sys/kernel/printk", "5");
	without = flood();
	lcd = start();
	lcd_set(lcd, "refresh_ms", "0");
	updates = lcd_counter(lcd, "updates");
	took = -rig_now_ns();
	with = flood();
	updates = lcd_counter(lcd, "updates") - updates;
	took += rig_now_ns();
	/* On PREEMPT_RT a thread prints the last ones later, by the log level as it is then. */
	expect_last(lcd, "#1999", "#2000");
	rig_write("/proc/sys/kernel/printk", "3");
	rig_write("/sys/class/tty/ttyAMA0/console", "Y");

	TH_LOG("a message takes %lld ns, and %lld with the console; %llu updates",
	       (long long)without, (long long)with, (unsigned long long)updates);
	/* A single character takes 40 us on the bus. */
	expect_that(with - without, <, rig_is_debug_kernel() ? 400000 : 10000);
	/* Ten a second, and as many for the cells that go blank a little later. */
	expect_that(updates, <=, 2 * (took / 100000000 + 1));
}

RIG_TEST(messages_do_not_keep_a_dead_bus_busy)
{
	struct lcd *lcd = start();
	uint64_t updates;

	rig_sleep_ms(200);
	lcd_set(lcd, "refresh_ms", "0");
	sim_fault(lcd, SIM_UNPLUG);
	lcd_send(lcd, "\f1\n2\n3\n");
	ASSERT_EQ(-EIO, lcd_try_sync(lcd));
	rig_sleep_ms(200);
	updates = lcd_counter(lcd, "updates");
	say("meanwhile");
	rig_sleep_ms(200);
	EXPECT_EQ(updates, lcd_counter(lcd, "updates"));

	sim_fault(lcd, SIM_PLUG_IN);
	rig_sleep_ms(200);
	expect_rows(lcd, "1", "2", "3", "meanwhile");
}

TEST_HARNESS_MAIN
