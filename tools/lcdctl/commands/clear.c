// SPDX-License-Identifier: GPL-2.0

#include "device/canvas.h"
#include "commands.h"
#include "device/framebuffer.h"

static void run_clear(const struct args *args)
{
	bool text = args->option[OPT_TEXT], graphics = args->option[OPT_GRAPHICS];
	char path[VALUE_SIZE];
	struct framebuffer fb;
	struct canvas canvas;

	if (graphics)
		framebuffer_check_reach(args);
	canvas_open(&canvas, args);
	if (graphics ||
	    (!text && framebuffer_in_reach(args) && display_framebuffer(&canvas.lcd, path))) {
		framebuffer_open(&fb, &canvas.lcd);
		framebuffer_show(&fb, &(struct area){ 0, 0, fb.width, fb.height }, NULL);
	}
	canvas.clear = text || !graphics;
	canvas_show(&canvas);
}

const struct command clear_command = {
	.name = "clear",
	.operands = "",
	.summary = "Clear the screen",
	.details = "On a T6963C this clears both the text and the picture of page 0.\n",
	.options = OPT(TEXT) | OPT(GRAPHICS) | OPTS_PAGE,
	.run = run_clear,
};
