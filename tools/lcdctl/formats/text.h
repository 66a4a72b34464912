/* SPDX-License-Identifier: GPL-2.0 */
/* The user's text as cells, in which nothing is left that a display would obey. */
#ifndef TEXT_H
#define TEXT_H

#include "input.h"
#include "options.h"

#define USER_GLYPH_BASE	0xe000
#define RAW_CODE_BASE	0xf000

/* Cells as the driver would make them, in the order in which they were written. */
struct text {
	uint32_t *cells;	/* a code point for each; '\n' ends each line but the last */
	int8_t *levels;		/* each cell's bidi level, which is odd in right-to-left text */
	size_t len;
	bool backwards;		/* the last line as a whole is read from the right */
};

/* Reads @in as --encoding and --glyphs say. With @one_line, a space stands for each line end. */
struct text text_from_input(const struct args *args, const struct input *in, int slots,
			    bool one_line);
/* The operands, or else --file, or else standard input. */
struct text text_from_args(const struct args *args, int slots, bool one_line);
/* As one line. */
struct text text_from_string(const char *string);
void text_free(struct text *text);

/* Puts the @len cells from @start, which are to be one row, in order from left to right. */
void text_arrange(struct text *text, size_t start, size_t len);

#endif /* TEXT_H */
