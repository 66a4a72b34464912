// SPDX-License-Identifier: GPL-2.0
/* Bars of block elements, which the driver's font has: they take no user glyph. */

#include <stdlib.h>
#include <string.h>
#include <uchar.h>

#include "device/canvas.h"
#include "commands.h"
#include "core/text/font.h"

#define STEPS	8
/* Most ROMs have this dot, and in the others it falls back to ASCII, so it needs no glyph slot. */
static const char32_t track = U'·';

static const char32_t across[STEPS + 2] = U" ▏▎▍▌▋▊▉█";
static const char32_t upward[STEPS + 2] = U" ▁▂▃▄▅▆▇█";

/* How full the bar is, from 0 to 1. */
static double fraction(const struct args *args, const char *word)
{
	double low = option_real(args, OPT_MIN, 0), high = option_real(args, OPT_MAX, 100), part;
	size_t len = strlen(word);
	bool percent = len > 1 && word[len - 1] == '%';
	char *number = format("%.*s", (int)len - percent, word);
	double value = parse_real("a bar's value", number);

	free(number);
	if (low == high)
		die_usage("--min and --max must differ");
	part = percent ? value / 100 : (value - low) / (high - low);
	return part > 0 ? min(part, 1) : 0;
}

/* The eighths that fall in one of @cells cells. */
static int steps_in(double part, int cells, int cell)
{
	int steps = (int)(part * cells * STEPS + 0.5) - cell * STEPS;

	return clamp(steps, 0, STEPS);
}

static uint32_t piece(const struct args *args, const char32_t *pieces, int steps)
{
	return !steps && args->option[OPT_TRACK] ? track : pieces[steps];
}

static void draw_across(struct canvas *canvas, const struct args *args, int left)
{
	int width = canvas->width - left;
	int thickness = args->option[OPT_HEIGHT] ? canvas->height / args->count : 1;

	if (args->count > canvas->height)
		die("%d bars do not fit in %d rows\nTry --vertical.", args->count, canvas->height);
	for (int row = 0; row < args->count * thickness; row++) {
		double part = fraction(args, args->operands[row / thickness]);
		/* The rows of a T6963C touch, so there each bar ends a dot short of the next. */
		bool gap = canvas->lcd.graphic && (row + 1) % thickness == 0;

		for (int i = 0; i < width; i++) {
			int steps = steps_in(part, width, i);
			uint32_t ch = piece(args, across, steps);

			if (gap && steps)
				ch = LCDTERM_BAR_FIRST + steps - 1;
			canvas_put(canvas, row, left + i, ch);
		}
	}
}

static void draw_upward(struct canvas *canvas, const struct args *args, int left)
{
	int height = args->option[OPT_HEIGHT] ? canvas->height : 1;
	int skipped = max(args->count - (canvas->width - left), 0);

	for (int n = skipped; n < args->count; n++) {
		double part = fraction(args, args->operands[n]);

		for (int i = 0; i < height; i++)
			canvas_put(canvas, height - 1 - i, left + n - skipped,
				   piece(args, upward, steps_in(part, height, i)));
	}
}

static void run_bar(const struct args *args)
{
	struct text label = text_from_string(args->option[OPT_LABEL] ?: "");
	struct canvas canvas;

	canvas_open(&canvas, args);
	if (label.len >= (size_t)canvas.width)
		die("the label leaves no room for a bar\nKeep it under %d cells.", canvas.width);
	text_arrange(&label, 0, label.len);
	canvas_put_cells(&canvas, 0, 0, label.cells, label.len);
	text_free(&label);

	if (args->option[OPT_VERTICAL])
		draw_upward(&canvas, args, label.len);
	else
		draw_across(&canvas, args, label.len);
	canvas_show(&canvas);
}

const struct command bar_command = {
	.name = "bar",
	.operands = "VALUE...",
	.summary = "Draw a bar for each value",
	.details =
		"Each bar takes a row, or a column with --vertical, which shows the last values\n"
		"that fit. A VALUE is a number between --min and --max, or a percentage.\n"
		"\n"
		"  lcdctl bar -r 2 -l 'CPU ' 42%\n"
		"  lcdctl bar --popup 2 --track -l 'Vol ' 60%\n"
		"  lcdctl bar --vertical --max 8 1 3 8 5 2\n",
	.options = OPTS_CELLS | OPT(LABEL) | OPT(MIN) | OPT(MAX) | OPT(VERTICAL) | OPT(TRACK),
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.run = run_bar,
};
