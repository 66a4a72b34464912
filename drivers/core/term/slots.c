// SPDX-License-Identifier: GPL-2.0
#include <linux/minmax.h>

#include "slots.h"

const u8 *lcdterm_glyph_get(const struct lcdterm_glyphs *glyphs, unsigned int n, unsigned int step)
{
	const unsigned int first = n - n % step;

	if (first + step > glyphs->slots ||
	    (!glyphs->defined[first] && !glyphs->defined[first + step - 1]))
		return NULL;
	return &glyphs->rows[first * LCDTERM_GLYPH_ROWS];
}

void lcdterm_glyph_set(struct lcdterm_glyphs *glyphs, unsigned int n, unsigned int step,
		       const u8 *rows)
{
	const unsigned int first = n - n % step;

	step = min(step, glyphs->slots - first);
	for (unsigned int i = 0; i < step * LCDTERM_GLYPH_ROWS; i++)
		glyphs->rows[first * LCDTERM_GLYPH_ROWS + i] = rows ? rows[i] : 0;
	for (unsigned int i = 0; i < step; i++)
		glyphs->defined[first + i] = rows;
}
