// SPDX-License-Identifier: GPL-2.0
/* A board's own buttons, as an input device that is polled while it is open. */
#include <linux/device.h>
#include <linux/input.h>

#include "buttons.h"

#define POLL_MS		20	/* longer than a button bounces, and shorter than a press */
#define LOST_POLL_MS	500

static const unsigned short keycodes[] = {
	[LCDTERM_ENTER] = KEY_ENTER,
	[LCDTERM_RIGHT] = KEY_RIGHT,
	[LCDTERM_DOWN] = KEY_DOWN,
	[LCDTERM_UP] = KEY_UP,
	[LCDTERM_LEFT] = KEY_LEFT,
};

struct buttons {
	struct lcdterm_worker *worker;
	unsigned int ignored;	/* down since before the open, and so meant for somebody else */
};

static void report(struct input_dev *input, unsigned int down)
{
	for (unsigned int n = 0; n < ARRAY_SIZE(keycodes); n++)
		input_report_key(input, keycodes[n], down & BIT(n));
	input_sync(input);
}

/* A poll that fails changes nothing, or a button that is held would be pressed twice. */
static void poll(struct input_dev *input)
{
	struct buttons *buttons = input_get_drvdata(input);
	const int down = lcdterm_worker_buttons(buttons->worker);

	if (down < 0)
		return;
	buttons->ignored &= down;
	report(input, down & ~buttons->ignored);
	input_set_poll_interval(input, lcdterm_is_lost(buttons->worker) ? LOST_POLL_MS : POLL_MS);
}

static void release_all(struct input_dev *input)
{
	struct buttons *buttons = input_get_drvdata(input);

	buttons->ignored = ~0U;
	report(input, 0);
}

int devm_lcdterm_buttons_register(struct device *dev, struct lcdterm *lcd)
{
	struct buttons *buttons;
	struct input_dev *input;
	int err;

	if (!IS_ENABLED(CONFIG_INPUT) || !(lcd->info.abilities & LCDTERM_WITH_BUTTONS))
		return 0;

	buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!buttons || !input || input_setup_polling(input, poll))
		return -ENOMEM;

	*buttons = (struct buttons){ .worker = &lcd->worker, .ignored = ~0U };
	input->name = "lcdterm buttons";
	input->phys = lcd->name;
	input->id.bustype = BUS_HOST;
	input->close = release_all;
	input_set_drvdata(input, buttons);
	input_set_poll_interval(input, POLL_MS);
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
	for (unsigned int n = 0; n < ARRAY_SIZE(keycodes); n++)
		set_bit(keycodes[n], input->keybit);
	kobject_uevent(&input->dev.kobj, KOBJ_CHANGE);
	return 0;
}
