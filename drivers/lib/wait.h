/* SPDX-License-Identifier: GPL-2.0 */
/* Waits that are never short and seldom long. No signal ends them. */
#ifndef LCDTERM_WAIT_H
#define LCDTERM_WAIT_H

#include <linux/ktime.h>
#include <linux/processor.h>

/*
 * A time stamp can be up to one tick of the clock behind. A 64-bit Pi ticks
 * every 52 ns at worst, and the Pi 1 and Zero every microsecond.
 */
#define LCDTERM_TICK_NS		(IS_ENABLED(CONFIG_ARM) ? 1000 : 53)

/* A time that is at least @ns from now. */
static inline ktime_t lcdterm_after(u64 ns)
{
	return ktime_add_ns(ktime_get(), ns + LCDTERM_TICK_NS);
}

/* Spins for a bus interval. ndelay() rounds down on some machines and adds a sixth on others. */
static inline void lcdterm_hold(unsigned int ns)
{
	const ktime_t end = lcdterm_after(ns);

	while (ktime_before(ktime_get(), end))
		cpu_relax();
}

/**
 * struct lcdterm_pacer - what earlier waits have taught
 * @latency_ns: how late a sleep tends to end; starts at zero
 */
struct lcdterm_pacer {
	u32 latency_ns;
};

/* Sleeps if there is time to, and otherwise spins and lets other tasks run. */
void lcdterm_wait_until(struct lcdterm_pacer *pacer, ktime_t deadline);

#endif /* LCDTERM_WAIT_H */
