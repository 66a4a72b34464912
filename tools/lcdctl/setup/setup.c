// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup runs once and ends, so the files of this folder free nothing. */

#include <lcdterm-limits.h>
#include <unistd.h>

#include "ask.h"
#include "commands/commands.h"
#include "device/display.h"
#include "find.h"
#include "save.h"
#include "start.h"

/* What depends on the board is checked once that is known. */
static void check_options(const struct args *args)
{
	static const char *const answers[] = { "yes", "no", NULL };
	static const char *const supplies[] = { "3.3", "5", NULL };
	int width, height;

	option_choice(args, OPT_SUPPLY, supplies);
	option_choice(args, OPT_SAVE, answers);
	option_choice(args, OPT_CONTROLLER, controller_names);
	option_int(args, OPT_BUS, 0, INT_MAX, 0);
	option_int(args, OPT_CONTRAST, 0, LCDTERM_MAX_CONTRAST, 0);
	if (args->option[OPT_SIZE])
		parse_size("--size", args->option[OPT_SIZE], INT16_MAX, &width, &height);
}

static enum board ask_connection(const struct args *args)
{
	static const enum board boards[] = { BOARD_UNKNOWN, BOARD_GPIO, BOARD_T6963C };
	const char *titles[ARRAY_SIZE(boards)];

	if (args->option[OPT_BUS] || args->option[OPT_ADDRESS])
		return BOARD_UNKNOWN;
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		titles[i] = board_title(boards[i]);
	return boards[ask_choice("What have you connected?", titles, ARRAY_SIZE(titles), 0)];
}

static void run_setup(const struct args *args)
{
	const char *name = args->option[OPT_BOARD], *sysfs;
	enum board board = name ? board_parse(name) : BOARD_UNKNOWN;
	struct plan plan = { .args = args };
	struct display lcd;
	bool saved;

	check_options(args);
	dry_run = args->option[OPT_DRY_RUN];
	asking = !dry_run && !args->option[OPT_YES];
	if (!dry_run && geteuid())
		die("setup needs root\nRun 'sudo lcdctl setup'.");
	start_module("lcdterm");

	if (!name)
		board = ask_connection(args);
	if (board == BOARD_GPIO || board == BOARD_T6963C)
		find_on_gpio(&plan, board);
	else
		find_on_i2c(&plan, board);
	if (!plan.bus && !plan_has_overlay(&plan))
		die("this machine cannot take an overlay from config.txt, as Raspberry Pi OS can\n"
		    "Add a node to its device tree, as this line would:\n%s",
		    line_text(&plan.line, "\n"));

	sysfs = start_display(&plan);
	if (sysfs && display_describe(&lcd, sysfs))
		display_sync(&lcd);
	saved = save_display(&plan);

	if (dry_run)
		puts("\nThis was a dry run, and nothing has changed.");
	else if (sysfs)
		printf("\nThe display is ready%s. Try:\n  echo Hello > %s\n",
		       saved ? "" : ", until the next boot", lcd.path);
	else if (plan.borrowed)
		puts(saved ? "\nThe new line takes over at the next boot: sudo reboot" :
			     "\nThe display stays as it was.");
	else if (saved)
		puts("\nThe display will start at the next boot: sudo reboot");
	else
		die("the display cannot start before that line is saved and the Pi is rebooted");
}

const struct command setup_command = {
	.name = "setup",
	.operands = "[PARAMETER[=VALUE]...]",
	.summary = "Find a display, test it and start it",
	.details =
		"Run it with sudo, and answer its questions. Each option answers one of them,\n"
		"and each PARAMETER goes on the overlay line, as pin_rs=7 does.\n"
		"\n"
		"  boards:       i2c (work it out), pcf8574, lcm1602, mjkdz, electrofun,\n"
		"                mcp23008, widehk, pi-plate, aip31068, st7032, st7036, ssd1311,\n"
		"                gpio, t6963c\n"
		"  controllers:  hd44780, ws0010, ks0073, pt6314, noritake, noritake-uw4j\n"
		"\n"
		"  sudo lcdctl setup --yes --address 0x27 --size 20x4\n",
	.options = OPT(CHIP) | OPT(BOARD) | OPT(BUS) | OPT(ADDRESS) | OPT(CONTROLLER) | OPT(LIGHT) |
		   OPT(SIZE) | OPT(ROM) | OPT(CONTRAST) | OPT(SUPPLY) | OPT(REPLACE) | OPT(SAVE) |
		   OPT(YES) | OPT(DRY_RUN),
	.max_operands = ANY_NUMBER,
	.run = run_setup,
};
