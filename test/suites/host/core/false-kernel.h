/* SPDX-License-Identifier: GPL-2.0 */
/* What the paint stage takes from the kernel: one thread, and a clock that recovery.c moves. */
#ifndef FALSE_KERNEL_H
#define FALSE_KERNEL_H

#include <assert.h>

#define ktime_t			long long
#define KTIME_MAX		LLONG_MAX
#define NSEC_PER_MSEC		1000000LL
#define USEC_PER_MSEC		1000LL
#define ktime_before(a, b)	((a) < (b))
#define ktime_after(a, b)	((a) > (b))
#define ktime_sub(a, b)		((a) - (b))
#define ktime_add_ns(t, ns)	((t) + (ktime_t)(ns))
#define ktime_add_us(t, us)	((t) + 1000 * (ktime_t)(us))
#define ktime_add_ms(t, ms)	((t) + NSEC_PER_MSEC * (ms))
#define ktime_sub_ms(t, ms)	((t) - NSEC_PER_MSEC * (ms))

extern ktime_t false_now;
#define ktime_get_mono_fast_ns()	false_now

#define READ_ONCE(x)		(x)
#define WRITE_ONCE(x, value)	((x) = (value))
#define smp_load_acquire(p)	(*(p))		/* one thread needs no barrier */
#define smp_store_release(p, v)	(*(p) = (v))	/* likewise */
#define container_of(p, type, member)	((type *)((char *)(p) - offsetof(type, member)))

struct mutex {
	bool held;
};

#define mutex_init(lock)	((lock)->held = false)
#define mutex_destroy(lock)	assert(!(lock)->held)
#define mutex_lock(lock)	assert(!(lock)->held && ((lock)->held = true))
#define mutex_unlock(lock)	assert((lock)->held && !((lock)->held = false))
#define lockdep_assert_held(l)	assert((l)->held)

struct work_struct {
	void (*function)(struct work_struct *work);
	bool pending;
};

#define INIT_WORK(work, fn)	((work)->function = (fn))
#define queue_work(wq, work)	((void)(wq), (work)->pending = true)
#define cancel_work_sync(work)	((work)->pending = false)
#define alloc_workqueue(...)	NULL
#define destroy_workqueue(wq)	((void)(wq))

static inline void flush_work(struct work_struct *work)
{
	if (work->pending) {
		work->pending = false;
		work->function(work);
	}
}

enum hrtimer_restart { HRTIMER_NORESTART };

struct hrtimer {
	enum hrtimer_restart (*function)(struct hrtimer *timer);
	ktime_t expires;
};

#define hrtimer_init(timer, ...)	hrtimer_cancel(timer)
#define hrtimer_start(timer, in, ...)	((timer)->expires = false_now + (in))
#define hrtimer_cancel(timer)		((timer)->expires = KTIME_MAX)
#define hrtimer_try_to_cancel		hrtimer_cancel

/* Runs the next pass, moving the clock on to it if need be. There has to be one. */
void false_schedule(void);

#define wait_queue_head_t		int
#define init_waitqueue_head(head)	((void)(head))
#define wake_up_all(head)		((void)(head))
#define wait_event_killable(head, done)	({ (void)(head); while (!(done)) false_schedule(); 0; })

struct ratelimit_state {
};

#define ratelimit_default_init(state)	((void)(state))
#define __ratelimit(state)		((void)(state), true)
#define dev_warn(dev, ...)		((void)(dev))
#define dev_info(dev, ...)		((void)(dev))

static inline u32 jhash(const void *data, u32 len, u32 hash)
{
	while (len--)
		hash = hash * 31 + ((const u8 *)data)[len];
	return hash;
}

#endif /* FALSE_KERNEL_H */
