// SPDX-License-Identifier: GPL-2.0
/* The manual's examples, as they are installed. test/suites/install runs the systemd unit. */
#include <fnmatch.h>
#include <sched.h>
#include <signal.h>
#include <sys/wait.h>

#include "harness.h"

#define EXAMPLES	"/src/Documentation/examples/"
#define ADDRESS		"../../tools/packaging/lcdterm-address.sh >/dev/ttyLCD0"
#define SENSOR		"/sys/class/thermal/thermal_zone0"
#define FULL_BLOCK	0xff
#define MIDDLE_DOT	0xa5
#define POLL_MS		250
#define PATIENCE_MS	120000

/* Runs "name [argument...]", from the examples' folder, as the leader of a new process group. */
static pid_t start(const char *example)
{
	const pid_t child = rig_fork();

	if (!child) {
		setsid();
		execl("/bin/sh", "sh", "-c", "eval exec " EXAMPLES "$0", example, NULL);
		rig_fail("starting %s: %m", example);
	}
	return child;
}

static void stop(pid_t example)
{
	rig_kill(example);
	kill(-example, SIGKILL);
}

/* @pattern is a shell pattern for what sim_text() gives. */
static void await_row(struct lcd *lcd, unsigned int row, const char *pattern)
{
	for (unsigned int ms = 0; fnmatch(pattern, sim_text(lcd, row), 0); ms += POLL_MS) {
		if (ms > PATIENCE_MS)
			rig_fail("row %u never showed \"%s\"", row, pattern);
		rig_sleep_ms(POLL_MS);
	}
}

static void shell(const char *command)
{
	if (rig_run("%s", command))
		rig_fail("%s: %s", command, rig_output());
}

/* Only this process and its children see what it mounts from here on. */
static void hide_mounts(void)
{
	expect_that(unshare(CLONE_NEWNS), ==, 0);
}

RIG_TEST(status_page_follows_the_temperature)
{
	struct lcd *lcd = lcd_start("auxdisplay", SIM(PINS_4BIT));
	pid_t example;

	hide_mounts();
	shell("mount -t tmpfs none /sys/class && mkdir -p /sys/class/misc " SENSOR);
	shell("ln -s /sys/devices/platform/auxdisplay/misc/lcd /sys/class/misc");
	shell("echo 48312 >" SENSOR "/temp; hostname a-long-host-name; date -s 12:34:00");
	example = start("status.sh");
	await_row(lcd, 1, "load *.[0-9][0-9] * 48?C");
	expect_text(sim_text(lcd, 0), "a-long-hos 12:34");
	expect_codes(lcd, 1, 14, 0xdf);

	sim_mark(lcd);
	shell("echo 51000 >/tmp/temp; mount --bind /tmp/temp " SENSOR "/temp");
	await_row(lcd, 1, "load * 51?C");
	stop(example);
	expect_that(sim_count(lcd)->blankings, ==, 0);
}

RIG_TEST(status_page_fills_four_rows)
{
	struct lcd *lcd = lcd_start("20x4", SIM(PINS_4BIT, .columns = 20, .rows = 4));
	const pid_t example = start("status.sh /dev/lcd");

	await_row(lcd, 3, "free [1-9]* MB");
	await_row(lcd, 2, "up [0-9]*h [0-5][0-9]m");
	stop(example);
}

RIG_TEST(meters_draw_bars)
{
	struct lcd *lcd = lcd_start("20x4", SIM(PINS_4BIT, .columns = 20, .rows = 4));
	pid_t example;

	hide_mounts();
	shell("printf 'MemTotal: 1000 kB\\nMemAvailable: 500 kB\\n' >/tmp/meminfo");
	shell("echo cpu 70 0 30 0 0 0 0 0 0 0 >/tmp/stat");
	shell("mount --bind /tmp/meminfo /proc/meminfo && mount --bind /tmp/stat /proc/stat");
	example = start("meters.py");

	await_row(lcd, 0, "CPU 100% ???????????");
	/* Half of eleven cells is five, and the left half of a sixth. */
	await_row(lcd, 1, "RAM  50% ?????[*]");
	expect_codes(lcd, 1, 9, FULL_BLOCK, FULL_BLOCK, FULL_BLOCK, FULL_BLOCK, FULL_BLOCK);
	expect_that(sim_cell(lcd, 1, 14).dots[0] & 0x1b, ==, 0x18);
	/* The counters stand still, so the next second has no load. */
	await_row(lcd, 0, "CPU   0%");
	stop(example);
}

