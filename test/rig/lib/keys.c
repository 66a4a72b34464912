// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <unistd.h>

#include "keys.h"

int keys_create(const char *name)
{
	struct uinput_abs_setup axis = { .code = ABS_X, .absinfo.maximum = KNOB_STEPS };
	struct uinput_setup setup = { .id.bustype = BUS_VIRTUAL };
	int device;

	if (access("/dev/uinput", F_OK))
		rig_load("uinput");
	device = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	expect_that(device, >=, 0);

	ioctl(device, UI_SET_EVBIT, EV_KEY);
	ioctl(device, UI_SET_EVBIT, EV_REL);
	ioctl(device, UI_SET_EVBIT, EV_ABS);
	for (unsigned int code = KEY_ESC; code <= KEY_BACK; code++)
		ioctl(device, UI_SET_KEYBIT, code);
	ioctl(device, UI_SET_KEYBIT, KEY_OK);
	ioctl(device, UI_SET_RELBIT, REL_X);
	snprintf(setup.name, sizeof(setup.name), "%s", name);
	expect_that(ioctl(device, UI_ABS_SETUP, &axis) || ioctl(device, UI_DEV_SETUP, &setup) ||
		    ioctl(device, UI_DEV_CREATE), ==, 0);
	return device;
}

void keys_send(int device, unsigned int type, unsigned int code, int value)
{
	const struct input_event events[] = {
		{ .type = type, .code = code, .value = value }, { .type = EV_SYN },
	};

	expect_that(write(device, events, sizeof(events)), ==, sizeof(events));
}

void keys_tap(int device, unsigned int code)
{
	keys_send(device, EV_KEY, code, 1);
	keys_send(device, EV_KEY, code, 0);
}
