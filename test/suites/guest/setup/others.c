// SPDX-License-Identifier: GPL-2.0
/* Other displays, other overlays, and another dtoverlay. */
#include <fcntl.h>
#include <sys/file.h>

#include "user.h"

#define SETUP	"lcdctl setup --yes --board pcf8574 --address "
#define AT	"dtoverlay=lcdterm-hd44780-i2c,addr="
#define MUX	"dtoverlay=i2c-mux,pca9548\n"
#define THEIRS	"dtoverlay=hd44780-i2c-lcd,addr=0x27,display_width=20,display_height=4\n"
#define PARAMS	"/sys/module/lcdterm_hd44780_i2c/parameters"
/* As the first release with setup wrote it. */
#define RELEASED_RULE \
	"# From 'lcdctl setup', which replaces this file when run again.\n" \
	"ACTION==\"add\", SUBSYSTEM==\"i2c\", KERNEL==\"i2c-*\", ATTR{name}==\"%s\", \\\n" \
	"RUN+=\"/bin/sh -ec '/sbin/modprobe lcdterm-hd44780-i2c; \\\n" \
	"cd " PARAMS "; \\\n" \
	"echo label=old >properties; \\\n" \
	"echo hd44780-pcf8574 0x27 >%%S%%p/new_device || :; echo >properties'\"\n"

RIG_TEST(second_display_on_i2c)
{
	struct lcd *second = sim_attach(SIM(BACKPACK(SIM_I2C_100K), .address = 0x26));

	sim_attach(SIM(BACKPACK(SIM_I2C_100K)));
	be_bare_pi("");
	run(SETUP "0x27 && " SETUP "0x26");
	expect_file(CONFIG, MARK AT "0x27\n" MARK AT "0x26\n");
	run(SETUP "0x27 label=one");
	expect_file(CONFIG, MARK AT "0x27,label=one\n" MARK AT "0x26\n");
	run(SETUP "0x27 --replace");
	expect_file(CONFIG, MARK AT "0x27,label=one\n");
	converse(second, "--board pcf8574 --address 0x26 --size 16x2 --rom a00",
		 REPLIES({ "Keep that one", "n" }), 0, "which runs as /dev/lcd");
	expect_file(CONFIG, MARK AT "0x26,display_width=16,display_height=2\n");
}

RIG_TEST(second_display_on_gpio)
{
	const char *first = MARK "dtoverlay=lcdterm-hd44780,pin_rs=7,pin_en=8,pin_bl=18\n";
	char wanted[512];

	sim_attach(SIM(PIN(D4, 6), PIN(D5, 13), PIN(D6, 19), PIN(D7, 26), PIN(RS, 7), PIN(E, 8),
		       PIN_BL, .columns = 20, .rows = 4));
	be_bare_pi(first);
	rig_load("lcdterm-hd44780");
	show_node("/auxdisplay");
	run("lcdctl setup --yes --board gpio pin_d4=22 pin_d5=23 pin_d6=24 pin_d7=25");
	sprintf(wanted, "%s" MARK "dtoverlay=lcdterm-hd44780,%s,node=auxdisplay2\n", first,
		"pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25");
	expect_file(CONFIG, wanted);
	expect_that(rig_is_bound("auxdisplay"), ==, true);
}

RIG_TEST(line_goes_below_its_bus)
{
	sim_attach(SIM(BACKPACK(SIM_I2C_400K)));
	be_bare_pi("dtparam=i2c_arm=on\n" MARK AT "0x27\n" MUX);
	run(SETUP "0x27");
	expect_file(CONFIG, "dtparam=i2c_arm=on\n" MUX MARK AT "0x27,bus=/sim-i2c-400k\n");

	put_file(CONFIG, MARK AT "0x27,bus=/sim-i2c-400k\n" MUX "dtparam=addr2=1\n");
	run(SETUP "0x27");
	expect_file(CONFIG, MUX "dtparam=addr2=1\n" MARK AT "0x27,bus=/sim-i2c-400k\n");
}

