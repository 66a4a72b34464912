// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "dialog.h"

#define INPUT_LIMIT	(256 * KIB)
#define MARK		'>'

struct item {
	const char *bytes;	/* as given */
	size_t len;
	struct text text;
};

struct menu {
	struct dialog dialog;
	struct input input;
	struct item *items;
	int count;
	int current, first;	/* the item that is marked, and the one at the top */
};

static void split_lines(struct menu *menu)
{
	const char *line = (const char *)menu->input.data, *end = line + menu->input.len;

	menu->items = zalloc(menu->input.len / 2 + 1, sizeof(*menu->items));
	while (line < end) {
		const char *newline = memchr(line, '\n', end - line) ?: end;
		const size_t len = newline - line;

		if (len > (*line == '\r'))
			menu->items[menu->count++] = (struct item){ .bytes = line, .len = len };
		line = newline + 1;
	}
}

static void read_items(struct menu *menu, const struct args *args)
{
	const char *file = args->option[OPT_FILE];

	if (file && args->count)
		die_usage("give either items or --file, not both");
	if (args->count) {
		menu->items = zalloc(args->count, sizeof(*menu->items));
		menu->count = args->count;
		for (int i = 0; i < args->count; i++) {
			menu->items[i].bytes = args->operands[i];
			menu->items[i].len = strlen(args->operands[i]);
		}
	} else if (file || !isatty(STDIN_FILENO)) {
		input_read(&menu->input, file ?: "-", INPUT_LIMIT,
			   "Pick the items to show with head or grep.");
		split_lines(menu);
	}
	if (!menu->count)
		die_usage("no items given\nPut them after the command, or pipe in a line for each.");
}

static void draw(struct menu *menu)
{
	struct dialog *dialog = &menu->dialog;
	const int rows = min(dialog->canvas.height - dialog->top, menu->count);
	/* The mark takes a column, and so do the arrows if there can be any. */
	const int width = max(dialog->canvas.width - 1 - (rows < menu->count), 0);

	menu->first = min(max(menu->first, menu->current - rows + 1), menu->current);
	for (int i = 0; i < rows; i++) {
		const int row = dialog->top + i, n = menu->first + i;

		canvas_put(&dialog->canvas, row, 0, n == menu->current ? MARK : ' ');
		dialog_put(dialog, row, 1, width, &menu->items[n].text, n == menu->current);
		dialog_put_arrow(dialog, row, i == 0 && n > 0, i == rows - 1 && n < menu->count - 1);
	}
}

static void run_menu(const struct args *args)
{
	struct menu menu = {};
	enum press press;

	read_items(&menu, args);
	dialog_open(&menu.dialog, args);
	for (struct item *item = menu.items; item < menu.items + menu.count; item++)
		item->text = dialog_text(&menu.dialog, item->bytes, item->len);

	dialog_start(&menu.dialog);
	do {
		draw(&menu);
		press = dialog_ask(&menu.dialog);
		if (press == PRESS_UP && menu.current > 0)
			menu.current--;
		if (press == PRESS_DOWN && menu.current < menu.count - 1)
			menu.current++;
	} while (press != PRESS_ENTER);

	fwrite(menu.items[menu.current].bytes, 1, menu.items[menu.current].len, stdout);
	putchar('\n');
	for (int i = 0; i < menu.count; i++)
		text_free(&menu.items[i].text);
	free(menu.items);
	free(menu.input.data);
}

const struct command menu_command = {
	.name = "menu",
	.operands = "[ITEM...]",
	.summary = "Let the keys choose from a list, and print the choice",
	.details =
		"Without ITEM, each line of standard input or --file is one. Up and Down move,\n"
		"and Enter chooses. On Back, Left or a time-out, print nothing and exit with 1.\n"
		"\n"
		"  choice=$(lcdctl menu --title Power --timeout 30 Cancel Reboot)\n"
		"  ls ~/Music | lcdctl menu\n",
	.options = OPTS_SOURCE | OPT(TITLE) | OPT(TIMEOUT),
	.max_operands = ANY_NUMBER,
	.run = run_menu,
};
