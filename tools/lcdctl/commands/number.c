// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "dialog.h"

/* Numbers are counted in millionths, so that ten steps of 0.1 make exactly 1. */
#define DECIMALS	6
#define ONE		1000000LL
#define LIMIT		1e9

struct number {
	int64_t min, max, step;
	int64_t position;	/* a whole number of steps from the start, so it may pass a limit */
	int decimals;
};

/* Also raises @number->decimals to what this one needs. */
static int64_t parse(struct number *number, const char *what, const char *text)
{
	const double real = parse_real(what, text);
	const bool in_reach = real > -LIMIT && real < LIMIT;
	const int64_t value = in_reach ? real * ONE + (real < 0 ? -0.5 : 0.5) : 0;
	const double rounded = (double)value / ONE;
	int decimals = DECIMALS;

	if (rounded != real)
		die_usage("%s may have nine digits before the point and six after it, not '%s'",
			  what, text);
	for (int64_t rest = value; decimals && rest % 10 == 0; rest /= 10)
		decimals--;
	number->decimals = max(number->decimals, decimals);
	return value;
}

static struct number from_args(const struct args *args)
{
	struct number number = {};

	if (!args->option[OPT_MIN] || !args->option[OPT_MAX])
		die_usage("number needs --min and --max\nSee 'lcdctl number --help'.");
	number.min = parse(&number, "--min", args->option[OPT_MIN]);
	number.max = parse(&number, "--max", args->option[OPT_MAX]);
	number.step = parse(&number, "--step", args->option[OPT_STEP_SIZE] ?: "1");
	number.position = parse(&number, "START", args->operands[0]);
	if (number.step <= 0)
		die_usage("--step must be more than 0");
	if (number.position < number.min || number.position > number.max)
		die_usage("START must be from --min to --max, not '%s'", args->operands[0]);
	return number;
}

static char *digits_of(const struct number *number)
{
	const int64_t value = min(max(number->position, number->min), number->max);

	return format("%.*f", number->decimals, (double)value / ONE);
}

/* The arrow shows which way the number can still go, unless the digits need its cell. */
static void draw(struct dialog *dialog, const struct number *number)
{
	const int width = dialog->canvas.width;
	const int row = (dialog->top + dialog->canvas.height - 1) / 2;
	char *digits = digits_of(number);
	struct text text = text_from_string(digits);

	dialog_put_arrow(dialog, row, number->position < number->max,
			 number->position > number->min);
	dialog_put(dialog, row, max(width - (int)text.len, 0) / 2, width, &text, true);
	text_free(&text);
	free(digits);
}

static void run_number(const struct args *args)
{
	struct number number = from_args(args);
	enum press press, more, less;
	struct dialog dialog;
	char *digits;

	dialog_open(&dialog, args);
	/* Clockwise is down in a list, but everyone turns that way for more. */
	more = keypad_is_knob(&dialog.canvas.lcd) ? PRESS_DOWN : PRESS_UP;
	less = more == PRESS_UP ? PRESS_DOWN : PRESS_UP;

	dialog_start(&dialog);
	do {
		draw(&dialog, &number);
		press = dialog_ask(&dialog);
		if (press == more && number.position < number.max)
			number.position += number.step;
		if (press == less && number.position > number.min)
			number.position -= number.step;
	} while (press != PRESS_ENTER);

	digits = digits_of(&number);
	puts(digits);
	free(digits);
}

const struct command number_command = {
	.name = "number",
	.operands = "START",
	.summary = "Let the keys change a number, and print it",
	.details =
		"It needs --min and --max. Up and Down, or a knob, change the number, and Enter\n"
		"prints it. On Back, Left or a time-out, print nothing and exit with 1.\n"
		"\n"
		"  lcdctl number --title Heating --min 5 --max 30 --step 0.5 21\n",
	.options = OPT(TITLE) | OPT(TIMEOUT) | OPT(MIN) | OPT(MAX) | OPT(STEP_SIZE),
	.min_operands = 1,
	.max_operands = 1,
	.run = run_number,
};
