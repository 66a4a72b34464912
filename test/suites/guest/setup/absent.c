// SPDX-License-Identifier: GPL-2.0
/* Why there is no display. */
#include <grp.h>

#include "machine.h"

#define NOBODY	65534
#define VIDEO	44

static void expect_reason(const char *text)
{
	run_fails(text, "lcdctl print hello");
	run("lcdctl list");
	expect_said(text);
}

static void unload_drivers(void)
{
	run("modprobe -r lcdterm-hd44780 lcdterm-hd44780-i2c lcdterm-t6963c; rmmod lcdterm; "
	    "! grep lcdterm /proc/modules");
}

RIG_TEST(every_command_says_why)
{
	static const char *const commands[] = {
		"show", "clear", "print x", "glyph show", "bar 1", "big 1", "marquee x", "image x",
		"backlight", "brightness", "color", "contrast", "idle", "size", "on-shutdown", "rom",
	};

	be_pc();
	run("echo P1 1 1 0 >x; lcdctl -q list --json");
	expect_text(rig_output(), "[]\n");
	for (size_t i = 0; i < RIG_COUNT(commands); i++)
		run_fails("No overlay or udev rule", "lcdctl %s", commands[i]);
}

RIG_TEST(no_overlay_line)
{
	be_pi("#dtoverlay=lcdterm-hd44780\ndtoverlay=lcdterm-buttons,up=5\n");
	expect_reason(CONFIG " has no dtoverlay=lcdterm- line.\nRun 'sudo lcdctl setup'.");
	put_file(CONFIG, "dtoverlay=lcdterm-hd44780\n");
	expect_reason("it is not in effect");
}

RIG_TEST(no_module)
{
	be_pc();
	unload_drivers();
	show_node("/t6963c");
	expect_reason("sudo modprobe lcdterm-t6963c");

	run("mount -t tmpfs none /lib/modules");
	expect_reason("no kernel module lcdterm-t6963c for this kernel");
	expect_said("is not installed. Reboot first.");
	rig_write("/sys/module/nodes/parameters/hide", "/t6963c");
	expect_reason("no kernel module lcdterm for this kernel");
	run_fails("no kernel module lcdterm for", "lcdctl setup");
	run("umount /lib/modules");
}

RIG_TEST(probe_failed)
{
	struct lcd *lcd = sim_attach(SIM(BACKPACK(SIM_I2C_100K)));

	be_pc();
	rig_load("lcdterm-hd44780");
	show_node("/wrong");
	expect_reason("did not start wrong: error -EINVAL: lcdterm,rom is \"a01\"");

	/* Another display does not hide the reason. */
	rig_load("lcdterm-hd44780-i2c");
	rig_new_device(SIM_I2C_100K, "hd44780-pcf8574", 0x27);
	run_fails("lcdterm,rom is", "lcdctl -d lcd1 clear");
	rig_unbind(device_of(lcd));
	expect_reason("has been unbound");
}

RIG_TEST(plain_file)
{
	be_pc();
	run("echo hello >/dev/lcd");
	expect_reason("/dev/lcd is an ordinary file");
	expect_said("No overlay or udev rule");
	run("rm /dev/lcd");
}

static void expect_as_user(size_t groups, const char *text)
{
	pid_t child = rig_fork();

	if (!child) {
		expect_that(setgroups(groups, &(gid_t){ VIDEO }) | setgid(NOBODY) | setuid(NOBODY), ==, 0);
		check_run(RIG_HERE, rig_run("lcdctl print hello"), !groups, text);
		_exit(0);
	}
	rig_join(child);
}

RIG_TEST(not_in_video)
{
	lcd_start_new("hd44780-pcf8574", SIM(BACKPACK(SIM_I2C_100K)));
	put_file("/etc/passwd", "pi:x:65534:65534::/:/bin/sh\n");
	put_file("/etc/group", "video:x:44:\n");
	expect_as_user(0, "udev rule is missing");
	run("chgrp video /dev/lcd && chmod 660 /dev/lcd");
	expect_as_user(0, "You are not in the group video");
	put_file("/etc/group", "video:x:44:pi\n");
	expect_as_user(0, "Log in again");
	expect_as_user(1, "");
}

TEST_HARNESS_MAIN
