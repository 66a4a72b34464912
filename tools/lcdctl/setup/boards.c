// SPDX-License-Identifier: GPL-2.0

#include "boards.h"

#define LOW_DATA	"pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_rs=4,pin_rw=5,"

static const struct {
	const char *name;
	const char *title;
	enum overlay_id overlay;
	const char *words;
} boards[] = {
	{ "pcf8574", "a PCF8574 backpack", OVERLAY_EXPANDER, "" },
	{ "lcm1602", "an LCM1602 backpack", OVERLAY_EXPANDER, "bl_active_low" },
	{ "mjkdz", "an mjkdz backpack", OVERLAY_EXPANDER, "mjkdz" },
	{ "electrofun", "an ElectroFun backpack", OVERLAY_EXPANDER,
	  LOW_DATA "pin_en=6,pin_bl=7,bl_active_low" },
	{ "mcp23008", "Adafruit's MCP23008 backpack", OVERLAY_EXPANDER, "mcp23008" },
	{ "widehk", "a WIDE.HK backpack", OVERLAY_EXPANDER,
	  "mcp23008," LOW_DATA "pin_bl=6,pin_en=7" },
	{ "pi-plate", "Adafruit's Pi Plate", OVERLAY_PI_PLATE, "" },
	{ "aip31068", "a Grove, Waveshare or DFRobot LCD (AiP31068)", OVERLAY_AIP31068, "" },
	{ "st7032", "an AQM0802, AQM1602 or NHD-C0216 (ST7032)", OVERLAY_ST7032, "" },
	{ "st7036", "an EA DOGM or NHD-C0220 (ST7036)", OVERLAY_ST7032, "st7036" },
	{ "ssd1311", "a character OLED (SSD1311 or US2066)", OVERLAY_SSD1311, "" },
	{ "gpio", "a character LCD on GPIO lines", OVERLAY_HD44780, "" },
	{ "t6963c", "a graphic LCD on GPIO lines (T6963C)", OVERLAY_T6963C, "" },
	{ "i2c", "a board on I2C, with four wires or plugged on the header", OVERLAY_EXPANDER, "" },
};

enum board board_parse(const char *name)
{
	const char *names[ARRAY_SIZE(boards) + 1] = {};

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++)
		names[i] = boards[i].name;
	return parse_choice("--board", name, names);
}

const char *board_title(enum board board)
{
	return boards[board].title;
}

struct line board_line(enum board board)
{
	struct line line = { .overlay = boards[board].overlay };

	line_set(&line, "%s", boards[board].words);
	return line;
}
