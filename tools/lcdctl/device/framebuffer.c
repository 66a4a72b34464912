// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "framebuffer.h"

bool framebuffer_in_reach(const struct args *args)
{
	return !args->option[OPT_POPUP] && !option_int(args, OPT_PAGE, 0, NR_PAGES - 1, 0);
}

void framebuffer_check_reach(const struct args *args)
{
	if (!framebuffer_in_reach(args))
		die_usage("only page 0 has a picture\nOther pages and pop-ups hold text alone.");
}

void framebuffer_open(struct framebuffer *fb, const struct display *lcd)
{
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;

	if (!lcd->graphic)
		die("%s shows characters only\n"
		    "Pick a T6963C with -d, or use 'lcdctl glyph' for small pictures.", lcd->path);
	if (!display_framebuffer(lcd, fb->path))
		die("%s has no framebuffer\nUse a kernel with framebuffer support.", lcd->path);

	fb->fd = open(fb->path, O_RDWR);
	if (fb->fd < 0 || ioctl(fb->fd, FBIOGET_VSCREENINFO, &var) ||
	    ioctl(fb->fd, FBIOGET_FSCREENINFO, &fix))
		display_error(fb->path);
	fb->width = var.xres;
	fb->height = var.yres;
	fb->pitch = fix.line_length;
	fb->depth = var.bits_per_pixel;
}

static void paint(const struct framebuffer *fb, uint8_t *bytes, const struct area *area,
		  const bool *dark)
{
	for (int y = area->top; y < area->top + area->height; y++) {
		uint8_t *row = bytes + y * fb->pitch;

		/* A set bit is a dark dot, but a deeper pixel with all its bits set is white. */
		for (int x = area->left; x < area->left + area->width; x++) {
			bool is_dark = dark && *dark++;

			if (fb->depth == 1)
				row[x / 8] = (row[x / 8] & ~BIT(x % 8)) | is_dark << x % 8;
			else
				memset(row + x * fb->depth / 8, is_dark ? 0 : 0xff, fb->depth / 8);
		}
	}
}

static void replace_all(const struct framebuffer *fb, const struct area *area, const bool *dark)
{
	uint8_t *bytes = zalloc(fb->height, fb->pitch);

	paint(fb, bytes, area, dark);
	if (!write_all(fb->fd, bytes, fb->height * fb->pitch))
		display_error(fb->path);
	free(bytes);
}

/*
 * Drawing in place leaves alone what other programs draw meanwhile. Two areas side by side can
 * share a byte, so commands take turns.
 */
static void replace_part(const struct framebuffer *fb, const struct area *area, const bool *dark)
{
	const size_t size = fb->height * fb->pitch;
	uint8_t *bytes = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, fb->fd, 0);

	if (bytes == MAP_FAILED || flock(fb->fd, LOCK_EX))
		display_error(fb->path);
	paint(fb, bytes, area, dark);
	flock(fb->fd, LOCK_UN);
	munmap(bytes, size);
}

void framebuffer_show(struct framebuffer *fb, const struct area *area, const bool *dark)
{
	if (area->width == fb->width && area->height == fb->height)
		replace_all(fb, area, dark);
	else
		replace_part(fb, area, dark);
	if (ioctl(fb->fd, FBIO_WAITFORVSYNC, &(uint32_t){ 0 }))
		display_error(fb->path);
	close(fb->fd);
}
