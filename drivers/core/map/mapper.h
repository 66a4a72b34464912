/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a screen of code points into a frame of ROM and CGRAM codes. */
#ifndef LCDTERM_MAPPER_H
#define LCDTERM_MAPPER_H

#include "core/term/terminal.h"
#include "mapper-plan.h"

/**
 * struct lcdterm_frame - what the module's memories should hold
 * @planes: their bytes; the mapper leaves the graphics alone
 * @plain: laid out like the text: codes that stand in for a cell's while its slot is redrawn
 * @owners: for each slot, a number that names the glyph in it
 * @controls: the rest
 */
struct lcdterm_frame {
	u8 *planes[LCDTERM_NR_PLANES];
	u8 *plain;
	u32 *owners;
	struct lcdterm_controls controls;
};

/**
 * struct lcdterm_mapper - the glyph cache
 * @frame: the result; its slots are the cache
 * @info: the display
 * @units: the screen
 * @plan: the glyphs that it gets
 * @offsets: where each cell is in the text plane
 * @in_use: the slots that the frame needs
 * @next: where the search for a free slot starts
 */
struct lcdterm_mapper {
	struct lcdterm_frame frame;
	const struct lcdterm_info *info;
	struct lcdterm_units units;
	struct lcdterm_plan plan;
	u16 *offsets;
	bool in_use[LCDTERM_MAX_SLOTS];
	unsigned int next;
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

/* Brings the frame up to date with @term, but with @cells and @controls in place of its own. */
void lcdterm_map(struct lcdterm_mapper *mapper, const struct lcdterm_terminal *term,
		 const u32 *cells, const struct lcdterm_controls *controls);

#endif /* LCDTERM_MAPPER_H */
