// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <errno.h>
#include <glob.h>
#include <lcdterm-limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "device/machine.h"
#include "wires.h"

/* Longer than every set-up, hold, pulse and access time, and than a pull-up takes. */
#define SETTLE_NS	(10 * NS_PER_US)
#define POWER_UP_NS	(50 * NS_PER_MS)

/* The overlays use the node labelled "gpio", whose number differs from Pi to Pi. */
static char *default_chip(void)
{
	const char *node = node_of_label("gpio");
	char *path = NULL;
	glob_t found;

	if (glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &found))
		die("this machine has no GPIO chip\nRun this on the board with the LCD.");
	for (size_t i = 0; i < found.gl_pathc && !path; i++)
		if (found.gl_pathc == 1 ||
		    (*node && !strcmp(node, node_of_device(found.gl_pathv[i]))))
			path = format("/dev/%s", basename(found.gl_pathv[i]));
	globfree(&found);
	if (!path)
		die("cannot tell which GPIO chip to use\nPick one from 'gpiodetect' with --chip.");
	return path;
}

static void open_chip(struct wires *wires, const char *name)
{
	char *path;

	if (!name)
		path = default_chip();
	else if (strchr(name, '/'))
		path = format("%s", name);
	else
		path = format("/dev/%s%s", isdigit((unsigned char)*name) ? "gpiochip" : "", name);

	wires->chip = gpio_open(path);
	if (!wires->chip)
		die("cannot open %s as a GPIO chip: %m\n%s", path,
		    errno == EACCES ? "Use sudo, or join the group 'gpio'." :
				      "'gpiodetect' lists the chips.");
	printf("Using %s.\n", path);
	free(path);
}

static void check_lines_are_free(const struct wires *wires)
{
	int count = gpio_count(wires->chip), held = 0;

	for (enum pin pin = 0; pin < NR_PINS; pin++) {
		int offset = wires->wiring.gpio[pin];
		char *holder;

		if (offset >= count)
			die("%s is %d, but the chip's lines are 0 to %d\n"
			    "Give GPIO numbers, not places on the header.",
			    pin_parameter(pin), offset, count - 1);
		holder = offset == NOT_WIRED ? NULL : gpio_holder(wires->chip, offset);
		if (!holder)
			continue;
		printf("%s (GPIO %d) is held by '%s'.\n", pin_label(pin), offset,
		       *holder ? holder : "the kernel");
		free(holder);
		held++;
	}
	if (held)
		die("the lines are not free\n"
		    "If a display's driver has them: sudo modprobe -r %s\n"
		    "Otherwise stop their holder, or wire the LCD to other lines.",
		    wires->wiring.t6963c ? "lcdterm-t6963c" : "lcdterm-hd44780");
}

bool wires_resting_level(const struct wires *wires, enum pin pin)
{
	if (pin == PIN_FS)
		return wires->wiring.font_width == T6963C_NARROW_FONT;
	if (pin == PIN_BL)
		return !line_int(&wires->wiring.line, "bl_active_low", false);
	return pin == PIN_RD || pin == PIN_WR || pin == PIN_CE || pin == PIN_RESET;
}

/* A Pi 5 queues its pin writes, and only a read makes sure that they have reached the pins. */
static void wait_for_level(struct wires *wires, enum pin pin)
{
	gpio_get(wires->handle[pin]);
	sleep_ns(SETTLE_NS);
}

void wires_claim(struct wires *wires, const char *chip)
{
	open_chip(wires, chip);
	check_lines_are_free(wires);
	for (enum pin pin = 0; pin < NR_PINS; pin++) {
		int offset = wires->wiring.gpio[pin];

		if (offset == NOT_WIRED)
			continue;
		wires->mode[pin] = wires_resting_level(wires, pin);
		wires->handle[pin] = gpio_request(wires->chip, offset, wires->mode[pin]);
		if (!wires->handle[pin])
			die("cannot take GPIO %d for %s: %m\nWire it to another line.",
			    offset, pin_label(pin));
		wait_for_level(wires, pin);
	}
	sleep_ns(POWER_UP_NS);
}

void wires_release(struct wires *wires)
{
	for (enum pin pin = NR_PINS; pin--;)
		if (wires->handle[pin])
			gpio_release(wires->handle[pin]);
	gpio_close(wires->chip);
}

static bool change(struct wires *wires, enum pin pin, enum gpio_mode mode)
{
	struct gpio_line *line = wires->handle[pin];
	bool stays_output = gpio_is_output(wires->mode[pin]) && gpio_is_output(mode);

	if (!line || wires->mode[pin] == mode)
		return false;
	if ((stays_output ? gpio_set(line, mode) : gpio_configure(line, mode)) < 0)
		die("cannot set GPIO %d: %m", wires->wiring.gpio[pin]);
	wires->mode[pin] = mode;
	return true;
}

void wires_set(struct wires *wires, enum pin pin, enum gpio_mode mode)
{
	if (change(wires, pin, mode))
		wait_for_level(wires, pin);
}

void wires_put_data(struct wires *wires, uint8_t data)
{
	for_each_data_pin(wires, pin)
		change(wires, pin, data & DATA_BIT(pin) ? GPIO_HIGH : GPIO_LOW);
	wait_for_level(wires, PIN_D7);
}

void wires_set_data(struct wires *wires, enum gpio_mode mode)
{
	for_each_data_pin(wires, pin)
		change(wires, pin, mode);
	wait_for_level(wires, PIN_D7);
}

uint8_t wires_get_data(struct wires *wires)
{
	uint8_t data = 0;

	for_each_data_pin(wires, pin) {
		int level = gpio_get(wires->handle[pin]);

		if (level < 0)
			die("cannot read GPIO %d: %m", wires->wiring.gpio[pin]);
		if (level)
			data |= DATA_BIT(pin);
	}
	return data;
}

void wires_wait_clocks(const struct wires *wires, int clocks)
{
	sleep_ns(clocks * NS_PER_S / wires->wiring.hz);
}
