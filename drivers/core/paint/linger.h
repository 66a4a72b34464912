/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A redraw often comes as an erase and then several writes. So that the erase
 * never shows, the LCD follows a view of the screen in which a cell that has
 * gone blank keeps its character for a moment. Only blanks are held back.
 */
#ifndef LCDTERM_LINGER_H
#define LCDTERM_LINGER_H

#include <linux/ktime.h>

#include "core/term/screen.h"

struct lcdterm_linger {
	u32 *cells;		/* the view */
	ktime_t *expiry;	/* for each cell, when its old character goes; or zero */
	ktime_t last_change;
	unsigned int scrolled;	/* rows scrolled since the writers last paused */
};

/* Call lcdterm_linger_free() even if this fails. */
int lcdterm_linger_init(struct lcdterm_linger *linger, const struct lcdterm_screen *screen);
void lcdterm_linger_free(struct lcdterm_linger *linger);

/* To be called after every change of the screen. */
void lcdterm_linger_follow(struct lcdterm_linger *linger, struct lcdterm_screen *screen,
			   ktime_t now);

/* Blanks the cells whose time is up. Returns when the next one's is, or KTIME_MAX. */
ktime_t lcdterm_linger_expire(struct lcdterm_linger *linger, const struct lcdterm_screen *screen,
			      ktime_t now);

/* Makes the view the same as the screen. */
void lcdterm_linger_drop(struct lcdterm_linger *linger, const struct lcdterm_screen *screen);

#endif /* LCDTERM_LINGER_H */
