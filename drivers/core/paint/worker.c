// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "lib/compat.h"
#include "worker.h"

/* A lost LCD, or a light that has failed, is tried this often even with the self-repair off. */
#define RETRY_MS	2000
/* How long a visible cursor stays in its place between two slices of a repair. */
#define REST_US		1000
/* With no cursor to put back, slices only have to let new text in, and can be this much longer. */
#define UNSEEN_SLICES	4

/*
 * A worker that sleeps after each byte needs high priority, or a busy writer would stretch every
 * sleep to a time slice. One that spins must not have it, or it would starve the other programs.
 */
static struct workqueue_struct *sleeping_wq, *spinning_wq;

static void queue(struct lcdterm_worker *worker)
{
	queue_work(worker->info->spins ? spinning_wq : sleeping_wq, &worker->work);
}

static bool has_come(ktime_t time)
{
	return !ktime_before(lcdterm_now(), time);
}

static void enter(struct lcdterm_worker *worker, enum lcdterm_state state, u64 wait_us)
{
	WRITE_ONCE(worker->state, state);
	worker->resume_at = ktime_add_us(lcdterm_now(), wait_us);
}

static bool is_trusted(const struct lcdterm_worker *worker)
{
	return worker->state == LCDTERM_HEALTHY || worker->state == LCDTERM_CHECKING;
}

static const struct lcdterm_controls *controls_of(const struct lcdterm_worker *worker)
{
	return &worker->mapper->frame.controls;
}

static bool shows_cursor(const struct lcdterm_worker *worker)
{
	const struct lcdterm_controls *controls = controls_of(worker);

	return controls->display && (controls->underline || controls->block);
}

static void take_frame(struct lcdterm_worker *worker, bool reset)
{
	worker->taken = READ_ONCE(worker->scene->changes);
	worker->stale_at = lcdterm_scene_map(worker->scene, worker->mapper, reset);
}

/*
 * A newer frame takes over from where the older one has got to. So no time goes on text that has
 * been replaced, and yet every pass reaches the last cell. Each frame may bring new glyphs, though,
 * so a pass that has sent half the glyph memory keeps the frame it has.
 */
static int send_frame(struct lcdterm_worker *worker)
{
	const struct lcdterm_info *info = worker->info;
	struct lcdterm_shadow *shadow = &worker->shadow;
	int allowance = info->plane_size[LCDTERM_CGRAM] / 2;
	int ret = 0;

	while (ret >= 0 && ret < info->plane_size[LCDTERM_TEXT]) {
		const bool renew = ret && allowance > 0 && !lcdterm_panicking &&
				   READ_ONCE(worker->scene->changes) != worker->taken;

		if (renew)
			take_frame(worker, false);
		if (renew || !ret) {
			const u64 before = shadow->bytes;
			const int err = lcdterm_shadow_send_glyphs(shadow);

			if (err)
				return err;
			allowance -= shadow->bytes - before;
		}
		ret = lcdterm_shadow_send(shadow, LCDTERM_TEXT, ret, info->burst);
	}

	if (ret >= 0)
		ret = lcdterm_shadow_send(shadow, LCDTERM_STYLES, 0, UINT_MAX);
	if (ret >= 0 && controls_of(worker)->graphics)
		ret = lcdterm_shadow_send(shadow, LCDTERM_GRAPHICS, 0, UINT_MAX);
	return min(ret, 0);
}

static int finish(struct lcdterm_worker *worker)
{
	return worker->info->ops->finish(worker->info->ctx, controls_of(worker));
}

static int set_light(const struct lcdterm_worker *worker)
{
	return worker->info->ops->light(worker->info->ctx, controls_of(worker));
}

/* Returns 1 if the LCD turns out to have lost its memory. */
static int reset(struct lcdterm_worker *worker, bool cold)
{
	const ktime_t since = lcdterm_now();
	const int ret = worker->info->ops->reset(worker->info->ctx, controls_of(worker), cold);

	worker->repair.started_at = since;
	if (!cold)
		lcdterm_repair_charge(&worker->repair, since, LCDTERM_RESET_NS, 0);
	return ret;
}

static int refill(struct lcdterm_worker *worker)
{
	const u64 before = worker->shadow.bytes;
	const ktime_t since = lcdterm_now();
	int err;

	lcdterm_shadow_forget(&worker->shadow);
	err = send_frame(worker) ?: finish(worker);
	if (worker->state != LCDTERM_COLD)
		lcdterm_repair_charge(&worker->repair, since, 0, worker->shadow.bytes - before);
	if (!err)
		enter(worker, LCDTERM_HEALTHY, 0);
	return err;
}

