/* SPDX-License-Identifier: GPL-2.0 */
/* The T6963C's 8080-style bus, on GPIO lines. It knows bus timing and no command. */
#ifndef LCDTERM_T6963C_BUS_H
#define LCDTERM_T6963C_BUS_H

#include "lib/port.h"
#include "lib/wait.h"

/* A value of 1 asserts WR, RD, CE and RESET, which are active low. */
struct t6963c_bus {
	struct device *dev;
	ktime_t selected_at;	/* when the set-up time of C/D is over */
	ktime_t ending;		/* just before the last strobe ended, after any sample */
	ktime_t ended;		/* when the pause after that strobe starts */
	struct lcdterm_port data;
	struct lcdterm_port cd;	/* high for a command or the status */
	struct lcdterm_port wr;
	struct lcdterm_port rd;	/* this and the ports below are optional */
	struct lcdterm_port ce;
	struct lcdterm_port reset;
	struct lcdterm_port fs;	/* high for the narrow font */
	bool sleeps;		/* some line is on a GPIO chip that sleeps */
};

int devm_t6963c_bus_init(struct device *dev, struct t6963c_bus *bus, bool narrow_font);

/* Returns when an LCD whose supply has just come up can take commands. */
void t6963c_bus_power_up(struct t6963c_bus *bus);

/* Sets the lines at once; the controller gets the byte no sooner than @earliest. */
int t6963c_bus_write(struct t6963c_bus *bus, bool is_data, u8 byte, ktime_t earliest);

/* Strobes no sooner than @earliest. Returns the bits in @mask, or an error. */
int t6963c_bus_read(struct t6963c_bus *bus, bool is_data, u8 mask, ktime_t earliest);

/* Ends any strobe, and has the LCD ignore noise until the next write or read. */
void t6963c_bus_deselect(struct t6963c_bus *bus);

#endif /* LCDTERM_T6963C_BUS_H */
