/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs that are drawn, with a character for each dot. */
#ifndef LCDTERM_GLYPH_PICTURE_H
#define LCDTERM_GLYPH_PICTURE_H

#include "glyph-file.h"

/* The control characters are what lcdterm_dot_for() gives. */
#define LCDTERM_DARK_DOTS	"#Xx*@\1\2\3\4"
#define LCDTERM_LIGHT_DOTS	"._-\20\21\22\23\24"
/* What a comment in a picture is overwritten with. */
#define LCDTERM_COMMENT		"\v"

/* How the rows of a glyph have been drawn so far; starts as zeroes. */
struct lcdterm_pens {
	char used[2];	/* the character for a light dot, and the one for a dark dot */
	size_t dots;	/* in each row */
};

/* The stand-in for a block or another shape that people draw with, or 0. */
char lcdterm_dot_for(u32 ch);

/* Adds a row that is a string of @len dots; in a string, 0, 1 and a space are dots too. */
void lcdterm_glyph_string(struct lcdterm_glyph_file *file, struct lcdterm_pens *pens,
			  const char *dots, size_t len);

/* Reads the whole text, less its comments, as one picture. */
void lcdterm_glyph_picture(struct lcdterm_glyph_file *file);

#endif /* LCDTERM_GLYPH_PICTURE_H */