/* Goes over up to @bytes more of a periodic repair, and puts the cursor back for a while. */
static int check_slice(struct lcdterm_worker *worker, unsigned int bytes)
{
	const ktime_t since = lcdterm_now();
	const int covered = lcdterm_repair_advance(&worker->repair, &worker->shadow, bytes);
	const int err = covered < 0 ? covered : finish(worker);

	lcdterm_repair_charge(&worker->repair, since, 0, max(covered, 0));
	enter(worker, lcdterm_repair_is_over(&worker->repair) ? LCDTERM_HEALTHY : LCDTERM_CHECKING,
	      shows_cursor(worker) ? REST_US : 0);
	return err;
}

/* Takes the step that the state has been waiting for. */
static int take_step(struct lcdterm_worker *worker)
{
	const struct lcdterm_info *info = worker->info;
	const unsigned int slice = info->slice * (shows_cursor(worker) ? 1 : UNSEEN_SLICES);
	int ret;

	if (worker->state == LCDTERM_CHECKING)
		return send_frame(worker) ?: check_slice(worker, slice ?: UINT_MAX);

	worker->repairs += worker->state != LCDTERM_COLD && worker->state != LCDTERM_REBUILDING;
	ret = reset(worker, worker->state == LCDTERM_COLD);
	/* An LCD may be in its own reset when it first answers, so the cold start comes after. */
	if (ret >= 0 && worker->state == LCDTERM_LOST)
		ret = reset(worker, true);
	if (ret < 0)
		return ret;

	/* The same holds after what looked like noise, but a cold start would flicker. */
	if (worker->state == LCDTERM_DOUBTED && info->power_up_ms) {
		enter(worker, LCDTERM_REBUILDING, info->power_up_ms * USEC_PER_MSEC);
		return 0;
	}
	if (worker->state != LCDTERM_HEALTHY || ret)
		return refill(worker);

	/* The reset has moved the cursor, so it counts as the first slice. */
	lcdterm_repair_begin(&worker->repair, READ_ONCE(worker->scene->refresh_ms));
	return send_frame(worker) ?: check_slice(worker, slice ? 0 : UINT_MAX);
}

static ktime_t step_at(const struct lcdterm_worker *worker)
{
	if (worker->state == LCDTERM_HEALTHY)
		return lcdterm_repair_due(&worker->repair, READ_ONCE(worker->scene->refresh_ms));
	if (worker->state == LCDTERM_DOUBTED || worker->state == LCDTERM_LOST)
		return max(worker->resume_at, lcdterm_repair_allowed(&worker->repair));
	return worker->resume_at;
}

static void fail(struct lcdterm_worker *worker, int err)
{
	const unsigned int period_ms = READ_ONCE(worker->scene->refresh_ms) ?: RETRY_MS;

	worker->timeouts += err == -ETIMEDOUT;
	worker->errors += err != -ETIMEDOUT;
	if (is_trusted(worker)) {
		enter(worker, LCDTERM_DOUBTED, 0);
		return;
	}

	if (worker->state != LCDTERM_LOST && __ratelimit(&worker->log_limit))
		dev_warn(worker->dev, "the LCD does not answer (%pe): %s\n", ERR_PTR(err),
			 worker->info->advice);
	enter(worker, LCDTERM_LOST, min_t(unsigned int, period_ms, RETRY_MS) * USEC_PER_MSEC);
}

/* The light comes first, since it has to work even if the LCD does not. */
static void paint(struct lcdterm_worker *worker, bool steps)
{
	const bool was_lost = worker->state == LCDTERM_LOST;
	int err;

	set_light(worker);
	if (!steps && !is_trusted(worker))
		return;

	worker->updates++;
	err = steps ? take_step(worker) : send_frame(worker) ?: finish(worker);
	if (err)
		fail(worker, err);
	else if (was_lost && __ratelimit(&worker->log_limit))
		dev_info(worker->dev, "the LCD answers again\n");
}

/* Tells those who wait, unless a recovery is under way that may yet bring their text. */
static void give_verdict(struct lcdterm_worker *worker, unsigned long ticket)
{
	if (!is_trusted(worker) && worker->state != LCDTERM_LOST)
		return;

	/* This sets the light again if the first try failed, or if a reset has failed to. */
	WRITE_ONCE(worker->error, is_trusted(worker) && !set_light(worker) ? 0 : -EIO);
	smp_store_release(&worker->shown, ticket);	/* pairs with is_shown() */
	wake_up_all(&worker->shown_wait);
}

