/* SPDX-License-Identifier: GPL-2.0 */
/* The guest as a PC or a Raspberry Pi with no display, before setup and after a reboot. */
#ifndef MACHINE_H
#define MACHINE_H

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../lcdctl/run.h"

#define CONFIG	"/boot/firmware/config.txt"
#define RULES	"/etc/udev/rules.d/61-lcdterm-setup.rules"
#define MARK	"# The next overlay is from 'lcdctl setup', which replaces it when run again.\n"

static inline void show_node(const char *path)
{
	rig_write("/sys/module/nodes/parameters/show", path);
}

static inline void be_pc(void)
{
	static const char *const nodes[] = { "/auxdisplay", "/t6963c", "/wrong" };

	rig_load("nodes");
	for (size_t i = 0; i < RIG_COUNT(nodes); i++)
		rig_write("/sys/module/nodes/parameters/hide", nodes[i]);
	rig_unbind(rig_host(SIM_I2C_1M));
	run("rm -rf /boot /etc/default /etc/udev /tmp/overlay*; mkdir -p /etc/udev/rules.d");
	setenv("PATH", "/usr/bin:/usr/sbin", true);
	rig_autoprobe(true);
}

static inline void put_file(const char *path, const char *text)
{
	FILE *file = fopen(path, "w");

	if (!file || fputs(text, file) < 0 || fclose(file))
		rig_fail("%s: %m", path);
}

/* As with Debian's own images, which cannot apply an overlay before the next boot. */
static inline void be_bare_pi(const char *config)
{
	be_pc();
	run("mkdir -p /boot/firmware /etc/default");
	put_file(CONFIG, config);
}

static inline void be_pi(const char *config)
{
	be_bare_pi(config);
	setenv("PATH", "/usr/bin:/usr/sbin:/src/pi", true);
}

static inline void expect_file(const char *path, const char *text)
{
	run("cat %s", path);
	expect_text(rig_output(), text);
}

static inline const char *device_of(const struct lcd *lcd)
{
	static char name[32];

	sprintf(name, "%u-%04x", rig_i2c_bus(lcd->config.host), lcd->config.address);
	return name;
}

/* The way that the README goes on: a page of text, with the light on. */
static inline void expect_working(struct lcd *lcd, const char *node)
{
	const struct sim_state *state = sim_state(lcd);
	char size[16];

	lcd_adopt(lcd, node);
	expect_text(lcd->path, "/dev/lcd");
	sprintf(size, "%ux%u", state->columns, state->rows);
	expect_text(lcd_get(lcd, "size"), size);
	lcd_page(lcd, 1);
	expect_page(lcd, 1);
	if (lcd->config.pins[SIM_BL] || lcd->config.pins[SIM_RED] || lcd->config.light_address)
		expect_that(sim_state(lcd)->backlight, ==, 1);
	lcd_close(lcd);
}

static inline void switch_off_and_on(struct lcd *lcd)
{
	rig_delete_device(device_of(lcd));
	sim_fault(lcd, SIM_POWER_CUT);
	sim_fault(lcd, SIM_SETTLE);
}

static inline void reboot_pi(struct lcd *lcd)
{
	switch_off_and_on(lcd);
	run("dtoverlay --boot " CONFIG);
}

/* Prints what udev would run for the bus, from the rules that fit its name. */
static inline const char *udev_commands(enum sim_host host)
{
	static char script[512];

	sprintf(script,
		"bus=/sys/bus/i2c/devices/i2c-%u\n"
		"cat /etc/udev/rules.d/*.rules | while read rule; do\n"
		"name=${rule#*'ATTR{name}==\"'}; name=${name%%%%'\"'*}\n"
		"case $(cat $bus/name) in $name) echo \"$rule\" ;; esac\n"
		"done | sed -e 's/.*RUN+=\"//;s/\"$//' -e \"s|%%S%%p|$bus|\"",
		rig_i2c_bus(host));
	return script;
}

static inline void reboot_pc(struct lcd *lcd)
{
	switch_off_and_on(lcd);
	run("%s | sh", udev_commands(lcd->config.host));
}

#endif /* MACHINE_H */
