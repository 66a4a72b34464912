/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A port is the GPIO lines of one device-tree property, driven as one number.
 *
 * On a Raspberry Pi 5, pin writes queue up on a link that dozes, and then land all at once, in
 * order. So a timed interval has to start with lcdterm_port_set() or lcdterm_port_flush(), which
 * return only when every write so far has reached the pins.
 */
#ifndef LCDTERM_PORT_H
#define LCDTERM_PORT_H

#include <linux/ktime.h>
#include <linux/types.h>

struct device;
struct gpio_desc;

#define LCDTERM_PORT_LINES	8

/* The first line is bit 0 of each value and mask. */
struct lcdterm_port {
	struct gpio_desc *lines[LCDTERM_PORT_LINES];
	u32 fastest_ns;		/* the least time that it has taken to end a strobe */
	u32 usual_lead_ns;	/* how much of that counts towards a pause */
	u32 edge_lead_ns;	/* that, or zero if the last strobe was slow to end */
	u8 width;		/* zero for an optional port that is not wired */
	u8 value;		/* what the lines were last set to */
	u8 active_low;		/* the lines that the device tree flags so */
	bool released;		/* the lines are inputs */
	bool sleeps;		/* some line is on a GPIO chip that sleeps */
};

/*
 * Claims "<name>-gpios" as outputs set to @value. Bit n of @widths allows n
 * lines, so BIT(0) makes the property optional. A failure is logged, once.
 */
int devm_lcdterm_port_get(struct device *dev, struct lcdterm_port *port, const char *name,
			  unsigned long widths, u8 value);

/* Sets the lines of a port that is not released. Returns whether any changed. */
bool lcdterm_port_set_nowait(struct lcdterm_port *port, u8 value);

void lcdterm_port_flush(const struct lcdterm_port *port);

static inline bool lcdterm_port_set(struct lcdterm_port *port, u8 value)
{
	if (!lcdterm_port_set_nowait(port, value))
		return false;
	lcdterm_port_flush(port);
	return true;
}

/*
 * Sets the lines to 0, at @when or just after. Returns the start of a pause that will end with
 * another change of a line. That is edge_lead_ns before now.
 */
ktime_t lcdterm_port_end_strobe(struct lcdterm_port *port, ktime_t when);

/* Makes the lines outputs and sets every one, whatever they were before. */
int lcdterm_port_drive(struct lcdterm_port *port, u8 value);

/* Makes the lines inputs. */
int lcdterm_port_release(struct lcdterm_port *port);

/* Samples the lines in @mask. Returns their value or an error. */
int lcdterm_port_sample(const struct lcdterm_port *port, u8 mask);

#endif /* LCDTERM_PORT_H */
