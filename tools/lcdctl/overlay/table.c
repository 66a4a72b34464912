// SPDX-License-Identifier: GPL-2.0

#include <lcdterm-limits.h>

#include "chips.h"
#include "table.h"

static const char *const hd44780_roms[] = { HD44780_ROM_NAMES, NULL };
static const char *const st7032_roms[] = { ST7032_ROM_NAMES, NULL };
static const char *const ssd1311_roms[] = { SSD1311_ROM_NAMES, NULL };

const struct overlay overlays[NR_OVERLAYS] = {
	[OVERLAY_HD44780] = {
		"lcdterm-hd44780", "hd44780-lcd", hd44780_roms, .node = "auxdisplay",
	},
	[OVERLAY_T6963C] = {
		"lcdterm-t6963c", NULL, hd44780_roms, .node = "t6963c",
	},
	[OVERLAY_EXPANDER] = {
		"lcdterm-hd44780-i2c", "hd44780-i2c-lcd", hd44780_roms,
		.part = { "hd44780-pcf8574", PCF8574_DEFAULT_ADDRESS },
		.variant_flag = "mcp23008",
		.variant = { "hd44780-mcp23008", MCP230XX_DEFAULT_ADDRESS },
	},
	[OVERLAY_PI_PLATE] = {
		"lcdterm-pi-plate", NULL, hd44780_roms,
		.part = { "hd44780-mcp23017", MCP230XX_DEFAULT_ADDRESS },
	},
	[OVERLAY_AIP31068] = {
		"lcdterm-aip31068", NULL, hd44780_roms,
		.part = { "aip31068", AIP31068_DEFAULT_ADDRESS },
	},
	[OVERLAY_ST7032] = {
		"lcdterm-st7032", NULL, st7032_roms,
		.part = { "st7032", ST7032_DEFAULT_ADDRESS },
		.variant_flag = "st7036",
		.variant = { "st7036", ST7032_DEFAULT_ADDRESS },
	},
	[OVERLAY_SSD1311] = {
		"lcdterm-ssd1311", NULL, ssd1311_roms,
		.part = { "ssd1311", SSD1311_DEFAULT_ADDRESS },
	},
};

int overlay_named(const char *name)
{
	for (int id = 0; id < NR_OVERLAYS; id++)
		if (!strcmp(name, overlays[id].name))
			return id;
	return -1;
}

int overlay_named_in_tree(const char *name)
{
	for (int id = 0; id < NR_OVERLAYS; id++)
		if (overlays[id].in_tree_name && !strcmp(name, overlays[id].in_tree_name))
			return id;
	return -1;
}