RIG_TEST(log_tail_follows_a_rotation)
{
	struct lcd *lcd = lcd_start("auxdisplay", SIM(PINS_4BIT));
	pid_t example;

	shell("seq 100 | sed 's/^/line /' >/tmp/log");
	example = start("logtail.sh /tmp/log");
	await_row(lcd, 1, "line 100");
	expect_rows(lcd, "line 99", "line 100");

	shell("printf '\\033[31mfailed\\033[0m\\r\\n' >>/tmp/log");
	await_row(lcd, 1, "failed");
	shell("mv /tmp/log /tmp/log.1; echo rotated >/tmp/log");
	await_row(lcd, 1, "rotated");
	expect_rows(lcd, "failed", "rotated");

	shell("echo a line that is too long >>/tmp/log");
	await_row(lcd, 1, "a line that is t");
	expect_rows(lcd, "rotated", "a line that is t");
	stop(example);
}

/* Puts a script before the program of that name, for this process and its children. */
static void stand_in(const char *name, const char *script)
{
	char path[256];

	expect_that(rig_run("mkdir -p /tmp/bin; cd /tmp/bin; printf '#!/bin/sh\\n%%s\\n' '%s' >%s",
			    script, name), ==, 0);
	shell("chmod +x /tmp/bin/*");
	snprintf(path, sizeof(path), "/tmp/bin:%s", getenv("PATH") ?: "/usr/bin:/bin");
	setenv("PATH", path, 1);
}

RIG_TEST(printed_idioms_cut_long_rows)
{
	static const char *const pages[] = { "device.rst", "examples.rst" };
	struct lcd *lcd = lcd_start("auxdisplay", SIM(PINS_4BIT));

	for (size_t i = 0; i < RIG_COUNT(pages); i++) {
		rig_context("%s", pages[i]);
		lcd_send(lcd, "\f");
		expect_that(rig_run("hostname() { echo raspberrypi-livingroom; }; date() { %s; }; "
				    "eval \"$(sed -n 's/while sleep 1/for once in 1/p' %s%s)\"",
				    "echo 12:00:00", "/src/Documentation/", pages[i]), ==, 0);
		expect_rows(lcd, "raspberrypi-livi", "12:00:00");
	}

	rig_context("migrating.rst");
	shell("sed -n 's/.*long rows being cut *send ``//p' /src/Documentation/migrating.rst >/tmp/row");
	shell("printf \"$(cut -d '`' -f 1 /tmp/row)\\fTemperature 21.5 C ok\" >/dev/lcd");
	expect_rows(lcd, "Temperature 21.5");
}

static pid_t start_address(const char *address)
{
	rig_run("echo '%s 10.0.0.1' >/tmp/address", address);
	stand_in("hostname", "[ $# = 0 ] && echo raspberrypi-livingroom || cat /tmp/address");
	return start(ADDRESS);
}

RIG_TEST(address_takes_turns_only_if_it_must)
{
	struct lcd *lcd = lcd_start("auxdisplay", SIM(PINS_4BIT));
	const pid_t service = start_address("2001:db8:85a3::8a2e:370:7334");

	for (int round = 0; round < 2; round++) {
		await_row(lcd, 1, "2001*");
		expect_rows(lcd, "raspberrypi-livi", "2001:db8:85a3::>");
		await_row(lcd, 1, "<*");
		expect_rows(lcd, "raspberrypi-livi", "<8a2e:370:7334");
	}

	shell("echo 192.168.100.200 >/tmp/address");
	await_row(lcd, 1, "192.168.100.200");
	shell("printf '\\fanother program wraps' >/dev/ttyLCD0");
	rig_sleep_ms(5000);
	expect_rows(lcd, "another program", "wraps");
	stop(service);
}

