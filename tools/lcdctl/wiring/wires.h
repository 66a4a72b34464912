/* SPDX-License-Identifier: GPL-2.0 */
/* The GPIO lines of an LCD that no driver holds, and the controllers on them. */
#ifndef WIRES_H
#define WIRES_H

#include "gpio.h"
#include "overlay/wiring.h"

struct wires {
	struct wiring wiring;
	struct gpio_chip *chip;
	struct gpio_line *handle[NR_PINS];	/* NULL for a pin that is not wired */
	enum gpio_mode mode[NR_PINS];
};

#define DATA_BIT(pin)	BIT((pin) - PIN_D0)

#define for_each_data_pin(wires, pin) \
	for (enum pin pin = (wires)->handle[PIN_D0] ? PIN_D0 : PIN_D4; pin <= PIN_D7; pin++)

/* wires.c */

/* Takes every line at its resting level, or names those who hold them. */
void wires_claim(struct wires *wires, const char *chip);
void wires_release(struct wires *wires);
bool wires_resting_level(const struct wires *wires, enum pin pin);
/* These pass over pins that are not wired, and return once the lines have settled. */
void wires_set(struct wires *wires, enum pin pin, enum gpio_mode mode);
void wires_put_data(struct wires *wires, uint8_t data);
void wires_set_data(struct wires *wires, enum gpio_mode mode);
uint8_t wires_get_data(struct wires *wires);
/* Sleeps for this many cycles of the LCD's oscillator. */
void wires_wait_clocks(const struct wires *wires, int clocks);

/*
 * What the wiring check needs of a controller. @strobe is the E pin of one half of a 40x4.
 * Only with read_back are sample() and keeps_data() called, or may the LCD drive the data lines.
 */
struct controller {
	/* Brings it to a known state from any other. */
	void (*start)(struct wires *wires);
	/* Reads its status, in any state, while the host pulls the data lines towards @bias. */
	uint8_t (*sample)(struct wires *wires, enum pin strobe, enum gpio_mode bias);
	/* Writes its memory and reads it back. */
	bool (*keeps_data)(struct wires *wires, enum pin strobe);
	/* Shows ASCII text, given by rows. */
	void (*show)(struct wires *wires, const char *text);
	enum pin first_sampled;	/* the lowest data pin that it drives even if start() failed */
	const char *suspects;	/* the other pins that a read depends on, for the message */
};

extern const struct controller hd44780_controller, t6963c_controller;

static inline const struct controller *controller_of(const struct wires *wires)
{
	return wires->wiring.t6963c ? &t6963c_controller : &hd44780_controller;
}

/* diagnose.c: with read_back, prints each fault of the wiring, and ends the program if any. */
void diagnose(struct wires *wires);

#endif /* WIRES_H */
