// SPDX-License-Identifier: GPL-2.0
/* Finding displays, and list, show, backlight and rom. */
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "run.h"

#define NOBODY	65534

RIG_TEST(list_and_choose)
{
	struct lcd *first = start_small();
	struct lcd *second = lcd_start("backpack", SIM(BACKPACK(SIM_I2C_100K)));

	run("lcdctl list | tr -s ' '");
	expect_said("\n/dev/lcd hd44780 16x2 vt100 a00 write-only on -\n/dev/lcd1 hd44780 16x2");
	run("lcdctl list --json");
	expect_said("[\n  {\"device\": \"/dev/lcd\", \"label\": null, \"controller\": \"hd44780\"");
	expect_said("},\n  {\"device\": \"/dev/lcd1\", \"label\": \"front\\u0022door\"");
	expect_said("\"backlight\": true, \"refresh_ms\": 5000, \"blend\": null");
	run("lcdctl list -d lcd1 | grep -c /dev");
	expect_text(rig_output(), "1\n");

	run("lcdctl print first && lcdctl -d /dev/lcd1 print a && lcdctl print -c 2 -d lcd1 b");
	run("lcdctl print -c 3 -d 'front\"door' c && LCDCTL_DEVICE=lcd1 lcdctl print -c 4 d");
	run("ln -sf /dev/lcd1 link && LCDCTL_DEVICE=lcd lcdctl -d ./link print -c 5 e");
	expect_rows_now(first, "first");
	expect_rows_now(second, "abcde");
	run_fails("Pick one", "lcdctl -d lcd2 clear");
}

RIG_TEST(list_t6963c)
{
	lcd_start("graphic8", SIM(PINS_T6963C, .font_width = 8));
	run("lcdctl list --json");
	expect_said("\"t6963c\", \"columns\": 30, \"rows\": 8, \"glyph_slots\": 128");
	expect_said("\"glyph_width\": 8");
	expect_said("\"blend\": \"or\", \"framebuffer\": \"/dev/fb1\"}\n]");
	run_fails("only one ROM", "lcdctl rom");
}

RIG_TEST(in_tree_driver_is_named)
{
	/* That driver misses the strictest timing, which is not the point here. */
	struct lcd *lcd = sim_attach(SIM(PINS_4BIT, .osc_hz = 270000));

	lcd_bind(lcd, "old", DRIVER_IN_TREE);
	run_fails("kernel's own driver", "lcdctl clear");
	lcd_unbind(lcd);
	sim_discard(lcd);
}

RIG_TEST(permission_denied)
{
	pid_t child;

	start_small();
	child = rig_fork();
	if (!child) {
		expect_that(setgid(NOBODY) | setuid(NOBODY), ==, 0);
		run_fails("adduser $USER video", "lcdctl print hello");
		run_fails("adduser $USER video", "lcdctl backlight off");
		run("lcdctl list");
		_exit(0);
	}
	rig_join(child);
}

RIG_TEST(silent_module)
{
	struct lcd *lcd = start_large();

	sim_fault(lcd, SIM_UNPLUG);
	run_fails("does not answer", "lcdctl print kept");
	run("lcdctl list");
	expect_said("no-response");
	sim_fault(lcd, SIM_PLUG_IN);
	rig_sleep_ms(6000);
	expect_rows(lcd, "kept");
}

RIG_TEST(show)
{
	struct lcd *lcd = start_small();

	lcd_send(lcd, "21°C Ä\n\1");
	run("lcdctl show");
	expect_text(rig_output(), "┌────────────────┐\n│21°C Ä          │\n"
				  "│①               │\n└────────────────┘\n");
}

/*
 * Writes @text, and holds what show prints to the pins: an ASCII character is its own code there,
 * and the same dots must appear when what was printed is itself written.
 */