/* Joins the marked parts on the LCD, from a first one to a last. Any other row must be the name. */
static void read_address(struct lcd *lcd, char *address, size_t size)
{
	char last[64] = "";

	*address = '\0';
	for (unsigned int ms = 0; ms < PATIENCE_MS; ms += POLL_MS) {
		rig_sleep_ms(POLL_MS);
		lcd_sync(lcd);
		for (unsigned int row = 0; row < lcd->config.rows; row++) {
			const char *part = sim_text(lcd, row);
			const size_t len = strlen(address);

			if (!strncmp(part, "raspberrypi-livingroom", strlen(part)) ||
			    !strcmp(part, last))
				continue;
			expect_that(*part == '<', ==, len > 0);
			snprintf(last, sizeof(last), "%s", part);
			snprintf(address + len, size - len, "%s", part + (len > 0));
			if (!strchr(address, '>'))
				return;
			*strchr(address, '>') = '\0';
		}
	}
	rig_fail("the address never ended: %s", address);
}

RIG_TEST(address_is_whole_on_any_size)
{
	static const unsigned int sizes[][2] = { { 8, 1 }, { 8, 2 }, { 20, 4 }, { 40, 2 } };
	const char *const longest = "2001:1db8:85a3:1234:5678:8a2e:1370:7334";

	for (size_t i = 0; i < RIG_COUNT(sizes); i++) {
		struct lcd *lcd = lcd_start("auxdisplay", SIM(PINS_4BIT, .columns = sizes[i][0],
							      .rows = sizes[i][1]));
		char text[64];
		pid_t service;

		snprintf(text, sizeof(text), "%ux%u", sizes[i][0], sizes[i][1]);
		rig_context("%s", text);
		lcd_set(lcd, "size", text);
		lcd_send(lcd, "\f");
		service = start_address(longest);
		read_address(lcd, text, sizeof(text));
		expect_text(text, longest);
		stop(service);
		sim_detach(lcd);
	}
}

/* How many columns of dots are dark, near the top of the cells of a row from @column on. */
static unsigned int bar_length(struct lcd *lcd, unsigned int row, unsigned int column)
{
	unsigned int dots = 0;

	lcd_sync(lcd);
	for (; column < lcd->config.columns; column++)
		dots += __builtin_popcount(sim_cell(lcd, row, column).dots[1] & 0x1f);
	return dots;
}

RIG_TEST(player_is_fed_by_separate_scripts)
{
	struct lcd *lcd = lcd_start("20x4", SIM(PINS_4BIT, .columns = 20, .rows = 4));
	size_t changes;
	pid_t player;

	shell("date -s 12:34:00");
	player = start("player.sh /tmp/player");
	await_row(lcd, 3, "               12:34");
	shell("echo Shine On You Crazy Diamond >/tmp/player/title");
	shell("echo The Royal Philharmonic Orchestra >/tmp/player/artist");
	shell("echo 42% 5:40/13:31 >/tmp/player/progress");
	await_row(lcd, 3, "5:40/13:31     12:34");
	expect_text(sim_text(lcd, 0), "Shine On You Crazy D");
	expect_text(sim_text(lcd, 1), "The Royal Philharmon");
	expect_that(bar_length(lcd, 2, 0), ==, 42);
	/* The track goes on to the right edge. */
	expect_codes(lcd, 2, 19, MIDDLE_DOT);

	/* The title sets off while the artist still rests. */
	await_row(lcd, 0, "[!S]*");
	expect_text(sim_text(lcd, 1), "The Royal Philharmon");
	await_row(lcd, 1, "*Orchestra*");

	shell("printf '%s\\n' 40% 50% 60% >/tmp/player/volume");
	await_row(lcd, 1, "Vol  60% *");
	expect_that(bar_length(lcd, 1, 9), ==, 33);

	sim_mark(lcd);
	shell("echo Time >/tmp/player/title; echo 7% 0:29/6:53 >/tmp/player/progress");
	rig_sleep_ms(500);
	expect_text(sim_text(lcd, 0), "");
	expect_text(sim_text(lcd, 3), "");
	sim_changes(lcd, &changes);
	expect_that(changes, ==, 0);

	await_row(lcd, 3, "0:29/6:53      12:34");
	expect_text(sim_text(lcd, 0), "Time");
	expect_that(bar_length(lcd, 2, 0), ==, 7);

	/* Nothing that it started outlives it. */
	kill(player, SIGTERM);
	rig_sleep_ms(3000);
	expect_that(rig_run("pidof lcdctl"), !=, 0);
	waitpid(player, NULL, 0);
	expect_that(kill(-player, 0), ==, -1);
}

