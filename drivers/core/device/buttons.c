// SPDX-License-Identifier: GPL-2.0
/* A board's buttons, as an input device. */
#include <linux/device.h>
#include <linux/input.h>

#include "buttons.h"
#include "tty.h"

#define REPEAT_DELAY_MS		500
#define REPEAT_PERIOD_MS	100

static const unsigned short keycodes[LCDTERM_NR_BUTTONS] = {
	[LCDTERM_ENTER] = KEY_ENTER,
	[LCDTERM_RIGHT] = KEY_RIGHT,
	[LCDTERM_DOWN] = KEY_DOWN,
	[LCDTERM_UP] = KEY_UP,
	[LCDTERM_LEFT] = KEY_LEFT,
};

/**
 * struct lcdterm_buttons - the buttons
 * @input: their device, or NULL if the kernel has no input layer
 * @down: those that were down at the last poll
 * @repeat_at: when those that are held next go to the tty
 */
struct lcdterm_buttons {
	struct input_dev *input;
	unsigned long down;
	ktime_t repeat_at;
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
	for_each_set_bit(n, &typed, LCDTERM_NR_BUTTONS)
		lcdterm_tty_key(lcd, n);
}

static void pressed(struct lcdterm_worker *worker, unsigned long down)
{
	struct lcdterm *lcd = container_of(worker, struct lcdterm, worker);

	report(lcd->buttons, down);
	type(lcd, down);
	lcd->buttons->down = down;
}

static int open_input(struct input_dev *input)
{
	lcdterm_listen(input_get_drvdata(input), true);
	return 0;
}

/* A button that is down now would otherwise repeat until the next poll, which may never come. */
static void close_input(struct input_dev *input)
{
	struct lcdterm *lcd = input_get_drvdata(input);

	lcdterm_listen(lcd, false);
	lcdterm_sync(lcd);
	report(lcd->buttons, 0);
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

int devm_lcdterm_buttons_register(struct device *dev, struct lcdterm *lcd)
{
	if (!lcd->info.ops->buttons)
		return 0;

	lcd->buttons = devm_kzalloc(dev, sizeof(*lcd->buttons), GFP_KERNEL);
	if (!lcd->buttons)
		return -ENOMEM;

	lcd->worker.pressed = pressed;
	return IS_ENABLED(CONFIG_INPUT) ? register_input(dev, lcd) : 0;
}
