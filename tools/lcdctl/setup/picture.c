// SPDX-License-Identifier: GPL-2.0

#include <lcdterm-limits.h>

#include "ask.h"
#include "chips.h"
#include "commands/rom.h"
#include "device/canvas.h"
#include "device/machine.h"
#include "overlay/device.h"
#include "picture.h"
#include "start.h"
#include "wiring/pattern.h"

#define CONTRAST_STEP	4

/*
 * The last character that the top row shows gives the width. No two of them look alike or differ
 * only in case, and every ROM has them.
 */
static const char ruler[2][HD44780_LINE_CELLS + 1] = {
	"ABCDEFGHIJKLMNOPQRSTUVWXYZ3479#%&*+/<>=?",
	"1234567890123456789012345678901234567890",
};

static struct wiring described(const struct plan *plan)
{
	struct wiring wiring;

	wiring_read(&wiring, &plan->line);
	return wiring;
}

/* Shows a ROM code in each cell. False if the controller cannot be of this size. */
static bool show(struct plan *plan, int columns, int rows, const char *codes)
{
	struct args args = {};
	struct canvas canvas;

	if (plan->wires) {
		plan->wires->wiring = described(plan);
		plan->wires->wiring.columns = columns;
		plan->wires->wiring.rows = rows;
		controller_of(plan->wires)->start(plan->wires);
		controller_of(plan->wires)->show(plan->wires, codes);
		return true;
	}

	if (!write_value(display_of_device(plan->device), "size", format("%dx%d", columns, rows)))
		return false;
	args.option[OPT_DEVICE] = basename(display_of_device(plan->device));
	canvas_open(&canvas, &args);
	for (int i = 0; i < rows * columns; i++)
		canvas_put(&canvas, i / columns, i % columns, RAW_CODE_BASE + (uint8_t)codes[i]);
	canvas_show(&canvas);
	return true;
}

/* Shows the ruler at the greatest width that the controller accepts. */
static void show_ruler(struct plan *plan, int rows)
{
	for (int columns = HD44780_LINE_CELLS; columns; columns--) {
		const char *codes = format("%.*s%.*s%*s", columns, ruler[0], columns, ruler[1],
					   columns, "");

		if (show(plan, columns, rows, codes))
			return;
	}
}

static int ask_rows(int most, int usual)
{
	return ask_number(1, most, usual, "How many rows does the display have, blank ones included?");
}

/* A backpack cannot always tell which level switches its light on. */
static bool settle_light(struct plan *plan)
{
	struct line before = plan->line;

	if (ask_yes(true, "\nIs the backlight on?"))
		return true;
	line_set(&plan->line, "bl_active_low%s", line_layout(&before).light_low ? "=off" : "");
	if (!start_trial(plan))
		return false;
	if (!ask_yes(true, "Is it on now?")) {
		puts("Then look for a missing jumper on the backpack.");
		plan->line = before;
	}
	return start_trial(plan);
}

static void settle_contrast(struct plan *plan)
{
	const char *sysfs = display_of_device(plan->device), *answer;
	char value[VALUE_SIZE], *end;
	long level;

	if (plan->wires || plan->args->option[OPT_CONTRAST] ||
	    !read_value(sysfs, "contrast", value, sizeof(value)))
		return;
	puts("\nThe LCD should show letters. Type + if they are faint or missing, - if there are\n"
	     "dark blocks, or a number from 0 to 63. Press Enter alone when they look right.");
	for (level = atoi(value); strcmp(answer = ask("done", "Contrast is %ld.", level), "done");) {
		long typed = strtol(answer, &end, 10);

		if (*answer == '+' || *answer == '-')
			level += *end ? (*answer == '+' ? CONTRAST_STEP : -CONTRAST_STEP) : typed;
		else if (!*end)
			level = typed;
		level = clamp(level, 0, LCDTERM_MAX_CONTRAST);
		write_value(sysfs, "contrast", format("%ld", level));
		line_set(&plan->line, "contrast=%ld", level);
	}
}

/* Puts an answer such as 20x4 in the line. Returns why it cannot be, or NULL. */
static const char *take_size(struct plan *plan, const char *answer)
{
	struct wiring wiring;
	struct line line = plan->line;
	char width[8], height[8], more;
	const char *wrong;

	if (sscanf(answer, "%7[0-9] %*[xX] %7[0-9] %c", width, height, &more) != 2)
		return "a size looks like 20x4";
	line_fit_enables(&line, atoi(width), atoi(height));
	wrong = line_try_set(&line, format("display_width=%d", atoi(width))) ?:
		line_try_set(&line, format("display_height=%d", atoi(height))) ?:
		wiring_read(&wiring, &line);
	if (!wrong)
		plan->line = line;
	return wrong;
}

