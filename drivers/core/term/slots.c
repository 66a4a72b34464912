// SPDX-License-Identifier: GPL-2.0
#include <linux/minmax.h>

#include "slots.h"

const u8 *lcdterm_glyph_get(const struct lcdterm_glyphs *glyphs, unsigned int n, unsigned int span)
{
	const unsigned int first = n - n % span;

	if (first + span > glyphs->slots ||
	    (!glyphs->defined[first] && !glyphs->defined[first + span - 1]))
		return NULL;
	return &glyphs->rows[first * LCDTERM_GLYPH_ROWS];
}

void lcdterm_glyph_set(struct lcdterm_glyphs *glyphs, unsigned int n, unsigned int span,
		       const u8 *rows)
{
	const unsigned int first = n - n % span;

	span = min(span, glyphs->slots - first);
	for (unsigned int i = 0; i < span * LCDTERM_GLYPH_ROWS; i++)
		glyphs->rows[first * LCDTERM_GLYPH_ROWS + i] = rows ? rows[i] : 0;
	for (unsigned int i = 0; i < span; i++)
		glyphs->defined[first + i] = rows;
}
