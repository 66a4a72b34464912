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

/* Going to sleep and waking cost about this much CPU time, even on a fast machine. */
#define MIN_SLEEP_NS		8000
/* And a timer's interrupt this much. */
#define MIN_TIMER_NS		4000
/* The most that a sleep is ever cut short by, and so the most that is spun after it. */
#define MAX_LATENCY_NS		20000
#define LATENCY_CREEP_NS	100

/* The interrupt takes no step that is due later than this, so that it is over within 50 us. */
#define MAX_INTERRUPT_NS	25000
/* Other interrupts then get this long. */
#define BREATH_NS		8000

/*
 * The only timer of a Pi 1 or Zero stops for 71 minutes if its deadline passes while it is being
 * set, as a USB FIQ can bring about. So none is nearer than 100 us there, plus the time to set it.
 */
#define BCM2835_MIN_TIMER_NS	130000

/* An early poll is dear, so a job's usual time rises in steps and sinks by parts of a step. */
#define STEPS_IN_JOB		64
#define PARTS_IN_STEP		50

bool lcdterm_panicking __read_mostly;
EXPORT_SYMBOL_GPL(lcdterm_panicking);

u32 lcdterm_min_timer_ns __read_mostly;

void __init lcdterm_timers_init(void)
{
	if (of_machine_is_compatible("brcm,bcm2835"))
		lcdterm_min_timer_ns = BCM2835_MIN_TIMER_NS;
}

/* A timer makes a short wait longer on a Pi 1, which pays only while it is at most fourfold. */
static bool is_worth_a_timer(ktime_t wake, u32 cost_ns)
{
	return ktime_sub(wake, lcdterm_now()) >= max(cost_ns, lcdterm_min_timer_ns / 4);
}

/* Follows the quickest wake-ups, since to expect a slow one would be to spin after the rest. */
static void learn(struct lcdterm_pacer *pacer, s64 late_ns)
{
	const u32 limit = min_t(u32, pacer->latency_ns + LATENCY_CREEP_NS, MAX_LATENCY_NS);

	pacer->latency_ns = clamp_t(s64, late_ns, 0, limit);
}

void lcdterm_wait_until(struct lcdterm_pacer *pacer, ktime_t deadline)
{
	if (lcdterm_panicking) {
		lcdterm_spin_until(deadline);
		return;
	}

	cond_resched();
	while (ktime_before(lcdterm_now(), deadline)) {
		ktime_t wake = ktime_sub_ns(deadline, pacer->latency_ns);

		if (!is_worth_a_timer(wake, MIN_SLEEP_NS)) {
			cond_resched();
			continue;
		}

		/* Idle, not uninterruptible: a display adds nothing to the load average. */
		set_current_state(TASK_IDLE);
		wake = lcdterm_timer_at(wake);
		if (!schedule_hrtimeout(&wake, HRTIMER_MODE_ABS))
			learn(pacer, ktime_sub(lcdterm_now(), wake));
	}
}
EXPORT_SYMBOL_GPL(lcdterm_wait_until);

/* Takes the steps that are too soon for a timer, up to @end. Returns whether there are more. */
static bool take_steps(struct lcdterm_player *player, ktime_t end)
{
	while (player->due) {
		ktime_t wake = ktime_sub_ns(player->due, player->pacer.latency_ns);

		if (player->due > end || lcdterm_now() > end)
			wake = max_t(ktime_t, wake, lcdterm_now() + BREATH_NS);
		else if (lcdterm_panicking || !is_worth_a_timer(wake, MIN_TIMER_NS))
			wake = 0;

		if (wake) {
			hrtimer_set_expires(&player->timer, lcdterm_timer_at(wake));
			return true;
		}
		lcdterm_spin_until(player->due);
		player->due = player->step(player);
	}
	return false;
}

static enum hrtimer_restart play_on(struct hrtimer *timer)
{
	struct lcdterm_player *player = container_of(timer, struct lcdterm_player, timer);
	const ktime_t now = lcdterm_now();

	learn(&player->pacer, ktime_sub(now, hrtimer_get_expires(timer)));
	if (take_steps(player, now + MAX_INTERRUPT_NS))
		return HRTIMER_RESTART;
	complete(&player->done);
	return HRTIMER_NORESTART;
}

void lcdterm_player_init(struct lcdterm_player *player, ktime_t (*step)(struct lcdterm_player *))
{
	player->step = step;
	lcdterm_hrtimer_setup(&player->timer, play_on, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_completion(&player->done);
}
EXPORT_SYMBOL_GPL(lcdterm_player_init);

void lcdterm_play(struct lcdterm_player *player, ktime_t due)
{
	player->due = due;
	if (!take_steps(player, KTIME_MAX))
		return;

	hrtimer_start_expires(&player->timer, HRTIMER_MODE_ABS);
	wait_for_completion_state(&player->done, TASK_IDLE);
	/* The timer's function may not have returned yet. */
	hrtimer_cancel(&player->timer);
}
EXPORT_SYMBOL_GPL(lcdterm_play);

int lcdterm_poll(struct lcdterm_job *job, u32 timeout_ns, int (*busy)(void *ctx, u32 ns),
		 void *ctx)
{
	const u32 step_ns = job->worst_ns / STEPS_IN_JOB + 1;
	int ret = busy(ctx, 0);

	if (!ret)
		job->usual_ns -= min(job->usual_ns, step_ns / PARTS_IN_STEP + 1);

	/*
	 * The pauses grow, so that a dead module is waited for asleep. The time-out adds
	 * them up and ignores the clock, so that being preempted cannot bring it about.
	 */
	for (u32 waited_ns = 0; ret > 0;) {
		const u32 ns = waited_ns / 2 + step_ns;

		if (waited_ns > timeout_ns)
			return -ETIMEDOUT;
		job->usual_ns = min(job->usual_ns + step_ns, job->worst_ns);
		waited_ns += ns;
		ret = busy(ctx, ns);
	}
	return ret;
}
EXPORT_SYMBOL_GPL(lcdterm_poll);
