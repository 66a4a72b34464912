// SPDX-License-Identifier: GPL-2.0
/* What setup must leave alone, and how it ends when there is no display to find. */
#include "user.h"

#define NOBODY	65534

static struct lcd *attach_other(enum sim_expander chip, unsigned int address)
{
	return sim_attach(SIM(.host = SIM_I2C_100K, .model = SIM_NO_LCD, .expander = chip,
			      .address = address));
}

static void expect_untouched(struct lcd *lcd)
{
	expect_that(sim_count(lcd)->i2c_written, ==, 0);
	expect_that(sim_count(lcd)->i2c_read, ==, 0);
}

static void expect_nothing_made(void)
{
	run("ls /sys/bus/i2c/devices /sys/class/misc /etc/udev/rules.d |\n"
	    "grep -e -00 -e 'lcd$' -e setup || :");
	expect_text(rig_output(), "");
}

RIG_TEST(empty_bus)
{
	struct lcd *unplugged = sim_attach(SIM(BACKPACK(SIM_I2C_100K)));

	be_pi("# mine\n");
	sim_fault(unplugged, SIM_UNPLUG);
	converse(unplugged, "", NO_REPLIES, 1, "no display answers on I2C");
	run_fails("no display answers", "lcdctl setup --yes --address 0x27");
	run_fails("there is no I2C bus 99", "lcdctl setup --bus 99");
	expect_file(CONFIG, "# mine\n");
	expect_nothing_made();
}

RIG_TEST(relays_are_passed_over)
{
	struct lcd *relays = attach_other(SIM_PCF8574, 0x20);
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K)));

	be_pc();
	run_misused("--yes does not choose an address", "lcdctl setup --yes");
	run_fails("the input ended", "lcdctl setup --board i2c </dev/null");
	converse(lcd, "", REPLIES({ "0x20 on bus", "" }, { "0x27 on bus", "no" }), 1, "no display has");
	expect_untouched(lcd);
	converse(lcd, "", REPLIES({ "0x20 on bus", "perhaps" }, { "0x20 on bus", "n" }), 0, READY);
	expect_working(lcd, device_of(lcd));
	expect_untouched(relays);
}

RIG_TEST(light_chip_needs_its_own_consent)
{
	struct lcd *lcd = sim_attach(SIM(AIP31068(SIM_I2C_100K)));
	struct lcd *sensor = attach_other(SIM_MEMORY, 0x60);

	be_pc();
	run("lcdctl setup --yes --address 0x3e");
	converse(lcd, "--address 0x3e", REPLIES({ "chip at 0x60", "" }), 0, READY);
	expect_working(lcd, device_of(lcd));
	expect_untouched(sensor);
}

RIG_TEST(held_address_is_left_alone)
{
	struct lcd *relays = attach_other(SIM_PCF8574, 0x27);

	be_pc();
	rig_load("gpio-pcf857x");
	rig_new_device(SIM_I2C_100K, "pcf8574", 0x27);
	sim_mark(relays);
	converse(relays, "", NO_REPLIES, 1, "0x27: in use by pcf857x");
	run_fails("in use by pcf857x", "lcdctl setup --yes --address 0x27 --board pcf8574");
	expect_that(sim_count(relays)->activity, ==, 0);
}

RIG_TEST(chip_that_is_no_display)
{
	struct lcd *relays = attach_other(SIM_PCF8574, 0x21);
	struct lcd *sensor = attach_other(SIM_MEMORY, 0x23);
	struct lcd *bare = sim_attach(SIM(BACKPACK(SIM_I2C_100K), .model = SIM_NO_LCD, .address = 0x3d));
	char before[2048];

	be_pc();
	rig_load_i2c_dev();
	run("i2cset -y %u 0x21 0x5a", rig_i2c_bus(SIM_I2C_100K));
	run("i2cdump -y %u 0x23 b", rig_i2c_bus(SIM_I2C_100K));
	snprintf(before, sizeof(before), "%s", rig_output());

	converse(relays, "--address 0x21", NO_REPLIES, 1, "No LCD answers at 0x21");
	converse(sensor, "--address 0x23", NO_REPLIES, 1, "No LCD answers at 0x23");
	converse(bare, "--address 0x3d", NO_REPLIES, 1, "No LCD answers at 0x3d");
	expect_that(sim_state(relays)->port.latch, ==, 0x5a);
	run("i2cdump -y %u 0x23 b", rig_i2c_bus(SIM_I2C_100K));
	expect_text(rig_output(), before);
	expect_nothing_made();
}

/* Adafruit's backpack cannot be read, so only the user can tell that this is none. */
RIG_TEST(nothing_seen)
{
	struct lcd *relays = attach_other(SIM_MCP23008, 0x20);

	be_pc();
	converse(relays, "", REPLIES({ "last letter", "" }), 1, "Check its supply");
	expect_nothing_made();
}

RIG_TEST(dry_run)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K), .address = 0x3f));

	be_pi("dtoverlay=lcdterm-hd44780-i2c,addr=0x3f\n");
	rig_load_i2c_dev();
	run("lcdctl setup --dry-run --size 20x4 </dev/null");
	expect_said("Would write to 0x3f");
	expect_said("Would run: dtoverlay -d /usr/lib/lcdterm/overlays lcdterm-hd44780-i2c addr=0x3f");
	expect_said("\ndtoverlay=lcdterm-hd44780-i2c,addr=0x3f,display_width=20,display_height=4\n");
	expect_said("Would write " CONFIG);
	expect_untouched(lcd);

	rig_autoprobe(false);
	rig_unbind(rig_host(SIM_I2C_100K));
	run("lcdctl setup --dry-run && lcdctl setup --dry-run --board t6963c");
	expect_said("Would run: dtparam i2c_arm=on");
	expect_said("\ndtoverlay=lcdterm-t6963c,pin_reset=22\n");
	expect_that(rig_is_bound(rig_host(SIM_I2C_100K)), ==, false);
	run("find /boot -type f | xargs cat");
	expect_text(rig_output(), "dtoverlay=lcdterm-hd44780-i2c,addr=0x3f\n");
	expect_nothing_made();
}

RIG_TEST(wrong_options)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K)));
	const char *setup = "lcdctl setup --yes --address 0x27 --board pcf8574";
	pid_t child;

	be_pc();
	run_misused("rom must be", "%s --rom a01", setup);
	run_misused("two controllers", "%s display_width=40 display_height=4", setup);
	run_misused("read_back needs RW", "%s --size 40x4 read_back", setup);
	run_misused("no parameter 'light'", "%s --light 0x62", setup);
	run_misused("from 0 to 7", "%s pin_rs=8", setup);
	run_misused("addr must be", "lcdctl setup --address 0x99");
	expect_untouched(lcd);
	run_fails("lcdterm,rs-pin", "%s pin_rs=4", setup);
	expect_nothing_made();

	child = rig_fork();
	if (!child) {
		expect_that(setgid(NOBODY) | setuid(NOBODY), ==, 0);
		run_fails("sudo lcdctl setup", "%s", setup);
		_exit(0);
	}
	rig_join(child);
}

TEST_HARNESS_MAIN
