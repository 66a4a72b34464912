/* SPDX-License-Identifier: GPL-2.0 */
/* A grid of cells. It has no cursor, and its callers keep within its edges. */
#ifndef LCDTERM_SCREEN_H
#define LCDTERM_SCREEN_H

#include <linux/types.h>

/* A cell is a code point, with its style above it. */
#define LCDTERM_STYLE_SHIFT	24
#define LCDTERM_BLANK		((u32)' ')
#define LCDTERM_USER_BASE	0xe000	/* plus n is user glyph n */
#define LCDTERM_RAW_BASE	0xf000	/* plus c is the controller's code c */

static inline u32 lcdterm_cell(u32 ch, u8 style)
{
	return ch | (u32)style << LCDTERM_STYLE_SHIFT;
}

static inline u32 lcdterm_cell_char(u32 cell)
{
	return cell & ((1U << LCDTERM_STYLE_SHIFT) - 1);
}

static inline u8 lcdterm_cell_style(u32 cell)
{
	return cell >> LCDTERM_STYLE_SHIFT;
}

static inline bool lcdterm_is_raw(u32 ch)
{
	return ch >> 8 == LCDTERM_RAW_BASE >> 8;
}

struct lcdterm_screen {
	u32 *cells;		/* row by row */
	unsigned int rows, columns;
	unsigned int scrolled;	/* rows that have left at the top; the paint stage zeroes this */
	bool erased;		/* cells have been blanked other than by spaces; likewise */
	bool written;		/* a cell has been other than blank, at any time */
};

static inline u32 *lcdterm_screen_at(const struct lcdterm_screen *screen, unsigned int row,
				     unsigned int column)
{
	return &screen->cells[row * screen->columns + column];
}

static inline unsigned int lcdterm_screen_size(const struct lcdterm_screen *screen)
{
	return screen->rows * screen->columns;
}

static inline void lcdterm_screen_put(struct lcdterm_screen *screen, unsigned int row,
				      unsigned int column, u32 cell)
{
	*lcdterm_screen_at(screen, row, column) = cell;
	screen->written |= cell != LCDTERM_BLANK;
}

void lcdterm_cells_fill(u32 *cells, u32 cell, unsigned int count);

/* Blanks @count cells, going on into the following rows. */
void lcdterm_screen_erase(struct lcdterm_screen *screen, unsigned int row, unsigned int column,
			  unsigned int count);

/* Moves the rows from @top to before @end up by @count, or down if it is negative. */
void lcdterm_screen_scroll(struct lcdterm_screen *screen, unsigned int top, unsigned int end,
			   int count);

/* Moves the rest of a row left by @count, or right if it is negative. */
void lcdterm_screen_slide(struct lcdterm_screen *screen, unsigned int row, unsigned int column,
			  int count);

#endif /* LCDTERM_SCREEN_H */
