// SPDX-License-Identifier: GPL-2.0
/* A board's buttons, as an input device. */
#include <linux/device.h>
#include <linux/input.h>

#include "buttons.h"

#define POLL_MS			20	/* longer than a button bounces, and shorter than a press */
#define LOST_POLL_MS		500
#define REPEAT_DELAY_MS		500
#define REPEAT_PERIOD_MS	100

static const unsigned short keycodes[LCDTERM_NR_BUTTONS] = {
	[LCDTERM_ENTER] = KEY_ENTER,
	[LCDTERM_RIGHT] = KEY_RIGHT,
	[LCDTERM_DOWN] = KEY_DOWN,
	[LCDTERM_UP] = KEY_UP,
	[LCDTERM_LEFT] = KEY_LEFT,
};

struct lcdterm_buttons {
	struct lcdterm *lcd;
	struct input_dev *input;	/* NULL if the kernel has no input layer */
	struct delayed_work work;
	atomic_t listeners;
	unsigned long down;		/* at the last poll */
	ktime_t repeat_at;		/* when those that are held next go to the tty */
};

static void report(struct lcdterm_buttons *buttons, unsigned long down)
{
	if (!IS_ENABLED(CONFIG_INPUT))
		return;
	for (unsigned int n = 0; n < LCDTERM_NR_BUTTONS; n++)
		input_report_key(buttons->input, keycodes[n], down & BIT(n));
	input_sync(buttons->input);
}

static void type(struct lcdterm *lcd, unsigned long down)
{
	struct lcdterm_buttons *buttons = lcd->buttons;
	unsigned long typed = down & ~buttons->down;
	const ktime_t now = lcdterm_now();
	unsigned int n;

	if (typed) {
		buttons->repeat_at = ktime_add_ms(now, REPEAT_DELAY_MS);
	} else if (!ktime_before(now, buttons->repeat_at)) {
		buttons->repeat_at = ktime_add_ms(now, REPEAT_PERIOD_MS);
		typed = down;
	}
	if (!down || lcdterm_lock(lcd))
		return;

	for_each_set_bit(n, &typed, LCDTERM_NR_BUTTONS)
		if (lcd->type_key)
			lcd->type_key(lcd, n);
	lcdterm_scene_wake(&lcd->scene);
	lcdterm_commit(lcd);
}

/* A poll that fails changes nothing, or a button that is held would be pressed twice. */
static void poll(struct work_struct *work)
{
	struct lcdterm_buttons *buttons = container_of(work, struct lcdterm_buttons, work.work);
	struct lcdterm *lcd = buttons->lcd;
	const bool wanted = atomic_read(&buttons->listeners) || READ_ONCE(lcd->scene.idle_ms);
	const int down = wanted ? lcdterm_worker_buttons(&lcd->worker) : 0;

	if (down >= 0) {
		report(buttons, down);
		type(lcd, down);
		buttons->down = down;
	}
	if (wanted)
		queue_delayed_work(system_highpri_wq, &buttons->work,
				   msecs_to_jiffies(!down && lcdterm_is_lost(&lcd->worker) ?
						    LOST_POLL_MS : POLL_MS));
}

void lcdterm_buttons_poll(struct lcdterm *lcd)
{
	if (lcd->buttons)
		queue_delayed_work(system_highpri_wq, &lcd->buttons->work, 0);
}

void lcdterm_listen(struct lcdterm *lcd, bool listens)
{
	if (!lcd->buttons || lcdterm_lock(lcd))
		return;
	atomic_add(listens ? 1 : -1, &lcd->buttons->listeners);
	lcdterm_buttons_poll(lcd);
	lcdterm_unlock(lcd);
}

static int open_input(struct input_dev *input)
{
	lcdterm_listen(input_get_drvdata(input), true);
	return 0;
}

static void close_input(struct input_dev *input)
{
	lcdterm_listen(input_get_drvdata(input), false);
}

static int register_input(struct device *dev, struct lcdterm *lcd)
{
	struct input_dev *input = devm_input_allocate_device(dev);
	int err;

	if (!input)
		return -ENOMEM;

	lcd->buttons->input = input;
	input->name = "lcdterm buttons";
	input->phys = lcd->name;
	input->id.bustype = BUS_HOST;
	input->open = open_input;
	input->close = close_input;
	input_set_drvdata(input, lcd);
	__set_bit(EV_KEY, input->evbit);
	__set_bit(EV_REP, input->evbit);

	err = input_register_device(input);
	if (err)
		return err;

	/*
	 * The virtual console opens every device that registers with keys, for
	 * good. It would keep the buttons polled, and have them type into whatever
	 * runs on the main screen. So the keys come afterwards, and udev is told.
	 */
	for (unsigned int n = 0; n < LCDTERM_NR_BUTTONS; n++)
		set_bit(keycodes[n], input->keybit);
	kobject_uevent(&input->dev.kobj, KOBJ_CHANGE);
	return 0;
}

/* Once the display is gone, nobody starts another poll. */
static void stop_polling(void *data)
{
	struct lcdterm *lcd = data;

	lcdterm_stop(lcd);
	cancel_delayed_work_sync(&lcd->buttons->work);
}

int devm_lcdterm_buttons_register(struct device *dev, struct lcdterm *lcd)
{
	int err;

	if (!(lcd->info.abilities & LCDTERM_WITH_BUTTONS))
		return 0;

	lcd->buttons = devm_kzalloc(dev, sizeof(*lcd->buttons), GFP_KERNEL);
	if (!lcd->buttons)
		return -ENOMEM;

	lcd->buttons->lcd = lcd;
	INIT_DELAYED_WORK(&lcd->buttons->work, poll);
	err = IS_ENABLED(CONFIG_INPUT) ? register_input(dev, lcd) : 0;
	if (!err)
		lcdterm_buttons_poll(lcd);
	return err ?: devm_add_action_or_reset(dev, stop_polling, lcd);
}
