/* SPDX-License-Identifier: GPL-2.0 */
/* Waits that are never short and seldom long. No signal ends them. In a panic they spin. */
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

/**
 * struct lcdterm_pacer - what earlier waits have taught
 * @latency_ns: how late a sleep tends to end; starts at zero
 */
struct lcdterm_pacer {
	u32 latency_ns;
};

/* Sleeps if there is time to, and otherwise spins and lets other tasks run. */
void lcdterm_wait_until(struct lcdterm_pacer *pacer, ktime_t deadline);

/**
 * struct lcdterm_player - takes timed steps from a timer, which spares a thread's waking for each
 * @step: Take a step, without sleeping. Return when the next is due, or zero after the last.
 * @timer: the timer
 * @pacer: how late it tends to be
 * @due: when the next step is
 * @done: the last has been taken
 */
struct lcdterm_player {
	ktime_t (*step)(struct lcdterm_player *player);
	struct hrtimer timer;
	struct lcdterm_pacer pacer;
	ktime_t due;
	struct completion done;
};

void lcdterm_player_init(struct lcdterm_player *player, ktime_t (*step)(struct lcdterm_player *));

/* Takes the first step at @due, and returns after the last. */
void lcdterm_play(struct lcdterm_player *player, ktime_t due);

/**
 * struct lcdterm_job - how long one kind of work keeps a controller busy
 * @worst_ns: at the slowest clock allowed for
 * @usual_ns: as the busy flag has shown; wait this long before lcdterm_poll()
 */
struct lcdterm_job {
	u32 worst_ns;
	u32 usual_ns;
};

/*
 * Polls until the controller is ready, and corrects @job so that the next first poll comes just
 * late enough. @busy pauses for @ns, which is zero at first, and then reads the flag: it returns
 * 0 for ready, more for busy, or an error. Returns 0, that error or -ETIMEDOUT.
 */
int lcdterm_poll(struct lcdterm_job *job, u32 timeout_ns, int (*busy)(void *ctx, u32 ns),
		 void *ctx);

#endif /* LCDTERM_WAIT_H */
