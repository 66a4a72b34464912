/* SPDX-License-Identifier: GPL-2.0 */
/* What the LCD is known to hold, and the writes that make it hold a frame. */
#ifndef LCDTERM_SHADOW_H
#define LCDTERM_SHADOW_H

#include "core/map/mapper.h"

struct lcdterm_shadow {
	const struct lcdterm_info *info;
	const struct lcdterm_frame *frame;	/* what the LCD should hold */
	u8 *planes[LCDTERM_NR_PLANES];		/* what it does hold */
	unsigned int known[LCDTERM_NR_PLANES];	/* how many bytes from the start are trusted */
	u32 *owners;				/* whose glyph each slot has, as in the frame */
	u64 bytes;				/* how many have been sent */
};

/* @shadow starts as zeroes. Call lcdterm_shadow_free() even if this fails. */
int lcdterm_shadow_init(struct lcdterm_shadow *shadow, const struct lcdterm_info *info,
		       const struct lcdterm_frame *frame);
void lcdterm_shadow_free(struct lcdterm_shadow *shadow);

/* Stops trusting the LCD's memories, so that all of the frame is sent. */
void lcdterm_shadow_forget(struct lcdterm_shadow *shadow);

/*
 * With @check and read-back, reads bytes and sends those that are wrong.
 * Otherwise sends them all.
 */
int lcdterm_shadow_mend(struct lcdterm_shadow *shadow, enum lcdterm_plane plane, unsigned int offset,
		       unsigned int len, bool check);

/* Brings CGRAM up to date, such that no cell shows a glyph that is not its own. */
int lcdterm_shadow_send_glyphs(struct lcdterm_shadow *shadow);

/*
 * Brings a plane up to date from @offset on, stopping after @limit bytes.
 * Returns the offset to go on from, the plane's size if done, or an error.
 */
int lcdterm_shadow_send(struct lcdterm_shadow *shadow, enum lcdterm_plane plane, unsigned int offset,
		       unsigned int limit);

#endif /* LCDTERM_SHADOW_H */
