/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a screen of code points into a frame of ROM and CGRAM codes. map.h tells how. */
#ifndef LCDTERM_MAPPER_H
#define LCDTERM_MAPPER_H

#include "core/term/terminal.h"

/* What the LCD's memories should hold. */
struct lcdterm_frame {
	u8 *planes[LCDTERM_NR_PLANES];	/* the mapper leaves the graphics alone */
	u8 *plain;	/* like the text plane: what a cell shows while its slot is redrawn */
	u32 *owners;	/* for each slot, the character and style that are drawn in it */
	struct lcdterm_controls controls;
};

struct lcdterm_mapper {
	struct lcdterm_frame frame;
	struct lcdterm_map *map;
};

/* The slot that @code shows, or a negative number for a code of the ROM. */
static inline int lcdterm_slot_of(const struct lcdterm_info *info, u8 code)
{
	const u8 n = code - info->glyph_base;

	return n < info->glyph_codes ? n % lcdterm_slots(info) : -1;
}

/* @mapper starts as zeroes. Call lcdterm_mapper_free() even if this fails. */
int lcdterm_mapper_init(struct lcdterm_mapper *mapper, const struct lcdterm_info *info);
void lcdterm_mapper_free(struct lcdterm_mapper *mapper);

/* Copies @cells, @controls and the user's glyphs. It is quick, so the caller may hold a lock. */
void lcdterm_mapper_load(struct lcdterm_mapper *mapper, const struct lcdterm_glyphs *glyphs,
			 const u32 *cells, const struct lcdterm_controls *controls);

/* Makes the frame from that copy. It may take milliseconds, and lets other tasks run meanwhile. */
void lcdterm_mapper_run(struct lcdterm_mapper *mapper);

#endif /* LCDTERM_MAPPER_H */