static void expect_shown(struct lcd *lcd, const char *text, const char *shown)
{
	const size_t len = strlen(shown);
	struct sim_picture before[16];
	char row[96];

	rig_context("%s", text);
	lcd_print(lcd, "\f");
	lcd_sync(lcd);
	lcd_print(lcd, "\f%s", text);
	lcd_sync(lcd);
	memcpy(before, sim_cells(lcd), sizeof(before));
	expect_that(strncmp(lcd_screen(lcd), text, strlen(text)), ==, 0);
	run("lcdctl show");
	snprintf(row, sizeof(row), "│%s", shown);
	expect_said(row);

	lcd_print(lcd, "\f");
	lcd_sync(lcd);
	lcd_print(lcd, "\f%s", shown);
	lcd_sync(lcd);
	for (size_t i = 0, cell = 0; i < len; i++) {
		const struct sim_picture *old = &before[cell];
		struct sim_picture now;

		if ((shown[i] & 0xc0) == 0x80)
			continue;
		now = sim_cell(lcd, 0, cell++);
		expect_that(now.from_cgram, ==, old->from_cgram);
		if (now.from_cgram)
			expect_that(memcmp(now.dots, old->dots, sizeof(now.dots)), ==, 0);
		else
			expect_that(now.code, ==, old->code);
		if (!(shown[i] & 0x80))
			expect_that(old->code, ==, shown[i]);
	}
}

RIG_TEST(show_agrees_with_the_pins)
{
	struct lcd *lcd = start_small();

	expect_shown(lcd, "坂本 21°C カ", "?? 21°C カ");
	expect_shown(lcd, "àáâãèéêëìíîï", "àáâãèéêëiiii");
	expect_shown(lcd, "Привет 5‰", "Привет 5‰");
	run("lcdctl glyph set 0 bell heart sun rain stop");
	expect_shown(lcd, "Привет 5‰", "ПРИВЕТ 5‰");
	run("lcdctl glyph set 5 bell heart sun");
	expect_shown(lcd, "Привет 5‰ é", "Privеt 5? e");
	lcd_set(lcd, "rom", "a02");
	expect_shown(lcd, "é カ", "é ?");
}

RIG_TEST(watch_prints_changes_until_the_display_goes)
{
	struct lcd *lcd = start_small();

	lcd_send(lcd, "one");
	run("(lcdctl show --watch -i 0.1; echo status $?) >watched 2>&1 &");
	rig_sleep_ms(1000);
	lcd_send(lcd, " two");
	rig_sleep_ms(1000);
	lcd_unbind(lcd);
	rig_sleep_ms(1000);
	run("grep -e one -e gone -e status watched");
	expect_text(rig_output(), "│one             │\n│one two         │\n"
				  "lcdctl: /dev/lcd: the display has gone\nstatus 1\n");
}

RIG_TEST(backlight)
{
	struct lcd *lcd = start_small();

	run("lcdctl backlight && lcdctl backlight off && lcdctl backlight");
	expect_text(rig_output(), "on\noff\n");
	expect_that(sim_state(lcd)->backlight, ==, 0);
	run("lcdctl backlight toggle");
	expect_that(sim_state(lcd)->backlight, ==, 1);
	run("lcdctl backlight toggle");
	expect_that(sim_state(lcd)->backlight, ==, 0);
	run("lcdctl backlight on");
	expect_that(sim_state(lcd)->backlight, ==, 1);
}

/* What the command says of each ROM must be what the driver's table makes of the codes. */
RIG_TEST(rom)
{
	static const char *const roms[][2] = {
		{ "a02", "\\ à â ä" }, { "st7066-0b", "\\ β δ ζ" }, { "cyrillic", "¢ Д Щ ф" },
		{ "a00", "¥ α β μ" },
	};
	struct lcd *lcd = start_small();

	for (size_t i = 0; i < RIG_COUNT(roms); i++) {
		rig_context("%s", roms[i][0]);
		lcd_set(lcd, "mode", i % 2 ? "charlcd" : "vt100");
		run("lcdctl rom %s", roms[i][0]);
		expect_text(lcd_get(lcd, "rom"), roms[i][0]);
		run("lcdctl rom | grep '(in use)'");
		expect_said(roms[i][1]);
		expect_rows_now(lcd, "\x5c \xe0 \xe2 \xe4");
		expect_that(strncmp(lcd_screen(lcd), roms[i][1], strlen(roms[i][1])), ==, 0);
	}
}

TEST_HARNESS_MAIN
