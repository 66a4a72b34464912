// SPDX-License-Identifier: GPL-2.0
/* An input handler that turns keys and knobs into the display's buttons. */
#include <linux/cred.h>
#include <linux/device.h>
#include <linux/input.h>
#include <linux/kfifo.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "keys.h"

#define REPEAT_DELAY_MS		500
#define REPEAT_PERIOD_MS	100
#define MAX_PRESSES		32

static const struct known_key {
	u16 code;
	u8 button;
	bool repeats;
} key_table[] = {
	{ KEY_UP, LCDTERM_UP, true }, { KEY_DOWN, LCDTERM_DOWN, true },
	{ KEY_LEFT, LCDTERM_LEFT, true }, { KEY_RIGHT, LCDTERM_RIGHT, true },
	{ KEY_ENTER, LCDTERM_ENTER }, { KEY_KPENTER, LCDTERM_ENTER }, { KEY_OK, LCDTERM_ENTER },
	{ KEY_ESC, LCDTERM_BACK }, { KEY_BACK, LCDTERM_BACK },
};

struct source {
	struct input_handle handle;
	struct list_head node;
	unsigned long taken;	/* a bit for each row of key_table whose last press was ours alone */
	const struct known_key *held;	/* the last one pressed, if it repeats */
	int position;		/* of an absolute knob */
	bool open;		/* the handle's own count is zeroed when the device is unplugged */
};

struct lcdterm_keys {
	struct lcdterm *lcd;
	struct input_handler handler;
	struct mutex names_lock;	/* guards the next two; taken before the input core's lock */
	bool attached;			/* the handler is registered */
	char *names;			/* a line for each; NULL for the display's own devices */
	struct mutex lock;		/* guards the next two; taken before the display's lock */
	struct list_head sources;
	lcdterm_type_t *type;
	spinlock_t press_lock;		/* keeps the devices from adding to the queue at once */
	DECLARE_KFIFO(presses, u8, MAX_PRESSES);
	struct work_struct work;
	struct delayed_work repeat;
};

static void press(struct lcdterm_keys *keys, u8 button)
{
	kfifo_in_spinlocked(&keys->presses, &button, 1, &keys->press_lock);
	queue_work(system_highpri_wq, &keys->work);
}

static void type_presses(struct work_struct *work)
{
	struct lcdterm_keys *keys = container_of(work, struct lcdterm_keys, work);
	u8 button;

	mutex_lock(&keys->lock);
	while (kfifo_get(&keys->presses, &button) && !lcdterm_lock(keys->lcd)) {
		if (keys->type)
			keys->type(keys->lcd, button);
		lcdterm_scene_wake(&keys->lcd->scene);
		lcdterm_commit(keys->lcd);
	}
	mutex_unlock(&keys->lock);
}

/* The device is asked whether the key is still down, so no missed release can leave it so. */
static void repeat_held(struct work_struct *work)
{
	struct lcdterm_keys *keys = container_of(work, struct lcdterm_keys, repeat.work);
	struct source *source;

	mutex_lock(&keys->lock);
	list_for_each_entry(source, &keys->sources, node) {
		const struct known_key *key = READ_ONCE(source->held);

		if (key && keys->type && test_bit(key->code, source->handle.dev->key)) {
			press(keys, key->button);
			queue_delayed_work(system_highpri_wq, &keys->repeat,
					   msecs_to_jiffies(REPEAT_PERIOD_MS));
		}
	}
	mutex_unlock(&keys->lock);
}

static bool is_on_board(const struct lcdterm_keys *keys, const struct input_dev *input)
{
	return input->dev.parent == keys->lcd->worker.dev;
}

/* A press's repeats and its release go where the press went, or the console would see it stuck. */
static bool take_key(struct lcdterm_keys *keys, struct source *source, unsigned int row, int value)
{
	const struct known_key *key = &key_table[row];

	if (value == 1) {
		/* The console never has a board's own buttons, and programs may want them too. */
		__assign_bit(row, &source->taken,
			     READ_ONCE(keys->type) && !is_on_board(keys, source->handle.dev));
		WRITE_ONCE(source->held, key->repeats ? key : NULL);
		if (key->repeats)
			mod_delayed_work(system_highpri_wq, &keys->repeat,
					 msecs_to_jiffies(REPEAT_DELAY_MS));
		press(keys, key->button);
	}
	return test_bit(row, &source->taken);
}

static unsigned int axis_of(const struct input_dev *input)
{
	return find_first_bit(input->absbit, ABS_CNT);
}

