// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "canvas.h"
#include "formats/glyph.h"
#include "frame.h"

#define MAX_PREVIEW	255

/*
 * Between these sequences, a write is read as vt100 in any mode, and has a cursor of its own. So
 * other writers' cursors and attributes do not affect this text, and are not changed by it.
 */
#define ASIDE_OPEN	"\033[L("
#define ASIDE_CLOSE	"\033[L)"

static int position(const struct args *args, enum option_id id, int size)
{
	int n = option_int(args, id, INT_MIN, INT_MAX, 1);
	const char *what = id == OPT_ROW ? "row" : "column";

	if (!n || n > size || n < -size)
		die_usage("there is no %s %d\nThis display has %ss 1 to %d.", what, n, what, size);
	return n > 0 ? n - 1 : size + n;
}

void canvas_open(struct canvas *canvas, const struct args *args)
{
	struct display *lcd = &canvas->lcd;
	int right, below;

	*canvas = (struct canvas){ .lcd.slots = MAX_SLOTS, .clear = args->option[OPT_CLEAR] };
	canvas->preview = option_preview(args, MAX_PREVIEW, &lcd->columns, &lcd->rows);
	if (!canvas->preview)
		display_find(lcd, args);

	canvas->top = position(args, OPT_ROW, lcd->rows);
	canvas->left = position(args, OPT_COLUMN, lcd->columns);
	right = lcd->columns - canvas->left;
	below = lcd->rows - canvas->top;
	canvas->width = option_int(args, OPT_WIDTH, 1, right, right);
	canvas->height = option_int(args, OPT_HEIGHT, 1, below, below);
	canvas->used = args->option[OPT_HEIGHT] ? canvas->height : 0;

	canvas->cells = zalloc(canvas->width * canvas->height, sizeof(*canvas->cells));
	memset32(canvas->cells, ' ', canvas->width * canvas->height);
}

void canvas_close(struct canvas *canvas)
{
	free(canvas->cells);
}

void canvas_put_cells(struct canvas *canvas, int row, int column, const uint32_t *cells, int len)
{
	if (row >= canvas->height)
		return;
	canvas->used = max(canvas->used, row + 1);
	for (; len && column < canvas->width; len--)
		canvas->cells[row * canvas->width + column++] = *cells++;
}

void canvas_put(struct canvas *canvas, int row, int column, uint32_t ch)
{
	canvas_put_cells(canvas, row, column, &ch, 1);
}

int canvas_align(const struct canvas *canvas, const struct args *args, int len)
{
	static const char *const by_halves[] = { "left", "center", "right", NULL };

	return max(canvas->width - len, 0) * option_choice(args, OPT_ALIGN, by_halves) / 2;
}

static void send_to_display(const struct canvas *canvas)
{
	const struct display *lcd = &canvas->lcd;
	const uint32_t *cell = canvas->cells;
	int fd = display_open(lcd, O_WRONLY);
	char *bytes, mode[VALUE_SIZE];
	size_t len;
	FILE *out = string_open(&bytes, &len);

	fprintf(out, ASIDE_OPEN "%s", canvas->clear ? "\f" : "");
	for (int row = 0; row < canvas->used; row++) {
		fprintf(out, "\033[%d;%dH", canvas->top + row + 1, canvas->left + 1);
		for (int i = 0; i < canvas->width; i++)
			utf8_put(*cell++, out);
	}
	fputs(ASIDE_CLOSE, out);
	/* A charlcd script expects its next write to follow the box, so move the cursor there. */
	if (canvas->used && !strcmp(display_get(lcd, "mode", mode), "charlcd"))
		fprintf(out, "\033[Lx%dy%d;", canvas->left + canvas->width,
			canvas->top + canvas->used - 1);
	string_close(out);

	if (!write_all(fd, bytes, len))
		display_error(lcd->path);
	close(fd);
	free(bytes);
}

static void send_to_stdout(const struct canvas *canvas)
{
	int columns = canvas->lcd.columns;
	uint32_t *screen = zalloc(canvas->lcd.rows * columns, sizeof(*screen));

	for (int row = 0; row < canvas->used; row++)
		memcpy(&screen[(canvas->top + row) * columns + canvas->left],
		       &canvas->cells[row * canvas->width], canvas->width * sizeof(*screen));
	frame_print(screen, canvas->lcd.rows, columns);
	free(screen);
}

void canvas_send(struct canvas *canvas)
{
	if (canvas->preview)
		send_to_stdout(canvas);
	else
		send_to_display(canvas);
	canvas->clear = false;
}

void canvas_show(struct canvas *canvas)
{
	canvas_send(canvas);
	if (!canvas->preview)
		display_sync(&canvas->lcd);
	canvas_close(canvas);
}