RIG_TEST(printed_pages_turn_under_a_printed_popup)
{
	struct lcd *lcd = lcd_start("auxdisplay", SIM(PINS_4BIT));
	pid_t panel;

	stand_in("hostname", "echo raspberrypi-livingroom");
	stand_in("uptime", "echo up 5 minutes");
	shell("sed -n 's/^  while/while/p' /src/Documentation/panels.rst >/tmp/bin/pages");
	shell("chmod +x /tmp/bin/pages");
	panel = start("../../../tmp/bin/pages");
	await_row(lcd, 1, "up 5 minutes");
	expect_rows(lcd, "raspberrypi-livi", "up 5 minutes");
	/* The big digits. */
	await_row(lcd, 1, "*[*]*");

	shell("grep 'Door open' /src/Documentation/panels.rst | sh >/dev/null 2>&1 &");
	await_row(lcd, 0, "Door open");
	expect_rows(lcd, "Door open");
	await_row(lcd, 1, "up 5 minutes");
	stop(panel);
}

static void hold(struct lcd *lcd, uint32_t button, unsigned int ms)
{
	sim_press(lcd, button);
	rig_sleep_ms(ms);
	sim_press(lcd, 0);
	rig_sleep_ms(500);
}

static void tap(struct lcd *lcd, uint32_t button)
{
	hold(lcd, button, 120);
}

/* Its systemctl only leaves its words in /tmp/systemctl. */
static pid_t start_server(struct lcd *lcd)
{
	pid_t server;

	shell("rm -f /tmp/alarm; : >/tmp/systemctl");
	stand_in("systemctl", "echo $* >>/tmp/systemctl");
	stand_in("hostname", "[ $# = 0 ] && echo rack-7 || echo 10.0.0.7 fd00::7");
	stand_in("uptime", "echo up 5 minutes");
	stand_in("df", "echo Filesystem; echo /dev/root 29G 12G 16G 43% /");
	server = start("server.sh /tmp/alarm");
	await_row(lcd, 1, "10.0.0.7");
	return server;
}

RIG_TEST(server_pages_turn_by_themselves_and_by_buttons)
{
	struct lcd *lcd = lcd_start("plate", SIM(PI_PLATE(SIM_I2C_100K)));
	const pid_t server = start_server(lcd);

	await_row(lcd, 1, "up 5 minutes");
	await_row(lcd, 1, "43% of 29G");
	await_row(lcd, 1, "10.0.0.7");
	tap(lcd, BUTTON(DOWN));
	expect_text(lcd_get(lcd, "page"), "1");
	tap(lcd, BUTTON(RIGHT));
	expect_text(lcd_get(lcd, "page"), "2");
	tap(lcd, BUTTON(UP));
	tap(lcd, BUTTON(LEFT));
	expect_rows(lcd, "rack-7", "10.0.0.7");

	tap(lcd, BUTTON(SELECT));
	tap(lcd, BUTTON(SELECT));
	await_row(lcd, 0, "Seconds*");
	hold(lcd, BUTTON(UP), 2000);
	tap(lcd, BUTTON(SELECT));
	rig_sleep_ms(6000);
	expect_rows(lcd, "rack-7", "10.0.0.7");
	stop(server);
}