static void plan_next_pass(struct lcdterm_worker *worker)
{
	struct lcdterm_scene *scene = worker->scene;
	ktime_t due = min(step_at(worker), worker->stale_at);

	if (worker->error)
		due = min_t(ktime_t, due, ktime_add_ms(lcdterm_now(), RETRY_MS));

	mutex_lock(&scene->lock);
	if (is_trusted(worker) && lcdterm_scene_needs_reset(scene, controls_of(worker)))
		due = min(due, lcdterm_repair_allowed(&worker->repair));
	/* The console asks for no pass while the LCD is lost, and it may have been until now. */
	if (has_come(due) || (is_trusted(worker) && scene->changes != worker->shown))
		queue(worker);
	else if (due != KTIME_MAX)
		hrtimer_start(&worker->timer, lcdterm_delay_until(due), HRTIMER_MODE_REL);
	else
		hrtimer_try_to_cancel(&worker->timer);
	mutex_unlock(&scene->lock);
}

static void make_pass(struct lcdterm_worker *worker)
{
	const struct lcdterm_info *info = worker->info;
	struct lcdterm_scene *scene = worker->scene;
	u8 *graphics = worker->mapper->frame.planes[LCDTERM_GRAPHICS];
	bool redraw, changed, steps, refills;
	unsigned long ticket;

	mutex_lock(&scene->lock);
	ticket = scene->changes;
	redraw = scene->redraw;
	scene->redraw = false;
	if (is_trusted(worker) && lcdterm_scene_needs_reset(scene, controls_of(worker)) &&
	    has_come(lcdterm_repair_allowed(&worker->repair))) {
		enter(worker, LCDTERM_REBUILDING, 0);
		worker->repairs++;
	}
	mutex_unlock(&scene->lock);

	if (redraw)
		WRITE_ONCE(scene->inked, info->ops->draw(info->ctx, graphics,
							 READ_ONCE(scene->threshold)));
	if (worker->state == LCDTERM_LOST && ticket != worker->shown)
		enter(worker, LCDTERM_LOST, 0);

	changed = ticket != worker->shown || has_come(worker->stale_at);
	steps = has_come(step_at(worker));
	refills = steps && !is_trusted(worker) && worker->state != LCDTERM_DOUBTED;
	if (changed || refills)
		take_frame(worker, refills);
	if (changed || steps)
		paint(worker, steps);

	give_verdict(worker, ticket);
	plan_next_pass(worker);
}

static void work_fn(struct work_struct *work)
{
	struct lcdterm_worker *worker = container_of(work, struct lcdterm_worker, work);

	mutex_lock(&worker->pass_lock);
	if (worker->state != LCDTERM_PARKED)
		make_pass(worker);
	mutex_unlock(&worker->pass_lock);
}

static enum hrtimer_restart timer_fn(struct hrtimer *timer)
{
	queue(container_of(timer, struct lcdterm_worker, timer));
	return HRTIMER_NORESTART;
}

static bool is_parked(const struct lcdterm_worker *worker)
{
	return READ_ONCE(worker->state) == LCDTERM_PARKED;
}

unsigned long lcdterm_worker_kick(struct lcdterm_worker *worker)
{
	lcdterm_scene_changed(worker->scene);
	if (!is_parked(worker))
		queue(worker);
	return worker->scene->changes;
}

static bool is_shown(const struct lcdterm_worker *worker, unsigned long ticket)
{
	/* Pairs with give_verdict(). */
	return (long)(smp_load_acquire(&worker->shown) - ticket) >= 0;
}

/* The wait is bounded, so only a fatal signal ends it; a restarted write would print twice. */
int lcdterm_worker_wait(struct lcdterm_worker *worker, unsigned long ticket)
{
	return wait_event_killable(worker->shown_wait,
				   is_shown(worker, ticket) || is_parked(worker)) ?:
	       is_shown(worker, ticket) ? READ_ONCE(worker->error) : -EIO;
}

static void show_now(struct lcdterm_worker *worker)
{
	unsigned long ticket;

	mutex_lock(&worker->scene->lock);
	lcdterm_scene_hurry(worker->scene);
	ticket = lcdterm_worker_kick(worker);
	mutex_unlock(&worker->scene->lock);

	flush_work(&worker->work);
	lcdterm_worker_wait(worker, ticket);
}

void lcdterm_worker_start(struct lcdterm_worker *worker)
{
	mutex_lock(&worker->pass_lock);
	mutex_lock(&worker->scene->lock);
	lcdterm_scene_wake(worker->scene);
	mutex_unlock(&worker->scene->lock);
	enter(worker, LCDTERM_COLD, 0);
	mutex_unlock(&worker->pass_lock);
	show_now(worker);
}

