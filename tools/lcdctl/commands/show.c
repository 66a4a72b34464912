// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "core/text/utf8.h"
#include "device/display.h"
#include "device/frame.h"
#include "device/sight.h"
#include "formats/input.h"

#define SHOWING	(-1)

/* A file reads what is showing, unless it has chosen a page. */
static int open_page(const struct display *lcd, int page)
{
	int fd = display_open(lcd, page == SHOWING ? O_RDONLY : O_RDWR);
	char code[VALUE_SIZE];

	if (page != SHOWING && !write_all(fd, code, sprintf(code, CHOOSE_PAGE, page)))
		display_error(lcd->path);
	return fd;
}

static void read_screen(const struct display *lcd, int page, uint32_t *screen)
{
	size_t count = lcd->rows * lcd->columns, room = count * LCDTERM_UTF8_MAX + lcd->rows, len;
	struct input in = { .data = zalloc(room, 1) };
	uint32_t *chars = zalloc(room, sizeof(*chars));
	int fd = open_page(lcd, page);
	ssize_t n;

	while ((n = read(fd, in.data + in.len, room - in.len)) > 0)
		in.len += n;
	if (n < 0)
		display_error(lcd->path);
	close(fd);

	len = input_chars(&in, chars);
	for (size_t i = 0, cell = 0; i < len && cell < count; i++)
		if (chars[i] != '\n')
			screen[cell++] = chars[i];
	sight_on_display(lcd, screen);
	free(chars);
	free(in.data);
}

static _Noreturn void watch(const struct display *lcd, int page, uint32_t *shown, int64_t interval)
{
	size_t size = lcd->rows * lcd->columns * sizeof(*shown);
	uint32_t *screen = zalloc(size, 1);

	while (!fflush(stdout)) {
		sleep_ns(interval);
		read_screen(lcd, page, screen);
		if (!memcmp(screen, shown, size))
			continue;
		memcpy(shown, screen, size);
		if (isatty(STDOUT_FILENO))
			printf("\033[%dA\r\033[J", lcd->rows + FRAME_EXTRA_LINES);
		frame_print(shown, lcd->rows, lcd->columns);
	}
	die("cannot write the output: %m");
}

static void run_show(const struct args *args)
{
	int page = option_int(args, OPT_PAGE, 0, NR_PAGES - 1, SHOWING);
	int64_t interval = option_interval_ns(args);
	struct display lcd;
	uint32_t *screen;

	display_find(&lcd, args);
	screen = zalloc(lcd.rows * lcd.columns, sizeof(*screen));
	read_screen(&lcd, page, screen);
	frame_print(screen, lcd.rows, lcd.columns);
	if (args->option[OPT_WATCH])
		watch(&lcd, page, screen, interval);
	free(screen);
}

const struct command show_command = {
	.name = "show",
	.operands = "",
	.summary = "Print the screen in a frame",
	.details =
		"A character that the LCD cannot show appears as it does there: plainer, or as ?.\n"
		"A user glyph appears as its slot number in a circle.\n",
	.options = OPT(WATCH) | OPT(INTERVAL) | OPT(PAGE),
	.run = run_show,
};
