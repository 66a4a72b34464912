// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/minmax.h>

#include "lib/compat.h"
#include "worker.h"

/* Longer than a button bounces, and shorter than a press. */
#define POLL_MS		20

/*
 * A character LCD's worker sleeps after each byte, and at ordinary priority a
 * busy writer would stretch every sleep to a time slice. A graphic LCD's has no
 * time to sleep, and at high priority it would starve the other programs.
 */
static struct workqueue_struct *character_wq, *graphic_wq;

static void queue(struct lcdterm_worker *worker)
{
	queue_work(worker->info->plane_size[LCDTERM_GRAPHICS] ? graphic_wq : character_wq,
		   &worker->work);
}

static void take_frame(struct lcdterm_worker *worker, bool reset)
{
	worker->taken = worker->changes;
	worker->stale_at = lcdterm_scene_map(worker->scene, worker->painter.mapper, reset);
}

static bool take_newer_frame(struct lcdterm_painter *painter)
{
	struct lcdterm_worker *worker = container_of(painter, struct lcdterm_worker, painter);
	bool taken;

	if (READ_ONCE(worker->changes) == worker->taken || lcdterm_panicking)
		return false;

	mutex_lock(&worker->lock);
	taken = !lcdterm_scene_needs_reset(worker->scene, lcdterm_painted(painter));
	if (taken)
		take_frame(worker, false);
	mutex_unlock(&worker->lock);
	return taken;
}

static bool has_come(ktime_t time)
{
	return !ktime_before(lcdterm_now(), time);
}

/* An LCD that is plugged in late must get its text, even with the self-repair off. */
static ktime_t periodic_at(const struct lcdterm_worker *worker)
{
	const unsigned int fallback_ms = worker->lost ? LCDTERM_DEFAULT_REFRESH_MS : 0;

	return lcdterm_repair_due(&worker->painter.repair, worker->refresh_ms ?: fallback_ms);
}

static bool may_rebuild(const struct lcdterm_worker *worker)
{
	return worker->parking || has_come(lcdterm_repair_allowed(&worker->painter.repair));
}

static enum lcdterm_job choose_job(struct lcdterm_worker *worker)
{
	const struct lcdterm_painter *painter = &worker->painter;
	const bool due = has_come(periodic_at(worker));

	if (worker->cold) {
		worker->cold = false;
		worker->owed = false;
		return LCDTERM_POWER_UP;
	}

	if (worker->lost)
		worker->owed |= worker->changes != worker->shown || due;
	else
		worker->owed = lcdterm_scene_needs_reset(worker->scene, lcdterm_painted(painter));
	if (worker->owed && may_rebuild(worker)) {
		worker->owed = false;
		return LCDTERM_REBUILD;
	}

	if (!due || worker->lost || worker->parking || painter->repair.underway)
		return LCDTERM_UPDATE;
	return LCDTERM_CHECK;
}

static void set_light(const struct lcdterm_worker *worker)
{
	const struct lcdterm_info *info = worker->info;

	if (info->ops->light)
		info->ops->light(info->ctx, lcdterm_painted(&worker->painter));
}

static int paint(struct lcdterm_worker *worker, enum lcdterm_job job)
{
	int err;

	set_light(worker);
	if (worker->lost && job == LCDTERM_UPDATE)
		return -EIO;

	err = lcdterm_paint(&worker->painter, job, READ_ONCE(worker->refresh_ms));
	if (!err || worker->lost)
		return err;

	/* One failure may be noise. */
	worker->owed = !may_rebuild(worker);
	return worker->owed ? err : lcdterm_paint(&worker->painter, LCDTERM_REBUILD, 0);
}

static void report(struct lcdterm_worker *worker, int err)
{
	if (worker->lost == !!err || !__ratelimit(&worker->log_limit))
		return;

	if (err)
		dev_warn(worker->dev, "the module does not answer (%pe): %s\n", ERR_PTR(err),
			 worker->info->advice);
	else
		dev_info(worker->dev, "the module answers again\n");
}

static bool polls(const struct lcdterm_worker *worker)
{
	return worker->info->ops->buttons &&
	       (READ_ONCE(worker->listeners) || READ_ONCE(worker->scene->idle_ms));
}

