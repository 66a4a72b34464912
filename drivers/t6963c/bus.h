/* SPDX-License-Identifier: GPL-2.0 */
/* The T6963C's 8080-style bus, on GPIO lines. It knows bus timing and no command. */
#ifndef LCDTERM_T6963C_BUS_H
#define LCDTERM_T6963C_BUS_H

#include "lib/port.h"
#include "lib/wait.h"

/* A port's value is logical: 1 asserts WR, RD, CE and RESET, which are active low. */
struct t6963c_bus {
	struct device *dev;
	struct lcdterm_pacer pacer;
	ktime_t selected_at;	/* C/D has been set up by then */
	struct lcdterm_port data;
	struct lcdterm_port cd;
	struct lcdterm_port wr;
	struct lcdterm_port rd;
	struct lcdterm_port ce;
	struct lcdterm_port reset;
	struct lcdterm_port fs;
	struct lcdterm_port backlight;
};

int devm_t6963c_bus_init(struct device *dev, struct t6963c_bus *bus, bool narrow_font);

/* Returns when a module whose supply has just come up can take commands. */
void t6963c_bus_power_up(struct t6963c_bus *bus);

/* A write or a read sets the lines at once, and strobes no sooner than @earliest. */
int t6963c_bus_write(struct t6963c_bus *bus, bool is_data, u8 byte, ktime_t earliest);

/* Returns the bits in @mask of a data or status byte, or an error. */
int t6963c_bus_read(struct t6963c_bus *bus, bool is_data, u8 mask, ktime_t earliest);

/* Has the module ignore noise on the strobes until the next write or read. */
void t6963c_bus_deselect(struct t6963c_bus *bus);

#endif /* LCDTERM_T6963C_BUS_H */
