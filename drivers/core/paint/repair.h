/* SPDX-License-Identifier: GPL-2.0 */
/* When the LCD may be repaired, and which of its bytes the periodic repair goes over next. */
#ifndef LCDTERM_REPAIR_H
#define LCDTERM_REPAIR_H

#include <linux/ktime.h>

#include "shadow.h"

/* The most that the pauses and time-outs of a warm reset are charged as. */
#define LCDTERM_RESET_NS	(30 * NSEC_PER_MSEC)

struct lcdterm_repair {
	const struct lcdterm_info *info;
	ktime_t started_at;		/* of the last repair */
	ktime_t paid_at;		/* when the time spent on repairs will be made up for */
	unsigned int step;		/* how many planes the periodic repair has finished */
	unsigned int offset;		/* how far it has got in the next */
	unsigned int share_from;	/* the part of the graphics that it covers, in 256ths */
	unsigned int share_to;		/* beyond 256, the part goes on from the start */
	bool whole;			/* it covers everything */
};

/* When the next periodic repair should start, or KTIME_MAX for a @period_ms of zero. */
ktime_t lcdterm_repair_due(const struct lcdterm_repair *repair, unsigned int period_ms);

/* When a repair that cannot wait for the period may start. */
ktime_t lcdterm_repair_allowed(const struct lcdterm_repair *repair);

/* Charges the time from @since to now, but no more than @bytes and @pause_ns could need. */
void lcdterm_repair_charge(struct lcdterm_repair *repair, ktime_t since, u32 pause_ns,
			   unsigned int bytes);

void lcdterm_repair_begin(struct lcdterm_repair *repair, unsigned int period_ms);

/* Goes over up to @limit more bytes, and returns how many. The frame's glyphs must be sent first. */
int lcdterm_repair_advance(struct lcdterm_repair *repair, struct lcdterm_shadow *shadow,
			   unsigned int limit);

static inline bool lcdterm_repair_is_over(const struct lcdterm_repair *repair)
{
	return repair->step == LCDTERM_NR_PLANES;
}

#endif /* LCDTERM_REPAIR_H */
