/* SPDX-License-Identifier: GPL-2.0 */
/* Waits that are never short and seldom long. No signal ends them. */
#ifndef LCDTERM_WAIT_H
#define LCDTERM_WAIT_H

#include <linux/delay.h>
#include <linux/ktime.h>

/*
 * Delays and time stamps count whole timer ticks, so they can come up short by
 * a fraction at each end. A 64-bit Pi ticks every 52 ns at worst. The Pi 1 and
 * Zero tick every microsecond, and count it without rounding.
 */
#define LCDTERM_TICK_NS		(IS_ENABLED(CONFIG_ARM) ? 1000 : 105)

/* Spins for a bus interval: set-up, pulse or hold. */
static inline void lcdterm_hold(unsigned int ns)
{
	ndelay(ns + LCDTERM_TICK_NS);
}

/* A time that is at least @ns from now. */
static inline ktime_t lcdterm_after(u64 ns)
{
	return ktime_add_ns(ktime_get(), ns + LCDTERM_TICK_NS);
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
