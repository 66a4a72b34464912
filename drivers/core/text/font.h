/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDTERM_FONT_H
#define LCDTERM_FONT_H

#include <linux/types.h>

#define LCDTERM_FONT_ROWS	8

/* Private characters: ▏ to █ less their bottom row, so that bars on a T6963C do not touch. */
#define LCDTERM_BAR_FIRST	0xf100
#define LCDTERM_BAR_LAST	0xf107
#define lcdterm_bar_block(ch)	(0x258f - ((ch) - LCDTERM_BAR_FIRST))

/*
 * Draws @ch for a cell @width dots wide (5 to 8), lowest bit at the right.
 * Letters keep to the five dots at the right, as in the ROMs; lines and blocks
 * reach the cell's edges. Returns false if the font does not have @ch.
 */
bool lcdterm_font_draw(u32 ch, unsigned int width, u8 rows[LCDTERM_FONT_ROWS]);

#endif /* LCDTERM_FONT_H */
