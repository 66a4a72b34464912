/* SPDX-License-Identifier: GPL-2.0 */
/* Finds the glyphs among everything else in a program or a configuration file. */
#ifndef PROGRAM_H
#define PROGRAM_H

#include "glyph-set.h"

#define CAUSE_SIZE	160

/* The caller sets @width, and zeroes the rest. */
struct program {
	int width;		/* the most dots that a row may have */
	struct glyph_set set;	/* the lists that are surely glyphs, with the heights as written */
	char cause[CAUSE_SIZE];	/* the first reason to refuse the text, or empty */
	unsigned int line;	/* where that is */
	unsigned int computed;	/* the first line of a glyph that is computed, or 0 */
	unsigned int left_out;	/* the first line of a list that only its name or width rules out */
	bool is_code;		/* the text is more than pictures or lists */
	bool one_list;		/* it has no more brackets than one declaration needs */
	bool unclosed;		/* one of its brackets is not closed */
};

void program_read(struct program *program, const char *text);

#endif /* PROGRAM_H */
