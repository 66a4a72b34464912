// SPDX-License-Identifier: GPL-2.0
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "wait.h"

/* Going to sleep and waking cost about this much CPU time, even on a fast machine. */
#define MIN_SLEEP_NS		8000
/* The most that a sleep is ever cut short by, and so the most that is spun after it. */
#define MAX_LATENCY_NS		20000
#define LATENCY_CREEP_NS	100

/* Follows the quickest wake-ups, since to expect a slow one would be to spin after the rest. */
static void learn(struct lcdterm_pacer *pacer, s64 late_ns)
{
	const u32 limit = min_t(u32, pacer->latency_ns + LATENCY_CREEP_NS, MAX_LATENCY_NS);

	pacer->latency_ns = clamp_t(s64, late_ns, 0, limit);
}

void lcdterm_wait_until(struct lcdterm_pacer *pacer, ktime_t deadline)
{
	ktime_t now;

	cond_resched();
	for (now = ktime_get(); ktime_before(now, deadline); now = ktime_get()) {
		ktime_t wake = ktime_sub_ns(deadline, pacer->latency_ns);

		if (ktime_sub(wake, now) < MIN_SLEEP_NS) {
			cond_resched();
			continue;
		}

		/* Idle, not uninterruptible: a display adds nothing to the load average. */
		set_current_state(TASK_IDLE);
		if (!schedule_hrtimeout(&wake, HRTIMER_MODE_ABS))
			learn(pacer, ktime_sub(ktime_get(), wake));
	}
}
EXPORT_SYMBOL_GPL(lcdterm_wait_until);
