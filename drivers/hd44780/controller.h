/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_HD44780_CONTROLLER_H
#define LCDTERM_HD44780_CONTROLLER_H

#include <lcdterm.h>

#include "chip.h"
#include "geometry.h"
#include "lib/light.h"
#include "link.h"

struct hd44780 {
	struct hd44780_link link;
	const struct hd44780_chip *chip;
	struct hd44780_setup setup;	/* what the registers were last told */
	struct hd44780_geometry geometry;
	struct lcdterm_light light;	/* a backlight that is not on the LCD's bus */
	bool read_back;
	bool used;			/* something was sent since the last check_step() */
	u8 shift;			/* how far to the left DDRAM holds the text */
	u8 mark;			/* the byte at MARK_OFFSET, or 0 if it did not read back */
	/* each controller's display control, or 0 if unknown */
	u8 display[HD44780_MAX_ENABLES];
	u8 address[HD44780_MAX_ENABLES];	/* its address counter as an instruction, or 0 */
	/* DDRAM by offset, before any shift */
	u8 text[HD44780_MAX_ENABLES * HD44780_DDRAM_SPAN];
};

extern const struct lcdterm_ops hd44780_ops;

/* Fills in the part of @info that follows from the size. */
void hd44780_describe_size(struct hd44780 *hd, struct lcdterm_info *info);

#endif /* LCDTERM_HD44780_CONTROLLER_H */
