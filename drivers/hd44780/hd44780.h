/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_HD44780_H
#define LCDTERM_HD44780_H

#include <lcdterm.h>

#include "lib/port.h"
#include "link.h"

/* The text plane is each controller's DDRAM, by address. */
#define HD44780_DDRAM_SPAN	0x80
#define HD44780_CGRAM_SIZE	0x40
#define HD44780_SECOND_LINE	0x40
#define HD44780_LINE_CELLS	40	/* of each of two lines; a single line has both shares */

/**
 * struct hd44780 - a module
 * @link: the way to its controllers
 * @backlight: "backlight-gpios"
 * @line_length: where rows 2 and 3 start within lines 0 and 1
 * @split: the right half of its one row is on the second line
 * @read_back: it may be read
 * @one_line: it is in one-line mode
 * @used: it has been sent something since it was last checked
 * @shift: net display shifts to the left
 * @display: each controller's last display control, or zero if that is not known
 * @address: the instruction that would leave each address counter where it is, or zero
 */
struct hd44780 {
	struct hd44780_link link;
	struct lcdterm_port backlight;
	u8 line_length;
	bool split;
	bool read_back;
	bool one_line;
	bool used;
	u8 shift;
	u8 display[HD44780_MAX_CHIPS];
	u8 address[HD44780_MAX_CHIPS];
};

extern const struct lcdterm_ops hd44780_ops;

#endif /* LCDTERM_HD44780_H */
