// SPDX-License-Identifier: GPL-2.0
#include <linux/cache.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/sched.h>

#include "compat.h"
#include "wait.h"

/* A sleep costs about 8 us of CPU time and ends some us late, so a shorter wait than this spins. */
#define MIN_SLEEP_NS		20000
/* A timer's interrupt costs about this much CPU time. */
#define MIN_TIMER_NS		4000
/* The most that the strobe timer is set early by, and how much that may grow at one interrupt. */
#define MAX_LATENCY_NS		20000
#define LATENCY_STEP_NS		100

/* The interrupt makes no strobe that is due later than this, so that it is over within 50 us. */
#define MAX_INTERRUPT_NS	25000
/* Other interrupts then get this long before the next strobe. */
#define YIELD_NS		8000

/*
 * The only timer of a Pi 1 or Zero stops for 71 minutes if its deadline passes while it is being
 * set, as a USB FIQ can bring about. So none is nearer than 100 us there, plus the time to set it.
 */
#define BCM2835_MIN_TIMER_NS	130000

/*
 * A poll that finds the LCD busy wastes a read. So the usual time grows by 1/64 of the worst time
 * after one, and shrinks by only 1/50 of that step after a poll that finds the LCD ready.
 */
#define STEPS_IN_WORST		64
#define PARTS_IN_STEP		50

bool lcdterm_panicking __read_mostly;
EXPORT_SYMBOL_GPL(lcdterm_panicking);

u32 lcdterm_min_timer_ns __read_mostly;

void __init lcdterm_timers_init(void)
{
	if (of_machine_is_compatible("brcm,bcm2835"))
		lcdterm_min_timer_ns = BCM2835_MIN_TIMER_NS;
}

/* On a Pi 1 a timer stretches a short wait to 130 us, so one of under a quarter of that spins. */
static bool is_worth_a_timer(ktime_t wake, u32 cost_ns)
{
	return ktime_sub(wake, lcdterm_now()) >= max(cost_ns, lcdterm_min_timer_ns / 4);
}

void lcdterm_wait_until(ktime_t deadline)
{
	if (lcdterm_panicking) {
		lcdterm_spin_until(deadline);
		return;
	}

	cond_resched();
	while (ktime_before(lcdterm_now(), deadline)) {
		ktime_t delay;

		if (!is_worth_a_timer(deadline, MIN_SLEEP_NS)) {
			cond_resched();
			continue;
		}

		/* Idle, not uninterruptible: a display adds nothing to the load average. */
		set_current_state(TASK_IDLE);
		delay = lcdterm_delay_until(deadline);
		schedule_hrtimeout(&delay, HRTIMER_MODE_REL);
	}
}
EXPORT_SYMBOL_GPL(lcdterm_wait_until);

/* Makes the strobes that are too soon for a timer, up to @end. Returns when to go on, or 0. */
static ktime_t make_strobes(struct lcdterm_strobe_timer *timer, ktime_t end)
{
	while (timer->due) {
		ktime_t wake = ktime_sub_ns(timer->due, timer->wake_latency_ns);

		if (timer->due > end || lcdterm_now() > end)
			wake = max_t(ktime_t, wake, lcdterm_now() + YIELD_NS);
		else if (lcdterm_panicking || !is_worth_a_timer(wake, MIN_TIMER_NS))
			wake = 0;

		if (wake)
			return wake;
		lcdterm_spin_until(timer->due);
		timer->due = timer->strobe(timer);
	}
	return 0;
}

static enum hrtimer_restart strobe_timer_fn(struct hrtimer *hrtimer)
{
	struct lcdterm_strobe_timer *timer = container_of(hrtimer, typeof(*timer), hrtimer);
	const u32 limit_ns = min_t(u32, timer->wake_latency_ns + LATENCY_STEP_NS, MAX_LATENCY_NS);
	const ktime_t now = lcdterm_now();
	ktime_t wake;

	/* An interrupt that comes early has to spin, so the latency follows the fastest ones. */
	timer->wake_latency_ns = clamp_t(s64, now - hrtimer_get_expires(hrtimer), 0, limit_ns);
	wake = make_strobes(timer, now + MAX_INTERRUPT_NS);
	if (!wake) {
		complete(&timer->done);
		return HRTIMER_NORESTART;
	}

	if (lcdterm_min_timer_ns)
		wake = max_t(ktime_t, wake, lcdterm_now() + lcdterm_min_timer_ns);
	hrtimer_set_expires(hrtimer, wake);
	return HRTIMER_RESTART;
}

void lcdterm_strobe_timer_init(struct lcdterm_strobe_timer *timer,
			       ktime_t (*strobe)(struct lcdterm_strobe_timer *))
{
	timer->strobe = strobe;
	lcdterm_hrtimer_setup(&timer->hrtimer, strobe_timer_fn, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	init_completion(&timer->done);
}
EXPORT_SYMBOL_GPL(lcdterm_strobe_timer_init);

void lcdterm_strobe_timer_run(struct lcdterm_strobe_timer *timer, ktime_t due)
{
	ktime_t wake;

	timer->due = due;
	wake = make_strobes(timer, KTIME_MAX);
	if (!wake)
		return;

	hrtimer_start(&timer->hrtimer, lcdterm_delay_until(wake), HRTIMER_MODE_REL);
	wait_for_completion_state(&timer->done, TASK_IDLE);
	/* The timer's function may not have returned yet. */
	hrtimer_cancel(&timer->hrtimer);
}
EXPORT_SYMBOL_GPL(lcdterm_strobe_timer_run);

int lcdterm_poll(struct lcdterm_exec_time *time, u32 timeout_ns, int (*busy)(void *ctx, u32 ns),
		 void *ctx)
{
	const u32 step_ns = time->worst_ns / STEPS_IN_WORST + 1;
	int ret = busy(ctx, 0);

	if (!ret)
		time->usual_ns -= min(time->usual_ns, step_ns / PARTS_IN_STEP + 1);

	/*
	 * The pauses grow, so that a dead LCD is waited for asleep. The time-out adds
	 * them up and ignores the clock, so that being preempted cannot bring it about.
	 */
	for (u32 waited_ns = 0; ret > 0;) {
		const u32 ns = waited_ns / 2 + step_ns;

		if (waited_ns > timeout_ns)
			return -ETIMEDOUT;
		time->usual_ns = min(time->usual_ns + step_ns, time->worst_ns);
		waited_ns += ns;
		ret = busy(ctx, ns);
	}
	return ret;
}
EXPORT_SYMBOL_GPL(lcdterm_poll);
