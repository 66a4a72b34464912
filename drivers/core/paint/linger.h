/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A redraw often comes as an erase and then several writes. So that the erase never shows, the LCD
 * follows a view of the screen, which keeps the whole picture from before an erase for a moment.
 */
#ifndef LCDTERM_LINGER_H
#define LCDTERM_LINGER_H

#include <linux/ktime.h>

#include "core/term/screen.h"

struct lcdterm_linger {
	u32 *cells;		/* the view */
	u32 *last;		/* the screen as of the last change */
	ktime_t ends;		/* when the view catches up with it; KTIME_MAX if it has */
	ktime_t last_change;
	unsigned int scrolled;	/* rows scrolled since the writers last paused */
	bool drew;		/* the last change of a cell brought new text */
};

/* Call lcdterm_linger_free() even if this fails. */
int lcdterm_linger_init(struct lcdterm_linger *linger, const struct lcdterm_screen *screen);
void lcdterm_linger_free(struct lcdterm_linger *linger);

/* To be called after every change of the screen. */
void lcdterm_linger_follow(struct lcdterm_linger *linger, struct lcdterm_screen *screen,
			   ktime_t now);

/* Makes the view the same as the screen. */
void lcdterm_linger_drop(struct lcdterm_linger *linger, const struct lcdterm_screen *screen);

#endif /* LCDTERM_LINGER_H */
