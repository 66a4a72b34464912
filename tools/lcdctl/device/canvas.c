// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "canvas.h"
#include "formats/glyph.h"
#include "frame.h"
#include "sight.h"

#define MAX_PREVIEW	255
#define MIN_POPUP_S	0.01

#define REVERSE		"\033[7m"
#define POPUP_BEGIN	"\033[L{"
#define POPUP_END	"\033[L}"

static int position(const struct args *args, enum option_id id, int size)
{
	int n = option_int(args, id, INT_MIN, INT_MAX, 1);
	const char *what = id == OPT_ROW ? "row" : "column";

	if (!n || n > size || n < -size)
		die_usage("there is no %s %d\nThis display has %ss 1 to %d.", what, n, what, size);
	return n > 0 ? n - 1 : size + n;
}

void canvas_place(struct canvas *canvas, const struct args *args)
{
	const struct display *lcd = &canvas->lcd;
	int right, below;

	canvas->top = position(args, OPT_ROW, lcd->rows);
	canvas->left = position(args, OPT_COLUMN, lcd->columns);
	right = lcd->columns - canvas->left;
	below = lcd->rows - canvas->top;
	canvas->width = option_int(args, OPT_WIDTH, 1, right, right);
	canvas->height = option_int(args, OPT_HEIGHT, 1, below, below);
}

void canvas_open(struct canvas *canvas, const struct args *args)
{
	struct display *lcd = &canvas->lcd;

	if (args->option[OPT_PAGE] && args->option[OPT_POPUP])
		die_usage("give either --page or --popup, not both\nA pop-up covers every page.");
	*canvas = (struct canvas){
		.lcd.slots = MAX_SLOTS,
		.clear = args->option[OPT_CLEAR],
		.popup = args->option[OPT_POPUP],
		.page = option_int(args, OPT_PAGE, 0, NR_PAGES - 1, 0),
		.fd = -1,
		.popup_ns = option_ns(args, OPT_POPUP, MIN_POPUP_S, 0),
		.ends = CANVAS_NO_END,
	};
	canvas->preview = option_preview(args, MAX_PREVIEW, &lcd->columns, &lcd->rows);
	if (canvas->preview)
		canvas->rom = sight_preview_rom(lcd, args);
	else if (args->option[OPT_ROM])
		die_usage("--rom goes with --preview\n'lcdctl rom NAME' sets a display's ROM.");
	else
		display_find(lcd, args);

	canvas_place(canvas, args);
	canvas->used = args->option[OPT_HEIGHT] ? canvas->height : 0;

	canvas->cells = zalloc(canvas->width * canvas->height, sizeof(*canvas->cells));
	canvas_blank(canvas);
}

void canvas_open_popup(struct canvas *canvas, const struct args *args)
{
	canvas_open(canvas, args);
	canvas->popup = true;
}

void canvas_close(struct canvas *canvas)
{
	if (canvas->fd >= 0) {
		if (!write_all(canvas->fd, POPUP_END, strlen(POPUP_END)) || fsync(canvas->fd))
			display_error(canvas->lcd.path);
		close(canvas->fd);
	}
	free(canvas->cells);
}

void canvas_blank(struct canvas *canvas)
{
	memset32(canvas->cells, ' ', canvas->width * canvas->height);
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

static _Noreturn void write_error(const struct display *lcd)
{
	if (errno == EBUSY)
		die("%s has too many pop-ups\nWait for one to end, or stop a program that has one.",
		    lcd->path);
	display_error(lcd->path);
}

/* A pop-up with no text appears only at an fsync() of its own file, which starts its time. */
static void keep_popup(struct canvas *canvas, int fd)
{
	if (canvas->fd >= 0)
		return;
	canvas->fd = fd;
	if (fsync(fd))
		display_error(canvas->lcd.path);
	if (canvas->popup_ns)
		canvas->ends = now_ns() + canvas->popup_ns;
}

static void send_to_display(struct canvas *canvas)
{
	const struct display *lcd = &canvas->lcd;
	const uint32_t *cell = canvas->cells;
	int fd = canvas->fd >= 0 ? canvas->fd : display_open(lcd, O_WRONLY);
	char *bytes, mode[VALUE_SIZE];
	size_t len;
	FILE *out = string_open(&bytes, &len);

	if (canvas->popup && canvas->fd < 0)
		fputs(POPUP_BEGIN, out);
	else if (canvas->page)
		fprintf(out, CHOOSE_PAGE, canvas->page);
	fprintf(out, ASIDE_OPEN "%s%s", canvas->clear ? "\f" : "", canvas->reverse ? REVERSE : "");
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
		write_error(lcd);
	if (canvas->popup)
		keep_popup(canvas, fd);
	else
		close(fd);
	free(bytes);
}

static void send_to_stdout(const struct canvas *canvas)
{
	int columns = canvas->lcd.columns;
	uint32_t *screen = zalloc(canvas->lcd.rows * columns, sizeof(*screen));

	memset32(screen, ' ', canvas->lcd.rows * columns);
	for (int row = 0; row < canvas->used; row++)
		memcpy(&screen[(canvas->top + row) * columns + canvas->left],
		       &canvas->cells[row * canvas->width], canvas->width * sizeof(*screen));
	sight_in_preview(&canvas->lcd, canvas->rom, screen);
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
	if (canvas->ends != CANVAS_NO_END)
		sleep_until(canvas->ends);
	canvas_close(canvas);
}
