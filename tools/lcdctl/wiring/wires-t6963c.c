// SPDX-License-Identifier: GPL-2.0
/* Just enough of a T6963C for the wiring check. */

#include "wires.h"

#define RESET_NS	(2 * NS_PER_MS)
#define BYTE_CLOCKS	64	/* a command takes 32 */
#define STATUS_TRIES	8

#define STATUS_READY	0x03

#define SET_ADDRESS	0x24
#define SET_TEXT_HOME	0x40
#define SET_TEXT_AREA	0x41
#define MODE_OR		0x80
#define DISPLAY_TEXT	0x94
#define AUTO_RESET	0xb2
#define WRITE_NEXT	0xc0
#define WRITE_HERE	0xc4
#define READ_HERE	0xc5
#define SET_BIT		0xf8

enum reg { DATA = GPIO_LOW, COMMAND = GPIO_HIGH };

static uint8_t get(struct wires *wires, enum reg reg, enum gpio_mode bias)
{
	uint8_t byte;

	wires_set_data(wires, bias);
	wires_set(wires, PIN_CD, (enum gpio_mode)reg);
	wires_set(wires, PIN_CE, GPIO_LOW);
	wires_set(wires, PIN_RD, GPIO_LOW);
	byte = wires_get_data(wires);
	wires_set(wires, PIN_RD, GPIO_HIGH);
	wires_set(wires, PIN_CE, GPIO_HIGH);
	return byte;
}

/* An LCD that never gets ready is left for keeps_data() to report. */
static void wait_ready(struct wires *wires)
{
	for (int try = 0; try < STATUS_TRIES; try++) {
		wires_wait_clocks(wires, BYTE_CLOCKS);
		if (!wires->wiring.read_back ||
		    (get(wires, COMMAND, GPIO_PULL_DOWN) & STATUS_READY) == STATUS_READY)
			return;
	}
}

static void put(struct wires *wires, enum reg reg, uint8_t byte)
{
	wait_ready(wires);
	wires_set(wires, PIN_CD, (enum gpio_mode)reg);
	wires_put_data(wires, byte);
	wires_set(wires, PIN_CE, GPIO_LOW);
	wires_set(wires, PIN_WR, GPIO_LOW);
	wires_set(wires, PIN_WR, GPIO_HIGH);
	wires_set(wires, PIN_CE, GPIO_HIGH);
}

static void set_register(struct wires *wires, uint8_t command, uint16_t value)
{
	put(wires, DATA, value);
	put(wires, DATA, value >> 8);
	put(wires, COMMAND, command);
	/* With no status read, the next byte may be lost. So send a harmless one first. */
	if (!wires->wiring.read_back)
		put(wires, COMMAND, MODE_OR);
}

static void start(struct wires *wires)
{
	wires_set(wires, PIN_RESET, GPIO_LOW);
	sleep_ns(RESET_NS);
	wires_set(wires, PIN_RESET, GPIO_HIGH);
	sleep_ns(RESET_NS);
	put(wires, COMMAND, AUTO_RESET);
}

static uint8_t sample(struct wires *wires, enum pin strobe UNUSED, enum gpio_mode bias)
{
	return get(wires, COMMAND, bias);
}

/*
 * Two swapped data lines swap a byte back when it is read, so that alone proves nothing. Have the
 * controller set each bit by its number instead, and see on which line it arrives.
 */
static bool keeps_data(struct wires *wires, enum pin strobe UNUSED)
{
	bool good = true;

	set_register(wires, SET_ADDRESS, 0);
	for (int i = 0; i < 8 && good; i++) {
		put(wires, DATA, 0);
		put(wires, COMMAND, WRITE_HERE);
		put(wires, COMMAND, SET_BIT | i);
		put(wires, COMMAND, READ_HERE);
		wait_ready(wires);
		good = get(wires, DATA, GPIO_PULL_DOWN) == BIT(i);
	}
	return good;
}

static void show(struct wires *wires, const char *text)
{
	const struct wiring *wiring = &wires->wiring;
	int area = wiring->pitch;

	set_register(wires, SET_TEXT_HOME, 0);
	set_register(wires, SET_TEXT_AREA, area);
	put(wires, COMMAND, MODE_OR);
	set_register(wires, SET_ADDRESS, 0);
	for (int i = 0; i < area * wiring->rows; i++) {
		put(wires, DATA, i % area < wiring->columns ? *text++ - ' ' : 0);
		put(wires, COMMAND, WRITE_NEXT);
	}
	put(wires, COMMAND, DISPLAY_TEXT);
	wait_ready(wires);
}

const struct controller t6963c_controller = {
	.start = start,
	.sample = sample,
	.keeps_data = keeps_data,
	.show = show,
	.first_sampled = PIN_D0,
	.suspects = "CE, C/D, RESET",
};
