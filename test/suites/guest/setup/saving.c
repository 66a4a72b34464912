// SPDX-License-Identifier: GPL-2.0
/* config.txt and the udev rule, the first time and again. */
#include "user.h"

#define SETUP	"lcdctl setup --yes --address 0x27 --board pcf8574"
#define PLAIN	"dtoverlay=lcdterm-hd44780-i2c,addr=0x27"
#define OTHER	"dtoverlay=lcdterm-hd44780-i2c,addr=0x26\ndtparam=label=back\n"
#define BUTTONS	"dtoverlay=lcdterm-buttons,up=23\ndtparam=down=24\n"
#define CUSTOM	"/etc/default/raspi-firmware-custom"
#define DEBIAN	"# Do not modify this file! Edit /etc/default/raspi-firmware instead.\n"
#define LONG	"label=0123456789012345678901234567890123456789012345678901"

static const struct {
	const char *before, *after;
} edits[] = {
	{ "arm_boost=1", "arm_boost=1\n" MARK PLAIN "\n" },
	{ "[cm4]\notg_mode=1\n", "[cm4]\notg_mode=1\n[all]\n" MARK PLAIN "\n" },
	{ "[pi4]\n[all]\n", "[pi4]\n[all]\n" MARK PLAIN "\n" },
	{ "include extra.txt\n", "include extra.txt\n[all]\n" MARK PLAIN "\n" },
	{ "[pi5]\r\n#" PLAIN "\r\n",
	  "[pi5]\r\n#" PLAIN "\r\n[all]\r\n"
	  "# The next overlay is from 'lcdctl setup', which replaces it when run again.\r\n"
	  PLAIN "\r\n" },
	/* The user's other display stays, but setup's own line goes if its display is not running. */
	{ OTHER MARK "dtoverlay=lcdterm-pi-plate\ndtparam=chip=ws0010\ndtparam=audio=on\n",
	  OTHER MARK PLAIN "\ndtparam=audio=on\n" },
	/* The user's line for this display keeps what is right in it, and leaves its section. */
	{ "[pi3]\n  dtoverlay=lcdterm-hd44780-i2c:rom=a01,idle_ms=9\n# x\ndtparam=lcd0\n",
	  "[pi3]\n# x\n[all]\n" MARK "dtoverlay=lcdterm-hd44780-i2c,idle_ms=9,lcd0\n" },
	{ PLAIN "," LONG "\ndtparam=rom=a02\n", MARK PLAIN "," LONG "\ndtparam=rom=a02\n" },
	{ MARK "dtoverlay=lcdterm-pi-plate\n" BUTTONS, MARK PLAIN "\n" BUTTONS },
	{ "[none]\n" PLAIN "\n", "[none]\n" PLAIN "\n[all]\n" MARK PLAIN "\n" },
};

RIG_TEST(edits_config)
{
	sim_attach(SIM(BACKPACK(SIM_I2C_100K)));
	be_bare_pi("");
	for (size_t i = 0; i < RIG_COUNT(edits); i++) {
		rig_context("%s", edits[i].before);
		put_file(CONFIG, edits[i].before);
		run(SETUP);
		expect_file(CONFIG, edits[i].after);
		expect_file(CONFIG ".lcdterm.bak", edits[i].before);
	}
	run(SETUP);
	expect_file(CONFIG ".lcdterm.bak", edits[RIG_COUNT(edits) - 1].before);
}

RIG_TEST(again)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K), .columns = 20, .rows = 4));

	be_pi("# mine\n");
	run("echo hi >/dev/lcd; " SETUP " on_shutdown=blank");
	expect_said("Removed /dev/lcd");
	converse(lcd, "", REPLIES({ "may setup write", "y" }, { "Write it?", "n" }), 0, "until the next");
	expect_file(CONFIG, "# mine\n" MARK PLAIN ",on_shutdown=blank\n");
	converse(lcd, "", REPLIES({ "may setup write", "y" }, { "last letter", "~" },
				  { "last letter", "p" }, { "another size", "y" }, { "show now?", "4" }),
		 0, "already set up, as /dev/lcd");
	expect_file(CONFIG, "# mine\n" MARK PLAIN
		    ",on_shutdown=blank,display_width=20,display_height=4\n"
		    "dtparam=rom=cyrillic\n");
	expect_working(lcd, device_of(lcd));
	expect_text(lcd_get(lcd, "rom"), "cyrillic");
	expect_text(lcd_get(lcd, "on_shutdown"), "blank");
}

