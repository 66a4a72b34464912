// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "repair.h"

/* Repairs get one part in this many of the time. That leaves room in a tenth for the loan. */
#define TIME_PARTS	12
/* An urgent repair may borrow against this much of the future. */
#define LOAN_MS		1500

/*
 * A graphic LCD has too many bytes to go over at each default period, since the
 * CPU spins for every one. What is not text is covered once in this time.
 */
#define ROUND_MS	30000
#define SHARES		256

/* Glyphs come first, or text that comes back after a power cut would show random ones. */
static const enum lcdterm_plane order[] = {
	LCDTERM_CGRAM, LCDTERM_TEXT, LCDTERM_STYLES, LCDTERM_GRAPHICS,
};

ktime_t lcdterm_repair_due(const struct lcdterm_repair *repair, unsigned int period_ms)
{
	if (!period_ms)
		return KTIME_MAX;
	return max_t(ktime_t, ktime_add_ms(repair->started_at, period_ms), repair->paid_at);
}

ktime_t lcdterm_repair_allowed(const struct lcdterm_repair *repair)
{
	return ktime_sub_ms(repair->paid_at, LOAN_MS);
}

void lcdterm_repair_charge(struct lcdterm_repair *repair, ktime_t since)
{
	repair->paid_at = max(repair->paid_at, since) + TIME_PARTS * (lcdterm_now() - since);
}

void lcdterm_repair_begin(struct lcdterm_repair *repair, const struct lcdterm_info *info,
			  unsigned int period_ms)
{
	repair->underway = true;
	repair->step = 0;
	repair->offset = 0;
	repair->whole = !info->plane_size[LCDTERM_GRAPHICS] ||
			period_ms < LCDTERM_DEFAULT_REFRESH_MS;
	repair->share_from = repair->share_to % SHARES;
	repair->share_to = repair->share_from +
			   DIV_ROUND_UP(SHARES * min_t(unsigned int, period_ms, ROUND_MS), ROUND_MS);
}

static bool covers(const struct lcdterm_repair *repair, const struct lcdterm_glass *glass,
		   enum lcdterm_plane plane, unsigned int offset)
{
	const struct lcdterm_frame *frame = glass->frame;
	unsigned int total = 0, share;

	if (repair->whole || plane == LCDTERM_TEXT ||
	    (plane == LCDTERM_CGRAM && frame->owners[offset / LCDTERM_GLYPH_ROWS]) ||
	    (plane == LCDTERM_STYLES && frame->controls.blend == LCDTERM_BLEND_ATTRIBUTE))
		return true;

	/* The other planes count as one, since each new run costs an address. */
	for (unsigned int other = LCDTERM_CGRAM; other < LCDTERM_NR_PLANES; other++) {
		offset += other < plane ? glass->info->plane_size[other] : 0;
		total += glass->info->plane_size[other];
	}
	share = offset * SHARES / total;
	return share + (share < repair->share_from ? SHARES : 0) < repair->share_to;
}

int lcdterm_repair_advance(struct lcdterm_repair *repair, struct lcdterm_glass *glass,
			   unsigned int limit)
{
	while (repair->step < ARRAY_SIZE(order)) {
		const enum lcdterm_plane plane = order[repair->step];
		const unsigned int size = glass->info->plane_size[plane];
		unsigned int len = 0;
		int ret;

		while (repair->offset < size && !covers(repair, glass, plane, repair->offset))
			repair->offset++;
		if (repair->offset == size) {
			repair->step++;
			repair->offset = 0;
			continue;
		}
		if (!limit)
			return 0;

		while (len < min(limit, size - repair->offset) &&
		       covers(repair, glass, plane, repair->offset + len))
			len++;
		/* Where the cost counts, write blindly: a read takes up to three times as long. */
		ret = lcdterm_glass_mend(glass, plane, repair->offset, len, repair->whole);
		if (ret)
			return ret;
		repair->offset += len;
		limit -= len;
	}
	repair->underway = false;
	return 0;
}
