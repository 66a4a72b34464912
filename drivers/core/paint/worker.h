/* SPDX-License-Identifier: GPL-2.0 */
/* Brings the LCD up to date with the scene, and back after a fault. All bus traffic starts here. */
#ifndef LCDTERM_WORKER_H
#define LCDTERM_WORKER_H

#include <linux/hrtimer.h>
#include <linux/ratelimit.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "repair.h"
#include "scene.h"

/* What is known of the LCD. Documentation/architecture.rst has the table of transitions. */
enum lcdterm_state {
	LCDTERM_PARKED,		/* nothing, since the worker has to stay off the bus */
	LCDTERM_COLD,		/* its supply may have only just come up */
	LCDTERM_HEALTHY,	/* it holds what the shadow says */
	LCDTERM_CHECKING,	/* the same, and a periodic repair is going over it */
	LCDTERM_DOUBTED,	/* a transfer has failed, which may have been noise */
	LCDTERM_REBUILDING,	/* it answers, but has to be set up and filled anew */
	LCDTERM_LOST,		/* it does not answer */
};

struct lcdterm_worker {
	struct device *dev;
	struct lcdterm_info *info;	/* what it points to is left alone while parked */
	struct lcdterm_scene *scene;
	struct work_struct work;	/* makes one pass */
	struct hrtimer timer;		/* queues the work when something falls due by itself */
	wait_queue_head_t shown_wait;
	struct ratelimit_state log_limit;

	/* Held for a pass, and to change anything below. Taken before the scene's lock. */
	struct mutex pass_lock;
	enum lcdterm_state state;
	ktime_t resume_at;		/* when a state that is waiting goes on */
	struct lcdterm_mapper *mapper;	/* holds the frame */
	struct lcdterm_shadow shadow;
	struct lcdterm_repair repair;
	ktime_t stale_at;		/* when the frame goes out of date by itself */
	unsigned long taken;		/* the scene's count of changes when it was made */
	unsigned long shown;		/* that count, as far as the LCD has it or has failed */
	int error;			/* what fsync() says of those changes */
	u64 updates, repairs, timeouts, errors;	/* for debugfs */
};

int lcdterm_workqueues_create(void);
void lcdterm_workqueues_destroy(void);

/* @worker starts as zeroes, and parked. Call lcdterm_worker_free() even if this fails. */
int lcdterm_worker_init(struct lcdterm_worker *worker, struct device *dev,
			struct lcdterm_info *info, struct lcdterm_scene *scene);
void lcdterm_worker_free(struct lcdterm_worker *worker);

static inline bool lcdterm_is_lost(const struct lcdterm_worker *worker)
{
	return READ_ONCE(worker->state) == LCDTERM_LOST;
}

/* Asks for a pass, with the scene locked. Returns a ticket for lcdterm_worker_wait(). */
unsigned long lcdterm_worker_kick(struct lcdterm_worker *worker);
/* Returns 0 once text and light have arrived, or -EIO, or -ERESTARTSYS on a fatal signal. */
int lcdterm_worker_wait(struct lcdterm_worker *worker, unsigned long ticket);

/* Starts the LCD from cold, and returns when it shows the scene or has failed to. */
void lcdterm_worker_start(struct lcdterm_worker *worker);
/* Brings the LCD up to date, and then leaves the bus alone. */
void lcdterm_worker_park(struct lcdterm_worker *worker);

/* Sets the LCD up anew with another size, or fails and changes nothing. */
int lcdterm_worker_resize(struct lcdterm_worker *worker, unsigned int columns, unsigned int rows);

/* The buttons that are down, of which a lost board has none; or an error if that is not known. */
int lcdterm_worker_buttons(struct lcdterm_worker *worker);

/* In a panic: shows the scene, if the LCD can be driven without sleeping. Takes no lock. */
void lcdterm_worker_panic(struct lcdterm_worker *worker);

#endif /* LCDTERM_WORKER_H */