/* Returns whether any is down. Those of a board that does not answer are not. */
static bool poll_buttons(struct lcdterm_worker *worker)
{
	const int ret = worker->info->ops->buttons(worker->info->ctx);

	worker->poll_at = ktime_add_ms(lcdterm_now(), POLL_MS);
	worker->pressed(worker, max(ret, 0));
	return ret > 0;
}

static void set_timer(struct lcdterm_worker *worker)
{
	ktime_t due = periodic_at(worker);

	if (worker->painter.repair.underway)
		due = worker->painter.repair.slice_at;
	if (worker->owed)
		due = min_t(ktime_t, due, lcdterm_repair_allowed(&worker->painter.repair));
	if (polls(worker))
		due = min(due, worker->poll_at);
	due = min(due, worker->stale_at);

	if (due == KTIME_MAX || worker->parked)
		hrtimer_try_to_cancel(&worker->timer);
	else
		hrtimer_start(&worker->timer, lcdterm_timer_at(due), HRTIMER_MODE_ABS);
}

static void make_pass(struct lcdterm_worker *worker)
{
	const bool touched = polls(worker) && has_come(worker->poll_at) && poll_buttons(worker);
	const struct lcdterm_info *info = worker->info;
	struct lcdterm_painter *painter = &worker->painter;
	bool changed, resets, last;
	enum lcdterm_job job;
	unsigned long ticket;
	int err;

	mutex_lock(&worker->lock);
	if (touched)
		lcdterm_scene_wake(worker->scene);
	ticket = worker->changes;
	last = worker->parking;
	if (worker->redraw) {
		worker->redraw = false;
		mutex_unlock(&worker->lock);
		info->ops->draw(info->ctx, painter->mapper->frame.planes[LCDTERM_GRAPHICS],
				READ_ONCE(worker->threshold));
		mutex_lock(&worker->lock);
	}
	job = choose_job(worker);
	resets = job == LCDTERM_REBUILD || job == LCDTERM_POWER_UP;
	changed = ticket != worker->shown || touched || has_come(worker->stale_at);
	if (changed || resets)
		take_frame(worker, resets);
	mutex_unlock(&worker->lock);

	if (changed || job != LCDTERM_UPDATE || painter->repair.underway)
		err = paint(worker, job);
	else
		err = worker->lost ? -EIO : 0;
	report(worker, err);

	mutex_lock(&worker->lock);
	WRITE_ONCE(worker->lost, !!err);
	WRITE_ONCE(worker->shown, ticket);
	WRITE_ONCE(worker->parked, last);
	set_timer(worker);
	mutex_unlock(&worker->lock);
	wake_up_all(&worker->shown_wait);
}

static void work_fn(struct work_struct *work)
{
	struct lcdterm_worker *worker = container_of(work, struct lcdterm_worker, work);

	mutex_lock(&worker->pass_lock);
	if (!READ_ONCE(worker->parked))
		make_pass(worker);
	mutex_unlock(&worker->pass_lock);
}

static enum hrtimer_restart timer_fn(struct hrtimer *timer)
{
	queue(container_of(timer, struct lcdterm_worker, timer));
	return HRTIMER_NORESTART;
}

unsigned long lcdterm_worker_kick(struct lcdterm_worker *worker)
{
	lockdep_assert_held(&worker->lock);

	WRITE_ONCE(worker->changes, worker->changes + 1);
	if (!worker->parked)
		queue(worker);
	return worker->changes;
}

static bool is_shown(const struct lcdterm_worker *worker, unsigned long ticket)
{
	return (long)(READ_ONCE(worker->shown) - ticket) >= 0;
}

/* The wait is bounded, so only a fatal signal ends it; a restarted write would print twice. */
int lcdterm_worker_wait(struct lcdterm_worker *worker, unsigned long ticket)
{
	int err = wait_event_killable(worker->shown_wait,
				      is_shown(worker, ticket) || READ_ONCE(worker->parked));

	if (err)
		return err;

	mutex_lock(&worker->lock);
	if (worker->lost || !is_shown(worker, ticket))
		err = -EIO;
	mutex_unlock(&worker->lock);
	return err;
}

