// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>

#include "commands.h"
#include "device/keypad.h"

static void run_key(const struct args *args)
{
	static const char *const names[] = {
		[PRESS_UP] = "up", [PRESS_DOWN] = "down", [PRESS_RIGHT] = "right",
		[PRESS_LEFT] = "left", [PRESS_ENTER] = "enter", [PRESS_BACK] = "back",
	};
	const int64_t deadline = option_deadline(args);
	struct keypad keypad;
	struct display lcd;
	enum press press;

	display_find(&lcd, args);
	keypad_open(&keypad, &lcd, false);
	press = keypad_read(&keypad, deadline);
	keypad_close(&keypad);
	if (press == PRESS_NONE)
		exit(EXIT_FAILURE);
	puts(names[press]);
}

const struct command key_command = {
	.name = "key",
	.operands = "",
	.summary = "Wait for a key, and print its name",
	.details =
		"The names are up, down, left, right, enter and back. A press within 5 seconds\n"
		"of the last call is kept for the next. On a time-out, exit with 1.\n"
		"\n"
		"  while key=$(lcdctl key); do [ $key = down ] && lcdctl page next; done\n",
	.options = OPT(TIMEOUT),
	.run = run_key,
};