static void ask_for_reboot(struct lcd *lcd)
{
	await_row(lcd, 1, "*Page time*");
	tap(lcd, BUTTON(DOWN));
	await_row(lcd, 1, "*Reboot*");
	hold(lcd, BUTTON(SELECT), 3000);
	await_row(lcd, 0, "Reboot[?]*");
	await_row(lcd, 1, "*No*");
}

RIG_TEST(server_reboots_only_when_confirmed)
{
	struct lcd *lcd = lcd_start("plate", SIM(PI_PLATE(SIM_I2C_100K)));
	const pid_t server = start_server(lcd);

	/* A long press opens the menu, and chooses nothing. */
	hold(lcd, BUTTON(SELECT), 3000);
	await_row(lcd, 0, "Server*");
	ask_for_reboot(lcd);
	tap(lcd, BUTTON(SELECT));
	await_row(lcd, 1, "10.0.0.7");
	expect_text(rig_read("/tmp/systemctl"), "");

	tap(lcd, BUTTON(SELECT));
	ask_for_reboot(lcd);
	tap(lcd, BUTTON(DOWN));
	await_row(lcd, 1, "*Yes*");
	expect_text(rig_read("/tmp/systemctl"), "");
	tap(lcd, BUTTON(SELECT));
	await_row(lcd, 1, "10.0.0.7");
	expect_text(rig_read("/tmp/systemctl"), "reboot");
	stop(server);
}

RIG_TEST(server_alarm_keeps_the_light_red)
{
	struct lcd *lcd = lcd_start("plate", SIM(PI_PLATE(SIM_I2C_100K)));
	pid_t server;

	lcd_set(lcd, "idle_ms", "300");
	lcd_set(lcd, "color", "00ff00");
	lcd_set(lcd, "backlight", "0");
	server = start_server(lcd);
	shell("echo RAID degraded >/tmp/alarm");
	await_row(lcd, 1, "RAID degraded");
	rig_sleep_ms(1000);
	sim_mark(lcd);
	tap(lcd, BUTTON(DOWN));
	expect_rows(lcd, "rack-7", "10.0.0.7");
	rig_sleep_ms(9000);
	expect_rows(lcd, "ALARM", "RAID degraded");
	expect_that(memcmp(sim_state(lcd)->color, "\xff\0\0", 3), ==, 0);
	expect_that(sim_count(lcd)->light_changes, ==, 0);

	shell("rm /tmp/alarm");
	await_row(lcd, 1, "10.0.0.7");
	expect_text(lcd_get(lcd, "pages"), "0 1 2");
	expect_text(lcd_get(lcd, "idle_ms"), "300");
	expect_text(lcd_get(lcd, "color"), "00ff00");
	expect_that(sim_state(lcd)->backlight, ==, 0);
	stop(server);
}

RIG_TEST(server_alarm_keeps_a_plain_light_on)
{
	struct lcd *lcd = lcd_start("lit", SIM(PINS_4BIT, PIN_BL));
	pid_t server;

	lcd_set(lcd, "idle_ms", "300");
	/* With no keys, it passes on lcdctl's advice and ends. */
	expect_that(rig_run(EXAMPLES "server.sh /tmp/alarm"), ==, 1);
	expect_that(!!strstr(rig_output(), "inputs"), ==, true);

	lcd_set(lcd, "inputs", "a keypad that is not plugged in");
	server = start_server(lcd);
	shell("echo Fan stopped >/tmp/alarm");
	await_row(lcd, 1, "Fan stopped");
	rig_sleep_ms(1000);
	sim_mark(lcd);
	rig_sleep_ms(5000);
	expect_that(sim_state(lcd)->backlight, ==, 1);
	expect_that(sim_count(lcd)->light_changes, ==, 0);

	/* Ending the script gives the light its time-out back. */
	kill(server, SIGTERM);
	waitpid(server, NULL, 0);
	expect_text(lcd_get(lcd, "idle_ms"), "300");
}

TEST_HARNESS_MAIN
