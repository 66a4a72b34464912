/* SPDX-License-Identifier: GPL-2.0 */
/* Collects the glyphs of a text, a row at a time, from the reader of lists or of pictures. */
#ifndef LCDTERM_GLYPH_FILE_H
#define LCDTERM_GLYPH_FILE_H

#include <linux/types.h>

#define LCDTERM_MAX_GLYPH_ROWS	16
#define LCDTERM_MIN_GLYPH_ROWS	7
#define LCDTERM_MIN_GLYPH_WIDTH	5
#define LCDTERM_MAX_GLYPH_WIDTH	8

struct lcdterm_glyph {
	u8 rows[LCDTERM_MAX_GLYPH_ROWS];	/* top first, lowest bit at the right */
	unsigned int height;			/* how many were given; the rest are zero */
	unsigned int line;			/* where it starts in the text, from 1 */
};

/* The caller sets the first three members, and zeroes the others and the glyphs. */
struct lcdterm_glyph_file {
	struct lcdterm_glyph *glyphs;
	unsigned int room;	/* how many glyphs fit */
	unsigned int width;	/* the most dots that a row may have */
	unsigned int count;	/* how many glyphs were read */
	const char *cause;	/* the first fault in the text, or NULL */
	unsigned int line;	/* its line, from 1; or zero if it has none */
	char word[24];		/* the text at the fault, if that helps to find it */
	const char *text;	/* while reading: the text as ASCII, with LF for each line end */
};

/*
 * A quote that is never closed gets its top bit set in the text. So the search for its end,
 * which may run through a whole line, is made only once.
 */
#define LCDTERM_UNCLOSED	0x80
#define LCDTERM_QUOTES		"\"'\xa2\xa7"

#define LCDTERM_TOO_WIDE	"a row is wider than the cell"
#define LCDTERM_TOO_FEW		"too few rows"

/* For the readers. After a fault these do nothing, so a reader need not check each call. */

/* Notes a fault in the @len characters at @where, which may be NULL. */
void lcdterm_glyph_fault(struct lcdterm_glyph_file *file, const char *where, size_t len,
			 const char *cause);
/* Adds a row to the glyph that is being read. */
void lcdterm_glyph_row(struct lcdterm_glyph_file *file, const char *where, size_t len, u32 row);
/* Ends that glyph, which began at @where. */
void lcdterm_glyph_end(struct lcdterm_glyph_file *file, const char *where);

#endif /* LCDTERM_GLYPH_FILE_H */