/* A jump of over half the range is one click past its end. */
static int clicks_to(struct source *source, unsigned int axis, int position)
{
	struct input_dev *input = source->handle.dev;
	const s64 range = (s64)input_abs_get_max(input, axis) - input_abs_get_min(input, axis);
	const s64 clicks = (s64)position - source->position;

	source->position = position;
	if (abs(clicks) > 1 && 2 * abs(clicks) > range)
		return clicks > 0 ? -1 : 1;
	return clicks;
}

/* Returns true to keep the event from every other handler. Interrupts are off. */
static bool filter(struct input_handle *handle, unsigned int type, unsigned int code, int value)
{
	struct source *source = container_of(handle, struct source, handle);
	struct lcdterm_keys *keys = handle->private;
	int clicks = 0;

	for (unsigned int row = 0; type == EV_KEY && row < ARRAY_SIZE(key_table); row++)
		if (key_table[row].code == code)
			return take_key(keys, source, row, value);

	if (type == EV_REL && code < REL_WHEEL_HI_RES)
		clicks = value;
	else if (type == EV_ABS && code == axis_of(handle->dev))
		clicks = clicks_to(source, code, value);
	for (int n = abs(clamp(clicks, -MAX_PRESSES, MAX_PRESSES)); n; n--)
		press(keys, clicks > 0 ? LCDTERM_DOWN : LCDTERM_UP);
	return false;
}

/* Whether an "lcdterm,buttons" node gives the device of @wanted to the display. */
static bool is_wired(const struct lcdterm *lcd, const struct device_node *wanted)
{
	struct device_node *node, *input;
	bool found = false;

	for_each_compatible_node(node, NULL, "lcdterm,buttons") {
		u32 display = 0;

		of_property_read_u32(node, "lcdterm,display", &display);
		for (int i = 0; (input = of_parse_phandle(node, "lcdterm,inputs", i)); i++) {
			found |= input == wanted && display == lcd->id;
			of_node_put(input);
		}
	}
	return found;
}

/* Spaces round a name do not count. Some keyboards have them, and nobody can see them. */
static bool is_listed(const char *names, const char *name)
{
	size_t len;

	name = skip_spaces(name);
	for (; *names; names += len + 1) {
		len = strcspn(names, "\n");
		if (!strncmp(names, name, len) && !*skip_spaces(name + len))
			return true;
	}
	return false;
}

static bool match(struct input_handler *handler, struct input_dev *input)
{
	const struct lcdterm_keys *keys = container_of(handler, struct lcdterm_keys, handler);

	if (keys->names)
		return is_listed(keys->names, input->name ?: "");
	return is_on_board(keys, input) ||
	       (input->dev.parent && is_wired(keys->lcd, input->dev.parent->of_node));
}

/* A device is open only while its keys have an effect, since some are polled while they are. */
static void open_on_demand(struct lcdterm_keys *keys, struct source *source)
{
	const bool wanted = keys->type || READ_ONCE(keys->lcd->scene.idle_ms);
	struct input_handle *handle = &source->handle;

	if (wanted && !source->open) {
		if (axis_of(handle->dev) < ABS_CNT)
			source->position = input_abs_get_val(handle->dev, axis_of(handle->dev));
		source->taken = 0;
		source->open = !input_open_device(handle);
	} else if (!wanted && source->open) {
		input_close_device(handle);
		source->open = false;
	}
}

static int connect(struct input_handler *handler, struct input_dev *input,
		   const struct input_device_id *id)
{
	struct lcdterm_keys *keys = container_of(handler, struct lcdterm_keys, handler);
	struct source *source = kzalloc(sizeof(*source), GFP_KERNEL);
	int err;

	if (!source)
		return -ENOMEM;
	source->handle.dev = input;
	source->handle.handler = handler;
	source->handle.name = keys->lcd->name;
	source->handle.private = keys;
	err = input_register_handle(&source->handle);
	if (err) {
		kfree(source);
		return err;
	}

	mutex_lock(&keys->lock);
	list_add_tail(&source->node, &keys->sources);
	open_on_demand(keys, source);
	mutex_unlock(&keys->lock);
	return 0;
}

static void disconnect(struct input_handle *handle)
{
	struct source *source = container_of(handle, struct source, handle);
	struct lcdterm_keys *keys = handle->private;

	mutex_lock(&keys->lock);
	list_del(&source->node);
	mutex_unlock(&keys->lock);

	if (source->open)
		input_close_device(handle);
	input_unregister_handle(handle);
	kfree(source);
}

