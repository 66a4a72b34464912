// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/minmax.h>

#include "repair.h"

/* Repairs may use 1/12 of the time, so that with urgent ones they stay under 10%. */
#define TIME_PARTS	12
/* An urgent repair may start this long before the earlier ones have been made up for. */
#define LOAN_MS		1500
/* What a step of a repair may send besides its bytes: addresses, registers and the cursor. */
#define EXTRA_BYTES	8
#define RESET_BYTES	32

/*
 * A graphic LCD has too many bytes to go over every 5 s, since the CPU spins for each one. So each
 * repair covers the text and a share of the rest, and all the shares take this long.
 */
#define ROUND_MS	30000
#define SHARES		256

/* Glyphs come first, or text that comes back after a power cut would show random ones. */
static const enum lcdterm_plane order[LCDTERM_NR_PLANES] = {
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

/* Time spent preempted or waiting for a shared bus must not hold the next urgent repair back. */
void lcdterm_repair_charge(struct lcdterm_repair *repair, ktime_t since, u32 pause_ns,
			   unsigned int bytes)
{
	const u64 most_ns = pause_ns + (u64)repair->info->byte_ns *
				       (bytes + (pause_ns ? RESET_BYTES : EXTRA_BYTES));

	repair->paid_at = max(repair->paid_at, since) +
			  TIME_PARTS * min_t(u64, lcdterm_now() - since, most_ns);
}

void lcdterm_repair_begin(struct lcdterm_repair *repair, unsigned int period_ms)
{
	repair->step = 0;
	repair->offset = 0;
	repair->whole = !repair->info->spins || period_ms < LCDTERM_DEFAULT_REFRESH_MS;
	repair->share_from = repair->share_to % SHARES;
	repair->share_to = repair->share_from +
			   DIV_ROUND_UP(SHARES * min_t(unsigned int, period_ms, ROUND_MS), ROUND_MS);
}

static bool covers(const struct lcdterm_repair *repair, const struct lcdterm_shadow *shadow,
		   enum lcdterm_plane plane, unsigned int offset)
{
	const struct lcdterm_frame *frame = shadow->frame;
	unsigned int total = 0, share;

	if (repair->whole || plane == LCDTERM_TEXT ||
	    (plane == LCDTERM_CGRAM && frame->owners[offset / LCDTERM_GLYPH_ROWS]) ||
	    (plane == LCDTERM_STYLES && frame->controls.blend == LCDTERM_BLEND_ATTRIBUTE))
		return true;

	/* A share is one run through all the other planes, since each run costs an address. */
	for (unsigned int other = LCDTERM_CGRAM; other < LCDTERM_NR_PLANES; other++) {
		offset += other < plane ? shadow->info->plane_size[other] : 0;
		total += shadow->info->plane_size[other];
	}
	share = offset * SHARES / total;
	return share + (share < repair->share_from ? SHARES : 0) < repair->share_to;
}

int lcdterm_repair_advance(struct lcdterm_repair *repair, struct lcdterm_shadow *shadow,
			   unsigned int limit)
{
	unsigned int covered = 0;

	while (!lcdterm_repair_is_over(repair)) {
		const enum lcdterm_plane plane = order[repair->step];
		const unsigned int size = shadow->info->plane_size[plane];
		unsigned int len = 0;
		int ret;

		while (repair->offset < size && !covers(repair, shadow, plane, repair->offset))
			repair->offset++;
		if (repair->offset == size) {
			repair->step++;
			repair->offset = 0;
			continue;
		}
		if (covered == limit)
			break;

		while (len < min(limit - covered, size - repair->offset) &&
		       covers(repair, shadow, plane, repair->offset + len))
			len++;
		/* A share is written without a look, since a read takes up to three times as long. */
		ret = lcdterm_shadow_mend(shadow, plane, repair->offset, len, repair->whole);
		if (ret)
			return ret;
		repair->offset += len;
		covered += len;
	}
	return covered;
}
