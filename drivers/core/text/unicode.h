/* SPDX-License-Identifier: GPL-2.0 */
/* The little that a small display needs to know about Unicode. */
#ifndef LCDTERM_UNICODE_H
#define LCDTERM_UNICODE_H

#include <linux/types.h>

#define LCDTERM_MAX_CELLS	4	/* for one character */

/* Ways to write a Greek or Cyrillic word, best first. */
enum lcdterm_spelling {
	LCDTERM_EXACT,
	LCDTERM_BARE,		/* without the accents that a reader can do without */
	LCDTERM_CAPITALS,	/* in capitals, more of which look like ASCII */
	LCDTERM_NEAR,		/* in capitals, and with rough look-alikes such as 3 for З */
	LCDTERM_SOUND,		/* in ASCII, by sound; all the others go by look */
	LCDTERM_NR_SPELLINGS
};

/*
 * Stores the cells that the printable character @ch adds to a text, and returns
 * how many there are. With none, lcdterm_compose() may change the cell before.
 * @cluster follows the text from call to call; zero it wherever the text breaks.
 * Text that is read from the screen and written again gives the same cells.
 */
unsigned int lcdterm_cells_for(u8 *cluster, u32 ch, u32 cells[LCDTERM_MAX_CELLS]);

/* What the cell @base becomes when @mark follows it and takes no cell, or 0. */
u32 lcdterm_compose(u32 base, u32 mark);

/* Combining marks, C1 controls, joiners, the byte-order mark and their like. */
bool lcdterm_is_zero_width(u32 ch);

/* One step towards plain ASCII, by look, or 0 if there is none. The steps never loop. */
u32 lcdterm_plainer(u32 ch);

/* A Greek or Cyrillic letter in another spelling; 0 for any other character. */
u32 lcdterm_spell(u32 ch, enum lcdterm_spelling spelling);

/* Whether the plainer form of @ch would join a number beside it, as in 10² or 1…5. */
bool lcdterm_joins_numbers(u32 ch);

#endif /* LCDTERM_UNICODE_H */
