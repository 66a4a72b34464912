// SPDX-License-Identifier: GPL-2.0
/* lcdctl on a T6963C. */
#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "run.h"

#define WIDTH	240
#define HEIGHT	64

/* Two black pixels, of which the right one is transparent. */
#define HALF_PNG	"/src/test/suites/guest/lcdctl/half.png"

static unsigned int dark_dots(struct lcd *lcd)
{
	const uint8_t *dots = sim_dots(lcd, false);
	unsigned int count = 0;

	for (int i = 0; i < WIDTH * HEIGHT; i++)
		count += dots[i];
	return count;
}

static void expect_random_picture(struct lcd *lcd)
{
	static uint8_t picture[WIDTH * HEIGHT];
	const int cell = WIDTH / atoi(lcd_get(lcd, "columns"));
	FILE *file = fopen("random.pbm", "w");

	rig_seed(1);
	fprintf(file, "P1 %d %d\n", WIDTH, HEIGHT);
	for (size_t i = 0; i < sizeof(picture); i++) {
		picture[i] = rig_random(2);
		fputc('0' + picture[i], file);
	}
	fclose(file);
	run("lcdctl image random.pbm");
	expect_that(memcmp(sim_dots(lcd, false), picture, sizeof(picture)), ==, 0);

	/* A box changes its own dots alone, though its edges fall within bytes. */
	run("lcdctl image --fit stretch -r 2 -c 2 -w 6 -H 3 " HALF_PNG);
	for (int y = 8; y < 4 * 8; y++)
		for (int x = cell; x < 7 * cell; x++)
			picture[y * WIDTH + x] = x < 4 * cell;
	expect_that(memcmp(sim_dots(lcd, false), picture, sizeof(picture)), ==, 0);
}

RIG_TEST(image_is_dot_for_dot)
{
	expect_random_picture(start_graphic());
}

RIG_TEST(the_depth_is_left_as_it_was_found)
{
	struct lcd *lcd = start_graphic();
	struct fb_var_screeninfo var;
	glob_t nodes;
	int fd;

	expect_that(glob("/dev/fb[0-9]", 0, NULL, &nodes), ==, 0);
	fd = open(nodes.gl_pathv[0], O_RDWR);
	for (unsigned int depth = 16; depth <= 32; depth += 16) {
		rig_context("%u bits", depth);
		expect_that(ioctl(fd, FBIOGET_VSCREENINFO, &var), ==, 0);
		var.bits_per_pixel = depth;
		expect_that(ioctl(fd, FBIOPUT_VSCREENINFO, &var), ==, 0);
		expect_random_picture(lcd);
		run("lcdctl clear");
		expect_that(dark_dots(lcd), ==, 0);
		expect_that(ioctl(fd, FBIOGET_VSCREENINFO, &var), ==, 0);
		expect_that(var.bits_per_pixel, ==, depth);
	}
	close(fd);
}

RIG_TEST(wide_font)
{
	struct lcd *lcd = lcd_start("graphic8", SIM(PINS_T6963C, .font_width = 8));

	lcd_set(lcd, "mode", "charlcd");
	expect_random_picture(lcd);
	run("echo '{255,0,0,0,0,0,1}' | lcdctl glyph set 127 -f - && lcdctl print -g 'A{127}'");
	expect_glyph(lcd, 0, 1, "ff 00 00 00 00 00 01 00");
	expect_text(sim_text(lcd, 0), "A*");
}

RIG_TEST(png_and_clear)
{
	struct lcd *lcd = start_graphic();

	run("lcdctl print text && lcdctl image -H 8 " HALF_PNG);
	expect_rows_now(lcd, "text");
	run("lcdctl clear --text");
	expect_that(dark_dots(lcd), ==, HEIGHT * HEIGHT);
	expect_that(sim_dots(lcd, false)[WIDTH / 2 - 1], ==, 1);
	expect_that(sim_dots(lcd, false)[WIDTH / 2], ==, 0);
	run("lcdctl print █ && lcdctl clear --graphics");
	expect_that(dark_dots(lcd), ==, 6 * 8);
	run("lcdctl image --clear --fit stretch " HALF_PNG);
	expect_that(dark_dots(lcd), ==, WIDTH * HEIGHT / 2);
	run("lcdctl clear");
	expect_that(dark_dots(lcd), ==, 0);

	lcd_set(lcd, "blend", "attribute");
	run("lcdctl image " HALF_PNG);
	expect_said("hides the picture");
}

RIG_TEST(big_and_bar_are_solid)
{
	struct lcd *lcd = start_graphic();

	run("lcdctl big 1");
	expect_that(dark_dots(lcd), ==, 2 * 6 * HEIGHT);
	run("lcdctl big -H 2 --clear -");
	expect_that(dark_dots(lcd), ==, 3 * 6 * 2);
	run("lcdctl bar -H 8 50");
	expect_that(dark_dots(lcd), ==, WIDTH * (HEIGHT - 1) / 2);
}

RIG_TEST(bars_stand_apart)
{
	struct lcd *lcd = start_graphic();
	const int lengths[] = { 240, 123, 1 };
	const uint8_t *dots;

	run("lcdctl bar --max 240 240 123 1 && lcdctl show");
	expect_said("██▌ ");
	dots = sim_dots(lcd, false);
	for (int y = 0; y < 3 * 8; y++)
		for (int x = 0; x < WIDTH; x++)
			expect_that(dots[y * WIDTH + x], ==, y % 8 < 7 && x < lengths[y / 8]);
}

RIG_TEST(a_clock_leaves_no_hole_in_a_title_bar)
{
	struct lcd *lcd = start_graphic();
	unsigned int whole;

	run("lcdctl print --reverse 'Title%35s'", "12:30");
	whole = dark_dots(lcd);
	expect_that(whole, <, WIDTH * 8);
	run("lcdctl print --clear --reverse Title && lcdctl print --reverse -c -5 12:30");
	expect_that(dark_dots(lcd), ==, whole);
	expect_that(memchr(sim_dots(lcd, false) + 7 * WIDTH, 0, WIDTH) == NULL, ==, true);
	run("lcdctl print ''");
	expect_that(dark_dots(lcd), ==, 0);
}

RIG_TEST(only_page_0_has_the_picture)
{
	struct lcd *lcd = start_graphic();

	run("lcdctl image " HALF_PNG);
	run("lcdctl clear --page 2 && lcdctl clear --popup 0.1");
	expect_that(dark_dots(lcd), ==, HEIGHT * HEIGHT);
	run("lcdctl page 2");
	expect_that(dark_dots(lcd), ==, 0);
	run("lcdctl page 0");
	expect_that(dark_dots(lcd), ==, HEIGHT * HEIGHT);
}

TEST_HARNESS_MAIN
