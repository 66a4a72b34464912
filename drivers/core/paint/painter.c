// SPDX-License-Identifier: GPL-2.0
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "painter.h"

/* How long a cursor stays in its place between two slices of a repair. */
#define REST_US		1000
/* With no cursor to put back, slices only have to let new text in. */
#define UNSEEN_SLICES	4

/*
 * A newer frame takes over from where the older one has got to. So no time goes
 * on text that has been replaced, and yet every job reaches the last cell. Each
 * may bring glyphs, though, so a job that has sent many keeps the frame it has.
 */
static int send_text(struct lcdterm_painter *painter)
{
	const struct lcdterm_info *info = painter->info;
	struct lcdterm_glass *glass = &painter->glass;
	int allowance = info->plane_size[LCDTERM_CGRAM] / 2;
	int offset = 0;

	while (offset >= 0 && offset < info->plane_size[LCDTERM_TEXT]) {
		if (!offset || (allowance > 0 && painter->renew(painter))) {
			const u64 before = glass->bytes;
			const int err = lcdterm_glass_send_glyphs(glass);

			if (err)
				return err;
			allowance -= glass->bytes - before;
		}
		offset = lcdterm_glass_send(glass, LCDTERM_TEXT, offset, info->burst);
	}
	return offset;
}

static int send_frame(struct lcdterm_painter *painter)
{
	int ret = send_text(painter);

	if (ret >= 0)
		ret = lcdterm_glass_send(&painter->glass, LCDTERM_STYLES, 0, UINT_MAX);
	if (ret >= 0)
		ret = lcdterm_glass_send(&painter->glass, LCDTERM_GRAPHICS, 0, UINT_MAX);
	return min(ret, 0);
}

static int finish(struct lcdterm_painter *painter)
{
	return painter->info->ops->finish(painter->info->ctx, lcdterm_painted(painter));
}

static int reset(struct lcdterm_painter *painter, bool cold)
{
	painter->repairs += !cold;
	painter->repair.started_at = lcdterm_now();
	painter->repair.underway = false;
	return painter->info->ops->reset(painter->info->ctx, lcdterm_painted(painter), cold);
}

static int refill(struct lcdterm_painter *painter)
{
	lcdterm_glass_forget(&painter->glass);
	return send_frame(painter) ?: finish(painter);
}

static int rebuild(struct lcdterm_painter *painter, bool cold)
{
	const ktime_t since = lcdterm_now();
	int ret = reset(painter, cold);

	if (ret >= 0)
		ret = refill(painter);
	if (!cold)
		lcdterm_repair_charge(&painter->repair, since);
	return ret;
}

static bool shows_cursor(const struct lcdterm_painter *painter)
{
	const struct lcdterm_controls *controls = lcdterm_painted(painter);

	return controls->display && (controls->underline || controls->block);
}

/* Puts the cursor back, and leaves it there for a while. */
static int end_slice(struct lcdterm_painter *painter)
{
	const int err = finish(painter);

	painter->repair.slice_at = ktime_add_us(lcdterm_now(), shows_cursor(painter) ? REST_US : 0);
	return err;
}

static int update(struct lcdterm_painter *painter)
{
	struct lcdterm_repair *repair = &painter->repair;
	unsigned int slice = painter->info->slice;
	int err = send_frame(painter);
	const ktime_t since = lcdterm_now();

	if (err || !repair->underway || ktime_before(since, repair->slice_at))
		return err ?: finish(painter);

	if (!shows_cursor(painter))
		slice *= UNSEEN_SLICES;
	err = lcdterm_repair_advance(repair, &painter->glass, slice ?: UINT_MAX) ?:
	      end_slice(painter);
	lcdterm_repair_charge(repair, since);
	return err;
}

static int check(struct lcdterm_painter *painter, unsigned int period_ms)
{
	const ktime_t since = lcdterm_now();
	const int ret = reset(painter, false);
	const int err = ret > 0 ? refill(painter) : ret;

	lcdterm_repair_charge(&painter->repair, since);
	if (ret)
		return err;

	lcdterm_repair_begin(&painter->repair, painter->info, period_ms);
	/* The reset has moved the cursor, and counts as the first slice. */
	return painter->info->slice ? send_frame(painter) ?: end_slice(painter) : update(painter);
}

int lcdterm_paint(struct lcdterm_painter *painter, enum lcdterm_job job, unsigned int period_ms)
{
	int err;

	if (job == LCDTERM_UPDATE)
		err = update(painter);
	else if (job == LCDTERM_CHECK)
		err = check(painter, period_ms);
	else
		err = rebuild(painter, job == LCDTERM_POWER_UP);

	painter->updates++;
	if (err == -ETIMEDOUT)
		painter->timeouts++;
	else if (err)
		painter->errors++;
	if (err)
		painter->repair.underway = false;
	return err;
}

int lcdterm_painter_alloc(struct lcdterm_painter *painter)
{
	painter->glass = (struct lcdterm_glass){ .bytes = painter->glass.bytes };
	painter->mapper = kzalloc(sizeof(*painter->mapper), GFP_KERNEL);
	if (!painter->mapper)
		return -ENOMEM;
	return lcdterm_mapper_init(painter->mapper, painter->info) ?:
	       lcdterm_glass_init(&painter->glass, painter->info, &painter->mapper->frame);
}

void lcdterm_painter_free(struct lcdterm_painter *painter)
{
	lcdterm_glass_free(&painter->glass);
	if (painter->mapper)
		lcdterm_mapper_free(painter->mapper);
	kfree(painter->mapper);
}
