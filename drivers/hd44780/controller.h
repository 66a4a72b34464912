/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_HD44780_CONTROLLER_H
#define LCDTERM_HD44780_CONTROLLER_H

#include <lcdterm.h>

#include "chip.h"
#include "geometry.h"
#include "lib/light.h"
#include "link.h"

/**
 * struct hd44780 - a module
 * @link: the way to its controllers
 * @chip: what kind they are
 * @setup: what their registers were last told
 * @geometry: its size
 * @light: a backlight that is not on its bus
 * @read_back: it may be read
 * @used: it has been changed since it was last checked
 * @shift: how far to the left its DDRAM holds @text
 * @mark: the byte at MARK_OFFSET of CGRAM, or zero unless the chip has given it back
 * @display: each controller's last display control, or zero if that is not known
 * @address: the instruction that would leave each address counter where it is, or zero
 * @text: the text plane, which is each controller's DDRAM by address, before any shift
 */
struct hd44780 {
	struct hd44780_link link;
	const struct hd44780_chip *chip;
	struct hd44780_setup setup;
	struct hd44780_geometry geometry;
	struct lcdterm_light light;
	bool read_back;
	bool used;
	u8 shift;
	u8 mark;
	u8 display[HD44780_MAX_CHIPS];
	u8 address[HD44780_MAX_CHIPS];
	u8 text[HD44780_MAX_CHIPS * HD44780_DDRAM_SPAN];
};

extern const struct lcdterm_ops hd44780_ops;

/* Fills in the part of @info that follows from the size. */
void hd44780_describe_size(struct hd44780 *hd, struct lcdterm_info *info);

#endif /* LCDTERM_HD44780_CONTROLLER_H */