RIG_TEST(backpack_overlay_of_the_pi)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K), .columns = 20, .rows = 4));

	be_pi(THEIRS);
	rig_load("gpio-pcf857x");
	rig_new_device(SIM_I2C_100K, "pcf8574", 0x27);
	sim_mark(lcd);
	run_fails("add --replace", "lcdctl setup --yes --address 0x27");
	expect_file(CONFIG, THEIRS);
	converse(lcd, "--board i2c", REPLIES({ "Replace its line?", "y" }), 0, "sudo reboot");
	expect_that(!!strstr(transcript, "0x27: /dev/lcd, from the Pi's own overlay"), ==, true);
	expect_that(sim_count(lcd)->activity, ==, 0);
	expect_file(CONFIG, MARK AT "0x27,display_width=20,display_height=4\n");
	reboot_pi(lcd);
	expect_working(lcd, device_of(lcd));
}

/* Its stand-in also refuses to remove an overlay while setup has a bus open. */
RIG_TEST(older_dtoverlay)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K)));

	be_pi("");
	put_file("/tmp/overlay-old", "");
	run("lcdctl setup --yes --board gpio pin_bl=18");
	expect_said("sudo reboot");
	expect_file(CONFIG, MARK "dtoverlay=lcdterm-hd44780,pin_bl=18\n");
	run(SETUP "0x27 gpio_bl=18 --replace");
	expect_said("at a reboot");
	expect_file(CONFIG, MARK AT "0x27,gpio_bl=18\n");
	expect_working(lcd, device_of(lcd));
}

static void put_released_rule(const char *path, const struct lcd *lcd)
{
	char text[1024];

	sprintf(text, RELEASED_RULE,
		rig_read("/sys/bus/i2c/devices/i2c-%u/name", rig_i2c_bus(lcd->config.host)));
	put_file(path, text);
}

static void start_by_rule(const struct lcd *lcd)
{
	run("%s | sh", udev_commands(lcd->config.host));
}

/* Holds the lock as a third rule would, and lets the two go at the same moment. */
static void reboot_at_once(struct lcd *one, struct lcd *other)
{
	struct lcd *both[] = { one, other };
	int lock = open(PARAMS, O_RDONLY | O_CLOEXEC);
	pid_t children[2];

	expect_that(flock(lock, LOCK_EX), ==, 0);
	for (int i = 0; i < 2; i++) {
		switch_off_and_on(both[i]);
		children[i] = rig_fork();
		if (!children[i]) {
			start_by_rule(both[i]);
			_exit(0);
		}
	}
	rig_sleep_ms(3000);
	run("ls /sys/bus/i2c/devices | grep -e -0027 || :");
	expect_text(rig_output(), "");
	flock(lock, LOCK_UN);
	for (int i = 0; i < 2; i++) {
		rig_join(children[i]);
		lcd_adopt(both[i], device_of(both[i]));
	}
	close(lock);
}

RIG_TEST(two_rules_take_turns)
{
	static const char *const files[] = { RULES, "/etc/udev/rules.d/62-renamed.rules" };
	struct lcd *old = sim_attach(SIM(BACKPACK(SIM_I2C_400K)));
	struct lcd *new = sim_attach(SIM(BACKPACK(SIM_I2C_100K)));

	be_pc();
	for (size_t i = 0; i < RIG_COUNT(files); i++) {
		run("rm -f " RULES);
		put_released_rule(files[i], old);
		start_by_rule(old);
		run(SETUP "0x27 --bus %u label=new", rig_i2c_bus(SIM_I2C_100K));
		reboot_at_once(old, new);
		expect_text(lcd_get(old, "label"), "old");
		expect_text(lcd_get(new, "label"), "new");
	}
	run(SETUP "0x27 --bus %u", rig_i2c_bus(SIM_I2C_400K));
	run("cd /etc/udev/rules.d; grep -ch new_device *.rules");
	expect_text(rig_output(), "2\n0\n");
}

TEST_HARNESS_MAIN
