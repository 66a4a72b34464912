// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "device/display.h"

/* The nearest page with text, @step at a time and round the end; else the one that shows. */
static int neighbour(const struct display *lcd, int step)
{
	char value[VALUE_SIZE];
	const int shown = atoi(display_get(lcd, "page", value));

	display_get(lcd, "pages", value);
	for (int i = 1; i < NR_PAGES; i++) {
		int page = (shown + i * step + NR_PAGES) % NR_PAGES;

		if (strchr(value, '0' + page))
			return page;
	}
	return shown;
}

static void run_page(const struct args *args)
{
	const char *word = args->count ? args->operands[0] : NULL;
	char value[VALUE_SIZE];
	struct display lcd;
	int page = 0, step = 0;

	if (word && !strcmp(word, "next"))
		step = 1;
	else if (word && !strcmp(word, "previous"))
		step = -1;
	else if (word && isdigit((unsigned char)*word))
		page = parse_int("the page", word, 0, NR_PAGES - 1);
	else if (word)
		die_usage("the page must be 0 to %d, next or previous, not '%s'",
			  NR_PAGES - 1, word);

	display_find(&lcd, args);
	if (!word) {
		puts(display_get(&lcd, "page", value));
		return;
	}
	snprintf(value, sizeof(value), "%d", step ? neighbour(&lcd, step) : page);
	display_set(&lcd, "page", value);
	display_sync(&lcd);
}

const struct command page_command = {
	.name = "page",
	.operands = "[N|next|previous]",
	.summary = "Print or turn the page",
	.details =
		"There are pages 0 to 7. next and previous pass over blank ones, and go round.\n"
		"\n"
		"  uptime -p | lcdctl print --page 1\n"
		"  while sleep 5; do lcdctl page next; done\n",
	.max_operands = 1,
	.run = run_page,
};
