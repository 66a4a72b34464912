/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs, from files and by name. */
#ifndef GLYPH_H
#define GLYPH_H

#include "glyph-set.h"

/* @width is the most dots that a row may have. */
void glyph_file_load(struct glyph_set *set, const char *path, int width);
/* Warns if the file wanted its glyphs elsewhere than in the slots from @first on. */
void glyph_check_places(const struct glyph_set *set, int first);

struct lcdterm_glyph glyph_named(const char *name);
void glyph_print_names(void);

#endif /* GLYPH_H */