void lcdterm_keys_update(struct lcdterm *lcd)
{
	struct source *source;

	mutex_lock(&lcd->keys->lock);
	list_for_each_entry(source, &lcd->keys->sources, node)
		if (IS_ENABLED(CONFIG_INPUT))
			open_on_demand(lcd->keys, source);
	mutex_unlock(&lcd->keys->lock);
}

void lcdterm_keys_send_to(struct lcdterm *lcd, lcdterm_type_t *type)
{
	mutex_lock(&lcd->keys->lock);
	WRITE_ONCE(lcd->keys->type, type);
	cancel_delayed_work(&lcd->keys->repeat);
	mutex_unlock(&lcd->keys->lock);
	lcdterm_keys_update(lcd);
}

static ssize_t inputs_show(struct device *dev, struct device_attribute *file, char *buf)
{
	struct lcdterm_keys *keys = lcdterm_of(dev)->keys;
	const struct source *source;
	int len;

	mutex_lock(&keys->names_lock);
	mutex_lock(&keys->lock);
	len = sysfs_emit(buf, "%s", keys->names ?: "");
	list_for_each_entry(source, &keys->sources, node)
		if (!keys->names)
			len += sysfs_emit_at(buf, len, "%s\n", source->handle.dev->name);
	mutex_unlock(&keys->lock);
	mutex_unlock(&keys->names_lock);
	return len;
}

/* Returns the lines of @text that are not empty, each trimmed and ending in a newline; or NULL. */
static char *tidy_names(const char *text)
{
	char *names = kzalloc(strlen(text) + 2, GFP_KERNEL), *end = names;

	while (names && *(text = skip_spaces(text))) {
		const size_t len = strcspn(text, "\r\n");

		strscpy(end, text, len + 1);
		end += strlen(strim(end));
		end += sprintf(end, "\n");
		text += len;
	}
	return names;
}

static void detach(struct lcdterm_keys *keys)
{
	if (IS_ENABLED(CONFIG_INPUT) && keys->attached)
		input_unregister_handler(&keys->handler);
}

static int attach(struct lcdterm_keys *keys)
{
	static const struct input_device_id any_device[] = {
		{ .flags = INPUT_DEVICE_ID_MATCH_EVBIT, .driver_info = 1 }, {}
	};
	int err;

	if (!IS_ENABLED(CONFIG_INPUT))
		return 0;

	keys->handler = (struct input_handler){
		.name = keys->lcd->name, .id_table = any_device, .match = match, .filter = filter,
		.connect = connect, .disconnect = disconnect,
	};
	err = input_register_handler(&keys->handler);
	keys->attached = !err;
	return err;
}

static ssize_t inputs_store(struct device *dev, struct device_attribute *file, const char *buf,
			    size_t len)
{
	struct lcdterm_keys *keys = lcdterm_of(dev)->keys;
	char *names;
	int err;

	/* Whoever can write this can read a keyboard. The real user counts, not a setuid program. */
	if (!uid_eq(current_uid(), GLOBAL_ROOT_UID) || !capable(CAP_SYS_ADMIN))
		return -EPERM;
	names = tidy_names(buf);
	if (!names)
		return -ENOMEM;

	mutex_lock(&keys->names_lock);
	detach(keys);
	swap(names, keys->names);
	err = attach(keys);
	mutex_unlock(&keys->names_lock);
	kfree(names);
	return err ?: (ssize_t)len;
}

struct device_attribute dev_attr_inputs = __ATTR_RW(inputs);

static void remove_keys(void *data)
{
	struct lcdterm_keys *keys = data;

	detach(keys);
	cancel_delayed_work_sync(&keys->repeat);
	cancel_work_sync(&keys->work);
	kfree(keys->names);
}

int devm_lcdterm_keys_register(struct device *dev, struct lcdterm *lcd)
{
	struct lcdterm_keys *keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);

	if (!keys)
		return -ENOMEM;

	lcd->keys = keys;
	keys->lcd = lcd;
	mutex_init(&keys->names_lock);
	mutex_init(&keys->lock);
	spin_lock_init(&keys->press_lock);
	INIT_LIST_HEAD(&keys->sources);
	INIT_KFIFO(keys->presses);
	INIT_WORK(&keys->work, type_presses);
	INIT_DELAYED_WORK(&keys->repeat, repeat_held);
	return attach(keys) ?: devm_add_action_or_reset(dev, remove_keys, keys);
}
