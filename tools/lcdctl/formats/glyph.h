/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs, from files and by name. */
#ifndef GLYPH_H
#define GLYPH_H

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

/* @width is the most dots that a row may have. */
void glyph_file_load(struct glyph_set *set, const char *path, int width);
/* Warns if the file wanted its glyphs elsewhere than in the slots from @first on. */
void glyph_check_places(const struct glyph_set *set, int first);

struct lcdterm_glyph glyph_named(const char *name);
void glyph_print_names(void);

#endif /* GLYPH_H */
