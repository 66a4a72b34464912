// SPDX-License-Identifier: GPL-2.0
/* Debian's framebuffer programs and the manual's Python, run as the manual has them. */
#include "../t6963c/graphics.h"

#define LINK	"/dev/fb-lcd"

#define run(...) do {						\
	if (rig_run(__VA_ARGS__))				\
		rig_fail("%s: %s", RIG_HERE, rig_output());	\
} while (0)

/* The guest has no udev. */
static struct lcd *start(void)
{
	struct lcd *lcd = start_clear("t6963c", SIM(PINS_T6963C));

	run("ln -sf %s " LINK, fb_path(lcd));
	return lcd;
}

static void save_ppm(const struct image *image, const char *path)
{
	FILE *file = fopen(path, "w");

	fprintf(file, "P6\n%u %u\n255\n", image->width, image->height);
	for (size_t i = 0; i < 3 * image_size(image); i++)
		fputc(image->dots[i / 3] ? 0 : 255, file);
	fclose(file);
}

static bool is_dark(struct lcd *lcd, unsigned int x, unsigned int y)
{
	return sim_dots(lcd, false)[y * 240 + x];
}

static unsigned int count_dark(struct lcd *lcd, unsigned int left, unsigned int top,
			       unsigned int width, unsigned int height)
{
	const uint8_t *dots = sim_dots(lcd, false);
	unsigned int count = 0;

	for (unsigned int i = 0; i < width * height; i++)
		count += dots[(top + i / width) * 240 + left + i % width];
	return count;
}

/* Programs take their time, and more of it on the debug kernel. */
static void await_dot(struct lcd *lcd, unsigned int x, unsigned int y)
{
	for (unsigned int tenths = 0; !is_dark(lcd, x, y); tenths++) {
		if (tenths > 600)
			rig_fail("nothing was drawn: %s", rig_read("/tmp/log"));
		rig_sleep_ms(100);
	}
	lcd_sync(lcd);
}

RIG_TEST(fbset_fbi_and_fbcat)
{
	struct lcd *lcd = start();
	struct image picture;

	image_random(&picture, lcd);
	picture.dots[image_size(&picture) - 1] = 1;
	save_ppm(&picture, "/tmp/photo.ppm");

	for (unsigned int depth = 16; depth <= 32; depth += 16) {
		rig_context("%u bits", depth);
		run("/usr/bin/fbset -fb " LINK " -depth %u", depth);
		run("/usr/bin/fbset -fb " LINK " | grep 'geometry 240 64 240 64 %u$'", depth);
		expect_that(fb_try_wait(fb_open(lcd)), ==, 0);
		expect_dots(lcd, false, "");

		run("fbi -d " LINK " -T 1 -a -noverbose /tmp/photo.ppm >/tmp/log 2>&1");
		await_dot(lcd, 239, 63);
		rig_sleep_ms(3000);
		expect_image(lcd, &picture);

		run("fbcat " LINK " >/tmp/shot.ppm");
		run("tail -c %zu /tmp/shot.ppm | tr '\\370\\374' '\\377\\377' | cmp - /tmp/photo.ppm 0 14",
		    3 * image_size(&picture));
		run("kill $(pidof fbi); while pidof fbi; do sleep 1; done");
	}
}

RIG_TEST(fbcat_at_one_bit)
{
	struct lcd *lcd = start();
	uint8_t wanted[1920] = {}, seen[1920];
	struct image picture;
	int shot;

	image_random(&picture, lcd);
	fb_show(fb_open(lcd), &picture);
	expect_image(lcd, &picture);
	for (size_t i = 0; i < image_size(&picture); i++)
		wanted[i / 8] |= picture.dots[i] << (7 - i % 8);

	run("fbcat " LINK " | tail -c 1920 >/tmp/shot");
	shot = open("/tmp/shot", O_RDONLY);
	ASSERT_EQ(sizeof(seen), read(shot, seen, sizeof(seen)));
	EXPECT_EQ(0, memcmp(seen, wanted, sizeof(seen)));
}

static void draw_the_manuals_box(struct lcd *lcd)
{
	run("sed -n '/code:: python/,/^[^ ]/s/^    //p' /src/Documentation/graphics.rst | python3");
	lcd_sync(lcd);
	expect_that(count_dark(lcd, 10, 10, 40, 20), ==, 40 * 20);
	expect_that(count_dark(lcd, 0, 0, 240, 64), ==, 40 * 20);
}

static void draw_the_clock_and_kill_it(struct lcd *lcd)
{
	run("date -s 03:00:00; /src/Documentation/examples/clock.py >/tmp/log 2>&1 & echo $! >/tmp/pid");
	await_dot(lcd, 32, 63);

	/* Both hands, the grey of the face, and the digits. */
	expect_that(count_dark(lcd, 32, 6, 1, 24), ==, 24);
	expect_that(count_dark(lcd, 34, 32, 16, 1), ==, 16);
	expect_that(count_dark(lcd, 16, 40, 8, 8), ==, 11);
	expect_that(count_dark(lcd, 64, 0, 176, 64), >, 50);
	run("kill -KILL $(cat /tmp/pid)");
	run("/usr/bin/fbset -fb " LINK " | grep 'geometry .* 32$'");
}

/* Each finds the depth that another has left. */
RIG_TEST(examples_work_after_a_killed_one)
{
	struct lcd *lcd = start();
	struct image picture;

	draw_the_clock_and_kill_it(lcd);
	draw_the_manuals_box(lcd);
	draw_the_clock_and_kill_it(lcd);

	image_random(&picture, lcd);
	save_ppm(&picture, "/tmp/photo.ppm");
	run("cd /tmp; python3 -c \"from PIL import Image; %s\"",
	    "Image.open('photo.ppm').save('photo.png')");
	run("lcdctl image /tmp/photo.png");
	expect_image(lcd, &picture);
}

TEST_HARNESS_MAIN
