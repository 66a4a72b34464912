/* SPDX-License-Identifier: GPL-2.0 */
/* Where the user's glyphs are kept. */
#ifndef LCDTERM_SLOTS_H
#define LCDTERM_SLOTS_H

#include <lcdterm.h>

#include "core/text/glyph.h"

#define LCDTERM_MAX_SLOTS	128

/*
 * The slots that a user has defined. A glyph of the tall font spans two slots, and either number
 * names it, so @step below is 1 or 2. An odd last slot shows nothing in that font.
 */
struct lcdterm_glyphs {
	u8 *rows;		/* laid out like CGRAM; zeroes in the other slots */
	bool *defined;		/* for each slot */
	unsigned int slots;
};

static inline int lcdterm_slots(const struct lcdterm_info *info)
{
	return info->plane_size[LCDTERM_CGRAM] / LCDTERM_GLYPH_ROWS;
}

/* How many slots a glyph takes. */
static inline unsigned int lcdterm_glyph_slots(const struct lcdterm_info *info,
					       const struct lcdterm_controls *controls)
{
	return info->tall_rows && controls->tall && controls->one_line ? 2 : 1;
}

/* All the rows of glyph @n, or NULL if the user has not defined it. */
const u8 *lcdterm_glyph_get(const struct lcdterm_glyphs *glyphs, unsigned int n,
			    unsigned int step);

/* Takes all the rows of glyph @n. NULL gives its slots back. */
void lcdterm_glyph_set(struct lcdterm_glyphs *glyphs, unsigned int n, unsigned int step,
		       const u8 *rows);

#endif /* LCDTERM_SLOTS_H */
