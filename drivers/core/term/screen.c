// SPDX-License-Identifier: GPL-2.0
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

/* ARM64's memset32() stores one word at a time, so memcpy() is quicker after this many. */
#define SEED_CELLS	32U

void lcdterm_cells_fill(u32 *cells, u32 cell, unsigned int count)
{
	memset32(cells, cell, min(count, SEED_CELLS));
	for (unsigned int done = SEED_CELLS; done < count; done *= 2)
		memcpy(cells + done, cells, min(done, count - done) * sizeof(*cells));
}

/* Moves a run of cells towards its start, or its end if @by is negative; blanks fill the gap. */
static void shift(u32 *cells, unsigned int len, int by)
{
	const unsigned int gap = min_t(unsigned int, by < 0 ? -by : by, len);
	const unsigned int kept = len - gap;

	if (by < 0) {
		memmove(cells + gap, cells, kept * sizeof(*cells));
		lcdterm_cells_fill(cells, LCDTERM_BLANK, gap);
	} else {
		memmove(cells, cells + gap, kept * sizeof(*cells));
		lcdterm_cells_fill(cells + kept, LCDTERM_BLANK, gap);
	}
}

void lcdterm_screen_erase(struct lcdterm_screen *screen, unsigned int row, unsigned int column,
			  unsigned int count)
{
	lcdterm_cells_fill(lcdterm_screen_at(screen, row, column), LCDTERM_BLANK, count);
	screen->erased = true;
}

void lcdterm_screen_scroll(struct lcdterm_screen *screen, unsigned int top, unsigned int end,
			   int count)
{
	shift(lcdterm_screen_at(screen, top, 0), (end - top) * screen->columns,
	      count * (int)screen->columns);
	screen->erased = true;
	if (count > 0)
		screen->scrolled += count;
}

void lcdterm_screen_slide(struct lcdterm_screen *screen, unsigned int row, unsigned int column,
			  int count)
{
	shift(lcdterm_screen_at(screen, row, column), screen->columns - column, count);
}
