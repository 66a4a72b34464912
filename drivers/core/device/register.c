// SPDX-License-Identifier: GPL-2.0
/* Gives a display its number, and all that programs find it by. */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "buttons.h"
#include "cgram.h"
#include "file.h"
#include "keys.h"
#include "led.h"
#include "sysfs.h"
#include "tty.h"

#define NUMBER		"lcdterm,number"
#define MAX_NUMBER	255

static DEFINE_IDA(lcdterm_ids);
static struct dentry *lcdterm_debugfs;

static bool has_alias(int id)
{
	struct device_node *node;
	char alias[16];

	snprintf(alias, sizeof(alias), "lcd%d", id);
	node = of_find_node_by_path(alias);
	of_node_put(node);
	return node;
}

/*
 * The alias's number; or the property's, since the kernel reads aliases only at boot; or else
 * the lowest that is free and that no alias has spoken for.
 */
static int alloc_id(struct device *dev)
{
	int id = of_alias_get_id(dev->of_node, "lcd");
	u32 wanted;

	if (id >= 0)
		return ida_alloc_range(&lcdterm_ids, id, id, GFP_KERNEL);

	if (device_property_present(dev, NUMBER)) {
		if (device_property_read_u32(dev, NUMBER, &wanted) || wanted > MAX_NUMBER)
			return dev_err_probe(dev, -EINVAL, NUMBER " must be from 0 to %d\n", MAX_NUMBER);
		id = ida_alloc_range(&lcdterm_ids, wanted, wanted, GFP_KERNEL);
		if (id != -ENOSPC)
			return id;
		dev_warn(dev, NUMBER ": another display has the number %u\n", wanted);
	}

	for (id = 0;; id++) {
		if (!has_alias(id)) {
			const int ret = ida_alloc_range(&lcdterm_ids, id, id, GFP_KERNEL);

			if (ret != -ENOSPC)
				return ret;
		}
	}
}

static void free_id(void *data)
{
	const struct lcdterm *lcd = data;

	ida_free(&lcdterm_ids, lcd->id);
}

static int devm_number(struct device *dev, struct lcdterm *lcd)
{
	lcd->id = alloc_id(dev);
	if (lcd->id < 0)
		return dev_err_probe(dev, lcd->id, "cannot number the display\n");

	snprintf(lcd->name, sizeof(lcd->name), lcd->id ? "lcd%d" : "lcd", lcd->id);
	return devm_add_action_or_reset(dev, free_id, lcd);
}

static void unpublish(void *data)
{
	struct lcdterm *lcd = data;

	debugfs_remove(lcd->debugfs);
	misc_deregister(&lcd->misc);
}

static void publish_counters(struct lcdterm *lcd)
{
	struct lcdterm_worker *worker = &lcd->worker;

	lcd->debugfs = debugfs_create_dir(lcd->name, lcdterm_debugfs);
	debugfs_create_u64("bytes", 0444, lcd->debugfs, &worker->shadow.bytes);
	debugfs_create_u64("updates", 0444, lcd->debugfs, &worker->updates);
	debugfs_create_u64("repairs", 0444, lcd->debugfs, &worker->repairs);
	debugfs_create_u64("timeouts", 0444, lcd->debugfs, &worker->timeouts);
	debugfs_create_u64("errors", 0444, lcd->debugfs, &worker->errors);
}

static int devm_publish(struct device *dev, struct lcdterm *lcd)
{
	int err;

	lcd->misc = (struct miscdevice){
		.minor = lcd->id ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = lcd->name,
		.fops = &lcdterm_fops,
		.parent = dev,
		.groups = lcd->groups,
	};
	lcd->groups[0] = &lcdterm_settings_group;
	lcd->groups[1] = &lcd->cgram;
	err = misc_register(&lcd->misc);
	if (err)
		return dev_err_probe(dev, err, "cannot create /dev/%s%s\n", lcd->name,
				     err == -EBUSY ? ": is the in-tree hd44780 loaded?" : "");

	publish_counters(lcd);
	return devm_add_action_or_reset(dev, unpublish, lcd);
}

static void put(void *lcd)
{
	lcdterm_put(lcd);
}

static void stop(void *lcd)
{
	lcdterm_stop(lcd);
}

struct lcdterm *devm_lcdterm_register(struct device *dev, const struct lcdterm_info *info)
{
	struct lcdterm *lcd;
	int err;

	if (!lcdterm_can_serve(info))
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "the core cannot serve such an LCD\n"));

	lcd = lcdterm_create(dev, info);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	err = devm_add_action_or_reset(dev, put, lcd) ?: lcdterm_read_settings(dev, lcd) ?:
	      devm_number(dev, lcd) ?: devm_lcdterm_cgram_describe(dev, lcd) ?:
	      devm_lcdterm_buttons_register(dev, lcd) ?: devm_lcdterm_keys_register(dev, lcd);
	if (err)
		return ERR_PTR(err);

	dev_set_drvdata(dev, lcd);
	lcdterm_worker_start(&lcd->worker);

	/* The stop comes last, so that on removal the worker is parked before anything goes. */
	err = devm_publish(dev, lcd) ?: devm_lcdterm_led_register(dev, lcd) ?:
	      devm_lcdterm_tty_add(lcd) ?: devm_add_action(dev, stop, lcd);
	if (err) {
		lcdterm_stop(lcd);
		return ERR_PTR(err);
	}

	dev_info(dev, "/dev/%s, %ux%u\n", lcd->name, info->columns, info->rows);
	return lcd;
}
EXPORT_SYMBOL_GPL(devm_lcdterm_register);

static int __init lcdterm_init(void)
{
	int err = lcdterm_workqueues_create();

	if (err)
		return err;
	err = lcdterm_tty_init();
	if (err) {
		lcdterm_workqueues_destroy();
		return err;
	}
	lcdterm_timers_init();
	lcdterm_debugfs = debugfs_create_dir("lcdterm", NULL);
	return 0;
}
module_init(lcdterm_init);

static void __exit lcdterm_exit(void)
{
	debugfs_remove(lcdterm_debugfs);
	lcdterm_tty_exit();
	lcdterm_workqueues_destroy();
}
module_exit(lcdterm_exit);

MODULE_DESCRIPTION("A terminal on a small LCD");
MODULE_LICENSE("GPL");