void lcdterm_worker_start(struct lcdterm_worker *worker)
{
	mutex_lock(&worker->pass_lock);
	mutex_lock(&worker->lock);
	worker->cold = true;
	worker->parking = false;
	WRITE_ONCE(worker->parked, false);
	lcdterm_scene_hurry(worker->scene);
	lcdterm_scene_wake(worker->scene);
	lcdterm_worker_kick(worker);
	mutex_unlock(&worker->lock);
	mutex_unlock(&worker->pass_lock);

	flush_work(&worker->work);
}

void lcdterm_worker_park(struct lcdterm_worker *worker)
{
	mutex_lock(&worker->lock);
	worker->parking = true;
	lcdterm_scene_hurry(worker->scene);
	lcdterm_worker_kick(worker);
	mutex_unlock(&worker->lock);

	flush_work(&worker->work);
	/* A timer that was firing meanwhile may have queued a pass, which does nothing. */
	hrtimer_cancel(&worker->timer);
	cancel_work_sync(&worker->work);
}

void lcdterm_worker_panic(struct lcdterm_worker *worker)
{
	const struct lcdterm_info *info = worker->info;

	if (!info->atomic || worker->parked)
		return;

	lcdterm_panicking = true;
	lcdterm_scene_hurry(worker->scene);
	lcdterm_scene_wake(worker->scene);
	take_frame(worker, true);
	set_light(worker);
	lcdterm_paint(&worker->painter, LCDTERM_REBUILD, 0);
}

static int resize(struct lcdterm_worker *worker, unsigned int columns, unsigned int rows)
{
	struct lcdterm_painter painter = worker->painter;
	struct lcdterm_info *info = worker->info;
	const u8 old_columns = info->columns, old_rows = info->rows;
	int err = info->ops->resize(info->ctx, info, columns, rows);

	if (err)
		return err;

	err = lcdterm_painter_alloc(&painter) ?: lcdterm_scene_resize(worker->scene);
	if (err)
		info->ops->resize(info->ctx, info, old_columns, old_rows);
	else
		swap(painter, worker->painter);
	lcdterm_painter_free(&painter);

	worker->cold = true;
	lcdterm_worker_kick(worker);
	return err;
}

int lcdterm_worker_resize(struct lcdterm_worker *worker, unsigned int columns, unsigned int rows)
{
	int err;

	mutex_lock(&worker->pass_lock);
	mutex_lock(&worker->lock);
	err = worker->parking ? -ENODEV : resize(worker, columns, rows);
	mutex_unlock(&worker->lock);
	mutex_unlock(&worker->pass_lock);

	flush_work(&worker->work);
	return err;
}

int lcdterm_worker_init(struct lcdterm_worker *worker, struct device *dev,
			struct lcdterm_info *info, struct lcdterm_scene *scene)
{
	worker->dev = dev;
	worker->info = info;
	worker->scene = scene;
	worker->refresh_ms = LCDTERM_DEFAULT_REFRESH_MS;
	worker->parked = true;
	INIT_WORK(&worker->work, work_fn);
	lcdterm_hrtimer_setup(&worker->timer, timer_fn, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	init_waitqueue_head(&worker->shown_wait);
	ratelimit_default_init(&worker->log_limit);
	mutex_init(&worker->pass_lock);
	mutex_init(&worker->lock);
	worker->painter.info = info;
	worker->painter.renew = take_newer_frame;
	return lcdterm_painter_alloc(&worker->painter);
}

void lcdterm_worker_free(struct lcdterm_worker *worker)
{
	lcdterm_painter_free(&worker->painter);
	mutex_destroy(&worker->pass_lock);
	mutex_destroy(&worker->lock);
}

int lcdterm_workqueues_create(void)
{
	character_wq = alloc_workqueue("lcdterm", WQ_UNBOUND | WQ_HIGHPRI, 0);
	if (!character_wq)
		return -ENOMEM;

	graphic_wq = alloc_workqueue("lcdterm-graphic", WQ_UNBOUND, 0);
	if (!graphic_wq)
		destroy_workqueue(character_wq);
	return graphic_wq ? 0 : -ENOMEM;
}

void lcdterm_workqueues_destroy(void)
{
	destroy_workqueue(graphic_wq);
	destroy_workqueue(character_wq);
}
