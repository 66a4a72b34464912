// SPDX-License-Identifier: GPL-2.0
/*
 * Seven-segment digits of any height. Each column of cells is worked out dot row
 * by dot row, and then cut into block elements.
 */

#include <stdlib.h>
#include <string.h>

#include "device/canvas.h"
#include "commands.h"
#include "device/slots.h"

#define CELL_ROWS	8
#define HALF_CELL	(CELL_ROWS / 2)
#define DIGIT_STROKES	3
#define NR_BARS		3	/* the first of the blocks, which no font has */

/* The segments have their usual names: a is the top, b to f follow clockwise, g is the middle. */
static const struct {
	uint32_t ch;
	const char *segments;
} digits[] = {
	{ '0', "abcdef" }, { '1', "bc" }, { '2', "abdeg" }, { '3', "abcdg" }, { '4', "bcfg" },
	{ '5', "acdfg" }, { '6', "acdefg" }, { '7', "abc" }, { '8', "abcdefg" }, { '9', "abcdfg" },
	{ '-', "g" }, { '_', "" }, { 'C', "adef" }, { 'F', "aefg" },
};

/* The proportions of a digit. */
struct shape {
	int rows;		/* its height in cells */
	int stroke;		/* the width of a vertical segment, in cells */
	int thickness;		/* the height of a horizontal segment, in dots */
	int middle, bottom;	/* the dot rows at which those two segments start */
};

static struct shape shape_for(int rows, int stroke)
{
	struct shape shape = { .rows = rows, .stroke = stroke, .thickness = HALF_CELL * stroke };

	/*
	 * Three segments and two gaps need five half cells. Two rows have four, so use thin bars.
	 */
	if (rows == 2)
		return (struct shape){ rows, stroke, .thickness = 2, .middle = 6, .bottom = 14 };
	shape.middle = (rows * CELL_ROWS - shape.thickness) / CELL_ROWS * HALF_CELL;
	shape.bottom = 2 * shape.middle;
	return shape;
}

static const char *segments_of(uint32_t ch)
{
	for (size_t i = 0; i < ARRAY_SIZE(digits); i++)
		if (digits[i].ch == ch)
			return digits[i].segments;
	if (ch != ':' && ch != '.' && ch != ',' && ch != ' ' && ch != U'°')
		die_usage("big has only digits, space and : . , - _ ° C F\n"
			  "Use 'lcdctl print' for other text.");
	return NULL;
}

/* @part is the left, middle or right third of the digit. */
static bool is_dark(const struct shape *shape, const char *segments, int part, int y)
{
	const int starts[] = { 0, shape->middle, shape->bottom };
	const char *upright = part == 0 ? "fe" : part == 2 ? "bc" : NULL;

	for (int i = 0; i < 3; i++) {
		if (y < starts[i])
			break;
		if (strchr(segments, "agd"[i]) && y < starts[i] + shape->thickness)
			return true;
		if (i < 2 && upright && strchr(segments, upright[i]) &&
		    y < starts[i + 1] + shape->thickness)
			return true;
	}
	return false;
}

/* The first NR_BARS characters serve only --preview: upload_bars() puts user glyphs there. */
static struct {
	uint8_t dots;		/* a bit for each row of the cell, with the top one lowest */
	uint32_t ch;
} blocks[] = {
	{ 0x03, U'▔' }, { 0xc0, U'▁' }, { 0xc3, U'═' },
	{ 0x00, ' ' }, { 0x0f, U'▀' }, { 0xf0, U'▄' },
};

static void upload_bars(const struct display *lcd)
{
	struct lcdterm_glyph bars[NR_BARS] = {};
	int slots[NR_BARS];

	for (int i = 0; i < NR_BARS; i++) {
		bars[i].height = CELL_ROWS;
		for (int y = 0; y < CELL_ROWS; y++)
			bars[i].rows[y] = blocks[i].dots & BIT(y) ? BIT(lcd->cell_width) - 1 : 0;
	}
	slots_claim(lcd, bars, slots, NR_BARS);
	for (int i = 0; i < NR_BARS; i++)
		blocks[i].ch = USER_GLYPH_BASE + slots[i];
}

static uint32_t character_for(uint8_t dots)
{
	for (size_t i = 0; i < ARRAY_SIZE(blocks); i++)
		if (blocks[i].dots == dots)
			return blocks[i].ch;
	return U'█';
}

static void draw_digit(struct canvas *canvas, const struct shape *shape, const char *segments,
		       int left)
{
	for (int x = 0; x < DIGIT_STROKES * shape->stroke; x++) {
		for (int row = 0; row < shape->rows; row++) {
			int part = x / shape->stroke;
			uint8_t dots = 0;

			for (int y = 0; y < CELL_ROWS; y++)
				if (is_dark(shape, segments, part, row * CELL_ROWS + y))
					dots |= BIT(y);
			canvas_put(canvas, row, left + x, character_for(dots));
		}
	}
}

static void draw_mark(struct canvas *canvas, const struct shape *shape, uint32_t ch, int column)
{
	int inset = (shape->rows - 1) / 3, last = shape->rows - 1;

	if (ch == ':') {
		canvas_put(canvas, inset, column, U'·');
		canvas_put(canvas, last - inset, column, U'·');
	} else {
		canvas_put(canvas, ch == U'°' ? 0 : last, column, ch);
	}
}

/* Returns the width. With no @canvas it only measures. */
static int lay_out(struct canvas *canvas, const struct shape *shape, const struct text *text,
		   int left)
{
	bool after_digit = false;
	int x = left;

	for (size_t i = 0; i < text->len; i++) {
		const char *segments = segments_of(text->cells[i]);

		if (segments && after_digit)
			x += shape->stroke;
		if (canvas && segments)
			draw_digit(canvas, shape, segments, x);
		else if (canvas)
			draw_mark(canvas, shape, text->cells[i], x + shape->stroke - 1);
		x += segments ? DIGIT_STROKES * shape->stroke : 2 * shape->stroke - 1;
		after_digit = segments;
	}
	return x - left;
}

static void run_big(const struct args *args)
{
	struct canvas canvas;
	struct shape shape;
	struct text text;
	int stroke, width, left;

	canvas_open(&canvas, args);
	text = text_from_args(args, 0, false);
	if (canvas.height < 2)
		die("big digits need two rows\nUse 'lcdctl print' on a single row.");

	stroke = max(canvas.height / 4, 1);
	do {
		shape = shape_for(canvas.height, stroke);
		width = lay_out(NULL, &shape, &text, 0);
	} while (width > canvas.width && --stroke);
	if (width > canvas.width)
		die("these digits need %d columns, and there are %d\nShow fewer digits.",
		    width, canvas.width);

	left = canvas_align(&canvas, args, width);
	if (shape.thickness < HALF_CELL && !canvas.preview)
		upload_bars(&canvas.lcd);
	lay_out(&canvas, &shape, &text, left);
	text_free(&text);
	canvas.used = canvas.height;
	canvas_show(&canvas);
}

const struct command big_command = {
	.name = "big",
	.operands = "[DIGITS...]",
	.summary = "Show large digits",
	.details =
		"They reach down to the last row unless --height is given. A space is as wide as\n"
		"a colon, and _ is a blank digit. Digits of two rows take three free glyph slots.\n"
		"\n"
		"  date +%H:%M | lcdctl big -a center\n",
	.options = OPTS_CELLS | OPT(ALIGN),
	.max_operands = ANY_NUMBER,
	.run = run_big,
};
