/* SPDX-License-Identifier: GPL-2.0 */
/* One display, as everything that programs open sees it: lock it, change the scene, commit. */
#ifndef LCDTERM_DISPLAY_H
#define LCDTERM_DISPLAY_H

#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/sysfs.h>

#include "core/paint/worker.h"

struct lcdterm_keys;
struct lcdterm_tty;

struct lcdterm {
	struct kref kref;		/* held by the controller and by each open file */
	struct lcdterm_info info;	/* points into the controller, so is stale once gone */
	struct miscdevice misc;
	struct attribute_group cgram;
	const struct attribute_group *groups[3];
	int id;
	char name[16];
	const char *label;		/* from the device tree, or NULL */
	struct dentry *debugfs;
	struct ratelimit_state input_log_limit;	/* for mistakes in what is written to sysfs */
	struct lcdterm_keys *keys;
	struct lcdterm_worker worker;

	struct lcdterm_scene scene;	/* its lock also guards what follows */
	struct lcdterm_tty *tty;
	u16 charset[LCDTERM_HIGH_BYTES];
	char charset_name[16];
	bool blank_on_shutdown;
	bool gone;			/* the controller is leaving, or has left */
};

/* A display that shows the banner, with its worker parked; or NULL. */
struct lcdterm *lcdterm_create(struct device *dev, const struct lcdterm_info *info);
void lcdterm_put(struct lcdterm *lcd);

/* The display whose folder in /sys/class/misc is @dev. */
struct lcdterm *lcdterm_of(const struct device *dev);

/* Takes the lock, unless the display is gone: then it returns -ENODEV. */
int lcdterm_lock(struct lcdterm *lcd);
/* Drops the lock after a change, and has the worker show it. */
void lcdterm_commit(struct lcdterm *lcd);

/* Drops the lock after no change. */
static inline void lcdterm_unlock(struct lcdterm *lcd)
{
	mutex_unlock(&lcd->scene.lock);
}

/* These take the lock. @stream is guarded by it. */
int lcdterm_write(struct lcdterm *lcd, struct lcdterm_stream *stream, const u8 *bytes, size_t len);
void lcdterm_close(struct lcdterm *lcd, struct lcdterm_stream *stream);

/* Like lcdterm_sync(), but waits for no rest of a redraw. Has the pop-up of @stream appear, if any. */
int lcdterm_flush(struct lcdterm *lcd, const struct lcdterm_stream *stream);

/* Leaves the LCD as "on_shutdown" says, for good. */
void lcdterm_stop(struct lcdterm *lcd);

#endif /* LCDTERM_DISPLAY_H */
