/* SPDX-License-Identifier: GPL-2.0 */
/* What sets each chip of the family apart. */
#ifndef LCDTERM_HD44780_CHIP_H
#define LCDTERM_HD44780_CHIP_H

#include <lcdterm.h>

#include "link.h"

/**
 * struct hd44780_setup - what a chip's registers should say
 * @rows: of the glass
 * @one_line: use one-line mode
 * @tall: and the 5x10 font
 * @font: the index in &hd44780_chip.roms of the ROM to show
 * @brightness: of an OLED or a VFD
 * @contrast: of an ST7032 or ST7036
 * @gain: of its voltage follower, or -1 for the usual
 * @five_volts: the supply is not 3.3 V
 * @sequential: an SSD1311's columns are wired in order, not odd and even apart
 * @upside_down: and its glass is mounted the other way up
 * @cursor: the instruction that puts a visible cursor in its place, or zero
 */
struct hd44780_setup {
	u8 rows;
	bool one_line;
	bool tall;
	u8 font;
	u8 brightness;
	u8 contrast;
	s8 gain;
	bool five_volts;
	bool sequential;
	bool upside_down;
	u8 cursor;
};

/**
 * struct hd44780_chip - a row of the table of chips
 * @name: as in "lcdterm,chip" and the "controller" file
 * @roms: those that it may have, ending in NULL; the first is the default
 * @times: how long each job takes
 * @power_up_ms: how long it is deaf after its supply comes up
 * @max_rows: the most that one chip shows
 * @row_pitch: with over two rows, each is a line of its own, this far apart; or zero
 * @row_cells: how long those lines are
 * @glyph_codes: how many codes show CGRAM
 * @brightness: what it starts with, if that is less than the most
 * @own_i2c: it has no parallel bus
 * @hitachi: it has the 5x10 font, changes its lines at any time, and runs on from line to line
 * @no_busy_flag: its flag always reads 0, or is not known to cover its long jobs
 * @switches_rom: it has all of @roms, and @adjust picks one
 * @starts_once: only a cold @start sets all of its registers, the ROM among them
 * @bar_row: the last row of a glyph is all lit or all dark, by its left dot
 * @emissive: it has no light but its own dots
 * @dimmable: which @adjust can dim
 * @wake: Regain step from any state, and end with a function set. Unless @cold, a
 *	chip that was in step must show no change but for a short trip of its cursor.
 * @start: Set the registers that an HD44780 lacks. With @cold the display is off, and
 *	Clear follows. Optional.
 * @adjust: Set the font, brightness and contrast. It may turn the display off. Optional.
 * @contrast: Give the usual contrast, if the chip has a command for it. Optional.
 */
struct hd44780_chip {
	const char *name;
	const struct lcdterm_rom *const *roms;
	const struct hd44780_times *times;
	u16 power_up_ms;
	u8 max_rows;
	u8 row_pitch;
	u8 row_cells;
	u8 glyph_codes;
	u8 brightness;
	bool own_i2c;
	bool hitachi;
	bool no_busy_flag;
	bool switches_rom;
	bool starts_once;
	bool bar_row;
	bool emissive;
	bool dimmable;
	void (*wake)(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold);
	void (*start)(struct hd44780_link *link, const struct hd44780_setup *setup, bool cold);
	void (*adjust)(struct hd44780_link *link, const struct hd44780_setup *setup);
	u8 (*contrast)(const struct hd44780_setup *setup);
};

/* Ends in a row with no name. */
extern const struct hd44780_chip hd44780_chips[];

/* The ROMs of @chip that can be had on @bus. */
const struct lcdterm_rom *const *hd44780_roms(const struct hd44780_chip *chip,
					      const struct hd44780_bus *bus);

#endif /* LCDTERM_HD44780_CHIP_H */