/* Returns false if no letters can be read. */
static bool read_ruler(struct plan *plan)
{
	const char *answer, *letter, *wrong;
	bool split;
	int columns;
	/* An ST7036 shows nothing if it is set to the wrong number of rows, so ask first. */
	int rows = line_int(&plan->line, "st7036", false) ? ask_rows(3, 2) : 0;

	show_ruler(plan, rows ?: 2);
	settle_contrast(plan);
	puts("\nThe top row should now start with ABCDEFGH. If it is blank or all blocks, turn the\n"
	     "contrast knob, if there is one, from end to end.");
	for (;;) {
		answer = ask("none", "What is the last letter, digit or sign in the top row?");
		if (!strcmp(answer, "none"))
			return false;
		if (isdigit(*answer) && strpbrk(answer, "xX")) {
			wrong = take_size(plan, answer);
			if (!wrong)
				return true;
			printf("That cannot be: %s\n", wrong);
			continue;
		}
		letter = answer[1] ? NULL : strchr(ruler[0], toupper(*answer));
		/* The usual 16x1 shows eight cells of each line. */
		split = !strcmp(answer, "8");
		if (letter || split)
			break;
		puts("That is not in the test picture. Give the size if you know it, such as 20x4,\n"
		     "or press Enter alone if you see something else.");
	}

	columns = split ? HD44780_SPLIT_COLUMNS : letter - ruler[0] + 1;
	rows = split ? 1 : rows ?: ask_rows(HD44780_MAX_ROWS, columns == 20 ? 4 : 2);
	plan_set_size(plan, columns, rows);
	line_unset(&plan->line, "linear_row");
	if (columns == HD44780_SPLIT_COLUMNS && rows == 1 && !split)
		line_set(&plan->line, "linear_row");
	return true;
}

static bool ask_size(struct plan *plan)
{
	struct wiring wiring = described(plan);
	int width = line_int(&plan->line, "display_width",
			     wiring.t6963c ? T6963C_DEFAULT_WIDTH : wiring.columns);
	int height = line_int(&plan->line, "display_height",
			      wiring.t6963c ? T6963C_DEFAULT_HEIGHT : wiring.rows);
	const char *usual = format("%dx%d", width, height), *wrong;

	do {
		const char *answer = ask(usual, "\nWhat size is it, in %s across and down?",
					 wiring.t6963c ? "dots" : "characters");

		wrong = take_size(plan, answer);
		if (wrong)
			printf("That cannot be: %s\n", wrong);
	} while (wrong);
	return true;
}

static bool is_dual(const struct plan *plan)
{
	return line_get(&plan->line, "pin_en2", NULL);
}

static bool is_pattern_right(struct plan *plan, bool was_dual)
{
	struct wiring wiring;
	const char *wrong = wiring_read(&wiring, &plan->line);

	if (wrong) {
		printf("That cannot be: %s\n", wrong);
		return false;
	}
	/* Only a new start tells the driver that a 16x1 is not split, or of a second E. */
	if (plan->bus && (wiring.rows == 1 || is_dual(plan) != was_dual) && !start_trial(plan))
		return true;
	putchar('\n');
	if (!show(plan, wiring.columns, wiring.rows, pattern_print(wiring.rows, wiring.columns))) {
		printf("This controller cannot be %dx%d.\n", wiring.columns, wiring.rows);
		return false;
	}
	if (plan->args->option[OPT_SIZE])
		settle_contrast(plan);
	return ask_yes(true, "Does the display show this?");
}

static bool settle_size(struct plan *plan)
{
	struct wiring wiring = described(plan);
	bool dual = is_dual(plan);

	if (plan->args->option[OPT_SIZE])
		return is_pattern_right(plan, dual);
	while (wiring.t6963c || dual ? ask_size(plan) : read_ruler(plan)) {
		if (is_pattern_right(plan, dual))
			return true;
		dual = is_dual(plan);
		if (!ask_yes(true, "Try another size?"))
			break;
	}
	return false;
}

static void settle_rom(struct plan *plan)
{
	static const char *const names[] = { HD44780_ROM_NAMES, NULL };
	const char *const *roms = line_roms(&plan->line);
	struct wiring wiring = described(plan);
	char *codes = format("%*s", wiring.rows * wiring.columns, "");
	const char *looks[ARRAY_SIZE(names)], *name = line_get(&plan->line, "rom", roms[0]);
	int none = ARRAY_SIZE(names) - 1;

	/* Only the HD44780's ROMs need telling apart: others have one, or the driver picks it. */
	if (wiring.t6963c || find_choice(names[1], roms) < 0 ||
	    (!plan->wires && !display_of_device(plan->device)))
		return;
	for (size_t i = 0; i < ARRAY_SIZE(rom_telling_codes) && 2 * i < strlen(codes); i++)
		codes[2 * i] = rom_telling_codes[i];
	show(plan, wiring.columns, wiring.rows, codes);

	memcpy(looks, rom_looks, none * sizeof(*looks));
	looks[none] = "none of these";
	name = names[ask_choice("Which of these does the display show now?", looks, none + 1,
				find_choice(name, names) < 0 ? none : find_choice(name, names))];
	line_unset(&plan->line, "rom");
	if (name && strcmp(name, roms[0]))
		line_set(&plan->line, "rom=%s", name);
}

bool picture_settle(struct plan *plan, bool guessed)
{
	const struct args *args = plan->args;
	bool live;

	if (!asking)
		return true;
	live = plan->wires || start_trial(plan);
	if (live && guessed && !strcmp(line_device_name(&plan->line), "hd44780-pcf8574"))
		live = settle_light(plan);
	if (!live) {
		puts("\nThe kernel keeps the wiring that it was told at boot, so this display can show\n"
		     "no test picture before a reboot.");
		return args->option[OPT_SIZE] || ask_size(plan);
	}

	if (!settle_size(plan))
		return false;
	if (!args->option[OPT_ROM])
		settle_rom(plan);
	return true;
}
