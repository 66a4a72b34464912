// SPDX-License-Identifier: GPL-2.0
/* The display's buttons: the board's own where it has them, and a keypad for the rest. */
#include <err.h>
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "glass.h"

#define NAME		"demo keypad"
#define INPUTS		"/sys/class/misc/lcd/inputs"
/* Long enough for a driver or a program that polls. */
#define HELD_US		100000
#define RELEASED_US	50000

static const struct button {
	const char *name;
	uint16_t code;
	enum sim_pin pin;	/* SIM_NR_PINS if no board has one */
} buttons[] = {
	{ "up", KEY_UP, SIM_UP }, { "down", KEY_DOWN, SIM_DOWN },
	{ "left", KEY_LEFT, SIM_LEFT }, { "right", KEY_RIGHT, SIM_RIGHT },
	{ "enter", KEY_ENTER, SIM_SELECT }, { "back", KEY_ESC, SIM_NR_PINS },
};

static int keypad;

void add_buttons(void)
{
	const struct uinput_setup setup = { .id.bustype = BUS_VIRTUAL, .name = NAME };
	FILE *inputs = fopen(INPUTS, "w");

	/* The list takes the place of a board's own buttons, so it names them too. */
	if (!inputs || fputs(NAME "\nlcdterm buttons\n", inputs) < 0 || fclose(inputs))
		err(EXIT_FAILURE, INPUTS);
	keypad = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	ioctl(keypad, UI_SET_EVBIT, EV_KEY);
	for (size_t i = 0; i < RIG_COUNT(buttons); i++)
		ioctl(keypad, UI_SET_KEYBIT, buttons[i].code);
	if (ioctl(keypad, UI_DEV_SETUP, &setup) || ioctl(keypad, UI_DEV_CREATE))
		err(EXIT_FAILURE, "/dev/uinput");
}

static void tap_key(uint16_t code)
{
	const struct input_event events[] = {
		{ .type = EV_KEY, .code = code, .value = 1 }, { .type = EV_SYN },
		{ .type = EV_KEY, .code = code, .value = 0 }, { .type = EV_SYN },
	};

	if (write(keypad, events, sizeof(events)) < 0)
		err(EXIT_FAILURE, "/dev/uinput");
}

static void tap_pin(enum sim_pin pin)
{
	call(SIM_PRESS, (const void *)(1UL << pin));
	usleep(HELD_US);
	call(SIM_PRESS, NULL);
	usleep(RELEASED_US);
}

void press(const char *name)
{
	for (const struct button *b = buttons; b < buttons + RIG_COUNT(buttons); b++) {
		if (strcmp(b->name, name))
			continue;
		if (b->pin < SIM_NR_PINS && board_config()->pins[b->pin])
			tap_pin(b->pin);
		else
			tap_key(b->code);
		return;
	}
	errx(EXIT_FAILURE, "there is no button '%s'", name);
}
