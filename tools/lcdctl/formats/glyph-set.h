/* SPDX-License-Identifier: GPL-2.0 */
/* The glyphs of one file. */
#ifndef GLYPH_SET_H
#define GLYPH_SET_H

#include <lcdterm-limits.h>

#include "core/text/glyph.h"

#define GLYPH_ROWS	8
#define GLYPH_TALL_ROWS	11	/* in the 5x10 font */
#define MAX_SLOTS	T6963C_GLYPH_SLOTS

/* A slot that a file itself gives to a glyph. */
struct glyph_place {
	const char *key;	/* "position" or "hd44780_slot" */
	long slot;		/* or -1 if it is no number */
	unsigned int line;
};

/* Starts as zeroes. Each glyph has the height of one of the two fonts, and all have the same. */
struct glyph_set {
	struct lcdterm_glyph glyphs[MAX_SLOTS];
	int count;
	struct glyph_place places[MAX_SLOTS];
	int place_count;
};

#endif /* GLYPH_SET_H */
