/* SPDX-License-Identifier: GPL-2.0 */
/* Waits that never end early, not even for a signal. In a panic they spin. */
#ifndef LCDTERM_WAIT_H
#define LCDTERM_WAIT_H

#include <linux/completion.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/processor.h>

#include <lcdterm.h>

/*
 * A time stamp can be up to one tick of the clock behind. A 64-bit Pi ticks
 * every 52 ns at worst, and the Pi 1 and Zero every microsecond.
 */
#define LCDTERM_TICK_NS		(IS_ENABLED(CONFIG_ARM) ? 1000 : 53)

/* A time that is at least @ns from now. */
static inline ktime_t lcdterm_after(u64 ns)
{
	return ktime_add_ns(lcdterm_now(), ns + LCDTERM_TICK_NS);
}

static inline void lcdterm_spin_until(ktime_t deadline)
{
	while (ktime_before(lcdterm_now(), deadline))
		cpu_relax();
}

/* Spins for a bus interval. ndelay() rounds down on some machines and adds a sixth on others. */
static inline void lcdterm_hold(unsigned int ns)
{
	lcdterm_spin_until(lcdterm_after(ns));
}

/* Sleeps if there is time to, and otherwise spins and lets other tasks run. */
void lcdterm_wait_until(ktime_t deadline);

/* Makes strobes from a timer's interrupt, which is cheaper than to wake a thread for each. */
struct lcdterm_strobe_timer {
	/* Makes one strobe, without sleeping. Returns when the next is due, or 0 after the last. */
	ktime_t (*strobe)(struct lcdterm_strobe_timer *timer);
	struct hrtimer hrtimer;
	u32 wake_latency_ns;	/* how late the interrupt comes, and so how early it is set */
	ktime_t due;
	struct completion done;
};

void lcdterm_strobe_timer_init(struct lcdterm_strobe_timer *timer,
			       ktime_t (*strobe)(struct lcdterm_strobe_timer *));

/* Makes the first strobe at @due, and returns after the last. */
void lcdterm_strobe_timer_run(struct lcdterm_strobe_timer *timer, ktime_t due);

/* How long one kind of byte keeps a controller busy. */
struct lcdterm_exec_time {
	u32 worst_ns;	/* at the slowest clock allowed for */
	u32 usual_ns;	/* as the busy flag has shown; wait this long before lcdterm_poll() */
};

/*
 * Polls until the controller is ready, and corrects @time so that the next first poll comes just
 * late enough. @busy pauses for @ns, which is zero at first, and then reads the flag: it returns
 * 0 for ready, more for busy, or an error. Returns 0, that error or -ETIMEDOUT.
 */
int lcdterm_poll(struct lcdterm_exec_time *time, u32 timeout_ns, int (*busy)(void *ctx, u32 ns),
		 void *ctx);

#endif /* LCDTERM_WAIT_H */
