/* SPDX-License-Identifier: GPL-2.0 */
/* An LCD and its GPIO lines, as an overlay line describes them. */
#ifndef WIRING_H
#define WIRING_H

#include "line.h"

/* Lines are claimed in this order, so that E, RD and WR are inactive before any other moves. */
enum pin {
	PIN_EN, PIN_EN2, PIN_RW, PIN_RS,
	PIN_RD, PIN_WR, PIN_CE, PIN_CD, PIN_RESET, PIN_FS,
	PIN_D0, PIN_D1, PIN_D2, PIN_D3, PIN_D4, PIN_D5, PIN_D6, PIN_D7,
	PIN_BL,
	NR_PINS
};

#define NOT_WIRED	(-1)

/* What an overlay line means, with the defaults filled in. */
struct wiring {
	struct line line;
	bool t6963c;
	bool read_back;		/* the LCD may drive the data lines */
	int gpio[NR_PINS];	/* the GPIO number of each pin, or NOT_WIRED */
	int rows, columns;	/* in cells */
	int pitch;		/* cells in a row of a T6963C's memory */
	int font_width;		/* of a T6963C, in dots */
	int hz;			/* the slowest that the LCD's oscillator may be */
};

/* Returns why the driver would refuse @line, or NULL. Fills in @wiring either way. */
const char *wiring_read(struct wiring *wiring, const struct line *line);
/* The name of the pin's parameter, and the one printed on the LCD. */
const char *pin_parameter(enum pin pin);
const char *pin_label(enum pin pin);
void wiring_print_pins(const struct wiring *wiring);

static inline bool is_wired(const struct wiring *wiring, enum pin pin)
{
	return wiring->gpio[pin] != NOT_WIRED;
}

static inline bool is_model(const struct wiring *wiring, const char *name)
{
	return !strcmp(line_get(&wiring->line, "chip", ""), name);
}

#endif /* WIRING_H */
