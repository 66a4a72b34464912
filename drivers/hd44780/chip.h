/* SPDX-License-Identifier: GPL-2.0 */
/* What sets each chip of the family apart. */
#ifndef LCDTERM_HD44780_CHIP_H
#define LCDTERM_HD44780_CHIP_H

#include <lcdterm.h>

#include "link.h"

/* What a chip's registers should say. */
struct hd44780_setup {
	u8 rows;
	bool one_line;
	bool tall;		/* the 5x10 font, in one-line mode */
	u8 font;		/* which of hd44780_chip.roms to show */
	u8 brightness;		/* of an OLED or a VFD */
	u8 contrast;		/* of an ST7032 or ST7036 */
	s8 gain;		/* of an ST703x's voltage follower, or -1 for the usual */
	bool five_volts;	/* the supply is not 3.3 V */
	bool sequential;	/* an SSD1311's columns are in order, not odd and even apart */
	bool upside_down;	/* an SSD1311's glass is mounted the other way up */
	u8 cursor;		/* the instruction that puts a visible cursor back, or zero */
};

/* A chip is a model of controller. Of its functions, only wake() is required. */
struct hd44780_chip {
	const char *name;	/* as in "lcdterm,chip" and the "controller" file */
	const struct lcdterm_rom *const *roms;	/* ends in NULL; the first is the default */
	const struct hd44780_times *times;
	u16 power_up_ms;	/* how long it is deaf after its supply comes up */
	u8 max_rows;
	u8 row_pitch;		/* if 3 or 4 rows are a line each: addresses between them */
	u8 row_cells;		/* the length of those lines */
	u8 glyph_codes;		/* how many codes show CGRAM */
	u8 abilities;		/* LCDTERM_WITH_ flags; the light is an OLED's or VFD's dots */
	u8 brightness;		/* what it starts with, or zero for the most */
	bool own_i2c;		/* it has no parallel bus */
	bool hitachi;		/* has 5x10, changes lines at any time, runs on to the next line */
	bool no_busy_flag;	/* the flag always reads 0, or may not cover Clear and Home */
	bool switches_rom;	/* it has all of its ROMs, and adjust() picks one */
	bool starts_once;	/* only a cold start() sets every register, and the ROM */
	bool bar_row;		/* a glyph's last row is all lit or all dark, by its left dot */
	/*
	 * Brings the chip in step, so that it agrees on which half of a byte is next, and ends
	 * with a function set. Unless @cold, nothing may show but a short trip of the cursor.
	 */
	void (*wake)(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold);
	/* Sets the registers that an HD44780 lacks. If @cold, the display is off. */
	void (*start)(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold);
	/* Sets the font, brightness and contrast. It may turn the display off. */
	void (*adjust)(struct hd44780_link *link, const struct hd44780_setup *setup);
	/* Returns the usual contrast. Required with LCDTERM_WITH_CONTRAST. */
	u8 (*contrast)(const struct hd44780_setup *setup);
};

/* Ends in a row with no name. */
extern const struct hd44780_chip hd44780_chips[];

/* The ROMs of @chip that can be had on @bus. */
const struct lcdterm_rom *const *hd44780_roms(const struct hd44780_chip *chip,
					      const struct hd44780_bus *bus);

#endif /* LCDTERM_HD44780_CHIP_H */
