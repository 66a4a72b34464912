// SPDX-License-Identifier: GPL-2.0
/* lcdctl where it may write to the device but not to /sys. */
#include <stdio.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "run.h"

#define HEART	"00 0a 1f 1f 0e 04 00 00"
#define TALL	"echo '{1,2,3,4,5,6,7,8,9,10}' | lcdctl glyph set "
#define NOBODY	65534

static void remount_sys(unsigned long flags)
{
	expect_that(mount(NULL, "/sys", NULL, MS_REMOUNT | MS_BIND | flags, NULL), ==, 0);
}

FIXTURE(read_only) {};

FIXTURE_SETUP(read_only)
{
	rig_begin();
}

FIXTURE_TEARDOWN(read_only)
{
	remount_sys(0);
	rig_end();
}

#define READ_ONLY_TEST(name)	TEST_F_TIMEOUT(read_only, name, RIG_TIMEOUT_S)

static void use_glyphs_and_light(struct lcd *lcd)
{
	run("lcdctl big 12:34");
	expect_glyph(lcd, 0, 4, "1f 1f 00 00 00 00 1f 1f");
	run("lcdctl glyph set 1 heart && lcdctl print --clear -g '{1}'");
	expect_glyph(lcd, 0, 0, HEART);
	run("lcdctl backlight off");
	expect_that(sim_state(lcd)->backlight, ==, 0);
	run("lcdctl backlight toggle");
	expect_that(sim_state(lcd)->backlight, ==, 1);
}

READ_ONLY_TEST(glyphs_and_light_in_each_mode)
{
	static const char *const modes[] = { "vt100", "charlcd", "matrix-orbital" };

	for (size_t i = 0; i < RIG_COUNT(modes); i++) {
		struct lcd *lcd = start_small();

		rig_context("%s", modes[i]);
		lcd_set(lcd, "mode", modes[i]);
		remount_sys(MS_RDONLY);
		use_glyphs_and_light(lcd);
		remount_sys(0);
		sim_detach(lcd);
	}
}

READ_ONLY_TEST(the_banner_stays)
{
	struct lcd *lcd = start_small();
	char banner[32];

	lcd_sync(lcd);
	snprintf(banner, sizeof(banner), "%s", sim_text(lcd, 0));
	expect_that(banner[0], !=, 0);
	remount_sys(MS_RDONLY);
	run("lcdctl glyph set 1 heart && lcdctl backlight off");
	expect_text(sim_text(lcd, 0), banner);
	expect_text(lcd_get(lcd, "pages"), "");
}

READ_ONLY_TEST(an_idle_light_wakes)
{
	struct lcd *lcd = start_small();

	run("lcdctl idle 5");
	rig_sleep_ms(6000);
	expect_that(sim_state(lcd)->backlight, ==, 0);
	remount_sys(MS_RDONLY);
	run("lcdctl backlight on");
	expect_that(sim_state(lcd)->backlight, ==, 1);
}

READ_ONLY_TEST(the_tall_font)
{
	struct lcd *lcd = start_old();

	lcd_send(lcd, "\033[Ln\033[LF");
	remount_sys(MS_RDONLY);
	run(TALL "3 -f - && lcdctl print -g '{3}'");
	expect_glyph(lcd, 0, 0, "01 02 03 04 05 06 07 08 09 0a 00");
	run("lcdctl glyph set 2 heart");
	expect_glyph(lcd, 0, 0, HEART " 00 00 00");
}

READ_ONLY_TEST(a_t6963c_has_eight_slots_in_reach)
{
	struct lcd *lcd = start_graphic();

	remount_sys(MS_RDONLY);
	run_fails("only slots 0 to 7", "lcdctl glyph set 7 heart bell");
	expect_text(lcd_get(lcd, "cgram/7"), "auto");
	run("lcdctl big -H 2 2");
	expect_glyph(lcd, 0, 0, "3f 3f 00 00 00 00 3f 3f");
	run("lcdctl glyph set 2 bell heart sun rain stop battery-5");
	run_fails("are too full", "lcdctl big -H 2 2");
}

READ_ONLY_TEST(the_rest_says_why_not)
{
	struct lcd *lcd = start_small();

	remount_sys(MS_RDONLY);
	run("lcdctl glyph release all && lcdctl glyph set 1 heart");
	run_fails("is read-only, and no escape code can release", "lcdctl glyph release all");
	run_fails("takes glyphs of 8 rows", TALL "1 -f -");
	expect_text(lcd_get(lcd, "cgram/1"), HEART);
	run_fails("/page is read-only, and no escape code", "lcdctl page 1");
	run_fails("/rom is read-only, and no escape code", "lcdctl rom a02");
	run_fails("/size is read-only, and no escape code", "lcdctl size 20x2");
	run_fails("/idle_ms is read-only, and no escape code", "lcdctl idle 1");
}

RIG_TEST(a_user_who_has_only_the_device)
{
	struct lcd *lcd = start_small();
	pid_t child;

	expect_that(chmod(lcd->path, 0666), ==, 0);
	child = rig_fork();
	if (!child) {
		expect_that(setgid(NOBODY) | setuid(NOBODY), ==, 0);
		use_glyphs_and_light(lcd);
		run_fails("permission denied, and no escape code", "lcdctl page 1");
		_exit(0);
	}
	rig_join(child);
}

TEST_HARNESS_MAIN
