// SPDX-License-Identifier: GPL-2.0
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "linger.h"

/* The manual promises 20 ms between a redraw's first write and its last. */
#define LINGER_NS	(25 * NSEC_PER_MSEC)

void lcdterm_linger_drop(struct lcdterm_linger *linger, const struct lcdterm_screen *screen)
{
	const size_t size = lcdterm_screen_size(screen) * sizeof(*linger->cells);

	memcpy(linger->cells, screen->cells, size);
	memcpy(linger->last, screen->cells, size);
	linger->ends = KTIME_MAX;
}

/* More than a screenful scrolling by without a pause is a stream, and no redraw. */
static bool is_streaming(struct lcdterm_linger *linger, struct lcdterm_screen *screen, ktime_t now)
{
	const unsigned int scrolled = screen->scrolled;

	if (ktime_sub(now, linger->last_change) > LINGER_NS)
		linger->scrolled = 0;
	linger->scrolled = min(linger->scrolled + scrolled, screen->rows + 1);
	linger->last_change = now;
	screen->scrolled = 0;

	return scrolled && linger->scrolled > screen->rows;
}

/* Whether @screen is blank anywhere that @picture is not. */
static bool has_gaps(const struct lcdterm_screen *screen, const u32 *picture)
{
	for (unsigned int i = 0; i < lcdterm_screen_size(screen); i++)
		if (screen->cells[i] == LCDTERM_BLANK && picture[i] != LCDTERM_BLANK)
			return true;
	return false;
}

static bool has_new_text(const struct lcdterm_screen *screen, const u32 *picture)
{
	for (unsigned int i = 0; i < lcdterm_screen_size(screen); i++)
		if (screen->cells[i] != LCDTERM_BLANK && screen->cells[i] != picture[i])
			return true;
	return false;
}

/*
 * Spaces that come with new text, as in a step of a marquee, are meant to stay and show at once.
 * Other blanks may be the start of a redraw. If they follow new text, that text ended the redraw
 * before, so it is whole and the view takes it. That is why no writer can hold the picture back.
 */
void lcdterm_linger_follow(struct lcdterm_linger *linger, struct lcdterm_screen *screen,
			   ktime_t now)
{
	const size_t size = lcdterm_screen_size(screen) * sizeof(*linger->cells);
	const bool blanked = has_gaps(screen, linger->last);
	const bool drew = has_new_text(screen, linger->last);

	if (blanked && (screen->erased || !drew) && (linger->ends == KTIME_MAX || linger->drew)) {
		memcpy(linger->cells, linger->last, size);
		linger->ends = ktime_add_ns(now, LINGER_NS);
	}
	if (blanked || drew)
		linger->drew = drew;
	screen->erased = false;

	if (is_streaming(linger, screen, now) || linger->ends == KTIME_MAX ||
	    !has_gaps(screen, linger->cells))
		lcdterm_linger_drop(linger, screen);
	else
		memcpy(linger->last, screen->cells, size);
}

int lcdterm_linger_init(struct lcdterm_linger *linger, const struct lcdterm_screen *screen)
{
	const unsigned int count = lcdterm_screen_size(screen);

	linger->cells = kcalloc(count, sizeof(*linger->cells), GFP_KERNEL);
	linger->last = kcalloc(count, sizeof(*linger->last), GFP_KERNEL);
	if (!linger->cells || !linger->last)
		return -ENOMEM;

	lcdterm_linger_drop(linger, screen);
	return 0;
}

void lcdterm_linger_free(struct lcdterm_linger *linger)
{
	kfree(linger->cells);
	kfree(linger->last);
}
