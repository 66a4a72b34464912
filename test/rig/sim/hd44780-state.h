/* SPDX-License-Identifier: GPL-2.0 */
/* What a controller of the HD44780's family remembers. */
#ifndef SIM_HD44780_STATE_H
#define SIM_HD44780_STATE_H

#include <linux/types.h>

#include "lcdsim.h"

enum hd44780_rom {
	ROM_A00, ROM_A02, ROM_ST7066_0B, ROM_CYRILLIC, ROM_ST7032, ROM_US2066_A, ROM_ASCII, NR_ROMS
};

/**
 * struct hd44780_look - how the registers say that the RAM is to be shown
 * @lines: of DDRAM
 * @length: of each
 * @stride: from the first address of one to that of the next
 * @unfolded: each row of the glass has a line to itself
 * @swapped: odd and even rows have changed places
 * @rom: enum hd44780_rom
 * @cgram_codes: codes below this show CGRAM
 * @last_row_is_one_dot: bit 4 of a glyph's eighth row lights all of that row
 * @level: how bright the dots are, if they glow
 * @contrast: as it was set
 * @blank: the glass has no supply, or shows no text
 * @illegible: it shows the cells in some way that nobody can read
 * @too_dark: that way is too much contrast
 */
struct hd44780_look {
	u8 lines, length, stride;
	bool unfolded, swapped, last_row_is_one_dot;
	u8 rom, cgram_codes, level, contrast;
	bool blank, illegible, too_dark;
};

struct ws0010 {
	s64 shy_ns;		/* until when a read hangs the busy flag */
	u8 mode;		/* graphics and power */
	u8 zeros;		/* nibbles in a row */
	bool starting;		/* there were five, and their function set is yet to come */
	bool unlocked;		/* the next function set may change N and F */
};

struct vfd {
	u8 dimming;		/* in quarters */
	bool expecting;		/* the next data byte is the brightness */
};

struct st703x {
	s64 settled_ns;		/* when the bias supply is steady */
	u8 contrast, gain;
	bool booster, follower, three_rows, double_height;
};

struct ssd1311 {
	u8 command;		/* that waits for its operand */
	u8 level, scan, columns, cgram;
	bool regulator, double_height, reversed;
	bool regulated;		/* the regulator has been set since power-up */
	bool owes_clear;	/* the ROM has been chosen since the last Clear */
};

/**
 * struct hd44780 - one controller of that family
 * @variant: which
 * @reg: its registers and RAM
 * @look: what follows from them
 * @pose: a number that changes when the picture does as a whole
 * @cell_at: the cell that shows each DDRAM address, or -1
 * @data_register: what a read of RAM will give
 * @upper: the first half of a byte
 * @spoilt: that half came too early
 * @by_accident: the host did not make the strobe that is being obeyed
 * @in_icons: data goes to the RAM of icons, which the glass does not have
 * @six_dots: the font is wider than the glass's cells
 * @clear_keeps_entry: Clear does not choose increment
 * @clear_keeps_shift: nor does it undo a shift, until there has been a Home
 * @old_address: what the address counter reads as until @address_ns
 * @function_sets: since power-up, as far as they are slow
 * @longer_ns: the instruction that is being obeyed takes this long, if it is not 0
 * @awake_ns: the end of the power-on reset
 * @flag_ns: when the busy flag falls
 * @ready_ns: when it takes the next byte
 * @address_ns: when the address counter has caught up
 * @ws0010: what only that variant has
 * @vfd: likewise
 * @st703x: likewise
 * @ssd1311: likewise
 */
struct hd44780 {
	const struct hd44780_variant *variant;
	struct sim_hd44780 reg;
	struct hd44780_look look;
	u32 pose;
	s16 cell_at[128];
	u8 data_register, upper;
	bool spoilt, by_accident, in_icons, six_dots, clear_keeps_entry, clear_keeps_shift;
	u8 old_address, function_sets;
	u32 longer_ns;
	s64 awake_ns, flag_ns, ready_ns, address_ns;
	union {
		struct ws0010 ws0010;
		struct vfd vfd;
		struct st703x st703x;
		struct ssd1311 ssd1311;
	};
};

#endif /* SIM_HD44780_STATE_H */
