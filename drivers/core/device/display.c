// SPDX-License-Identifier: GPL-2.0
#include <linux/device.h>
#include <linux/export.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display.h"

struct lcdterm *lcdterm_of(const struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct lcdterm, misc);
}

int lcdterm_lock(struct lcdterm *lcd)
{
	mutex_lock(&lcd->scene.lock);
	if (!lcd->gone)
		return 0;
	lcdterm_unlock(lcd);
	return -ENODEV;
}

void lcdterm_commit(struct lcdterm *lcd)
{
	lcdterm_worker_kick(&lcd->worker);
	lcdterm_unlock(lcd);
}

int lcdterm_write(struct lcdterm *lcd, struct lcdterm_stream *stream, const u8 *bytes, size_t len)
{
	int err = lcdterm_lock(lcd);

	if (err)
		return err;
	err = lcdterm_pages_write(&lcd->scene.pages, stream, bytes, len);
	if (err == -EBUSY && __ratelimit(&lcd->input_log_limit))
		dev_warn(lcd->worker.dev, "a display takes at most %d pop-ups at a time\n",
			 LCDTERM_MAX_POPUPS);
	lcdterm_commit(lcd);
	return err;
}

void lcdterm_close(struct lcdterm *lcd, struct lcdterm_stream *stream)
{
	if (lcdterm_lock(lcd))
		return;
	if (lcdterm_pages_close(&lcd->scene.pages, stream))
		lcdterm_worker_kick(&lcd->worker);
	lcdterm_unlock(lcd);
}

void lcdterm_redraw(struct lcdterm *lcd)
{
	if (lcdterm_lock(lcd))
		return;
	lcdterm_terminal_drop_banner(&lcd->scene.term);
	lcd->scene.redraw = true;
	lcdterm_commit(lcd);
}
EXPORT_SYMBOL_GPL(lcdterm_redraw);

static int wait_for_lcd(struct lcdterm *lcd, const struct lcdterm_stream *stream, bool hurry)
{
	const int err = lcdterm_lock(lcd);
	unsigned long ticket;

	if (err)
		return err;
	if (stream)
		lcdterm_popup_reveal(&lcd->scene.pages, stream);
	if (hurry)
		lcdterm_scene_hurry(&lcd->scene);
	ticket = lcdterm_worker_kick(&lcd->worker);
	lcdterm_unlock(lcd);
	return lcdterm_worker_wait(&lcd->worker, ticket);
}

int lcdterm_flush(struct lcdterm *lcd, const struct lcdterm_stream *stream)
{
	return wait_for_lcd(lcd, stream, true);
}

int lcdterm_sync(struct lcdterm *lcd)
{
	return wait_for_lcd(lcd, NULL, false);
}
EXPORT_SYMBOL_GPL(lcdterm_sync);

void lcdterm_stop(struct lcdterm *lcd)
{
	if (lcdterm_lock(lcd))
		return;
	WRITE_ONCE(lcd->gone, true);
	lcdterm_scene_end(&lcd->scene, lcd->blank_on_shutdown);
	lcdterm_unlock(lcd);

	lcdterm_worker_park(&lcd->worker);
}

void lcdterm_shutdown(struct device *dev)
{
	lcdterm_stop(dev_get_drvdata(dev));
}
EXPORT_SYMBOL_GPL(lcdterm_shutdown);

static int lcdterm_suspend(struct device *dev)
{
	struct lcdterm *lcd = dev_get_drvdata(dev);

	lcdterm_worker_park(&lcd->worker);
	return 0;
}

static int lcdterm_resume(struct device *dev)
{
	struct lcdterm *lcd = dev_get_drvdata(dev);

	lcdterm_worker_start(&lcd->worker);
	return 0;
}

const struct dev_pm_ops lcdterm_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcdterm_suspend, lcdterm_resume)
};
EXPORT_SYMBOL_GPL(lcdterm_pm_ops);

static void release(struct kref *kref)
{
	struct lcdterm *lcd = container_of(kref, struct lcdterm, kref);

	lcdterm_worker_free(&lcd->worker);
	lcdterm_scene_free(&lcd->scene);
	kfree(lcd);
}

void lcdterm_put(struct lcdterm *lcd)
{
	kref_put(&lcd->kref, release);
}

struct lcdterm *lcdterm_create(struct device *dev, const struct lcdterm_info *info)
{
	struct lcdterm *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	int err;

	if (!lcd)
		return NULL;

	kref_init(&lcd->kref);
	ratelimit_default_init(&lcd->input_log_limit);
	lcd->info = *info;
	device_property_read_string(dev, "label", &lcd->label);

	err = lcdterm_scene_init(&lcd->scene, &lcd->info);
	if (lcdterm_worker_init(&lcd->worker, dev, &lcd->info, &lcd->scene) || err) {
		lcdterm_put(lcd);
		return NULL;
	}
	return lcd;
}

const struct lcdterm_rom *lcdterm_find_rom(const struct lcdterm_rom *const *roms, const char *name)
{
	while (*roms && !sysfs_streq((*roms)->name, name))
		roms++;
	return *roms;
}
EXPORT_SYMBOL_GPL(lcdterm_find_rom);