/* The kernel cannot give up a node that it got at boot. */
RIG_TEST(again_after_a_reboot)
{
	const char *line = "dtoverlay=lcdterm-hd44780-i2c,bus=/sim-i2c-1m,label=front";
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_1M), .columns = 20, .rows = 4));
	char wanted[256];

	be_pi(line);
	rig_load("lcdterm-hd44780-i2c");
	rig_bind(rig_host(SIM_I2C_1M), NULL);
	converse(lcd, "", REPLIES({ "may setup write", "y" }), 0, READY);
	expect_working(lcd, device_of(lcd));
	sprintf(wanted, MARK "%s,display_width=20,display_height=4\n", line);
	expect_file(CONFIG, wanted);

	lcd_unbind(lcd);
	sim_detach(lcd);
	lcd = sim_attach(SIM(MJKDZ(SIM_I2C_1M)));
	converse(lcd, "", REPLIES({ "What size", "big" }, { "What size", "16x2" }), 0, "sudo reboot");
	expect_file(CONFIG, MARK
		    "dtoverlay=lcdterm-hd44780-i2c,mjkdz,addr=0x27,bus=/sim-i2c-1m,label=front,display_width=16\n"
		    "dtparam=display_height=2\n");
}

RIG_TEST(turns_i2c_on)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K)));

	be_bare_pi("[pi4]\ndtparam=i2c_arm=on\n");
	rig_unbind(rig_host(SIM_I2C_100K));
	run_fails("Reboot, and run this again", SETUP "; " SETUP);
	expect_file(CONFIG, "[pi4]\ndtparam=i2c_arm=on\n[all]\ndtparam=i2c_arm=on\n");

	setenv("PATH", "/usr/bin:/src/pi", true);
	converse(lcd, "--save no", NO_REPLIES, 0, "Turning I2C on");
	expect_working(lcd, device_of(lcd));
}

RIG_TEST(debian_keeps_lines_elsewhere)
{
	sim_attach(SIM(BACKPACK(SIM_I2C_100K)));
	be_bare_pi(DEBIAN);
	run(SETUP " --rom a02 && " SETUP " --rom a00");
	expect_file(CUSTOM, MARK PLAIN "\n");
	expect_file(CONFIG, DEBIAN MARK PLAIN "\n");
}

RIG_TEST(overlays_follow_the_prefix)
{
	sim_attach(SIM(BACKPACK(SIM_I2C_100K)));
	be_bare_pi("os_prefix=current/\n");
	run("cd /boot/firmware; mkdir -p current/overlays; touch current/overlays/README; " SETUP
	    " && ls current/overlays/lcdterm-hd44780-i2c.dtbo");
}

RIG_TEST(file_is_replaced_whole_or_not_at_all)
{
	sim_attach(SIM(BACKPACK(SIM_I2C_100K)));
	be_bare_pi("");
	run("mount -t tmpfs -o size=8k boot /etc/default && cd /etc/default && echo '# mine' >real &&\n"
	    "chmod 640 real && ln real link && ln -sf $PWD/real " CONFIG);
	run_fails("No space left on device\nIt is as it was", SETUP);
	run("cd /etc/default && ls && cat real");
	expect_text(rig_output(), "link\nreal\nreal.lcdterm.bak\n# mine\n");

	run("mount -o remount,size=64k /etc/default && " SETUP);
	run("cd /etc/default && stat -c %%a real && cat link " CONFIG " && test -L " CONFIG);
	expect_text(rig_output(), "640\n# mine\n# mine\n" MARK PLAIN "\n");
	run("umount /etc/default");
}

RIG_TEST(one_rule_for_a_bus_without_a_node)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_CP2112), .columns = 20, .rows = 4));

	be_pi("");
	run(SETUP " && " SETUP " --size 20x4 label=desk");
	run("grep -c new_device " RULES " " RULES ".lcdterm.bak " CONFIG " | cut -d : -f 2");
	expect_text(rig_output(), "1\n1\n0\n");
	reboot_pc(lcd);
	expect_working(lcd, device_of(lcd));
	expect_text(lcd_get(lcd, "label"), "desk");
	run_fails("cannot hold", SETUP " 'label=$HOME'");
}

TEST_HARNESS_MAIN
