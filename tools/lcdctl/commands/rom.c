// SPDX-License-Identifier: GPL-2.0

#include <lcdterm-limits.h>
#include <stdio.h>
#include <string.h>

#include "device/canvas.h"
#include "chips.h"
#include "commands.h"
#include "rom.h"

const uint8_t rom_telling_codes[] = { 0x5c, 0xe0, 0xe2, 0xe4 };

const char *const rom_looks[] = {
	"¥ α β μ   yen, then Greek",
	"\\ à â ä   backslash, then accents",
	"\\ β δ ζ   backslash, then Greek",
	"¢ Д Щ ф   cent, then Cyrillic",
	/* Those of the other chips, in the order of all_names. */
	"¢ Д Щ ф   cent, then Cyrillic",
	"¥ á ó ¢   yen, then accents",
	"Ö         O with dots, then anything",
	"\\         backslash, then anything",
};

static const char *const all_names[ARRAY_SIZE(rom_looks) + 1] = {
	HD44780_ROM_NAMES, "ws0010-cyrillic", "st7032", "us2066-a", "us2066-b",
};

/* The ROMs that each controller may have. The last row is for all the rest. */
static const struct family {
	const char *controller;
	const char *names[ARRAY_SIZE(all_names)];
} families[] = {
	{ "ws0010", { WS0010_ROM_NAMES } },
	{ "ks0073", { "us2066-a", HD44780_ROM_NAMES } },
	{ "st7032", { ST7032_ROM_NAMES } },
	{ "st7036", { ST7032_ROM_NAMES } },
	{ "ssd1311", { SSD1311_ROM_NAMES } },
	{ NULL, { HD44780_ROM_NAMES } },
};

static const char *const *names_for(const char *controller)
{
	const struct family *family = families;

	while (family->controller && strcmp(family->controller, controller))
		family++;
	return family->names;
}

static void run_rom(const struct args *args)
{
	char controller[VALUE_SIZE], current[VALUE_SIZE];
	const char *const *names;
	struct canvas canvas;

	if (args->count && find_choice(args->operands[0], all_names) < 0)
		parse_choice("the ROM", args->operands[0], names_for("hd44780"));
	canvas_open(&canvas, args);
	if (canvas.lcd.graphic)
		die("%s is a T6963C, which has only one ROM", canvas.lcd.path);
	names = names_for(display_get(&canvas.lcd, "controller", controller));

	if (args->count) {
		parse_choice("the ROM", args->operands[0], names);
		display_set(&canvas.lcd, "rom", args->operands[0]);
		display_sync(&canvas.lcd);
		canvas_close(&canvas);
		printf("To keep this after a reboot, add ,rom=%s to the dtoverlay= line.\n",
		       args->operands[0]);
		return;
	}

	display_get(&canvas.lcd, "rom", current);
	for (size_t i = 0; i < ARRAY_SIZE(rom_telling_codes); i++)
		canvas_put(&canvas, 0, 2 * i, RAW_CODE_BASE + rom_telling_codes[i]);
	canvas.clear = true;
	canvas_show(&canvas);

	puts("Which of these does the display show?\n");
	for (; *names; names++)
		printf("  %-17s%s%s\n", *names, rom_looks[find_choice(*names, all_names)],
		       strcmp(*names, current) ? "" : " (in use)");
	puts("\nIf it is not the one in use, run 'lcdctl rom NAME'.");
}

const struct command rom_command = {
	.name = "rom",
	.operands = "[NAME]",
	.summary = "Find out or set the character ROM",
	.details =
		"With no operand, replace the screen with four codes that tell the ROMs apart.\n"
		"With a NAME from that list, such as a02, use its table until the next boot.\n",
	.max_operands = 1,
	.run = run_rom,
};
