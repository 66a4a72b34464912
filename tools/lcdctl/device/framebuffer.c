// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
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

	fb->fd = open(fb->path, O_WRONLY);
	if (fb->fd < 0 || ioctl(fb->fd, FBIOGET_VSCREENINFO, &var) ||
	    ioctl(fb->fd, FBIOGET_FSCREENINFO, &fix))
		display_error(fb->path);
	fb->width = var.xres;
	fb->height = var.yres;
	fb->pitch = fix.line_length;
	fb->depth = var.bits_per_pixel;
}

void framebuffer_show(struct framebuffer *fb, const bool *dark)
{
	uint8_t *bytes = zalloc(fb->height, fb->pitch);

	for (int y = 0; y < fb->height; y++) {
		uint8_t *row = bytes + y * fb->pitch;

		/* A set bit is a dark dot, but a deeper pixel with all its bits set is white. */
		for (int x = 0; x < fb->width; x++) {
			bool is_dark = dark && *dark++;

			if (fb->depth == 1)
				row[x / 8] |= is_dark << x % 8;
			else if (!is_dark)
				memset(row + x * fb->depth / 8, 0xff, fb->depth / 8);
		}
	}
	if (!write_all(fb->fd, bytes, fb->height * fb->pitch) ||
	    ioctl(fb->fd, FBIO_WAITFORVSYNC, &(uint32_t){ 0 }))
		display_error(fb->path);
	close(fb->fd);
	free(bytes);
}
