// SPDX-License-Identifier: GPL-2.0
/* The SSD1311 and US2066 of character OLEDs, with their three instruction sets. */
#include <linux/string.h>

#include "hd44780.h"

enum table { PLAIN, EXTENDED, OLED };

#define DOUBLE_HEIGHT	BIT(2)
#define FUNCTION_RE	BIT(1)
#define FUNCTION_LOW	BIT(0)	/* IS, or with RE, reverse */
#define WIDE_FONT	BIT(2)
#define FUNCTION_NW	BIT(0)
#define UPRIGHT		0x06
#define TURNED		0x05
#define REGULATOR_ON	0x5c
#define COLUMN_BITS	0x30
#define ALTERNATING	0x10

#define SELECT_REGULATOR	0x71
#define SELECT_ROM		0x72
#define LEAVE_OLED		0x78
#define ENTER_OLED		0x79
#define SET_BRIGHTNESS		0x81
#define SET_CLOCK		0xd5
#define SET_COLUMNS		0xda

static void need_display_off(struct sim_module *m, const struct hd44780 *chip, u8 command)
{
	if (chip->reg.display)
		bus_violation(m, SIM_PROTOCOL, "%02Xh with the display on", command);
}

static void obey_oled(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	static const u8 with_operand[] = { 0x23, 0x81, 0xd5, 0xd9, 0xda, 0xdb, 0xdc };
	struct ssd1311 *ssd = &chip->ssd1311;
	u8 command = ssd->command;

	ssd->command = 0;
	if (command == SET_BRIGHTNESS)
		ssd->level = byte;
	else if (command == SET_COLUMNS)
		ssd->columns = byte & COLUMN_BITS;
	else if (command == SET_CLOCK)
		need_display_off(m, chip, command);
	else if (command || byte == ENTER_OLED)
		return;
	else if (byte == LEAVE_OLED)
		chip->reg.table = EXTENDED;
	else if (memchr(with_operand, byte, sizeof(with_operand)))
		ssd->command = byte;
	else
		bus_violation(m, SIM_PROTOCOL, "%02Xh is not in the OLED set", byte);
}

static void obey_extended(struct hd44780 *chip, u8 byte)
{
	if (instruction_of(byte) == ENTRY_MODE) {
		chip->ssd1311.scan = byte;
	} else if (instruction_of(byte) == DISPLAY_CONTROL) {
		chip->reg.four_lines = byte & FUNCTION_NW;
		chip->six_dots = byte & WIDE_FONT;
	} else if (byte == SELECT_REGULATOR || byte == SELECT_ROM) {
		chip->ssd1311.command = byte;
	} else if (byte == ENTER_OLED) {
		chip->reg.table = OLED;
	}
}

static u8 ssd1311_instruction(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	enum instruction instruction = instruction_of(byte);
	struct ssd1311 *ssd = &chip->ssd1311;

	if (chip->reg.table == OLED) {
		obey_oled(m, chip, byte);
		return 0;
	}
	ssd->command = 0;
	if (instruction == FUNCTION_SET) {
		chip->reg.table = byte & FUNCTION_RE ? EXTENDED : PLAIN;
		if (byte & FUNCTION_RE)
			ssd->reversed = byte & FUNCTION_LOW;
		else
			ssd->double_height = byte & DOUBLE_HEIGHT;
		return byte & ~DOUBLE_HEIGHT;
	}
	if (ssd->owes_clear && chip->reg.table == PLAIN && instruction == DISPLAY_CONTROL &&
	    (byte & DISPLAY_ON)) {
		bus_violation(m, SIM_PROTOCOL, "no Clear after the choice of a ROM");
		ssd->owes_clear = false;
	}
	ssd->owes_clear &= instruction != CLEAR;
	if (chip->reg.table == PLAIN || instruction == CLEAR)
		return byte;
	obey_extended(chip, byte);
	return 0;
}

static bool ssd1311_operand(struct sim_module *m, struct hd44780 *chip, u8 byte)
{
	struct ssd1311 *ssd = &chip->ssd1311;

	if (chip->reg.table == OLED) {
		bus_violation(m, SIM_PROTOCOL, "data in the OLED set");
		return true;
	}
	if (!ssd->command)
		return false;
	if (ssd->command == SELECT_REGULATOR) {
		/* Newhaven's start-up sends this once before it turns the display off. */
		if (ssd->regulated)
			need_display_off(m, chip, ssd->command);
		ssd->regulated = true;
		ssd->regulator = byte == REGULATOR_ON;
		if (m->config.five_volts && !ssd->regulator)
			bus_violation(m, SIM_PROTOCOL, "the regulator is off at 5 V");
	} else {
		need_display_off(m, chip, ssd->command);
		ssd->owes_clear = true;
		chip->reg.font = (byte >> 2) & 3;
		ssd->cgram = byte & 3;
	}
	ssd->command = 0;
	return true;
}

/* What no source gives a reset value for comes up wrong for the glass. */
static void ssd1311_reset(struct sim_module *m, struct hd44780 *chip, u32 noise)
{
	chip->reg.tall = false;
	chip->reg.table = noise % 3;
	chip->reg.font = (noise >> 2) % 3;
	chip->reg.four_lines = m->config.rows <= 2;
	chip->reg.shift |= 1;
	chip->clear_keeps_shift = true;
	chip->ssd1311 = (struct ssd1311){
		.command = chip->reg.table == OLED && (noise & BIT(4)) ? SET_BRIGHTNESS : 0,
		.level = noise ? noise >> 8 : 0x7f,
		.cgram = (noise >> 5) & 3,
		.columns = noise & BIT(7) ? 0 : ALTERNATING,
		.regulator = !(noise & BIT(16)),
	};
}

static void ssd1311_look(const struct sim_module *m, const struct hd44780 *chip,
			 struct hd44780_look *look)
{
	static const u8 roms[] = { ROM_US2066_A, ROM_ASCII, ROM_ST7032, ROM_ASCII };
	static const u8 cgram_codes[] = { 16, 8, 6, 0 };
	const struct ssd1311 *ssd = &chip->ssd1311;

	look->unfolded = true;
	look->rom = roms[chip->reg.font];
	look->cgram_codes = cgram_codes[ssd->cgram];
	look->level = ssd->level;
	look->blank = m->config.five_volts && !ssd->regulator;
	look->illegible = ssd->scan != (m->config.turned ? TURNED : UPRIGHT) ||
			  ssd->double_height || ssd->reversed || chip->six_dots ||
			  chip->reg.font > 2 ||
			  ssd->columns != (m->config.plain_columns ? 0 : ALTERNATING);
	if (chip->reg.four_lines)
		look_lines(look, 3 + chip->reg.two_lines, 20, 0x20);
}

/* Its times are not published. It is known to keep up with 100 kHz, as the slowest HD44780 does. */
const struct hd44780_variant ssd1311_variant = {
	SLOWEST_TIMES,
	.power_on_ms = 1,
	.glows = true,
	.instruction = ssd1311_instruction,
	.operand = ssd1311_operand,
	.reset = ssd1311_reset,
	.look = ssd1311_look,
};
