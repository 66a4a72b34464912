// SPDX-License-Identifier: GPL-2.0

#include <lcdterm-limits.h>
#include <stdlib.h>
#include <string.h>

#include "formats/bitmap.h"
#include "device/canvas.h"
#include "commands.h"
#include "core/text/font.h"
#include "device/framebuffer.h"

#define FILE_LIMIT	(32 * MIB)
#define SIDE_LIMIT	8192
#define MAX_PREVIEW	1024
#define PBM_LINE	64
#define TOO_LARGE	"Scale it down first; the display is only a few hundred dots wide."

enum fit { CONTAIN, COVER, STRETCH, NONE };

/* One direction of the picture: @source dots become @scaled, centred in @screen. */
struct axis {
	int64_t source, scaled, screen;
};

static void fit(enum fit how, struct axis *x, struct axis *y)
{
	bool wider = x->source * y->screen > y->source * x->screen;
	struct axis *full = wider == (how == CONTAIN) ? x : y, *other = full == x ? y : x;

	x->scaled = how == NONE ? x->source : x->screen;
	y->scaled = how == NONE ? y->source : y->screen;
	if (how == CONTAIN || how == COVER)
		other->scaled = max((other->source * full->screen + full->source / 2) /
				    full->source, 1);
}

/* The source dots behind a dot of the screen; false in the margin. */
static bool span(const struct axis *axis, int dot, int *from, int *to)
{
	int64_t at = dot - (axis->screen - axis->scaled) / 2;

	*from = at * axis->source / axis->scaled;
	*to = max((at + 1) * axis->source / axis->scaled, *from + 1);
	return at >= 0 && at < axis->scaled;
}

static int average(const struct bitmap *bitmap, int left, int right, int top, int bottom)
{
	int64_t sum = 0;

	for (int y = top; y < bottom; y++)
		for (int x = left; x < right; x++)
			sum += bitmap->gray[y * bitmap->width + x];
	return sum / ((right - left) * (bottom - top));
}

/* Floyd-Steinberg: what a dot gets wrong is handed to those that are still to come. */
static void diffuse(int *errors, int pitch, int error)
{
	int behind = error * 3 / 16, below = error * 5 / 16, ahead = error / 16;

	errors[1] += error - behind - below - ahead;
	errors[pitch - 1] += behind;
	errors[pitch] += below;
	errors[pitch + 1] += ahead;
}

static bool *render(const struct args *args, const struct bitmap *bitmap, int width, int height)
{
	static const char *const fits[] = { "contain", "cover", "stretch", "none", NULL };
	int threshold = option_int(args, OPT_THRESHOLD, 1, 100, 50), pitch = width + 2;
	struct axis across = { .source = bitmap->width, .screen = width };
	struct axis down = { .source = bitmap->height, .screen = height };
	int *errors = zalloc(pitch * (height + 1), sizeof(*errors));
	bool *dark = zalloc(width * height, sizeof(*dark));

	fit(option_choice(args, OPT_FIT, fits), &across, &down);
	for (int i = 0; i < width * height; i++) {
		int x = i % width, y = i / width, *error = &errors[y * pitch + x + 1];
		int left, right, top, bottom, gray;

		if (!span(&across, x, &left, &right) || !span(&down, y, &top, &bottom))
			continue;
		gray = average(bitmap, left, right, top, bottom);
		gray = (args->option[OPT_INVERT] ? WHITE - gray : gray) + *error;
		dark[i] = gray * 100 < threshold * WHITE;
		if (!args->option[OPT_THRESHOLD])
			diffuse(error, pitch, gray - (dark[i] ? BLACK : WHITE));
	}
	free(errors);
	return dark;
}

static bool *load(const struct args *args, int width, int height)
{
	struct bitmap bitmap;
	struct input in;
	bool *dark;

	input_read(&in, args->operands[0], FILE_LIMIT, TOO_LARGE);
	if (!bitmap_load(&bitmap, &in, SIDE_LIMIT, SIDE_LIMIT, TOO_LARGE))
		die("%s is neither PNG nor PBM\nSave it as PNG.", in.name);
	dark = render(args, &bitmap, width, height);
	free(bitmap.gray);
	free(in.data);
	return dark;
}

/* The dots of the box. With no --width or --height it takes in those beyond the last cell. */
static struct area area_of(const struct canvas *box, const struct args *args, int width, int height)
{
	const int cell = box->lcd.cell_width;
	struct area area = { .left = box->left * cell, .top = box->top * LCDTERM_FONT_ROWS };

	area.width = width - area.left;
	area.height = height - area.top;
	if (args->option[OPT_WIDTH])
		area.width = min(area.width, box->width * cell);
	if (args->option[OPT_HEIGHT])
		area.height = min(area.height, box->height * LCDTERM_FONT_ROWS);
	return area;
}

static void preview(const struct args *args, int width, int height)
{
	struct canvas box = {
		.lcd.cell_width = T6963C_NARROW_FONT,
		.lcd.columns = max(width / T6963C_NARROW_FONT, 1),
		.lcd.rows = max(height / LCDTERM_FONT_ROWS, 1),
	};
	struct area area;
	bool *dark;

	canvas_place(&box, args);
	area = area_of(&box, args, width, height);
	dark = load(args, area.width, area.height);

	printf("P1\n%d %d\n", width, height);
	for (int i = 0; i < width * height; i++) {
		int x = i % width - area.left, y = i / width - area.top, done = i % width + 1;
		bool inside = x >= 0 && x < area.width && y >= 0 && y < area.height;

		putchar('0' + (inside && dark[y * area.width + x]));
		if (done == width || done % PBM_LINE == 0)
			putchar('\n');
	}
	free(dark);
}

static void run_image(const struct args *args)
{
	char blend[VALUE_SIZE];
	struct framebuffer fb;
	struct canvas canvas;
	struct area area;
	bool *dark;

	framebuffer_check_reach(args);
	if (option_preview(args, MAX_PREVIEW, &fb.width, &fb.height)) {
		preview(args, fb.width, fb.height);
		return;
	}
	canvas_open(&canvas, args);
	framebuffer_open(&fb, &canvas.lcd);
	area = area_of(&canvas, args, fb.width, fb.height);
	dark = load(args, area.width, area.height);
	framebuffer_show(&fb, &area, dark);
	free(dark);
	if (!strcmp(display_get(&canvas.lcd, "blend", blend), "attribute"))
		note("the blend 'attribute' hides the picture\nWrite 'or' to %s/blend.",
		     canvas.lcd.sysfs);
	/* Any write, even of an empty canvas, removes the start-up banner from the picture. */
	canvas.used = 0;
	canvas_show(&canvas);
}

const struct command image_command = {
	.name = "image",
	.operands = "FILE",
	.summary = "Show a PNG or PBM picture on a T6963C",
	.details =
		"The picture is scaled, centred and dithered; FILE may be - for standard input.\n"
		"Given a box, in cells, it fills that and leaves the rest of the picture alone.\n"
		"The size in --preview is in dots, and the result is a PBM file.\n"
		"\n"
		"  lcdctl image --clear logo.png\n"
		"  lcdctl image -r 2 -c 21 -H 4 graph.png\n",
	.options = OPT(FIT) | OPT(THRESHOLD) | OPT(INVERT) | OPTS_BOX,
	.min_operands = 1,
	.max_operands = 1,
	.run = run_image,
};
