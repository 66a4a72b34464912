// SPDX-License-Identifier: GPL-2.0

#include "device/canvas.h"
#include "commands.h"

static size_t trim(const uint32_t *line, size_t len)
{
	while (len && line[len - 1] == ' ')
		len--;
	return len;
}

/* How much of @line goes on a row: up to a space or a hyphen, or else all that fits. */
static size_t wrap(const uint32_t *line, size_t len, size_t width)
{
	if (len <= width)
		return len;
	for (size_t n = width; n; n--) {
		/*
		 * Break after '-' only if a letter precedes it, so that -12 and dates stay whole.
		 */
		bool hyphen = n > 1 && line[n - 1] == '-' && line[n - 2] >= 'A';

		if (hyphen || (line[n] == ' ' && line[n - 1] != ' '))
			return n;
	}
	return width;
}

/* Returns false if any of the line was left out. */
static bool put_line(struct canvas *canvas, const struct args *args, int *row,
		     struct text *text, const uint32_t *line, size_t len)
{
	bool cut = args->option[OPT_NO_WRAP];

	len = trim(line, len);
	do {
		size_t n = cut ? min_t(size_t, len, canvas->width) : wrap(line, len, canvas->width);

		if (*row == canvas->height)
			break;
		text_arrange(text, line - text->cells, trim(line, n));
		canvas_put_cells(canvas, (*row)++, canvas_align(canvas, args, n), line, n);
		while (n < len && line[n] == ' ')
			n++;
		line += n;
		len -= n;
	} while (len && !cut);
	return !len;
}

static void run_print(const struct args *args)
{
	struct canvas canvas;
	bool whole = true;
	struct text text;
	size_t start = 0;
	int row = 0;

	canvas_open(&canvas, args);
	canvas.reverse = args->option[OPT_REVERSE];
	if (canvas.reverse && !canvas.preview && !canvas.lcd.graphic)
		note("%s cannot reverse text\nOnly a T6963C can.", canvas.lcd.path);
	text = text_from_args(args, canvas.lcd.slots, false);
	for (size_t end = 0; end <= text.len; end++) {
		if (end < text.len && text.cells[end] != '\n')
			continue;
		whole &= put_line(&canvas, args, &row, &text, text.cells + start, end - start);
		start = end + 1;
	}
	text_free(&text);
	if (!whole)
		note("the text was cut to fit %dx%d cells\n'lcdctl marquee' scrolls long text.",
		     canvas.width, canvas.height);
	canvas_show(&canvas);
}

const struct command print_command = {
	.name = "print",
	.operands = "[TEXT...]",
	.summary = "Show text, word-wrapped",
	.details =
		"Without TEXT or --file, read standard input. Each line fills the width, so it\n"
		"replaces what was there. Control characters show as ^X and are not obeyed.\n"
		"\n"
		"  lcdctl print -r 2 -a right 21.5°C\n",
	.options = OPTS_SOURCE | OPTS_CELLS | OPT(ALIGN) | OPT(NO_WRAP) | OPT(REVERSE),
	.max_operands = ANY_NUMBER,
	.run = run_print,
};