void lcdterm_worker_park(struct lcdterm_worker *worker)
{
	/* This is the last chance, so a repair need not wait for its share of the time. */
	mutex_lock(&worker->pass_lock);
	worker->repair.paid_at = 0;
	mutex_unlock(&worker->pass_lock);
	show_now(worker);

	mutex_lock(&worker->pass_lock);
	enter(worker, LCDTERM_PARKED, 0);
	mutex_unlock(&worker->pass_lock);
	wake_up_all(&worker->shown_wait);
	hrtimer_cancel(&worker->timer);
	cancel_work_sync(&worker->work);
}

int lcdterm_worker_buttons(struct lcdterm_worker *worker)
{
	int ret = -EAGAIN;

	mutex_lock(&worker->pass_lock);
	if (worker->state == LCDTERM_LOST || worker->state == LCDTERM_PARKED) {
		ret = 0;
	} else if (is_trusted(worker)) {
		ret = worker->info->ops->buttons(worker->info->ctx);
		if (ret < 0) {
			fail(worker, ret);
			queue(worker);
		}
	}
	mutex_unlock(&worker->pass_lock);
	return ret;
}

void lcdterm_worker_panic(struct lcdterm_worker *worker)
{
	if (!worker->info->atomic || is_parked(worker))
		return;

	lcdterm_panicking = true;
	lcdterm_scene_uncover(worker->scene);
	take_frame(worker, true);
	set_light(worker);
	if (reset(worker, false) >= 0)
		refill(worker);
}

static void free_frame(struct lcdterm_mapper *mapper, struct lcdterm_shadow *shadow)
{
	lcdterm_shadow_free(shadow);
	if (mapper)
		lcdterm_mapper_free(mapper);
	kfree(mapper);
}

/* Call free_frame() even if this fails. */
static int alloc_frame(const struct lcdterm_info *info, struct lcdterm_mapper **mapper,
		       struct lcdterm_shadow *shadow)
{
	*mapper = kzalloc(sizeof(**mapper), GFP_KERNEL);
	if (!*mapper)
		return -ENOMEM;
	return lcdterm_mapper_init(*mapper, info) ?:
	       lcdterm_shadow_init(shadow, info, &(*mapper)->frame);
}

static int resize(struct lcdterm_worker *worker, unsigned int columns, unsigned int rows)
{
	struct lcdterm_shadow shadow = { .bytes = worker->shadow.bytes };
	struct lcdterm_info *info = worker->info;
	const u8 old_columns = info->columns, old_rows = info->rows;
	struct lcdterm_mapper *mapper;
	int err = info->ops->resize(info->ctx, info, columns, rows);

	if (err)
		return err;

	err = alloc_frame(info, &mapper, &shadow) ?: lcdterm_scene_resize(worker->scene);
	if (err) {
		info->ops->resize(info->ctx, info, old_columns, old_rows);
	} else {
		swap(mapper, worker->mapper);
		swap(shadow, worker->shadow);
	}
	free_frame(mapper, &shadow);

	enter(worker, LCDTERM_COLD, 0);
	lcdterm_worker_kick(worker);
	return err;
}

int lcdterm_worker_resize(struct lcdterm_worker *worker, unsigned int columns, unsigned int rows)
{
	int err;

	mutex_lock(&worker->pass_lock);
	mutex_lock(&worker->scene->lock);
	err = is_parked(worker) ? -ENODEV : resize(worker, columns, rows);
	mutex_unlock(&worker->scene->lock);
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
	worker->repair.info = info;
	INIT_WORK(&worker->work, work_fn);
	lcdterm_hrtimer_setup(&worker->timer, timer_fn, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	init_waitqueue_head(&worker->shown_wait);
	ratelimit_default_init(&worker->log_limit);
	mutex_init(&worker->pass_lock);
	return alloc_frame(info, &worker->mapper, &worker->shadow);
}

void lcdterm_worker_free(struct lcdterm_worker *worker)
{
	free_frame(worker->mapper, &worker->shadow);
	mutex_destroy(&worker->pass_lock);
}

int lcdterm_workqueues_create(void)
{
	sleeping_wq = alloc_workqueue("lcdterm", WQ_UNBOUND | WQ_HIGHPRI, 0);
	if (!sleeping_wq)
		return -ENOMEM;

	spinning_wq = alloc_workqueue("lcdterm-graphic", WQ_UNBOUND, 0);
	if (!spinning_wq)
		destroy_workqueue(sleeping_wq);
	return spinning_wq ? 0 : -ENOMEM;
}

void lcdterm_workqueues_destroy(void)
{
	destroy_workqueue(spinning_wq);
	destroy_workqueue(sleeping_wq);
}
